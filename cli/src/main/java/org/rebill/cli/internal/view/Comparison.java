package org.rebill.cli.internal.view;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rebill.engine.Note;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.tariff.Currency;

/** Ranks what each account would pay under each candidate. */
public final class Comparison {
    private Comparison() {}

    private record Offer(String name, List<PricedBill> bills, int refused) {
        BigDecimal total() {
            return bills.stream().map(PricedBill::total).reduce(BigDecimal.ZERO, BigDecimal::add);
        }

        List<String> limits() {
            return bills.stream()
                    .flatMap(bill -> bill.notes().stream())
                    .filter(note -> note.code().equals("eligibility"))
                    .map(Note::text)
                    .distinct()
                    .toList();
        }
    }

    /** A candidate that refuses any period has no total, since part of a sum would look cheap. */
    public static View of(Map<String, List<Outcome>> candidates) {
        Map<String, List<Offer>> byAccount = new LinkedHashMap<>();
        candidates.forEach((name, outcomes) -> outcomes.stream()
                .collect(Collectors.groupingBy(
                        outcome -> outcome.request().account(), LinkedHashMap::new, Collectors.toList()))
                .forEach((account, own) -> {
                    List<PricedBill> bills = own.stream()
                            .flatMap(outcome -> Stream.ofNullable(outcome.bill()))
                            .toList();
                    byAccount
                            .computeIfAbsent(account, unused -> new ArrayList<>())
                            .add(new Offer(name, bills, own.size() - bills.size()));
                }));
        Currency currency =
                candidates.values().iterator().next().get(0).request().currency();
        List<List<String>> rows = new ArrayList<>();
        byAccount.forEach((account, offers) -> {
            offers.sort(
                    Comparator.comparing((Offer offer) -> offer.refused() > 0).thenComparing(Offer::total));
            for (int i = 0; i < offers.size(); i++) {
                Offer offer = offers.get(i);
                boolean priced = offer.refused() == 0;
                rows.add(List.of(
                        account,
                        priced ? String.valueOf(i + 1) : "",
                        offer.name(),
                        priced ? offer.total().toPlainString() : "",
                        priced ? offer.total().subtract(offers.get(0).total()).toPlainString() : "",
                        !priced ? "" : offer.limits().isEmpty() ? "yes" : "no",
                        offer.bills().stream().anyMatch(PricedBill::inferred) ? "yes" : "no",
                        priced ? String.join(" ", offer.limits()) : "Periods refused: " + offer.refused() + "."));
            }
        });
        Tables view = new Tables(
                "Comparison",
                candidates.values().stream()
                        .map(outcomes ->
                                requireNonNull(outcomes.get(0).request().schedule()))
                        .toList());
        view.facts.put("eligibility", "Judged by size limits alone. `rebill show` gives each schedule's other terms.");
        view.charts = () -> byAccount.entrySet().stream()
                .limit(Charts.MOST)
                .map(account -> {
                    Map<String, Map<LocalDate, BigDecimal>> series = new LinkedHashMap<>();
                    account.getValue()
                            .forEach(offer -> offer.bills()
                                    .forEach(bill -> series.computeIfAbsent(offer.name(), unused -> new TreeMap<>())
                                            .put(bill.to(), bill.total())));
                    return Charts.byPeriod(("Bills by period " + account.getKey()).strip(), series, currency);
                })
                .toList();
        return view.add("ranking", "account rank tariff total above_lowest eligible inferred notes", rows.stream());
    }
}
