package org.rebill.cli.internal.command;

import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.cli.internal.web.Commands;
import org.rebill.engine.Problem;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.meter.internal.source.GivenFiles;
import picocli.CommandLine;

/** Runs the local page's command lines through the parser and the commands that a terminal uses. */
record ServedCommands(
        @Nullable Path archive,
        @Nullable LocalDate knownOn,
        @Nullable Path sources,
        FileNotes notes) implements Commands {
    @Override
    public Catalog catalog() {
        return ViewOptions.catalog(archive, notes).knownOn(knownOn);
    }

    @Override
    public LocalDate date(String typed) {
        return Rebill.date(typed);
    }

    @Override
    public Result run(List<String> arguments, GivenFiles files) {
        List<String> line = new ArrayList<>(arguments);
        if (archive != null) line.add("--archive=" + archive);
        if (knownOn != null) line.add("--known-on=" + knownOn);
        if (sources != null) line.add("--sources=" + sources);
        OutputStream none = OutputStream.nullOutputStream();
        Capture capture = new Capture();
        Terminal terminal = new Terminal(none, none, Map.of(), line, new ProgressLine(none, false), capture);
        return capture.result(files.confine(() -> problemsOf(terminal)));
    }

    private static List<? extends Problem> problemsOf(Terminal terminal) {
        try {
            CommandLine.ParseResult parsed =
                    Rebill.parser(terminal).parseArgs(terminal.arguments().toArray(String[]::new));
            new CommandLine.RunLast().execute(parsed);
            return List.of();
        } catch (CommandLine.PicocliException e) {
            if (e.getCause() instanceof RefusalException refusal) return refusal.problems();
            if (e.getCause() instanceof OutOfMemoryError) return tooLarge();
            if (e instanceof CommandLine.OverwrittenOptionException twice
                    && twice.getOverwritten() instanceof CommandLine.Model.OptionSpec option)
                return List.of(Reason.BAD_INPUT.problem(
                        "The audit is given " + option.longestName() + " more than once", "Keep only one"));
            if (e instanceof CommandLine.ParameterException)
                return List.of(Reason.BAD_INPUT.problem(String.valueOf(e.getMessage()), "Correct it, and try again"));
            throw e;
        } catch (OutOfMemoryError e) {
            return tooLarge();
        }
    }

    private static List<Fault> tooLarge() {
        return List.of(Reason.BAD_FILE.problem("The files do not fit in memory", "Split them by account"));
    }
}
