package org.rebill.archive.internal.urdb;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.rebill.archive.internal.yaml.Node;

/** Writes one period's tiers as a charge's price or blocks. */
final class PeriodTiers {
    private final List<Node> tiers;
    private final Draft draft;

    PeriodTiers(Node period, Draft draft) {
        if (period.items().isEmpty())
            throw period.fault("This period has no tiers", "Complete it from the utility's own sheet");
        tiers = period.items();
        this.draft = draft;
        for (Node tier : tiers) {
            for (Node key : tier.entries()) {
                if (!List.of("rate", "adj", "max", "unit", "sell").contains(key.key()) && !key.isBlank())
                    draft.missing(
                            key.key(), "", "The tiers' field " + key.key() + " is not understood, and is not billed.");
            }
        }
    }

    private static BigDecimal part(Node tier, String name) {
        Node part = tier.find(name);
        if (name.equals("rate") && (part == null || part.isBlank()))
            throw tier.fault("This tier has no rate", "Complete it from the utility's own sheet");
        return part == null || part.isBlank() ? BigDecimal.ZERO : RateRecord.number(part);
    }

    boolean isFree() {
        return tiers.stream()
                .allMatch(tier ->
                        part(tier, "rate").signum() == 0 && part(tier, "adj").signum() == 0);
    }

    boolean isTiered() {
        return tiers.size() > 1 || RateRecord.limit(tiers.get(0)) != null;
    }

    /** The prices for exported energy, each once. */
    List<BigDecimal> sell() {
        return tiers.stream()
                .filter(tier -> tier.has("sell") && !tier.get("sell").isBlank())
                .map(tier -> part(tier, "sell").stripTrailingZeros())
                .distinct()
                .toList();
    }

    private static String price(Node tier, boolean daily) {
        String rate = Draft.plain(part(tier, "rate"));
        String price = part(tier, "adj").signum() == 0
                ? rate
                : "{sum: [" + rate + ", " + Draft.plain(part(tier, "adj")) + "]}";
        return daily ? "{product: [" + price + ", days]}" : price;
    }

    /** For demand, whose limits are in the charge's own unit. */
    List<String> demandLines(String unit) {
        boolean daily = unit.endsWith(" daily");
        for (Node tier : tiers) {
            if (!unit(tier).isEmpty() && !unit(tier).equals(unit))
                throw tier.fault(
                        "This tier is in " + tier.text("unit", "") + ", and its charge in " + unit,
                        "Make the two agree");
        }
        if (!isTiered()) return List.of("price: " + price(tiers.get(0), daily));
        List<String> lines = new ArrayList<>(List.of("blocks:"));
        for (Node tier : reachable()) {
            BigDecimal max = RateRecord.limit(tier);
            if (max == null || max.signum() != 0)
                lines.add(block(max == null ? "" : Draft.plain(max), price(tier, daily)));
        }
        return lines;
    }

    List<String> energyLines() {
        if (!isTiered()) return List.of("price: " + price(tiers.get(0), false));
        List<String> lines = new ArrayList<>(List.of("blocks:"));
        boolean nested = isPerKw(tiers.get(0));
        String heading = "";
        for (int i = 0; i < tiers.size(); i++) {
            Node tier = tiers.get(i);
            String limit = energyLimit(tier);
            if (limit.matches("0(\\.0*)?") && i + 1 < tiers.size()) continue;
            if (i > 0
                    && !limit.isEmpty()
                    && unit(tier).isEmpty()
                    && unit(tiers.get(i - 1)).endsWith(" daily"))
                throw tier.fault("This tier has no unit, and the one before it is daily", "Give it its unit");
            if (isPerKw(tier)) heading = limit;
            // A tier per kW that plain tiers subdivide is only their heading, and cuts them off at its own limit.
            if (nested
                    && isPerKw(tier)
                    && i + 1 < tiers.size()
                    && !isPerKw(tiers.get(i + 1))
                    && (i + 2 < tiers.size() || !energyLimit(tiers.get(i + 1)).isEmpty())) continue;
            boolean under =
                    nested && !isPerKw(tier) && !heading.isEmpty() && (!limit.isEmpty() || i + 1 < tiers.size());
            if (under) limit = limit.isEmpty() ? heading : "{least: [" + limit + ", " + heading + "]}";
            lines.add(block(limit, price(tier, false)));
            if (limit.isEmpty()) {
                requireLast(i);
                break;
            }
        }
        return lines;
    }

    private List<Node> reachable() {
        for (int i = 0; i < tiers.size(); i++) {
            if (RateRecord.limit(tiers.get(i)) == null) requireLast(i);
        }
        return tiers;
    }

    private void requireLast(int index) {
        if (index + 1 < tiers.size())
            throw tiers.get(index).fault("This tier has no max, so no use reaches the next", "Give it its upper limit");
    }

    private static String block(String limit, String price) {
        return "  - {" + (limit.isEmpty() ? "" : "up_to: " + limit + ", ") + "price: " + price + "}";
    }

    private static String unit(Node tier) {
        return tier.text("unit", "").toLowerCase(Locale.ROOT).strip();
    }

    private static boolean isPerKw(Node tier) {
        return unit(tier).startsWith("kwh/");
    }

    /** Empty for none. */
    private String energyLimit(Node tier) {
        BigDecimal max = RateRecord.limit(tier);
        if (max == null) return "";
        String per = switch (unit(tier).replace(" daily", "")) {
                    case "", "kwh" -> "";
                    case "kwh/kw" -> ", " + draft.billingKw();
                    case "kwh/kva" -> ", kva";
                    case "kwh/hp" -> ", " + draft.horsepower();
                    default ->
                        throw tier.fault(
                                "The unit " + tier.text("unit", "") + " is not known",
                                "Use kWh, kWh/kW, kWh/kVA or kWh/hp, with or without daily");
                }
                + (unit(tier).endsWith(" daily") ? ", days" : "");
        return per.isEmpty() ? Draft.plain(max) : "{product: [" + Draft.plain(max) + per + "]}";
    }
}
