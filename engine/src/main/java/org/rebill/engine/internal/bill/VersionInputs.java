package org.rebill.engine.internal.bill;

import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.tariff.Facts;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Inputs;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Version;

/** What each version of one period is given: the period's inputs, and its own month of each factor that they lack. */
final class VersionInputs implements Function<Version, Inputs> {
    private final BillingPeriod period;
    private final Factors factors;
    private @Nullable Fault missingFactor;

    VersionInputs(BillingPeriod period, Factors factors) {
        this.period = period;
        this.factors = factors;
    }

    @Override
    public Inputs apply(Version version) {
        Inputs given = period.inputs();
        if (factors.byInput().isEmpty()) return given;
        YearMonth cycle = period.span().cycle();
        Map<String, String> all = new LinkedHashMap<>(given.texts());
        factors.byInput().forEach((name, months) -> {
            Input input = version.inputs().get(name);
            if (input == null || given.texts().containsKey(name)) return;
            YearMonth month = cycle.minusMonths(requireNonNullElse(input.monthsBack(), 0));
            String value = months.get(month);
            Fault bad = value == null ? null : Facts.faultIn(version, name, value);
            if (value != null && bad == null) all.put(name, value);
            else if (missingFactor == null && bad != null)
                missingFactor = factors.lines().containsKey(month)
                        ? bad.at(factors.file(), factors.lines().get(month))
                        : bad;
            else if (missingFactor == null)
                missingFactor = Reason.MISSING_INPUT.problem(
                        factors.file() + " has no " + Labels.input(version, name) + " for " + month + ", which the "
                                + cycle + " cycle takes",
                        "Add that month's row, or give " + name + " on the usage row");
        });
        return new Inputs(all, given.quantities());
    }

    /** Kept rather than thrown, so that a period which lacks a factor still hands on its readings. */
    @Nullable
    Fault missingFactor() {
        return missingFactor;
    }
}
