package org.rebill.cli.internal.command;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.meter.internal.source.Flow;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.source.Unit;
import picocli.CommandLine.Option;

/** The options that override what is guessed of a file. */
final class FileFlags {
    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The zone of times with no offset. Default: the file's, or the tariff's.")
    @Nullable
    ZoneId zone;

    @Option(names = "--meter", paramLabel = "ID", description = "Read only this meter.")
    @Nullable
    String meter;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
    @Nullable
    String sheet;

    @Option(names = "--time-column", paramLabel = "COLUMN", description = "The column of times, by heading or number.")
    @Nullable
    String timeColumn;

    @Option(names = "--value-column", paramLabel = "COLUMN", description = "The column of reads.")
    @Nullable
    String valueColumn;

    @Option(names = "--meter-column", paramLabel = "COLUMN", description = "The column that tells meters apart.")
    @Nullable
    String meterColumn;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "Of the reads: wh, kwh, mwh; or w, kw, mw for averages.")
    @Nullable
    Unit unit;

    @Option(names = "--flow", paramLabel = "FLOW", description = "What the reads count: delivered, received or net.")
    @Nullable
    Flow flow;

    @Option(names = "--labels", paramLabel = "END", description = "Whether each time is its read's start or end.")
    Overrides.@Nullable Labels labels;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "mdy, dmy or ymd.")
    Overrides.@Nullable DateOrder dateOrder;

    @Option(names = "--decimal", paramLabel = "MARK", description = "The decimal mark: point or comma.")
    Overrides.@Nullable DecimalMark decimal;

    @Option(
            names = "--multiplier",
            paramLabel = "N",
            description = "The meter's multiplier, for reads and dial readings.")
    @Nullable
    String multiplier;

    @Option(names = "--dials", paramLabel = "N", description = "How many dials the meter has, for a rollover.")
    @Nullable
    Integer dials;

    @Option(names = "--ignore-totals", description = "Do not check the totals that a file states.")
    boolean ignoreTotals;

    Overrides overrides() {
        Exact factor = multiplier == null ? null : Exact.parse(multiplier);
        if (multiplier != null && (factor == null || factor.signum() <= 0))
            throw Reason.BAD_INPUT.refusal(
                    "--multiplier " + multiplier + " is not a number above zero", "Give one such as 40");
        if (dials != null && (dials < 1 || dials > 12))
            throw Reason.BAD_INPUT.refusal("No meter has " + dials + " dials", "Give 1 to 12");
        if (unit != null && unit.isReactive())
            throw Reason.BAD_INPUT.refusal(
                    "--unit " + unit.symbol + " is not one of energy used", "Give wh, kwh, mwh, w, kw or mw");
        Overrides given = new Overrides();
        given.zone = zone;
        given.meter = meter;
        given.sheet = sheet;
        given.timeColumn = timeColumn;
        given.valueColumn = valueColumn;
        given.meterColumn = meterColumn;
        given.unit = unit;
        given.flow = flow;
        given.labels = labels;
        given.dateOrder = dateOrder;
        given.decimal = decimal;
        given.multiplier = factor == null ? null : factor.toDecimal();
        given.dials = dials;
        given.ignoreTotals = ignoreTotals;
        return given;
    }
}
