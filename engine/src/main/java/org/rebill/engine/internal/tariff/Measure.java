package org.rebill.engine.internal.tariff;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Labelled;
import org.rebill.engine.internal.base.Spelling;

/**
 * A quantity that a meter gives, or that the user gives in its place.
 *
 * @param hours the calendar that {@code period} is an index in; null for all hours
 */
public record Measure(String name, Kind kind, @Nullable TimeOfUse hours, int period) implements Labelled {
    public static final Measure KWH = of(Kind.KWH);
    public static final Measure KW = of(Kind.KW);
    public static final Measure EXPORTED = of(Kind.KWH_EXPORTED);

    /** The first three add up over time, and the rest are peaks. */
    public enum Kind {
        KWH("kwh", "kWh"),
        KWH_EXPORTED("kwh_exported", "kWh"),
        KVARH("kvarh", "kVARh"),
        KW("kw", "kW"),
        KVA("kva", "kVA"),
        KVAR("kvar", "kVAR");

        public final String input;
        public final String unit;

        Kind(String input, String unit) {
            this.input = input;
            this.unit = unit;
        }

        public boolean isPeak() {
            return this == KW || this == KVA || this == KVAR;
        }
    }

    public static Measure of(Kind kind) {
        return new Measure(kind.input, kind, null, 0);
    }

    /** As "kWh", "exported kWh" or "On-peak kW". */
    @Override
    public String label() {
        String what = kind == Kind.KWH_EXPORTED ? "exported " + kind.unit : kind.unit;
        return hours == null ? what : Spelling.label(hours.periods().get(period).label()) + " " + what;
    }

    /** Within one version, where a kind's periods are all of one calendar. */
    public boolean isSameAs(Measure other) {
        return kind == other.kind && period == other.period && (hours == null) == (other.hours == null);
    }

    /** One for each period. */
    public static List<Measure> byPeriod(Kind kind, TimeOfUse hours) {
        List<Measure> measures = new ArrayList<>();
        for (TimeOfUse.Period period : hours.periods())
            measures.add(new Measure(kind.input + "_" + period.id(), kind, hours, measures.size()));
        return measures;
    }

    /** Whether a name is kept for measured quantities. */
    public static boolean isName(String name) {
        return switch (name) {
            case "kwh", "kw", "kva", "kvar", "kvarh" -> true;
            default -> name.startsWith("kwh_") || name.startsWith("kw_");
        };
    }
}
