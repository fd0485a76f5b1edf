package org.rebill.engine.internal.tariff;

import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Span;

/**
 * One whole version of a schedule.
 *
 * @param effective null if the start is not known
 * @param firstCycleFrom how early a first period may start and still be billed whole under this version
 * @param readings only those that this version's clauses follow
 * @param measures the measured quantities that it can be given, by name
 * @param dated whether any clause goes by the date, and so can change within a period
 * @param recalled the values that later bills look back on, by name
 */
public record Version(
        String id,
        String title,
        String source,
        Utility utility,
        @Nullable LocalDate effective,
        @Nullable LocalDate firstCycleFrom,
        @Nullable Integer readDay,
        Map<String, Input> inputs,
        Map<String, Reading> readings,
        Setting<RoundingPoint> rounding,
        Setting<RateChange> rateChange,
        @Nullable Proration proration,
        @Nullable TimeOfUse timeOfUse,
        Map<String, Measure> measures,
        boolean dated,
        @Nullable Demand demand,
        Map<String, Value> recalled,
        List<Carry> carries,
        List<Charge> charges,
        List<Fee> fees,
        Provisions provisions) {

    /** Where amounts are rounded to the cent. */
    public enum RoundingPoint {
        PER_LINE,
        PER_BLOCK,
        TOTAL_ONLY
    }

    /** How a period is billed when this version begins inside it. */
    public enum RateChange {
        SPLIT,
        LAST_DAY
    }

    /** A period shorter or longer than the limits is billed as its days over a standard month's. */
    public record Proration(int belowDays, int aboveDays, Figure standardDays) {
        public boolean appliesTo(Span period) {
            return period.days() < belowDays || period.days() > aboveDays;
        }
    }

    public record Demand(int windowSeconds, Value.Named billingKw) {}

    /** A balance handed from bill to bill. {@code leftOver} is the note for one that a replay ends on. */
    public record Carry(String name, String label, Value next, String leftOver) {}

    /** Every name that a bill under this version can be given. */
    public Set<String> inputNames() {
        Set<String> names = new LinkedHashSet<>(InputNames.BUILT_IN);
        names.addAll(measures.keySet());
        names.addAll(inputs.keySet());
        names.addAll(readings.keySet());
        return names;
    }

    /** In seconds; 0 where the tariff names none, and demand is that of one read. */
    public int demandWindow() {
        return demand == null ? 0 : demand.windowSeconds();
    }
}
