package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.replay.Rebilling;
import org.rebill.engine.internal.tariff.InputNames;

/** Looks for the hypotheses that reproduce one bill as it was issued: singly, and failing that in pairs. */
final class Search {
    /** Chance is judged over this many of the currency's smallest units on either side of the billed amount. */
    private static final int NEARBY_UNITS = 500;

    private static final int MOST_NEARBY = 15;
    private static final long MOST_KWH = 1L << 32;

    /** Hypotheses that together give the billed amount. */
    record Fit(List<Hypothesis> hypotheses, boolean inferred) {
        String cause() {
            return hypotheses.stream().map(Hypothesis::cause).collect(Collectors.joining("+"));
        }

        String text() {
            return hypotheses.stream().map(Hypothesis::text).collect(Collectors.joining(" and "));
        }
    }

    private final Rebilling period;
    private final PricedBill bill;
    private final Statement statement;
    private final Exact billed;
    private final Set<Exact> nearby = new HashSet<>();
    final List<Fit> fits = new ArrayList<>();

    Search(Rebilling period, Statement statement, List<Hypothesis> hypotheses) {
        this.period = period;
        this.statement = statement;
        bill = requireNonNull(period.outcome().bill());
        billed = requireNonNull(statement.total());
        hypotheses.forEach(hypothesis -> attempt(List.of(hypothesis)));
        if (!fits.isEmpty()) return;
        for (int i = 0; i < hypotheses.size(); i++) {
            for (Hypothesis second : hypotheses.subList(i + 1, hypotheses.size())) {
                if (hypotheses.get(i).joins(second)) attempt(List.of(hypotheses.get(i), second));
            }
        }
    }

    private void attempt(List<Hypothesis> hypotheses) {
        Trial trial = new Trial(period);
        hypotheses.forEach(hypothesis -> hypothesis.change().accept(trial));
        PricedBill result = trial.run();
        if (result == null) return;
        PricedBill.Late late = trial.isLate() ? result.late() : null;
        Exact amount = Exact.of(late == null ? result.total() : late.amount());
        if (Statement.within(
                amount, billed, Exact.of(NEARBY_UNITS).times(bill.currency().unit()))) nearby.add(amount);
        if (amount.equals(billed)
                && statement.differencesFrom(result, Exact.ZERO).isEmpty())
            fits.add(new Fit(hypotheses, result.inferred() || (late != null && late.inferred())));
    }

    /** On a small bill, so many pairs land close together that one of them may hit any amount by chance. */
    boolean mayBeChance(Fit fit) {
        return fit.hypotheses().size() > 1
                && nearby.size() > MOST_NEARBY
                && statement.lines().isEmpty();
    }

    /** The whole kWh at which the true bill reaches the billed amount, if there is one. */
    Optional<Long> impliedKwh() {
        long low = 0;
        long high = MOST_KWH;
        if (bill.kwh() == null || reaches(low) || !reaches(high)) return Optional.empty();
        while (high - low > 1) {
            long middle = (low + high) / 2;
            if (reaches(middle)) high = middle;
            else low = middle;
        }
        return Optional.of(high);
    }

    private boolean reaches(long kwh) {
        Trial trial = new Trial(period);
        Exact used = requireNonNull(bill.kwh());
        if (used.signum() > 0)
            trial.multiply(
                    name -> name.startsWith(InputNames.KWH), Exact.of(kwh).over(used));
        else trial.set(InputNames.KWH, Long.toString(kwh));
        PricedBill result = trial.run();
        return result != null && Exact.of(result.total()).compareTo(billed) >= 0;
    }
}
