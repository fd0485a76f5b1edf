package org.rebill.archive.internal.urdb;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rebill.archive.internal.yaml.Node;

/** Writes one period's tiers as a charge's price or blocks. */
final class PeriodTiers {
    private final List<Tier> tiers = new ArrayList<>();
    private final String field;
    private final Draft draft;

    /** {@code index} counts from 0, as the record's schedules do. */
    PeriodTiers(Node structure, String field, int index, Draft draft) {
        this.field = field;
        this.draft = draft;
        Node period = structure.items().get(index);
        // The bulk download puts each period's tiers under one more name.
        if (period.isMapping()
                && period.entries().size() == 1
                && period.entries().iterator().next().isList())
            period = period.entries().iterator().next();
        String where = "period " + index + " of " + field;
        if (period.items().isEmpty())
            throw period.fault("There is no tier in " + where, "Complete it from the utility's own sheet");
        for (Node node : period.items()) {
            tiers.add(Tier.of(node, "Tier " + (tiers.size() + 1) + " in " + where));
            for (Node key : node.entries()) {
                if (!List.of("rate", "adj", "max", "unit", "sell").contains(key.key()) && !key.isBlank())
                    draft.doubt(field, "The tiers' field " + key.key() + " is not understood, and is not billed.");
            }
        }
        tidy();
    }

    /** The database's forms leave spare tiers at the end, and a limit of zero where none was typed. */
    private void tidy() {
        while (tiers.size() > 1 && last().isBlank() && !last().isPerDemand()) tiers.remove(tiers.size() - 1);
        if (isEmpty(last())) tiers.set(tiers.size() - 1, last().withMax(null));
        for (Tier tier : tiers) {
            if (isEmpty(tier) && !tier.isFree())
                draft.missing(
                        field,
                        "",
                        tier.name() + " has a price and a limit of 0, so it may be a fixed charge. It is not billed.");
        }
        tiers.removeIf(PeriodTiers::isEmpty);
    }

    private Tier last() {
        return tiers.get(tiers.size() - 1);
    }

    private static boolean isEmpty(Tier tier) {
        return tier.max() != null && tier.max().signum() == 0;
    }

    boolean isFree() {
        return tiers.stream().allMatch(Tier::isFree) && !last().isBlank();
    }

    boolean isTiered() {
        return tiers.size() > 1 || !last().isOpen();
    }

    boolean isAdjusted() {
        return tiers.stream().anyMatch(Tier::isAdjusted);
    }

    /** The prices for exported energy, each once. */
    List<BigDecimal> sell() {
        return tiers.stream()
                .flatMap(tier -> Stream.ofNullable(tier.sell()))
                .map(BigDecimal::stripTrailingZeros)
                .distinct()
                .toList();
    }

    /** For demand, whose limits are in the charge's own unit. A daily charge has daily prices, but the same limits. */
    List<String> demandLines(String unit) {
        Function<Tier, String> price =
                tier -> unit.endsWith(" daily") ? "{product: [" + tier.price() + ", days]}" : tier.price();
        for (Tier tier : tiers) {
            if (!tier.unit().isEmpty() && !tier.unit().replace(" daily", "").equals(unit.replace(" daily", "")))
                throw tier.node()
                        .fault(
                                tier.name() + " is in " + tier.node().text("unit", "") + ", and its charge in " + unit,
                                "Make the two agree");
        }
        if (!isTiered()) return List.of("price: " + price.apply(last()));
        requireRising();
        return lines(tiers.stream()
                .map(tier ->
                        new NestedTiers.Block(tier.max() == null ? "" : Draft.plain(tier.max()), price.apply(tier)))
                .toList());
    }

    List<String> energyLines() {
        if (!isTiered()) return List.of("price: " + last().price());
        if (NestedTiers.areMixed(tiers)) return lines(new NestedTiers(tiers, this::energyLimit).blocks());
        for (int i = 1; i < tiers.size(); i++) {
            Tier tier = tiers.get(i);
            if (!tier.isOpen()
                    && tier.unit().isEmpty()
                    && tiers.get(i - 1).unit().endsWith(" daily"))
                throw tier.node()
                        .fault(tier.name() + " has no unit, and the one before it is daily", "Give it its unit");
        }
        requireRising();
        if (NestedTiers.areAllMislabelled(tiers)) return lines(NestedTiers.inKwh(tiers));
        return lines(tiers.stream()
                .map(tier -> new NestedTiers.Block(energyLimit(tier), tier.price()))
                .toList());
    }

    private void requireRising() {
        for (int i = 1; i < tiers.size(); i++) {
            Tier before = tiers.get(i - 1);
            Tier tier = tiers.get(i);
            if (before.max() == null) throw before.hidesTheNext();
            if (tier.max() != null
                    && tier.unit().equals(before.unit())
                    && tier.max().compareTo(before.max()) <= 0)
                throw tier.node()
                        .fault(
                                tier.name() + " ends at " + Draft.plain(tier.max())
                                        + ", which is not above the one before",
                                "Give each max as a running total");
        }
    }

    private static List<String> lines(List<NestedTiers.Block> blocks) {
        return Stream.concat(
                        Stream.of("blocks:"),
                        blocks.stream()
                                .map(block ->
                                        "  - {" + (block.limit().isEmpty() ? "" : "up_to: " + block.limit() + ", ")
                                                + "price: " + block.price() + "}"))
                .toList();
    }

    /** Empty for none. */
    private String energyLimit(Tier tier) {
        if (tier.max() == null) return "";
        String per = switch (tier.unit().replace(" daily", "")) {
                    case "", "kwh" -> "";
                    case "kwh/kw", "kwh/kva", "kwh/hp" ->
                        ", " + draft.demand(tier.unit().replace(" daily", "").substring("kwh/".length()));
                    default ->
                        throw tier.node()
                                .fault(
                                        "The unit " + tier.node().text("unit", "") + " is not known",
                                        "Use kWh, kWh/kW, kWh/kVA or kWh/hp, with or without daily");
                }
                + (tier.unit().endsWith(" daily") ? ", days" : "");
        return per.isEmpty() ? Draft.plain(tier.max()) : "{product: [" + Draft.plain(tier.max()) + per + "]}";
    }
}
