package org.rebill.archive.internal.urdb;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rebill.archive.internal.yaml.Node;

/** Writes a record's charges for energy used and exported. */
final class EnergyClauses {
    private static final String FIELD = "energyratestructure";
    private static final String EXPORTS = "{quantity: kwh_exported, above: zero}";

    private EnergyClauses() {}

    static void write(RateRecord record, Draft draft) {
        fuel(record, draft, tiers(record, draft));
    }

    /** Returns whether any price has an adjustment. */
    private static boolean tiers(RateRecord record, Draft draft) {
        Node structure = record.find(FIELD);
        String rule = record.text("dgrules");
        boolean declined = record.text("usenetmetering").equalsIgnoreCase("false");
        if (structure == null) {
            if (record.find("energyweekdayschedule") != null)
                draft.doubt(
                        "energyweekdayschedule",
                        "The record has a schedule for energy but no prices, so energy is not billed.");
            return false;
        }
        List<Node> periods = structure.items();
        HourGrid grid = HourGrid.of(record, "energy", periods.size());
        boolean adjusted = false;
        boolean hourly = grid.goesByTheHour();
        boolean netted = rule.isEmpty() ? !declined : rule.equalsIgnoreCase("Net Metering");
        if (hourly) draft.periods("time_of_use", "p", "energyweekdayschedule and energyweekendschedule", grid);
        if (netted)
            draft.add(
                    "net_metering",
                    "true_up: december\ncite: "
                            + Draft.inferred(
                                    "dgrules",
                                    "the record does not say how long exported kWh are banked, or when they are settled"));
        if (netted
                && hourly
                && grid.used().stream()
                        .anyMatch(period -> !grid.monthsOf(period).isEmpty()))
            draft.note(
                    "not-billed",
                    "dgrules",
                    grid.used().stream()
                            .map(period -> "{quantity: banked_kwh_p" + period + ", above: zero}")
                            .collect(Collectors.joining(", ", "{any: [", "]}")),
                    "Each period banks its own exported kWh, and one season's do not offset use in another season's periods.");
        for (int period : grid.used()) {
            PeriodTiers tiers = new PeriodTiers(structure, FIELD, period, draft);
            adjusted |= tiers.isAdjusted();
            String suffix = hourly ? "_p" + period : "";
            String name = grid.used().size() == 1 ? "" : "-" + period;
            List<String> when = hourly ? List.of() : grid.when(period);
            List<String> lines = new ArrayList<>(when);
            lines.add("per: " + (netted ? "net_kwh" : "kwh") + suffix);
            if (hourly && tiers.isTiered())
                lines.add("shared: " + (netted || rule.isEmpty() ? "pro-rata" : "in-time-order"));
            lines.addAll(tiers.energyLines());
            if (!tiers.isFree()) draft.charge("energy" + name, "Energy" + name.replace("-", ", period "), FIELD, lines);
            List<BigDecimal> sell = tiers.sell();
            String credited = (netted ? "surplus_kwh" : "kwh_exported") + suffix;
            if (sell.size() != 1) {
                String unpaid = "The record has no single sell price for "
                        + (netted ? "kWh still banked at the true-up" : "exported kWh") + ", so they earn nothing.";
                draft.note("not-billed", FIELD, netted ? "{quantity: surplus_kwh, above: zero}" : EXPORTS, unpaid);
                // Most records say nothing of selling, and most who import one sell nothing.
                if (!sell.isEmpty()) draft.messages.add(unpaid);
            } else if (sell.get(0).signum() != 0) {
                draft.charge(
                        (netted ? "surplus" : "export") + name,
                        (netted ? "Surplus at the true-up" : "Exported energy") + name.replace("-", ", period "),
                        FIELD,
                        Stream.concat(
                                        when.stream(),
                                        Stream.of(
                                                "per: " + credited,
                                                "price: " + Draft.plain(sell.get(0)),
                                                "credit: yes"))
                                .toList());
            }
        }
        if (!netted && !rule.matches("(?i)|Net Billing Instantaneous"))
            draft.missing(
                    "dgrules",
                    EXPORTS,
                    "The rule for exports is " + rule
                            + ". Delivered and exported kWh are billed as the meter gives them, with no other netting.");
        return adjusted;
    }

    /** A price for each calendar month, on every kWh. */
    private static void fuel(RateRecord record, Draft draft, boolean adjusted) {
        Node monthly = record.find("fueladjustmentsmonthly");
        if (monthly == null) return;
        Map<BigDecimal, List<Integer>> months = new LinkedHashMap<>();
        List<Node> prices = RateRecord.exactly(12, monthly);
        for (int month = 0; month < 12; month++) {
            BigDecimal price = prices.get(month).isBlank() ? BigDecimal.ZERO : RateRecord.number(prices.get(month));
            if (price.signum() != 0)
                months.computeIfAbsent(price.stripTrailingZeros(), unused -> new ArrayList<>())
                        .add(month);
        }
        if (months.isEmpty()) return;
        List<String> lines = new ArrayList<>(
                List.of("per: " + (draft.has("net_metering") ? "net_kwh" : "kwh"), "price:", "  first:"));
        months.forEach((price, own) -> lines.add("    - "
                + (own.size() == 12
                        ? Draft.plain(price)
                        : "{if: {months: " + HourGrid.months(own) + "}, then: " + Draft.plain(price) + "}")));
        draft.charge("fuel", "Fuel adjustment", "fueladjustmentsmonthly", lines);
        if (!adjusted) return;
        String twice =
                "The record has both monthly fuel prices and an adjustment to its energy prices, so fuel may be in it twice. Both are billed.";
        draft.warn("fuel-twice", "fueladjustmentsmonthly", "", twice);
    }
}
