package org.rebill.cli.internal.command;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.diff.ArchiveDiff;
import org.rebill.archive.internal.diff.FileChange;
import org.rebill.archive.internal.diff.Leap;
import org.rebill.cli.internal.gate.Acceptances;
import org.rebill.cli.internal.gate.DiffReport;
import org.rebill.cli.internal.gate.DiffText;
import org.rebill.cli.internal.page.Pages;
import org.rebill.cli.internal.view.Provenance;
import org.rebill.engine.internal.replay.Fleet;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.golden.internal.BillPairs;
import org.rebill.golden.internal.GoldenCase;
import org.rebill.golden.internal.Impact;
import org.rebill.golden.internal.Unbilled;
import org.rebill.meter.internal.source.Intake;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "diff", description = "Say what changed between two archives, and which bills moved.")
final class DiffCommand implements Callable<Integer> {
    private static final List<Format> FORMATS = List.of(Format.TEXT, Format.MARKDOWN, Format.HTML);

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

    @Option(
            names = "--accepted",
            paramLabel = "FILE",
            description = "Implausible moves that are right, one to a line, each with its reason.")
    @Nullable
    Path accepted;

    @Option(names = "--allow-moves", description = "Exit 0 though bills moved, unless a move is implausible.")
    boolean allowMoves;

    @Option(
            names = "--today",
            paramLabel = "DATE",
            description = "The last day of the past. Default: the commit's day, or the archive's known_through.")
    @Nullable
    LocalDate today;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, markdown or html. Default: by the extension of --output, or else text.")
    @Nullable
    Format format;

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
                .data(accepted == null ? List.of() : List.of(accepted))
                .yaml(Path.of(older))
                .yaml(Path.of(newer))
                .yaml(cases);
        FileNotes notes = new FileNotes(terminal::warn);
        Format chosen = Format.chosen(format, output, "diff", FORMATS, notes);
        Acceptances acceptances = Acceptances.read(accepted, notes);
        DiffSides sides = DiffSides.read(older, newer, tariffs, notes);
        Catalog before = sides.before();
        Catalog after = sides.after();
        List<FileChange> changes = ArchiveDiff.between(before, after, today != null ? today : sides.committed());

        Intake intake = flags.intake(terminal);
        List<GoldenCase> golden = usage.isEmpty() ? casesOf(sides, notes) : List.of();
        BillPairs pairs = new BillPairs();
        Unbilled unbilled = new Unbilled(changes);
        replay(golden, before, intake, unbilled, pairs::before);
        replay(golden, after, intake, unbilled, pairs::after);
        Impact impact = usage.isEmpty() ? pairs.impact().expectingRefusals() : pairs.impact();
        terminal.listNotes(intake);

        DiffReport report = new DiffReport();
        report.changes(changes, today != null ? "--today" : sides.committed() != null ? "the commit's day" : "");
        List<Leap> leaps = report.typicalBills(changes, before, after);
        boolean implausible = report.leaps(leaps, acceptances);
        report.effect(impact, unbilled.list(golden, after), usage.isEmpty());
        terminal.write(output, writer -> {
            switch (chosen) {
                case HTML -> Pages.write(impact, report.passages(), usage.isEmpty(), provenance(), writer);
                case MARKDOWN -> DiffText.markdown(report.passages(), terminal.text(output, writer));
                default -> DiffText.plain(report.passages(), terminal.text(output, writer));
            }
        });
        int status = implausible || (!allowMoves && !impact.moves().isEmpty()) ? Rebill.FOUND : Rebill.DONE;
        impact.refusedByBoth().forEach(problem -> terminal.warn(problem.toString()));
        return impact.refusedByBoth().isEmpty() ? status : Rebill.NOT_DONE;
    }

    private Provenance provenance() {
        return Provenance.of(
                Rebill.Release.number(),
                terminal.arguments(),
                flags.inputFiles(usage).filter(Objects::nonNull).toList(),
                List.of());
    }

    private void replay(
            List<GoldenCase> golden, Catalog catalog, Intake intake, Unbilled unbilled, Consumer<Outcome> side) {
        Iterator<Outcome> outcomes = usage.isEmpty()
                ? Impact.replay(golden, catalog).iterator()
                : new Fleet(flags.read(usage, catalog, intake).requests(), flags.billing.options(catalog, intake));
        outcomes.forEachRemaining(side.andThen(unbilled::see));
    }

    /** A case of a schedule that neither side holds says nothing of the change. */
    private List<GoldenCase> casesOf(DiffSides sides, FileNotes notes) {
        List<GoldenCase> own = new ArrayList<>();
        for (GoldenCase golden : TestCommand.cases(cases, notes)) {
            if (Impact.isOf(golden, sides.before()) || Impact.isOf(golden, sides.after())) own.add(golden);
            else if (cases != null)
                notes.accept("The cases of " + golden.tariff() + " are skipped: neither side holds it.");
        }
        return own;
    }
}
