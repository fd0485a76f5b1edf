package org.rebill.cli.internal.command;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.cli.internal.page.Pages;
import org.rebill.cli.internal.view.Presentation;
import org.rebill.cli.internal.view.Provenance;
import org.rebill.cli.internal.view.View;
import org.rebill.cli.internal.workbook.Workbooks;
import org.rebill.engine.internal.base.Reason;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that reads the archive and prints a result. */
final class ViewOptions {
    static final String ARCHIVE = "Your own tariffs, which add to or replace the built-in ones.";

    private static final List<String> WITH_WORKBOOK = List.of("bill", "replay", "audit", "compare");

    @Option(names = "--archive", paramLabel = "DIR", description = ARCHIVE)
    @Nullable
    Path archive;

    @Option(names = "--known-on", paramLabel = "DATE", description = "Use the archive as it stood on that day.")
    @Nullable
    LocalDate knownOn;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "text, json, csv or html; xlsx for bill, replay, audit and compare. Default: by the extension of --output, or else text.")
    @Nullable
    Format format;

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

    /** What was said of the input files, which a workbook repeats. */
    Collection<String> fileNotes = List.of();

    private List<Path> inputs = List.of();
    private @Nullable Catalog catalog;
    private @Nullable FileNotes notes;

    static Catalog catalog(@Nullable Path archive, FileNotes notes) {
        return archive == null ? Catalog.builtIn() : Catalog.builtIn().withUnread(archive, notes);
    }

    Catalog catalog() {
        if (catalog == null) {
            requireOutputIsNoInput();
            // A format that cannot be written is refused before the work, not after it.
            format();
            catalog = catalog(archive, notes()).knownOn(knownOn);
        }
        return catalog;
    }

    private FileNotes notes() {
        if (notes == null)
            notes = new FileNotes(((Rebill) requireNonNull(command)
                            .commandLine()
                            .getCommandSpec()
                            .root()
                            .userObject())
                    .terminal::warn);
        return notes;
    }

    Format format() {
        String name = requireNonNull(command).commandLine().getCommandName();
        List<Format> offered = new ArrayList<>(List.of(Format.TEXT, Format.JSON, Format.CSV, Format.HTML));
        if (WITH_WORKBOOK.contains(name)) offered.add(Format.XLSX);
        return Format.chosen(format, output, name, offered, notes());
    }

    private void requireOutputIsNoInput() {
        new InputGuard(output)
                .data(inputs)
                .data(Stream.ofNullable(sources).toList())
                .archive(archive);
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
        Capture capture = terminal.capture();
        if (capture != null && output == null) return capture.take(view);
        if (catalog != null && archive != null) new InputGuard(output).tariffs(catalog.listedFiles());
        Presentation presentation = new Presentation(
                () -> provenance(terminal, view),
                sources == null ? Transcripts.NONE : Transcripts.in(sources),
                client,
                date);
        Format chosen = format();
        if (chosen == Format.XLSX) {
            if (output == null && terminal.progress().isOutputOnScreen())
                throw Reason.BAD_INPUT.refusal(
                        "A workbook cannot be shown in a terminal", "Give --output FILE.xlsx, and open that file");
            terminal.writeBytes(output, stream -> Workbooks.write(view, presentation, fileNotes, stream));
            return Rebill.DONE;
        }
        terminal.write(output, writer -> {
            switch (chosen) {
                case TEXT -> view.text(terminal.text(output, writer), presentation.transcripts());
                case CSV -> view.csv(writer);
                case JSON -> view.json(presentation.provenance(), writer);
                case HTML -> Pages.write(view, presentation, writer);
                case XLSX, MARKDOWN -> throw new IllegalStateException(chosen + " is no form of a view's text");
            }
        });
        for (String title : presentation.transcripts().missing())
            terminal.warn("note: " + title + " is not quoted, since no file in " + sources
                    + " has the SHA-256 that utility.yaml gives for it.");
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
