package org.rebill.engine.internal.audit;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.tariff.Currency;

/** Tells the explanations of all accounts as findings. One mistake in several accounts' bills of the same months is one finding. */
final class Stories {
    private static final int MOST_RIVALS = 3;

    /** A mistake's part in one bill, which may have another too. */
    private record Part(Discrepancy bill, Exact amount, boolean inferred) {}

    /** A mistake, as far as it has been gathered. */
    private record Strand(Hypothesis mistake, List<Hypothesis> rivals, List<Part> parts) {
        List<YearMonth> months() {
            return parts.stream().map(part -> part.bill().bill.span().cycle()).toList();
        }
    }

    private Stories() {}

    static List<Story> of(List<Explanation> explanations) {
        Map<List<Object>, Strand> byAccount = new LinkedHashMap<>();
        for (Explanation explanation : explanations) {
            for (Discrepancy bill : explanation.bills()) {
                Trial.Result result = bill.reproduction(explanation.mistake());
                boolean inferred = bill.bill.inferred() || (result != null && result.inferred());
                Hypothesis base = bill.base;
                Strand running = base == null ? null : byAccount.get(List.of(bill.ledger, base.key()));
                // A second mistake inside a run is a finding of its own, and the run keeps its share of the bill.
                if (running != null)
                    running.parts().add(new Part(bill, bill.computed.minus(Exact.of(bill.bill.total())), inferred));
                Hypothesis mistake =
                        base == null || running != null ? explanation.mistake() : base.and(explanation.mistake());
                Strand strand = byAccount.computeIfAbsent(
                        List.of(bill.ledger, mistake.key()),
                        unused -> new Strand(mistake, explanation.rivals(), new ArrayList<>()));
                strand.parts()
                        .add(new Part(
                                bill,
                                bill.statement
                                        .charged()
                                        .minus(running != null ? bill.computed : Exact.of(bill.bill.total())),
                                inferred));
            }
        }
        Map<List<Object>, List<Strand>> byUtility = new LinkedHashMap<>();
        byAccount.forEach((key, strand) -> byUtility
                .computeIfAbsent(
                        strand.mistake().mayBeShared()
                                ? List.of(
                                        strand.parts()
                                                .get(0)
                                                .bill()
                                                .bill
                                                .lastVersion()
                                                .utility()
                                                .id(),
                                        strand.mistake().key())
                                : key,
                        unused -> new ArrayList<>())
                .add(strand));
        return byUtility.values().stream()
                .flatMap(strands -> joined(strands).stream())
                .map(Stories::told)
                .toList();
    }

    private static List<Strand> joined(List<Strand> strands) {
        List<Strand> joined = new ArrayList<>();
        Map<YearMonth, Strand> byMonth = new HashMap<>();
        for (Strand strand : strands.stream()
                .sorted(Comparator.comparing(each -> Collections.min(each.months())))
                .toList()) {
            Strand others = strand.months().stream()
                    .flatMap(month -> Stream.ofNullable(byMonth.get(month)))
                    .findFirst()
                    .orElse(null);
            if (others == null) {
                others = new Strand(strand.mistake(), new ArrayList<>(strand.rivals()), new ArrayList<>());
                joined.add(others);
            }
            others.parts().addAll(strand.parts());
            others.rivals()
                    .removeIf(rival ->
                            strand.rivals().stream().noneMatch(own -> own.key().equals(rival.key())));
            for (YearMonth month : strand.months()) byMonth.putIfAbsent(month, others);
        }
        return joined;
    }

    private static Story told(Strand strand) {
        Hypothesis mistake = strand.mistake();
        List<Part> parts = strand.parts().stream()
                .sorted(Comparator.comparing(part -> part.bill().bill.to()))
                .toList();
        Currency currency = parts.get(0).bill().bill.currency();
        String evidence = (parts.size() == 1
                        ? "It reproduces the bill to "
                        : parts.size() == 2
                                ? "It reproduces both bills to "
                                : "It reproduces all " + parts.size() + " bills to ")
                + currency.unitName()
                + (parts.stream()
                                .anyMatch(part -> !part.bill().statement.lines().isEmpty())
                        ? ", stated lines included."
                        : ".")
                + (mistake.basis().isEmpty() ? "" : " " + mistake.basis());
        return new Story(
                0,
                mistake.cause(),
                mistake.text(),
                parts.stream()
                        .map(part -> new Story.Share(
                                part.bill().request(), part.bill().bill.span(), currency.decimal(part.amount())))
                        .toList(),
                evidence,
                strand.rivals().stream()
                        .limit(MOST_RIVALS)
                        .map(Hypothesis::text)
                        .toList(),
                course(mistake, parts),
                mistake.isArguable(),
                parts.stream().anyMatch(Part::inferred));
    }

    private static Story.Course course(Hypothesis mistake, List<Part> byDate) {
        if (byDate.size() == 1 && !mistake.mayRecur()) return Story.Course.STOPPED;
        Map<Ledger, Integer> last = new HashMap<>();
        byDate.forEach(part -> last.put(part.bill().ledger, part.bill().index));
        return last.entrySet().stream()
                .map(account -> account.getKey().courseAfter(account.getValue(), mistake))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }
}
