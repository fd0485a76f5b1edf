package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Labels;

/**
 * What the utility's own bill says.
 *
 * @param total as issued
 * @param lines amounts by folded line id
 * @param parts amounts that the tariff does not price, by their names in {@link #PARTS}
 * @param cancelled whether the file marks it so
 * @param dialKwh what its dial readings come to, where that is not what it bills
 * @param unreadable the text of an amount that is no number, or empty
 */
public record Statement(
        @Nullable Exact total,
        Map<String, Exact> lines,
        Map<String, Exact> parts,
        boolean cancelled,
        @Nullable Exact dialKwh,
        String unreadable) {
    public static final List<String> PARTS = List.of("tax", "late_fee", "previous_balance", "other_charges");

    /** From the cells {@code billed}, {@code billedLINE}, {@code cancelled}, {@code dial_kwh} and those of the parts. */
    public static Statement of(Map<String, String> cells, Currency currency) {
        Map<String, Exact> lines = new LinkedHashMap<>();
        Map<String, Exact> parts = new LinkedHashMap<>();
        String unreadable = "";
        for (Map.Entry<String, String> cell : cells.entrySet()) {
            boolean isPart = PARTS.contains(cell.getKey());
            if (!isPart && !cell.getKey().startsWith("billed")) continue;
            Exact amount = money(cell.getValue(), currency);
            if (amount == null) unreadable = cell.getValue();
            else if (!isPart) lines.put(cell.getKey().substring("billed".length()), amount);
            else if (amount.signum() != 0) parts.put(cell.getKey(), amount);
        }
        Exact total = lines.remove("");
        return new Statement(
                total,
                lines,
                parts,
                cells.containsKey("cancelled"),
                Exact.parse(cells.getOrDefault("dial_kwh", "")),
                unreadable);
    }

    /** Null for anything but a plain amount that a bill in this currency could show. */
    public static @Nullable Exact money(String text, Currency currency) {
        Exact amount = Exact.parse(text);
        return amount != null && currency.isWhole(amount) ? amount : null;
    }

    /** With only the parts that its total includes. */
    Statement including(Set<String> names) {
        Map<String, Exact> kept = new LinkedHashMap<>(parts);
        kept.keySet().retainAll(names);
        return new Statement(total, lines, kept, cancelled, dialKwh, unreadable);
    }

    Exact setApart() {
        return parts.values().stream().reduce(Exact.ZERO, Exact::plus);
    }

    /** What it charges for that the tariff prices. There must be a total. */
    Exact charged() {
        return requireNonNull(total).minus(setApart());
    }

    static Exact computed(PricedBill bill, String foldedId) {
        return bill.lines().stream()
                .filter(line -> Spelling.fold(line.id()).equals(foldedId))
                .map(Line::rounded)
                .reduce(Exact.ZERO, Exact::plus);
    }

    /** The stated lines that a bill does not bear out. */
    List<String> differencesFrom(PricedBill bill, Exact tolerance) {
        List<String> found = new ArrayList<>();
        lines.forEach((id, billed) -> {
            Exact computed = computed(bill, id);
            if (!within(billed, computed, tolerance))
                found.add(Labels.quoted(label(bill, id)) + " was billed at "
                        + Phrases.money(bill.currency().decimal(billed), bill.currency()) + ", and computes to "
                        + Phrases.money(bill.currency().decimal(computed), bill.currency()) + ".");
        });
        return found;
    }

    /** A charge that came to nothing has no line, but still has its label. */
    private static String label(PricedBill bill, String foldedId) {
        for (Line line : bill.lines()) {
            if (Spelling.fold(line.id()).equals(foldedId)) return line.label();
        }
        for (Charge charge : bill.lastVersion().charges()) {
            if (Spelling.fold(charge.id()).equals(foldedId)) return charge.label();
        }
        return foldedId;
    }

    static boolean within(Exact a, Exact b, Exact tolerance) {
        return a.minus(b).compareTo(tolerance) <= 0 && b.minus(a).compareTo(tolerance) <= 0;
    }
}
