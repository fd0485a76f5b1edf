package org.rebill.cli.internal.command;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Reason;
import org.rebill.fleet.internal.FileOptions;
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

    @Option(
            names = "--column",
            paramLabel = "HEADING=ROLE",
            description = "What a column is: any input or field, or ignore. `rebill reads` shows each column's role.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--layout",
            paramLabel = "FILE",
            description = "A layout that `rebill reads --save-layout` wrote. Other options override it.")
    @Nullable
    Path saved;

    @Option(names = "--meter", paramLabel = "ID", description = "Read only this meter.")
    @Nullable
    String meter;

    @Option(names = "--totalize", description = "Add each account's meters, and bill their coincident demand.")
    boolean totalize;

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

    @Option(
            names = "--wraps-at",
            paramLabel = "N",
            description = "The reading at which a counter starts again from zero, such as 65536.")
    @Nullable
    String wrapsAt;

    @Option(names = "--ignore-totals", description = "Do not check the totals that a file states.")
    boolean ignoreTotals;

    Overrides overrides() {
        Overrides given = saved == null ? new Overrides() : LayoutFile.read(saved);
        given.columns = columns.stream().map(FileFlags::column).toList();
        given.timeColumn = timeColumn;
        given.valueColumn = valueColumn;
        given.meterColumn = meterColumn;
        if (zone != null) given.zone = zone;
        if (meter != null) given.meter = meter;
        if (sheet != null) given.sheet = sheet;
        if (unit != null) given.unit = FileOptions.ofEnergy(unit);
        if (flow != null) given.flow = flow;
        if (labels != null) given.labels = labels;
        if (dateOrder != null) given.dateOrder = dateOrder;
        if (decimal != null) given.decimal = decimal;
        if (multiplier != null) given.multiplier = FileOptions.positive("multiplier", multiplier);
        if (wrapsAt != null) given.wrapsAt = FileOptions.positive("wraps-at", wrapsAt);
        if (dials != null) given.dials = FileOptions.dials(dials.toString());
        given.ignoreTotals |= ignoreTotals;
        given.totalize = totalize;
        return given;
    }

    /** A heading may hold an equals sign, and a role does not. */
    private static Overrides.NamedColumn column(String text) {
        int joint = text.lastIndexOf('=');
        if (joint < 1 || joint == text.length() - 1)
            throw Reason.BAD_INPUT.refusal(
                    "--column " + text + " does not give a heading and a role", "Write it as --column \"Usage=kwh\"");
        return new Overrides.NamedColumn(
                text.substring(0, joint).strip(), text.substring(joint + 1).strip());
    }
}
