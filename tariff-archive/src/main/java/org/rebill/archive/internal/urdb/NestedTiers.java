package org.rebill.archive.internal.urdb;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Reads tiers that mix kWh with kWh per kW. The sheets behind them have bands of so many hours' use, with blocks of kWh
 * inside a band. The database has only a flat list, and its editors have flattened that in several ways.
 *
 * <p>Only the first band under a heading is defined, by NREL SAM. All else is inferred, and is written so that it marks
 * just the bills that it changes.
 */
final class NestedTiers {
    private static final BigDecimal MOST_HOURS = BigDecimal.valueOf(31 * 24);
    private static final String MISLABELLED = "a limit of more hours than a month has is taken for kWh";

    /** {@code limit} is cumulative, and empty for none. Both are YAML. */
    record Block(String limit, String price) {}

    private final Deque<Tier> left;
    private final Function<Tier, String> limits;
    private final Set<Tier> relabelled = new HashSet<>();
    private final List<Block> blocks = new ArrayList<>();

    /** Where the band in hand begins; empty for the first. */
    private String start = "";

    /** The last limit in kWh of the earlier bands. */
    private BigDecimal reached = BigDecimal.ZERO;

    NestedTiers(List<Tier> tiers, Function<Tier, String> limits) {
        this.limits = limits;
        left = new ArrayDeque<>();
        for (int i = 0; i < tiers.size(); i++)
            left.add(relabelledIfImpossible(tiers.get(i), tiers.subList(i + 1, tiers.size())));
    }

    /** The unit of an open last tier means nothing. */
    static boolean areMixed(List<Tier> tiers) {
        List<Tier> telling = tiers.get(tiers.size() - 1).isOpen() ? tiers.subList(0, tiers.size() - 1) : tiers;
        return telling.stream().anyMatch(tier -> tier.isPerDemand() && !tier.isOpen())
                && telling.stream().anyMatch(tier -> !tier.isPerDemand());
    }

    /**
     * Whether rising limits per kW are kWh under the wrong unit: half or more are beyond a month's hours, so that no use
     * would reach the tiers after them.
     */
    static boolean areAllMislabelled(List<Tier> tiers) {
        List<Tier> leading = tiers.subList(0, tiers.size() - 1);
        long impossible = leading.stream().filter(NestedTiers::isImpossible).count();
        return impossible > 0 && impossible * 2 >= leading.size();
    }

    /** Only a bill that reaches another price than the first rests on the guess. */
    static List<Block> inKwh(List<Tier> tiers) {
        return tiers.stream()
                .map(tier -> new Block(
                        tier.max() == null ? "" : Draft.plain(tier.max()),
                        tier.price().equals(tiers.get(0).price()) ? tier.price() : inferred(tier.price(), MISLABELLED)))
                .toList();
    }

    private static boolean isImpossible(Tier tier) {
        return tier.isPerDemand() && tier.max() != null && tier.max().compareTo(MOST_HOURS) > 0;
    }

    /** More hours than a month has, ahead of a band of fewer, are kWh under the wrong unit. */
    private Tier relabelledIfImpossible(Tier tier, List<Tier> later) {
        BigDecimal max = tier.max();
        if (!isImpossible(tier)
                || later.stream()
                        .noneMatch(other -> other.isPerDemand()
                                && other.max() != null
                                && other.max().compareTo(max) < 0)) return tier;
        Tier plain = new Tier(tier.node(), tier.name(), max, "kwh");
        relabelled.add(plain);
        return plain;
    }

    List<Block> blocks() {
        boolean headingsFirst = left.getFirst().isPerDemand() && !second().isPerDemand();
        while (!left.isEmpty()) {
            if (!blocks.isEmpty() && blocks.get(blocks.size() - 1).limit().isEmpty())
                throw left.getFirst()
                        .node()
                        .fault(
                                left.getFirst().name() + " follows a tier with no max, so no use reaches it",
                                "Give that one its upper limit");
            if (headingsFirst && isHeading()) bandUnderHeading();
            else bandBeforeItsLimit();
        }
        return blocks;
    }

    private Tier second() {
        return left.stream().skip(1).findFirst().orElse(left.getFirst());
    }

    private boolean isHeading() {
        return left.getFirst().isPerDemand()
                && !second().isPerDemand()
                && (left.getFirst().isFree() || !second().isOpen() || left.size() > 2);
    }

    /** A tier per kW whose own price is unused, and then its blocks. */
    private void bandUnderHeading() {
        Tier heading = left.removeFirst();
        List<Tier> inner = boundedKwh();
        String edge = inner.stream().anyMatch(relabelled::contains)
                ? inferred(limits.apply(heading), MISLABELLED)
                : limits.apply(heading);
        for (Tier tier : inner) addInner(tier, BigDecimal.ZERO, edge);
        boolean hasRest = !left.isEmpty() && !left.getFirst().isPerDemand();
        if (hasRest && left.size() == 1 && start.isEmpty()) {
            blocks.add(new Block("", left.removeFirst().price()));
            return;
        }
        String rest = hasRest
                ? left.removeFirst().price()
                : inferred(
                        inner.get(inner.size() - 1).price(),
                        "the last block of a band is taken to run to the band's end");
        endBand(edge, rest);
        if (hasRest && left.isEmpty() && !edge.isEmpty())
            blocks.add(new Block(
                    "", inferred(rest, "the record has no price beyond its last band, so the last is taken to go on")));
    }

    /** Any blocks of kWh, and then the tier that prices the rest of the band and says where it ends. */
    private void bandBeforeItsLimit() {
        List<Tier> inner = boundedKwh();
        Tier rest = left.pollFirst();
        String edge = rest == null
                ? ""
                : rest.isOpen() && !rest.isPerDemand() && !left.isEmpty() ? edgeGivenApart(rest) : limits.apply(rest);
        // Limits that go on rising from an earlier band's are a running total of the blocks' sizes.
        BigDecimal before =
                !inner.isEmpty() && requireNonNull(inner.get(0).max()).compareTo(reached) > 0
                        ? reached
                        : BigDecimal.ZERO;
        for (Tier tier : inner) {
            addInner(
                    tier,
                    before,
                    edge.isEmpty()
                            ? ""
                            : inferred(
                                    edge,
                                    "the blocks of kWh are taken to lie inside the band per kW that follows them"));
            reached = requireNonNull(tier.max());
        }
        if (rest != null) endBand(edge, rest.price());
    }

    /** For a band whose last block is open. Its limit is on a tier with no price, or each later tier gives where it begins. */
    private String edgeGivenApart(Tier open) {
        for (Tier unpriced : List.of(left.getFirst(), left.getLast())) {
            if (unpriced.isPerDemand() && unpriced.isUnpricedBeside(open) && !unpriced.isOpen()) {
                left.remove(unpriced);
                return limits.apply(unpriced);
            }
        }
        if (!left.stream().allMatch(tier -> tier.isPerDemand() && !tier.isOpen()))
            throw open.node()
                    .fault(
                            open.name() + " has no max, and no tier says where its band per kW ends",
                            "Complete it from the utility's own sheet");
        List<Tier> later = List.copyOf(left);
        left.clear();
        for (int i = 0; i < later.size(); i++)
            left.add(
                    later.get(i).withMax(i + 1 < later.size() ? later.get(i + 1).max() : null));
        return inferred(
                limits.apply(later.get(0)),
                "the limits per kW are taken for where their tiers begin, since the last is not open");
    }

    private List<Tier> boundedKwh() {
        List<Tier> inner = new ArrayList<>();
        while (!left.isEmpty()
                && !left.getFirst().isPerDemand()
                && !left.getFirst().isOpen()) inner.add(left.removeFirst());
        for (int i = 1; i < inner.size(); i++) {
            if (requireNonNull(inner.get(i).max()).compareTo(inner.get(i - 1).max()) <= 0)
                throw inner.get(i)
                        .node()
                        .fault(
                                inner.get(i).name() + " does not end above the one before",
                                "Give each max as a running total");
        }
        return inner;
    }

    /** {@code before} is how much of its limit the earlier bands account for. */
    private void addInner(Tier tier, BigDecimal before, String edge) {
        String limit = limits.apply(tier.withMax(requireNonNull(tier.max()).subtract(before)));
        String price = relabelled.contains(tier) ? inferred(tier.price(), MISLABELLED) : tier.price();
        if (!start.isEmpty()) {
            limit = "{sum: [" + start + ", " + limit + "]}";
            price = inferred(price, "a later band's blocks are taken to count from the band's start");
        }
        blocks.add(new Block(edge.isEmpty() ? limit : "{least: [" + limit + ", " + edge + "]}", price));
    }

    private void endBand(String edge, String price) {
        blocks.add(new Block(edge, price));
        start = edge;
    }

    private static String inferred(String value, String why) {
        return "{value: " + value + ", cite: " + Draft.inferred("energyratestructure", why) + "}";
    }
}
