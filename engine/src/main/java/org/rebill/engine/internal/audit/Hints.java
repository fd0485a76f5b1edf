package org.rebill.engine.internal.audit;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.InputNames;

/** Says what is known of a difference that nothing explains. */
final class Hints {
    private Hints() {}

    static String on(Discrepancy bill) {
        Input factor = bill.missingFactor;
        if (factor != null)
            return "The bill depends on \"" + factor.label()
                    + "\", which was not given, so the difference is not counted. Give it with --factors, or in a column named "
                    + factor.name() + "."
                    + implied(bill, "quantity " + factor.name())
                            .map(value -> " The amount implies about " + value + ".")
                            .orElse("");
        StringBuilder text = new StringBuilder(
                bill.hint == null
                        ? "No single mistake, or pair of mistakes, reproduces it."
                        : "It fits billing " + Phrases.with(bill.hint.text())
                                + ", but on this bill alone that may be chance.");
        List<String> values = new ArrayList<>();
        implied(bill, "quantity " + InputNames.KWH).ifPresent(kwh -> values.add("about " + kwh + " kWh"));
        implied(bill, "quantity " + InputNames.KW).ifPresent(kw -> values.add("about " + kw + " kW"));
        if (!values.isEmpty())
            text.append(" As a hint only, the amount implies ")
                    .append(String.join(", or ", values))
                    .append('.');
        Exact difference = bill.statement.charged().minus(bill.computed);
        List<String> large = bill.bill.lines().stream()
                .filter(line -> line.rounded().compareTo(difference.negate()) >= 0)
                .map(Line::label)
                .distinct()
                .toList();
        if (difference.signum() < 0 && large.size() == 1 && bill.bill.lines().size() > 1)
            text.append(" Only \"").append(large.get(0)).append("\" is large enough to hold the difference.");
        return text + (bill.bill.inferred() ? " This rests on an inferred figure." : "");
    }

    /** Only where the stated lines bear it out, since they show which line moved. */
    private static Optional<String> implied(Discrepancy bill, String unknown) {
        Weighed.Solution solution = bill.solution(unknown);
        if (solution == null) return Optional.empty();
        Exact value =
                solution
                        .range()
                        .roundest(
                                solution.unknown().grain(),
                                Exact.ZERO,
                                solution.unknown().truth())
                        .stream()
                        .findFirst()
                        .filter(unused -> bill.missingFactor != null)
                        .map(Unknown.Suspect::value)
                        .orElse(solution.range()
                                .middle()
                                .round(solution.unknown().grain(), RoundingMode.HALF_UP));
        Trial.Result result = bill.attempt(trial -> solution.unknown().change(trial, value));
        boolean movesTheRightLines = result != null
                && bill.statement.lines().entrySet().stream()
                        .allMatch(line -> line.getValue().equals(Statement.computed(bill.bill, line.getKey()))
                                == Statement.computed(result.bill(), line.getKey())
                                        .equals(Statement.computed(bill.bill, line.getKey())));
        return movesTheRightLines ? Optional.of(Phrases.number(value)) : Optional.empty();
    }
}
