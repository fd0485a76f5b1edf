package org.rebill.engine.internal.audit;

import java.util.ArrayList;
import java.util.List;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Provisions;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Version;

/** The demands that a version is for, read from its plain limits on kW, so that no bill need be priced. */
record DemandLimits(List<Bar> bars) {
    /** Demand that stands so to the limit is not eligible. */
    record Bar(Condition.Order order, Exact limit) {
        boolean shuts(Exact kw) {
            return order.allows(kw.compareTo(limit));
        }

        boolean isFloor() {
            return order.allows(-1);
        }
    }

    static DemandLimits of(Version version) {
        List<Bar> bars = new ArrayList<>(0);
        for (Provisions.Remark remark : version.provisions().notes()) {
            if (remark.code().equals("eligibility")) collect(remark.when(), bars);
        }
        return new DemandLimits(bars);
    }

    private static void collect(Condition when, List<Bar> bars) {
        if (when instanceof Condition.Any any) any.parts().forEach(part -> collect(part, bars));
        else if (when instanceof Condition.Named named) collect(named.definition(), bars);
        else if (when instanceof Condition.Inferred inferred) collect(inferred.condition(), bars);
        else if (when instanceof Condition.Comparison test
                && isDemand(bare(test.quantity()))
                && bare(test.limit()) instanceof Value.Constant limit)
            bars.add(new Bar(test.order(), limit.step().value()));
    }

    private static Value bare(Value value) {
        if (value instanceof Value.Named named) return bare(named.definition());
        return value instanceof Value.Cited cited ? bare(cited.value()) : value;
    }

    private static boolean isDemand(Value value) {
        return (value instanceof Value.Measured measured && measured.measure().kind() == Measure.Kind.KW)
                || (value instanceof Value.LookBack back && back.name().equals(InputNames.KW));
    }

    boolean holds(Exact kw) {
        return bars.stream().noneMatch(bar -> bar.shuts(kw));
    }

    /** Whether a demand is too small. */
    boolean isAbove(Exact kw) {
        return bars.stream().anyMatch(bar -> bar.isFloor() && bar.shuts(kw));
    }

    boolean beginsAbove(DemandLimits other) {
        return floor().compareTo(other.floor()) > 0;
    }

    private Exact floor() {
        return bars.stream()
                .filter(Bar::isFloor)
                .map(Bar::limit)
                .max(Exact::compareTo)
                .orElse(Exact.ZERO);
    }
}
