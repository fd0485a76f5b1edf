package org.rebill.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.rebill.cli.internal.view.ReadsView;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.meter.internal.period.MeterSummary;
import org.rebill.meter.internal.period.Meters;
import org.rebill.meter.internal.series.MeterLog;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "reads",
        description = "Show what is understood of meter files. With --format csv, write them in the plain form.")
final class ReadsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "CSV, TSV, XLSX or Green Button XML; a zip, a gzip or a folder; or - for standard input.")
    List<Path> files = new ArrayList<>();

    @Mixin
    ViewOptions view = new ViewOptions();

    @Mixin
    FileFlags layout = new FileFlags();

    ReadsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        view.reads(files.stream());
        Intake intake = terminal.intake(layout.overrides());
        List<MeterLog> meters = Meters.read(files.stream().map(InputFile::of).toList(), null, intake);
        List<MeterSummary> summaries = new ArrayList<>();
        List<Fault> problems = new ArrayList<>();
        for (MeterLog meter : meters) {
            try {
                MeterSummary summary = MeterSummary.of(meter, intake.notes());
                summaries.add(summary);
                problems.addAll(summary.faults());
            } catch (RefusalException e) {
                problems.addAll(Fault.all(e));
            }
        }
        if (view.format == ViewOptions.Format.CSV)
            summaries.stream()
                    .flatMap(summary -> summary.notes().stream())
                    .distinct()
                    .forEach(note -> terminal.warn("note: " + note));
        if (!summaries.isEmpty()) view.print(terminal, new ReadsView(summaries));
        problems.forEach(problem -> terminal.warn(problem.toString()));
        return problems.isEmpty() ? Rebill.DONE : Rebill.NOT_DONE;
    }
}
