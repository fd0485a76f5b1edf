package org.rebill.cli.internal.command;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rebill.cli.internal.gate.CheckReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Check an archive for mistakes, and verify its figures against their transcripts.")
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "PATH",
            description = "An archive, or one utility's folder, or one file. Default: the built-in archive.")
    @Nullable
    Path folder;

    @Option(names = "--archive", paramLabel = "DIR", description = "The same as PATH.")
    @Nullable
    Path archive;

    @Option(
            names = "--sources",
            paramLabel = "DIR",
            description = "A folder of transcripts, which are found by their SHA-256.")
    @Nullable
    Path sources;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return terminal.report(
                CheckReport.of(folder != null ? folder : archive, sources, new FileNotes(terminal::warn)), null);
    }
}
