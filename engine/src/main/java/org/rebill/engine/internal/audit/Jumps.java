package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Schedule;

/** Flags the kWh and kW that {@link UsualUse} finds out of line, and prices each bill at its usual figures. */
final class Jumps {
    /** A few days' use says little of a month's. */
    private static final int FEWEST_DAYS = 15;

    private static final Exact THOUSAND = Exact.of(1000);
    /** Keeps the products of levels and ratios within a long. */
    private static final Exact HIGHEST = Exact.of(1_000_000_000_000L);

    /** What a bill would usually show, and which bills say so. */
    private record Usual(Exact amount, boolean bySeason) {}

    private Jumps() {}

    static void flag(List<CheckedBill> all) {
        if (all.size() < UsualUse.FEWEST_BILLS) return;
        List<CheckedBill> bills = all.stream()
                .filter(bill -> bill.span().days() >= FEWEST_DAYS && !bill.isEstimated())
                .toList();
        Set<String> measures = new LinkedHashSet<>(List.of(InputNames.KWH));
        for (CheckedBill bill : bills) {
            for (String name : bill.stated().keySet()) {
                if (name.equals(InputNames.KW) || name.startsWith("kw_")) measures.add(name);
            }
        }
        Map<CheckedBill, Map<String, Usual>> jumps = new LinkedHashMap<>();
        for (String measure : measures) find(bills, measure, jumps);
        jumps.forEach(Jumps::flag);
    }

    private static void find(List<CheckedBill> all, String measure, Map<CheckedBill, Map<String, Usual>> jumps) {
        boolean energy = measure.equals(InputNames.KWH);
        List<CheckedBill> bills = new ArrayList<>();
        List<UsualUse.Point> points = new ArrayList<>();
        for (CheckedBill bill : all) {
            Exact amount = amount(bill, measure);
            if (amount == null || (energy ? bill.has("catch-up") : amount.signum() == 0 && !bill.pricesDemand()))
                continue;
            int days = bill.span().days();
            Exact level = amount.times(THOUSAND).over(Exact.of(energy ? days : 1));
            bills.add(bill);
            points.add(new UsualUse.Point(
                    bill.span().from().toEpochDay() + days / 2,
                    days,
                    (level.compareTo(HIGHEST) > 0 ? HIGHEST : level)
                            .round(Exact.ONE, RoundingMode.HALF_UP)
                            .toDecimal()
                            .longValue()));
        }
        for (UsualUse.Jump jump : UsualUse.jumps(points, energy ? 1_000 : 3_000)) {
            CheckedBill bill = bills.get(jump.index());
            Exact usual = Exact.of(jump.usual() * (energy ? bill.span().days() : 1), 3)
                    .round(energy ? Exact.ONE : Exact.of(1, 1), RoundingMode.HALF_UP);
            jumps.computeIfAbsent(bill, unused -> new LinkedHashMap<>())
                    .put(measure, new Usual(usual, jump.bySeason()));
        }
    }

    private static @Nullable Exact amount(CheckedBill bill, String measure) {
        return measure.equals(InputNames.KWH) ? bill.kwh() : bill.stated(measure);
    }

    /** One fault, such as a multiplier, moves kWh and kW together, so they are put right together and priced once. */
    private static void flag(CheckedBill bill, Map<String, Usual> jumps) {
        Usual kwh = jumps.get(InputNames.KWH);
        BigDecimal stake = kwh != null && !bill.canTake(kwh.amount())
                ? null
                : bill.stake(trial -> jumps.forEach((measure, usual) -> {
                    if (measure.equals(InputNames.KWH)) bill.setKwh(trial, usual.amount());
                    else bill.setKw(trial, measure, usual.amount());
                }));
        List<String> demands = new ArrayList<>();
        jumps.forEach((measure, usual) -> {
            if (!measure.equals(InputNames.KWH)) demands.add(sentence(bill, measure, usual));
        });
        if (kwh != null)
            bill.add(
                    "kwh-jump",
                    sentence(bill, InputNames.KWH, kwh),
                    demands.isEmpty() ? "At the usual kWh" : "At the usual kWh and kW",
                    stake);
        if (!demands.isEmpty())
            bill.add("kw-jump", String.join(" ", demands), "At the usual kW", kwh == null ? stake : null);
    }

    private static String label(CheckedBill bill, String measure) {
        Schedule schedule = bill.request().schedule();
        return schedule == null ? Spelling.words(measure) : Labels.input(schedule, measure);
    }

    private static String sentence(CheckedBill bill, String measure, Usual usual) {
        boolean energy = measure.equals(InputNames.KWH);
        return (energy || measure.equals(InputNames.KW)
                        ? "The bill has "
                        : "The bill's " + label(bill, measure) + " is ")
                + Phrases.number(requireNonNull(amount(bill, measure)))
                + (energy ? " kWh in " + bill.span().days() + " days" : " kW")
                + ", where "
                + (usual.bySeason() ? "this season in other years suggests" : "the account's other bills suggest")
                + " about " + Phrases.number(usual.amount()) + ".";
    }
}
