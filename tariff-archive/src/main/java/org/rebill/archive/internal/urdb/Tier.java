package org.rebill.archive.internal.urdb;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.engine.RefusalException;

/**
 * One tier of a record.
 *
 * @param name says which, for a message
 * @param max null for no limit
 * @param unit in lower case; empty if it names none
 */
record Tier(Node node, String name, @Nullable BigDecimal max, String unit) {
    /** Limits this large stand for none. */
    private static final BigDecimal UNLIMITED = BigDecimal.TEN.pow(12);

    static Tier of(Node node, String name) {
        if (!node.isMapping()) throw node.fault(name + " is not a tier", "Correct the record");
        BigDecimal max = part(node, "max");
        return new Tier(
                node,
                name,
                max == null || max.compareTo(UNLIMITED) >= 0 ? null : max,
                node.text("unit", "").toLowerCase(Locale.ROOT).strip());
    }

    private static @Nullable BigDecimal part(Node node, String key) {
        Node part = node.find(key);
        return part == null || part.isBlank() ? null : RateRecord.number(part);
    }

    Tier withMax(@Nullable BigDecimal limit) {
        return new Tier(node, name, limit, unit);
    }

    boolean isOpen() {
        return max == null;
    }

    /** Whether its limit is in hours of use: kWh for each kW, kVA or hp. */
    boolean isPerDemand() {
        return unit.startsWith("kwh/");
    }

    boolean isBlank() {
        return part(node, "rate") == null && part(node, "adj") == null;
    }

    boolean isFree() {
        return Stream.of("rate", "adj")
                .map(key -> part(node, key))
                .allMatch(figure -> figure == null || figure.signum() == 0);
    }

    /** Whether it has no price of its own. Editors copy a rate's adjustment to every tier, even one that only gives a limit. */
    boolean isUnpricedBeside(Tier priced) {
        BigDecimal rate = part(node, "rate");
        BigDecimal adjustment = part(priced.node, "adj");
        return isFree()
                || ((rate == null || rate.signum() == 0)
                        && adjustment != null
                        && isAdjusted()
                        && adjustment.compareTo(part(node, "adj")) == 0);
    }

    boolean isAdjusted() {
        BigDecimal adjustment = part(node, "adj");
        return adjustment != null && adjustment.signum() != 0;
    }

    @Nullable
    BigDecimal sell() {
        return part(node, "sell");
    }

    /** As YAML. */
    String price() {
        BigDecimal rate = part(node, "rate");
        if (rate == null) throw node.fault(name + " has no rate", "Complete it from the utility's own sheet");
        return isAdjusted()
                ? "{sum: [" + Draft.plain(rate) + ", " + Draft.plain(requireNonNull(part(node, "adj"))) + "]}"
                : Draft.plain(rate);
    }

    RefusalException hidesTheNext() {
        return node.fault(name + " has no max, so no use reaches the next", "Give it its upper limit");
    }
}
