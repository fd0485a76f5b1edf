package org.rebill.cli.internal.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.Catalog;
import org.rebill.cli.internal.view.Json;
import org.rebill.cli.internal.view.View;
import picocli.CommandLine.Option;

/** The options of every command that reads the archive and prints a result. */
final class ViewOptions {
    enum Format {
        TEXT,
        JSON,
        CSV
    }

    @Option(
            names = "--archive",
            paramLabel = "DIR",
            description = "Your own tariffs, which add to or replace the built-in ones.")
    @Nullable
    Path archive;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), json or csv.")
    Format format = Format.TEXT;

    @Option(names = "--output", paramLabel = "FILE", description = "Write the result here, whole or not at all.")
    @Nullable
    Path output;

    static Catalog catalog(@Nullable Path archive) {
        return archive == null ? Catalog.builtIn() : Catalog.builtIn().with(archive);
    }

    int print(Terminal terminal, View view) {
        terminal.write(output, writer -> {
            switch (format) {
                case TEXT -> view.text(writer);
                case CSV -> view.csv(writer);
                case JSON -> Json.document(Rebill.Release.number(), view.json(), writer);
            }
        });
        return Rebill.DONE;
    }
}
