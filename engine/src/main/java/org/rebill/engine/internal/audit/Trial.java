package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.Factors;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.replay.Rebilling;
import org.rebill.engine.internal.tariff.Inputs;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Version;

/** One attempt to reproduce a billed amount: a copy of the true bill's tariff and facts, changed by hypotheses. */
final class Trial {
    private final Rebilling period;
    private final Map<String, String> inputs;
    private final Map<String, Exact> quantities = new HashMap<>(0);
    private final Map<String, Map<YearMonth, String>> factors = new HashMap<>(0);
    /** Made to whichever schedule is tried, in whatever order the hypotheses come. */
    private final List<UnaryOperator<Version>> edits = new ArrayList<>(0);

    private Schedule schedule;
    private @Nullable Reads reads;
    private boolean late;

    Trial(Rebilling period) {
        this.period = period;
        PricedBill bill = requireNonNull(period.outcome().bill());
        schedule = bill.schedule();
        inputs = new LinkedHashMap<>(bill.inputs());
        reads = period.outcome().request().reads();
        // A bill shows one value of a factor, though its versions may each have taken another month's.
        period.factors().byInput().forEach((name, months) -> {
            if (period.outcome().request().inputs().containsKey(name) || !takesSeveralMonths(bill, name)) return;
            inputs.remove(name);
            factors.put(name, months);
        });
    }

    private static boolean takesSeveralMonths(PricedBill bill, String factor) {
        return bill.versions().stream()
                        .flatMap(version -> Stream.ofNullable(version.inputs().get(factor)))
                        .map(input -> requireNonNullElse(input.monthsBack(), 0))
                        .distinct()
                        .count()
                > 1;
    }

    void under(Schedule other) {
        schedule = other;
    }

    void edit(UnaryOperator<Version> edit) {
        edits.add(edit);
    }

    void set(String name, String value) {
        inputs.put(name, value);
    }

    void leaveOut(Predicate<String> names) {
        inputs.keySet().removeIf(names);
        factors.keySet().removeIf(names);
    }

    /** Multiplies the stated quantities of these names, and any reads. */
    void multiply(Predicate<String> names, Exact multiplier) {
        inputs.forEach((name, text) -> {
            Exact stated = Measure.isName(name) && names.test(name) ? Exact.parse(text.strip()) : null;
            if (stated != null) quantities.put(name, stated.times(multiplier));
        });
        if (reads != null) reads = reads.times(multiplier);
    }

    void payLate() {
        late = true;
    }

    boolean isLate() {
        return late;
    }

    @Nullable
    PricedBill run() {
        Schedule changed = schedule;
        for (UnaryOperator<Version> edit : edits) changed = changed.changed(edit);
        return period.again(
                changed,
                new Inputs(inputs, quantities),
                new Factors(period.factors().file(), factors),
                reads);
    }
}
