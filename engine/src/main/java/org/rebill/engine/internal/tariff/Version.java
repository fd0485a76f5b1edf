package org.rebill.engine.internal.tariff;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Figure;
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
        Tenure tenure,
        boolean readsBillDate,
        @Nullable LocalDate firstCycleFrom,
        @Nullable Integer readDay,
        Map<String, Input> inputs,
        Map<String, Reading> readings,
        Setting<RoundingPoint> rounding,
        RoundingMode centRounding,
        Setting<RateChange> rateChange,
        Splitting splitting,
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
        CHANGED_LINES,
        LAST_DAY
    }

    /**
     * Where a utility departs from exact shares by days.
     *
     * @param roundsKwh whether a stretch's share of the kWh is a whole number
     * @param roundsBlocks whether a block's limit is, once it is prorated or shared
     * @param percentOfWhole whether a percentage takes its days' share of the whole period's base, rather than its days' own lines
     */
    public record Splitting(boolean roundsKwh, boolean roundsBlocks, boolean percentOfWhole) {
        public static final Splitting EXACT = new Splitting(false, false, false);
    }

    public record Demand(int windowSeconds, Measure.Kind kind) {
        public Demand(int windowSeconds) {
            this(windowSeconds, Measure.Kind.KW);
        }
    }

    public List<Charge> charges() {
        return clauses.charges();
    }

    /** What was found wrong at load, though it stops only some bills or none. */
    public List<Fault> faults() {
        return proration == null ? clauses.circles() : Lists.union(clauses.circles(), proration.unclear());
    }

    /** Whether a name is of what a meter gives. A file may have an input of its own that is named like a period's kVA. */
    public boolean isMeasure(String name) {
        return Measure.isName(name) || (name.startsWith("kva_") && measures.containsKey(name));
    }

    /** Every name that a bill under this version can be given. */
    public Set<String> inputNames() {
        Set<String> names = new LinkedHashSet<>(InputNames.BUILT_IN);
        if (readsBillDate) names.add(InputNames.BILL_DATE);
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
        return copy(null, Tenure.OPEN, rounding, centRounding, proration, clauses);
    }

    public Version rounded(Setting<RoundingPoint> point, RoundingMode mode) {
        return copy(effective, tenure, point, mode, proration, clauses);
    }

    public Version unprorated() {
        return copy(effective, tenure, rounding, centRounding, null, clauses);
    }

    public Version startingOn(LocalDate day) {
        return copy(day, tenure, rounding, centRounding, proration, clauses);
    }

    public Version without(Set<String> chargeIds) {
        return with(own -> own.without(chargeIds));
    }

    /** With a second line for a charge, which the charges that are worked from it count too. */
    public Version withTwice(String chargeId) {
        return with(own -> own.with(
                own.charges().stream()
                        .flatMap(charge -> Collections.nCopies(charge.id().equals(chargeId) ? 2 : 1, charge).stream())
                        .toList(),
                own.carries()));
    }

    /** With another value in its charges for each figure of this name and value. */
    public Version withFigure(Figure figure, Exact value) {
        return with(new FigureChange(figure, value)::of);
    }

    private Version with(UnaryOperator<Clauses> change) {
        return copy(
                effective,
                tenure,
                rounding,
                centRounding,
                proration == null ? null : proration.withClauses(change.apply(proration.clauses())),
                change.apply(clauses));
    }

    private Version copy(
            @Nullable LocalDate from,
            Tenure held,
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
                held,
                readsBillDate,
                firstCycleFrom,
                readDay,
                inputs,
                readings,
                point,
                mode,
                rateChange,
                splitting,
                prorated,
                timeOfUse,
                measures,
                demand,
                filed,
                fees,
                provisions);
    }
}
