package org.rebill.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.cli.internal.view.ReadsView;
import org.rebill.engine.internal.base.Reason;
import org.rebill.meter.internal.layout.GivenColumns;
import org.rebill.meter.internal.layout.TariffInputs;
import org.rebill.meter.internal.layout.Tariffs;
import org.rebill.meter.internal.period.Meters;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Overrides;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "reads",
        description =
                "Show how each row and column of a file of reads or bills is understood. With --format csv, write them in the plain form.")
final class ReadsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "CSV, XLSX, Green Button, NEM12, NEM13 or CMEP; a zip, a gzip or a folder; or - for standard input.")
    List<Path> files = new ArrayList<>();

    @Mixin
    ViewOptions view = new ViewOptions();

    @Mixin
    FileFlags layout = new FileFlags();

    @Option(
            names = "--tariff",
            paramLabel = "TARIFF",
            description = "The tariff whose inputs and zone the files are read for, as in `replay`.")
    @Nullable
    String tariff;

    @Option(names = "--dates", paramLabel = "MEANING", description = ReplayFlags.DATES)
    Overrides.@Nullable DateMeaning dates;

    @Option(
            names = "--save-layout",
            paramLabel = "FILE",
            description = "Save the columns' roles and these options, for --layout.")
    @Nullable
    Path saveLayout;

    ReadsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<Path> inputs =
                Stream.concat(files.stream(), Stream.ofNullable(layout.saved)).toList();
        view.reads(inputs.stream());
        new InputGuard(saveLayout).data(inputs).yaml(view.archive);
        if (saveLayout != null
                && view.output != null
                && saveLayout
                        .toAbsolutePath()
                        .normalize()
                        .equals(view.output.toAbsolutePath().normalize()))
            throw Reason.BAD_INPUT.refusal("--save-layout and --output name the same file", "Give each its own");
        Overrides overrides = layout.overrides();
        if (dates != null) overrides.dates = dates;
        Intake intake = terminal.intake(overrides);
        Tariffs tariffs = BillingFlags.tariffs(view.catalog());
        Meters.Inspection found = Meters.inspect(
                files.stream().map(InputFile::of).toList(),
                new TariffInputs(tariffs, Stream.ofNullable(tariff).toList()),
                tariff == null ? null : tariffs.find(tariff).zone(),
                intake);
        GivenColumns.requireAllFound(intake);
        if (view.format() == Format.CSV)
            found.meters().stream()
                    .flatMap(summary -> summary.notes().stream())
                    .distinct()
                    .forEach(note -> terminal.warn("note: " + note));
        if (!found.meters().isEmpty()) view.print(terminal, new ReadsView(found.meters(), intake.ledger()));
        found.faults().forEach(problem -> terminal.warn(problem.toString()));
        if (saveLayout != null)
            terminal.write(saveLayout, writer -> writer.write(LayoutFile.text(found.layouts(), overrides)));
        return found.faults().isEmpty() ? Rebill.DONE : Rebill.NOT_DONE;
    }
}
