package org.rebill.cli.internal.command;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.cli.internal.page.Pages;
import org.rebill.cli.internal.view.Presentation;
import org.rebill.cli.internal.view.Provenance;
import org.rebill.cli.internal.view.View;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that reads the archive and prints a result. */
final class ViewOptions {
    static final String ARCHIVE = "Your own tariffs, which add to or replace the built-in ones.";

    enum Format {
        TEXT,
        JSON,
        CSV,
        HTML
    }

    @Option(names = "--archive", paramLabel = "DIR", description = ARCHIVE)
    @Nullable
    Path archive;

    @Option(names = "--known-on", paramLabel = "DATE", description = "Use the archive as it stood on that day.")
    @Nullable
    LocalDate knownOn;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), json, csv or html.")
    Format format = Format.TEXT;

    @Option(names = "--output", paramLabel = "FILE", description = "Write the result here, whole or not at all.")
    @Nullable
    Path output;

    @Option(
            names = "--sources",
            paramLabel = "DIR",
            description = "Transcripts of the filings, to show the lines that are cited.")
    @Nullable
    Path sources;

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    private List<Path> inputs = List.of();
    private @Nullable Catalog catalog;

    static Catalog catalog(@Nullable Path archive, FileNotes notes) {
        return archive == null
                ? Catalog.builtIn()
                : Catalog.builtIn().withUnread(archive.toString(), notes.on(DataFile.in(archive)));
    }

    Catalog catalog() {
        if (catalog == null) {
            requireOutputIsNoInput();
            Rebill rebill = (Rebill) requireNonNull(command)
                    .commandLine()
                    .getCommandSpec()
                    .root()
                    .userObject();
            catalog = catalog(archive, new FileNotes(rebill.terminal::warn)).knownOn(knownOn);
        }
        return catalog;
    }

    private void requireOutputIsNoInput() {
        new InputGuard(output)
                .data(inputs)
                .data(Stream.ofNullable(sources).toList())
                .yaml(archive);
    }

    /** Records the files that the run reads, and refuses to write the result over one of them. */
    void reads(Stream<@Nullable Path> files) {
        inputs = files.filter(Objects::nonNull).toList();
        requireOutputIsNoInput();
    }

    int print(Terminal terminal, View view) {
        return print(terminal, view, "", null);
    }

    int print(Terminal terminal, View view, String client, @Nullable LocalDate date) {
        Presentation presentation = new Presentation(
                () -> provenance(terminal, view),
                sources == null ? Transcripts.NONE : Transcripts.in(sources),
                client,
                date);
        terminal.write(output, writer -> {
            switch (format) {
                case TEXT -> view.text(terminal.text(output, writer), presentation.transcripts());
                case CSV -> view.csv(writer);
                case JSON -> view.json(presentation.provenance(), writer);
                case HTML -> Pages.write(view, presentation, writer);
            }
        });
        return Rebill.DONE;
    }

    private Provenance provenance(Terminal terminal, View view) {
        return Provenance.of(
                Rebill.Release.number(),
                terminal.arguments(),
                inputs,
                view.schedules()
                        .distinct()
                        .flatMap(schedule -> catalog().filed(schedule).stream())
                        .toList());
    }
}
