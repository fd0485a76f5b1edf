package org.rebill.spark;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.Archive;
import org.rebill.fleet.FleetBiller;
import picocli.CommandLine.Option;

/** The options that say how to bill. Each has the name and the meaning that the command line gives it. */
final class BillingFlags {
    @Option(
            names = "--tariff",
            paramLabel = "TARIFF",
            description = "For accounts that no file gives one. To compare, give each, as TARIFF or TARIFF@DATE.")
    List<String> tariffs = new ArrayList<>();

    @Option(
            names = "--archive",
            paramLabel = "DIR",
            description = "A folder of your own tariffs. It is sent to the executors.")
    List<Path> archives = new ArrayList<>();

    @Option(names = "--known-on", paramLabel = "DATE", description = "Use the archive as it stood on that day.")
    @Nullable
    LocalDate knownOn;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "An input or an interpretation, as `rebill show` lists them.")
    Map<String, String> set = new LinkedHashMap<>();

    @Option(names = "--factors", paramLabel = "FILE", description = "Inputs that vary by month, such as fuel.")
    @Nullable
    Path factors;

    @Option(
            names = "--prices",
            paramLabel = "FILE",
            description = "Prices by day or interval, event days and system peaks.")
    @Nullable
    Path prices;

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            description = "Use that day's version and dated prices, whatever the period.")
    @Nullable
    LocalDate asOf;

    @Option(
            names = "--allow-inferred",
            description = "Bill, and mark, totals that use a figure which is not on the sheet.")
    boolean allowInferred;

    @Option(
            names = "--gaps",
            paramLabel = "RULE",
            description = "For missing reads: refuse (the default), zero or interpolate.")
    FleetBiller.Gaps gaps = FleetBiller.Gaps.REFUSE;

    @Option(
            names = "--read-day",
            paramLabel = "N",
            description = "Cut reads into cycles that end on this day of the month.")
    @Nullable
    Integer readDay;

    @Option(names = "--from", paramLabel = "DATE", description = "The first day to bill.")
    @Nullable
    LocalDate from;

    @Option(names = "--to", paramLabel = "DATE", description = "The last day to bill.")
    @Nullable
    LocalDate to;

    @Option(
            names = "--column",
            paramLabel = "HEADING=ROLE",
            description = "What a column is: any input or field, or ignore.")
    List<String> columns = new ArrayList<>();

    private final Map<String, String> fileOptions = new LinkedHashMap<>();

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The zone of times with no offset. Default: the tariff's.")
    void zone(String value) {
        fileOptions.put("zone", value);
    }

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "Of the reads: wh, kwh, mwh; or w, kw, mw for averages.")
    void unit(String value) {
        fileOptions.put("unit", value);
    }

    @Option(names = "--flow", paramLabel = "FLOW", description = "What the reads count: delivered, received or net.")
    void flow(String value) {
        fileOptions.put("flow", value);
    }

    @Option(names = "--labels", paramLabel = "END", description = "Whether each time is its read's start or end.")
    void labels(String value) {
        fileOptions.put("labels", value);
    }

    @Option(names = "--date-order", paramLabel = "ORDER", description = "mdy, dmy or ymd.")
    void dateOrder(String value) {
        fileOptions.put("date-order", value);
    }

    @Option(
            names = "--dates",
            paramLabel = "MEANING",
            description = "Whether a row's from is a day of service or a read date: auto, service or read.")
    void dates(String value) {
        fileOptions.put("dates", value);
    }

    @Option(names = "--decimal", paramLabel = "MARK", description = "The decimal mark: point or comma.")
    void decimal(String value) {
        fileOptions.put("decimal", value);
    }

    @Option(
            names = "--multiplier",
            paramLabel = "N",
            description = "The meter's multiplier, for reads and dial readings.")
    void multiplier(String value) {
        fileOptions.put("multiplier", value);
    }

    @Option(names = "--dials", paramLabel = "N", description = "How many dials the meter has, for a rollover.")
    void dials(String value) {
        fileOptions.put("dials", value);
    }

    @Option(
            names = "--wraps-at",
            paramLabel = "N",
            description = "The reading at which a counter starts again from zero.")
    void wrapsAt(String value) {
        fileOptions.put("wraps-at", value);
    }

    @Option(names = "--totalize", description = "Add each account's meters, and bill their coincident demand.")
    boolean totalize;

    Archive archive() {
        Archive archive = Archive.builtIn();
        for (Path folder : archives) archive = archive.with(folder);
        return knownOn == null ? archive : archive.knownOn(knownOn);
    }

    /** With no tariff, whose meaning is the command's. */
    FleetBiller biller(Archive archive) {
        FleetBiller biller = FleetBiller.of(archive).withGaps(gaps).withDays(from, to);
        for (var input : set.entrySet()) biller = biller.with(input.getKey(), input.getValue());
        for (var option : fileOptions.entrySet()) biller = biller.withFileOption(option.getKey(), option.getValue());
        for (String column : columns) {
            // A heading may hold an equals sign, and a role does not.
            int joint = column.lastIndexOf('=');
            if (joint < 1 || joint == column.length() - 1)
                throw Fault.ofOption(
                        "--column " + column + " does not give a heading and a role",
                        "Write it as --column \"Usage=kwh\"");
            biller = biller.withColumn(column.substring(0, joint), column.substring(joint + 1));
        }
        if (totalize) biller = biller.withFileOption("totalize", "yes");
        if (factors != null) biller = biller.withFactors(factors);
        if (prices != null) biller = biller.withPrices(prices);
        if (asOf != null) biller = biller.asOf(asOf);
        if (readDay != null) biller = biller.withReadDay(readDay);
        return allowInferred ? biller.allowingInferred() : biller;
    }

    FleetBiller billerWithTariff() {
        if (tariffs.size() > 1) throw Fault.ofOption("--tariff is given more than once", "Give one, or use compare");
        FleetBiller biller = biller(archive());
        return tariffs.isEmpty() ? biller : biller.withTariff(tariffs.get(0));
    }

    /** What is read on the driver alone. */
    Stream<Path> files() {
        return Stream.concat(archives.stream(), Stream.of(factors, prices).filter(Objects::nonNull));
    }
}
