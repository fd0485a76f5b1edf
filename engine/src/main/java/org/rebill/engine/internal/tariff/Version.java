package org.rebill.engine.internal.tariff;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Lists;

/**
 * One whole version of a schedule.
 *
 * @param effective null if the start is not known
 * @param firstCycleFrom how early a first period may start and still be billed whole under this version
 * @param readings only those that this version's clauses follow
 * @param centRounding how each line is taken to the cent
 * @param measures the measured quantities that it can be given, by name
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
        RoundingMode centRounding,
        Setting<RateChange> rateChange,
        @Nullable Proration proration,
        @Nullable TimeOfUse timeOfUse,
        Map<String, Measure> measures,
        @Nullable Demand demand,
        Clauses clauses,
        List<Fee> fees,
        Provisions provisions) {

    /** Where amounts are rounded to the cent. */
    public enum RoundingPoint {
        PER_LINE,
        PER_BLOCK,
        TOTAL_ONLY
    }

    /** How a period is billed when this version, or one of its dated prices, begins inside it. */
    public enum RateChange {
        SPLIT,
        LAST_DAY
    }

    public record Demand(int windowSeconds) {}

    public List<Charge> charges() {
        return clauses.charges();
    }

    /** What was found wrong at load, though it stops only some bills or none. */
    public List<Fault> faults() {
        return proration == null ? clauses.circles() : Lists.union(clauses.circles(), proration.unclear());
    }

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

    /** A copy that is in force on every day. */
    public Version undated() {
        return copy(null, rounding, centRounding, proration, clauses);
    }

    public Version rounded(Setting<RoundingPoint> point, RoundingMode mode) {
        return copy(effective, point, mode, proration, clauses);
    }

    public Version without(Set<String> chargeIds) {
        return copy(
                effective,
                rounding,
                centRounding,
                proration == null ? null : proration.without(chargeIds),
                clauses.without(chargeIds));
    }

    private Version copy(
            @Nullable LocalDate from,
            Setting<RoundingPoint> point,
            RoundingMode mode,
            @Nullable Proration prorated,
            Clauses filed) {
        return new Version(
                id,
                title,
                source,
                utility,
                from,
                firstCycleFrom,
                readDay,
                inputs,
                readings,
                point,
                mode,
                rateChange,
                prorated,
                timeOfUse,
                measures,
                demand,
                filed,
                fees,
                provisions);
    }
}
