package org.rebill.meter.internal.series;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.layout.Meaning;
import org.rebill.meter.internal.layout.PartNames;
import org.rebill.meter.internal.source.Flow;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Limits;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.source.Unit;
import org.rebill.meter.internal.table.Table;

/**
 * What a feed's series holds, by the codes of its schema, espi.xsd. Only the codes listed here are understood, and a
 * series with any other is never taken as use.
 *
 * @param flow null for kVARh, and where the code gives no direction that a bill can use
 * @param exponent the power of ten that turns a value into kWh, kW or kVARh
 * @param objection why it is not each interval's energy or demand, as a clause; empty if it is
 * @param rank among a meter's series of one role, only those of the highest are used
 */
record ReadingType(
        long line,
        @Nullable Unit unit,
        int exponent,
        @Nullable Flow flow,
        StoredSeries.Form form,
        String part,
        long seconds,
        String quality,
        boolean foreign,
        boolean demand,
        String objection,
        int rank) {
    private static final Map<String, Unit> UNITS =
            Map.of("72", Unit.WH, "38", Unit.W, "73", Unit.VARH, "63", Unit.KVAR);

    /** Volts, amperes, VA, VAh, hertz, degrees and the power factor. */
    private static final String OTHER_MEASURES = "5|29|61|71|33|23|6|65";

    private static final String FOREIGN_UNITS = "169|119|42|128|132|134";
    private static final String OTHER_COMMODITIES = "[3-9]|1\\d|2[0-5]";
    private static final Set<String> ELECTRIC = Set.of("", "0", "1", "2", "26");

    /** None, forward, and quadrants 1 and 4 together or apart; then reverse, and quadrants 2 and 3. */
    private static final String FORWARD = "|0|1|8|15|18";

    private static final String REVERSE = "19|10|16|17";

    /** The directions of kVARh that lag, the least telling first. */
    private static final List<String> LAGGING = List.of("20", "9", "4", "15", "5", "0", "", "1", "2");

    /** One phase, or one leg of a split phase, to neutral or to another. Any other code is of all of them. */
    private static final String ONE_PHASE = "128|64|32|129|65|33|132|66|96|512|256|513|257";

    /** Estimated by a reference day or by interpolation, questionable, forecast, mixed, and normalised for the weather. */
    private static final Set<String> ESTIMATES = Set.of("8", "9", "10", "12", "13", "15");

    /** Valid, edited, derived, raw, validated, verified, and of revenue quality. */
    private static final Set<String> METERED = Set.of("", "0", "7", "11", "14", "17", "18", "19");

    static ReadingType of(Feed.Resource type, boolean ofForeignService, InputFile file, Overrides given) {
        String uom = type.text("uom");
        boolean foreign =
                ofForeignService || type.text("commodity").matches(OTHER_COMMODITIES) || uom.matches(FOREIGN_UNITS);
        Unit unit = UNITS.get(uom);
        if (given.unit != null && (uom.isEmpty() || unit == Unit.WH)) unit = given.unit;
        if (unit == null && uom.isEmpty() && !foreign)
            throw file.fault(type.line(), "This ReadingType names no unit", "Give it with --unit");
        String power = type.text("powerOfTenMultiplier");
        long exponent = FeedIndex.whole(power, power.isEmpty() ? 0 : Long.MAX_VALUE);
        if (Math.abs(exponent) > Limits.EXPONENT && unit != null && !foreign)
            throw file.fault(
                    type.line(),
                    "The powerOfTenMultiplier is not a number within " + Limits.EXPONENT + " of zero",
                    "Download the file again");
        String direction = type.text("flowDirection");
        boolean reactive = unit != null && unit.isReactive();
        boolean rate = unit != null && unit.isRate();
        Flow flow = reactive
                ? null
                : direction.matches(FORWARD)
                        ? Flow.DELIVERED
                        : direction.matches(REVERSE) ? Flow.RECEIVED : direction.equals("4") ? Flow.NET : null;
        boolean peak = rate && !reactive && type.text("dataQualifier").equals("8");
        String quality = type.text("defaultQuality");
        return new ReadingType(
                type.line(),
                unit,
                (int) exponent + (unit == null ? 0 : unit == Unit.KVAR ? Unit.VARH.exponent : unit.exponent),
                flow,
                peak ? StoredSeries.Form.PEAK : rate ? StoredSeries.Form.AVERAGE : StoredSeries.Form.ENERGY,
                (!reactive && direction.matches("1[5-8]") ? "quadrant " + direction + ":" : "")
                        + (type.text("phase").matches(ONE_PHASE) ? "phase " + type.text("phase") + ":" : "")
                        + partOf(type),
                FeedIndex.whole(type.text("intervalLength"), 0),
                quality,
                foreign,
                type.text("kind").equals("8"),
                objection(type, unit, peak, flow != null || (reactive && LAGGING.contains(direction))),
                (isModelled(quality) ? 0 : 100) + (reactive ? LAGGING.indexOf(direction) + (rate ? 0 : 20) : 0));
    }

    /** For a feed that has no ReadingType. */
    static ReadingType of(Unit unit, long seconds, long line) {
        return new ReadingType(
                line,
                unit,
                unit.exponent,
                unit.isReactive() ? null : Flow.DELIVERED,
                unit.isRate() ? StoredSeries.Form.AVERAGE : StoredSeries.Form.ENERGY,
                "",
                seconds,
                "",
                false,
                false,
                "",
                100);
    }

    private static String objection(Feed.Resource type, @Nullable Unit unit, boolean peak, boolean directed) {
        String accumulation = type.text("accumulationBehaviour");
        String qualifier = type.text("dataQualifier");
        if (unit == null)
            return "its uom " + type.text("uom")
                    + (type.text("uom").matches(OTHER_MEASURES)
                            ? " is " + Meaning.Other.MEASURE.words
                            : " is not a unit that is understood");
        if (!ELECTRIC.contains(type.text("commodity")))
            return "its commodity " + type.text("commodity") + " is not known to be electricity";
        if (!accumulation.matches(unit.isRate() ? "|0|4|6|12" : "|0|4"))
            return "its accumulationBehaviour " + accumulation
                    + (accumulation.matches("1|2|3|9|13|14")
                            ? " is that of a register or a running sum"
                            : " is not that of an interval's use");
        if (!peak && !qualifier.matches(unit.isRate() ? "|0|12|2" : "|0|12|26"))
            return "its dataQualifier " + qualifier
                    + " marks a maximum, an average or the like, and not an interval's use";
        if (!type.text("kind").matches("|0|8|12|37"))
            return "its kind " + type.text("kind") + " is not energy, power or demand";
        if (directed) return "";
        return "its flow direction " + type.text("flowDirection")
                + (unit.isReactive()
                        ? " is not that of lagging kVARh"
                        : type.text("flowDirection").matches("20|21")
                                ? " adds delivered and received energy together"
                                : " is not delivered, received or net");
    }

    /** The tier and the periods that a type or a read names, each closed by a colon. */
    static String partOf(Feed.Resource resource) {
        StringBuilder part = new StringBuilder();
        for (String field : List.of("consumptionTier", "tou", "cpp")) {
            if (!resource.text(field).isEmpty() && !resource.text(field).equals("0"))
                part.append(field.equals("cpp") ? "tou cpp" : field + " ")
                        .append(resource.text(field))
                        .append(':');
        }
        return part.toString();
    }

    /** From "tou 1:phase 128:" to the form that {@link PartNames} gives. */
    static String asPartName(String parts) {
        if (parts.isEmpty()) return "";
        return Stream.of(parts.split(":", -1))
                        .filter(part -> !part.isEmpty())
                        .map(part -> part.split(" ", 2)[0] + ":")
                        .distinct()
                        .collect(Collectors.joining())
                + parts.replace(':', ' ').strip();
    }

    /** A code that is not known is named, and taken for an estimate. */
    static boolean isEstimate(String quality, InputFile file, Intake intake) {
        if (METERED.contains(quality)) return false;
        if (!ESTIMATES.contains(quality))
            intake.note(
                    file,
                    "the quality " + Table.shortened(quality)
                            + " is not known to be that of a metered read, and is taken for an estimate.");
        else if (quality.matches("12|15"))
            intake.note(
                    file,
                    "reads of quality " + quality
                            + " are forecast or normalised for the weather, and not metered. They are marked as estimated.");
        return true;
    }

    boolean isReactive() {
        return unit != null && unit.isReactive();
    }

    /** As the user says that it is. */
    ReadingType as(Flow given) {
        return new ReadingType(line, unit, exponent, given, form, part, seconds, quality, foreign, demand, "", rank);
    }

    ReadingType asPeaks() {
        return new ReadingType(
                line,
                unit,
                exponent,
                flow,
                StoredSeries.Form.PEAK,
                part,
                seconds,
                quality,
                foreign,
                demand,
                objection,
                rank);
    }

    /** Whether a quality is that of a forecast, or of a read normalised for the weather. */
    static boolean isModelled(String quality) {
        return quality.equals("12") || quality.equals("15");
    }
}
