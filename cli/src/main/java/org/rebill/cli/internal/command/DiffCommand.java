package org.rebill.cli.internal.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.catalog.GitRevision;
import org.rebill.archive.internal.diff.ArchiveDiff;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.cli.internal.gate.DiffReport;
import org.rebill.engine.internal.replay.Fleet;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.golden.internal.Impact;
import org.rebill.meter.internal.source.Intake;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "diff", description = "Say what changed between two archives, and which bills moved.")
final class DiffCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        MARKDOWN
    }

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "OLD", description = "A folder of tariffs, or a git revision.")
    String older = "";

    @Parameters(index = "1", paramLabel = "NEW", description = "Likewise.")
    String newer = "";

    @Option(
            names = "--tariffs",
            paramLabel = "PATH",
            description =
                    "Where a revision keeps its tariffs. Default: the other side's folder, or tariff-archive/tariffs.")
    @Nullable
    String tariffs;

    @Option(
            names = "--cases",
            paramLabel = "DIR",
            description = "Measure the effect on these golden cases. Default: the built-in ones.")
    @Nullable
    Path cases;

    @Option(names = "--usage", paramLabel = "FILE", description = "Measure the effect on this usage instead.")
    List<Path> usage = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or markdown.")
    Format format = Format.TEXT;

    @Option(names = "--output", paramLabel = "FILE", description = "Write the result here.")
    @Nullable
    Path output;

    @Mixin
    ReplayFlags flags = new ReplayFlags();

    DiffCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        new InputGuard(output)
                .data(flags.inputFiles(usage).filter(Objects::nonNull).toList())
                .yaml(Path.of(older))
                .yaml(Path.of(newer))
                .yaml(cases);
        FileNotes notes = new FileNotes(terminal::warn);
        List<DataFile> oldFiles = notes.on(files(older, newer));
        List<DataFile> newFiles = notes.on(files(newer, older));
        Catalog before = Catalog.of(older, oldFiles);
        Catalog after = Catalog.of(newer, newFiles);
        Intake intake = flags.intake(terminal);
        Impact impact = usage.isEmpty()
                ? Impact.onCases(TestCommand.cases(cases, notes), before, after)
                : Impact.between(replay(before, intake), replay(after, intake));
        terminal.listNotes(intake);
        int status = terminal.report(
                DiffReport.of(
                        ArchiveDiff.between(before, after),
                        impact,
                        usage.isEmpty() ? "the golden cases" : "the usage",
                        format == Format.MARKDOWN),
                output);
        impact.refusedByBoth().forEach(problem -> terminal.warn(problem.toString()));
        return impact.refusedByBoth().isEmpty() ? status : Rebill.NOT_DONE;
    }

    private List<Outcome> replay(Catalog catalog, Intake intake) {
        return Fleet.all(flags.read(usage, catalog, intake).requests(), flags.billing.options(catalog, intake));
    }

    private List<DataFile> files(String side, String otherSide) {
        String usual = "tariff-archive/tariffs";
        if (Files.isDirectory(Path.of(side)))
            return DataFile.in(Files.isDirectory(Path.of(side, usual)) ? Path.of(side, usual) : Path.of(side));
        Path here = Path.of("").toAbsolutePath();
        Path other = here.resolve(otherSide).normalize();
        boolean otherIsTariffs = Files.isDirectory(other)
                && other.startsWith(here)
                && !other.equals(here)
                && !Files.isDirectory(other.resolve(usual));
        return GitRevision.files(
                here,
                side,
                tariffs != null
                        ? tariffs
                        : otherIsTariffs ? here.relativize(other).toString() : usual);
    }
}
