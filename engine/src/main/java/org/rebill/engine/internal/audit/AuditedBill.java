package org.rebill.engine.internal.audit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.AuditFinding;
import org.rebill.engine.Bill;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.price.Verdict;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Utility;

/**
 * What the audit says of one bill.
 *
 * @param problem why it could not be checked
 * @param priced null if it was refused, cancelled or issued twice
 * @param billed as issued
 * @param setApart the parts of that which the tariff does not price, by name
 * @param excess what was billed for the tariff's charges, less what they come to; null if that is not known
 * @param cause one cause, or two joined with {@code +}; empty unless the difference is explained
 * @param findings the numbers of those that it is part of
 * @param lacksFactor whether its difference rests on a factor that was not given, and so is in no total
 * @param flags what else an auditor should look at
 * @param statedLines the amounts that the file gives for single lines, by folded line id
 * @param reproduced the lines of the bill as its findings' mistakes would make it, before anything that they put on top
 */
public record AuditedBill(
        Request request,
        @Nullable Fault problem,
        @Nullable Priced priced,
        @Nullable BigDecimal billed,
        Map<String, BigDecimal> setApart,
        @Nullable BigDecimal excess,
        Verdict verdict,
        String cause,
        String explanation,
        List<Integer> findings,
        boolean inferred,
        boolean lacksFactor,
        List<Flag> flags,
        Map<String, Exact> statedLines,
        @Nullable List<LineAmount> reproduced)
        implements AuditFinding {
    /** What is kept of the computed bill. */
    public static final class Priced {
        public final Span span;
        public final BigDecimal total;
        public final Utility utility;
        final Repricing source;
        final int index;

        Priced(PricedBill bill, Repricing source, int index) {
            span = bill.span();
            total = bill.total();
            utility = bill.lastVersion().utility();
            this.source = source;
            this.index = index;
        }
    }

    /** A line without its arithmetic. */
    public record LineAmount(String id, String label, BigDecimal amount) {
        public static List<LineAmount> of(PricedBill bill) {
            return bill.lines().stream()
                    .map(line -> new LineAmount(line.id(), line.label(), line.amount()))
                    .toList();
        }
    }

    /** With the computed bill in full, for which the account may have to be replayed. */
    public Outcome outcome() {
        return new Outcome(
                request,
                priced == null
                        ? null
                        : priced.source.period(priced.index).outcome().bill(),
                problem);
    }

    @Override
    public Optional<Bill> computed() {
        return Optional.ofNullable(outcome().bill());
    }

    @Override
    public Optional<BigDecimal> difference() {
        return Optional.ofNullable(excess);
    }

    /** With what was set apart, and the flags. */
    public String wholeExplanation() {
        String parts = setApart.entrySet().stream()
                .map(part -> part.getKey().replace('_', ' ') + " of "
                        + part.getValue().toPlainString())
                .collect(Collectors.joining(", "));
        return Stream.concat(
                        Stream.of(explanation, parts.isEmpty() ? "" : "Set apart: " + parts + "."),
                        flags.stream().map(Flag::text))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
    }

    public boolean differs() {
        return verdict == Verdict.EXPLAINED || verdict == Verdict.UNEXPLAINED;
    }

    /** Whether its difference counts as an overcharge or an undercharge. */
    public boolean isCounted() {
        return differs() && !lacksFactor;
    }
}
