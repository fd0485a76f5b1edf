package org.rebill.meter.internal.layout;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Reason;
import org.rebill.meter.internal.source.Flow;
import org.rebill.meter.internal.source.Unit;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Table;

/**
 * What a heading or a cell says of the values beside it.
 *
 * @param part the period, tier or phase, as {@link PartNames} gives it; empty for the whole
 * @param other null for the grid's electricity
 */
public record Meaning(
        @Nullable Unit unit,
        @Nullable Flow flow,
        String part,
        @Nullable Other other) {
    public static final Meaning NONE = new Meaning(null, null, "", null);

    /** What else a value may be of. */
    public enum Other {
        COMMODITY("gas, water or another commodity"),
        MEASURE("a measure that is not energy or kW"),
        /** Energy that does not convert exactly, since it was converted from kWh and rounded. */
        HEAT_UNITS("energy in Btu or joules"),
        PRODUCTION("energy produced on site");

        public final String words;

        Other(String words) {
            this.words = words;
        }
    }

    public static Meaning of(String text) {
        if (text.isEmpty()) return NONE;
        Unit unit = Heading.unit(text);
        Flow flow = Heading.flow(text);
        Other other = null;
        if (Heading.isForeign(text)) other = Other.COMMODITY;
        else if (unit == null && Heading.says(text, "btu\\b|\\b[kmg]j\\b|joule")) other = Other.HEAT_UNITS;
        else if (Heading.says(
                        text,
                        "k?va ?h?\\b(?<!\\w\\wva)|\\bvolt|\\bamp(s|ere\\w*)?\\b|\\bpf\\b|factor|\\btemp|hertz|\\bhz\\b")
                && unit == null) other = Other.MEASURE;
        else if (flow == null && Heading.says(text, "produc(?!t\\b)|solar|solaire|\\bpv\\b|battery|inverter"))
            other = Other.PRODUCTION;
        return new Meaning(unit, flow, PartNames.in(text), other);
    }

    /** A cell may be a name, such as "Solar shed", so it is of something else only if it says little more. */
    static Meaning ofCell(String cell) {
        Meaning meaning = of(cell);
        boolean sure = meaning.other == Other.COMMODITY
                ? Heading.namesForeign(cell)
                : meaning.other == Other.HEAT_UNITS || isBare(cell);
        return sure ? meaning : new Meaning(meaning.unit, meaning.flow, meaning.part, null);
    }

    /** Whether every word of a cell is about what is measured. */
    public static boolean isBare(String cell) {
        return Heading.namesForeign(cell)
                || Stream.of(Heading.words(cell).split("[^a-z]+", -1))
                        .allMatch(
                                word -> word.length() < 3
                                        || !of(word).equals(NONE)
                                        || word.matches(
                                                "energ\\w+|electri\\w+|usage|use|grid|customer|utility|from|the|total|meter|channel|interval|active|reactive|real|power|demand|thousand|watt|hours|heures?|billing|service"
                                                        + "|off|mid|super|critical|partial|part|semi|tier|block|step|phase|period|rate|tou|hors|pleines|creuses|summer|winter|tranche|palier|feed|reseau"));
    }

    /** Under a heading that asks for a direction, a letter is enough. */
    public static Meaning ofDirection(String cell) {
        Flow flow = switch (cell.toUpperCase(Locale.ROOT)) {
            case "D", "I", "F", "IN" -> Flow.DELIVERED;
            case "R", "E", "OUT" -> Flow.RECEIVED;
            case "N" -> Flow.NET;
            default -> Heading.flow(cell);
        };
        if (flow == null && !cell.isEmpty())
            throw Reason.READS.refusal(
                    "The direction \"" + Table.shortened(cell) + "\" is not known", "Write delivered, received or net");
        return new Meaning(Heading.unit(cell), flow, "", null);
    }

    /** Filled in from a weaker source. */
    public Meaning or(Meaning weaker) {
        return new Meaning(
                unit != null ? unit : weaker.unit,
                flow != null ? flow : weaker.flow,
                part.isEmpty() ? weaker.part : part,
                other == null || weaker.other == Other.COMMODITY ? weaker.other : other);
    }

    public Meaning in(@Nullable Unit given) {
        return new Meaning(given, flow, part, other);
    }
}
