package org.rebill.engine.internal.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.tariff.Currency;

/**
 * What the utility's own bill says.
 *
 * @param lines amounts by folded line id
 * @param unreadable the text of an amount that is no number, or empty
 */
public record Statement(@Nullable Exact total, Map<String, Exact> lines, String unreadable) {

    /** From the cells {@code billed} and {@code billedLINE}. */
    public static Statement of(Map<String, String> cells, Currency currency) {
        Map<String, Exact> amounts = new LinkedHashMap<>();
        String unreadable = "";
        for (Map.Entry<String, String> cell : cells.entrySet()) {

            Exact amount = money(cell.getValue(), currency);
            if (amount == null) unreadable = cell.getValue();
            else amounts.put(cell.getKey().substring("billed".length()), amount);
        }
        Exact total = amounts.remove("");
        return new Statement(total, amounts, unreadable);
    }

    /** Null for anything but a plain amount that a bill in this currency could show. */
    public static @Nullable Exact money(String text, Currency currency) {
        Exact amount = Exact.parse(text);
        return amount != null && currency.isWhole(amount) ? amount : null;
    }

    /** The stated lines that a bill does not bear out. */
    List<String> differencesFrom(PricedBill bill, Exact tolerance) {
        List<String> found = new ArrayList<>();
        lines.forEach((id, billed) -> {
            Exact computed = bill.lines().stream()
                    .filter(line -> Spelling.fold(line.id()).equals(id))
                    .map(Line::rounded)
                    .reduce(Exact.ZERO, Exact::plus);
            if (!within(billed, computed, tolerance))
                found.add("The line " + id + " was billed " + bill.currency().decimal(billed) + ", and computes to "
                        + bill.currency().decimal(computed) + ".");
        });
        return found;
    }

    static boolean within(Exact a, Exact b, Exact tolerance) {
        return a.minus(b).compareTo(tolerance) <= 0 && b.minus(a).compareTo(tolerance) <= 0;
    }
}
