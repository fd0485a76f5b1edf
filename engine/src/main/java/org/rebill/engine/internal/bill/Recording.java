package org.rebill.engine.internal.bill;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Place;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.history.Recorded;
import org.rebill.engine.internal.price.Disclosures;
import org.rebill.engine.internal.price.Evaluator;
import org.rebill.engine.internal.price.Figures;
import org.rebill.engine.internal.price.Surroundings;
import org.rebill.engine.internal.split.Cuts;
import org.rebill.engine.internal.split.InForce;
import org.rebill.engine.internal.split.Stretch;
import org.rebill.engine.internal.tariff.Clauses;
import org.rebill.engine.internal.tariff.Recall;
import org.rebill.engine.internal.tariff.Value;

/** Works out the values that a period records for later bills to look back on. */
final class Recording {
    private final BillingPeriod period;
    private final Surroundings bill;
    private final List<InForce> versions;
    private final InForce last;
    private final ChargeLines charges;
    private final boolean lacksFactor;

    /** {@code lacksFactor} is whether the period was refused for want of a monthly factor. */
    Recording(BillingPeriod period, ChargeLines charges, boolean lacksFactor) {
        this.period = period;
        this.charges = charges;
        this.lacksFactor = lacksFactor;
        bill = charges.surroundings();
        versions = bill.determinants().versions();
        last = versions.get(versions.size() - 1);
    }

    /** By name. Nothing is recorded if no period follows. */
    Map<String, Recorded> values() {
        if (period.isLast()) return Map.of();
        Map<String, Recall> recalls = period.schedule().recalls(last.version());
        if (recalls.isEmpty()) return Map.of();
        Map<String, Recorded> values = new HashMap<>(4);
        for (Recall recall : recalls.values()) {
            Recorded recorded = recall.isWantedOf(period.span()) ? record(recall) : null;
            if (recorded != null) values.put(recall.name(), recorded);
        }
        return values;
    }

    /** Null if this bill has no way to record what only a later version asks for. Its look-back is then short. */
    private @Nullable Recorded record(Recall recall) {
        try {
            if (recall.value() instanceof Value.Balance balance) {
                Recorded handedOn = new Balances(period, charges, lacksFactor)
                        .handedOn(bill.balances().first(balance.name()));
                return requireNonNullElse(handedOn, Recorded.of(Step.ZERO));
            }
            // Such a measure needs no sharing out, unless it is a peak that versions take over different windows.
            if (recall.value() instanceof Value.Measured measured
                    && measured.measure().hours() == null
                    && (versions.size() == 1 || !measured.measure().kind().isPeak()))
                return Recorded.of(
                        bill.determinants().whole(measured.measure(), last).summarised(recall.name()));
            return overStretches(recall);
        } catch (RefusalException refusal) {
            boolean wantedNow = last.clauses().recalled().containsKey(recall.name());
            return !wantedNow && Fault.first(refusal).code().equals(Spelling.of(Reason.MISSING_INPUT))
                    ? null
                    : Recorded.UNKNOWN;
        }
    }

    /** An amount is the sum of its stretches' shares. A level is taken over the whole period under each stretch's rules. */
    private @Nullable Recorded overStretches(Recall wanted) {
        Step mean = null;
        Step highest = null;
        boolean restated = false;
        for (int i = 0; i < versions.size(); i++) {
            InForce billing = versions.get(i);
            Recall recall = billing.equals(last)
                    ? wanted
                    : requireNonNull(
                            period.schedule().recalls(billing.version()).get(wanted.name()));
            InForce rules = billing;
            if (!recall.definedBy().id().equals(billing.version().id())) {
                if (!canRestate(recall, billing)) return null;
                rules = billing.under(recall.definedBy());
                restated |= recall.value() instanceof Value.Named;
            }
            for (Stretch stretch : stretches(recall, rules)) {
                Stretch seen = recall.accrues() || stretch.isWhole() ? stretch : stretch.widened();
                Worked value = Worked.of(recall.value(), recall.needs(), Place.NOWHERE, seen, bill, lacksFactor);
                if (value.isUnknown()) return Recorded.UNKNOWN;
                Step step = value.step();
                if (step == null) continue;
                mean = mean == null ? stretch.share(step) : mean.plus(stretch.share(step));
                highest = highest == null ? step : highest.greatest(step);
            }
        }
        if (mean == null || highest == null) return Recorded.of(null);
        Step kept = mean.summarised(wanted.name());
        return new Recorded(
                kept,
                wanted.accrues() || highest.compare(mean) == 0 ? kept : highest.summarised(wanted.name()),
                restated,
                false);
    }

    private List<Stretch> stretches(Recall recall, InForce rules) {
        Stretch all = Stretch.daysOf(rules);
        if (!recall.accrues() || recall.needs().dates().isEmpty())
            return Cuts.at(recall.needs().dates(), all);
        return Cuts.whereFiguresChange(
                recall.needs().dates(),
                all,
                trial -> Figures.of(recall.value(), new Evaluator(trial, bill, new Disclosures())));
    }

    /** A later version's rule can be applied to this bill's readings, but not to charges or balances that it never had. */
    private boolean canRestate(Recall recall, InForce billing) {
        Clauses own = billing.clauses();
        return recall.needs().lines().stream()
                        .flatMap(lines -> lines.chargeIds().stream())
                        .allMatch(id -> own.indexOf(id) >= 0)
                && recall.needs().balances().stream()
                        .allMatch(
                                name -> bill.balances().in(own, bill.balances().first(name)) != null);
    }
}
