package org.rebill.engine.internal.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.bill.Line;
import org.rebill.engine.internal.bill.PricedBill;

/**
 * What the utility's own bill says.
 *
 * @param lines amounts by folded line id
 * @param unreadable the text of an amount that is no number, or empty
 */
public record Statement(@Nullable Exact total, Map<String, Exact> lines, boolean estimated, String unreadable) {
    private static final Pattern MONEY = Pattern.compile("-?\\$?-?(\\d{1,3}(,\\d{3})+|\\d+)?(\\.\\d{1,2}0*)?");

    /** From the cells {@code billed}, {@code billedLINE} and {@code estimated}. */
    public static Statement of(Map<String, String> cells) {
        Map<String, Exact> amounts = new LinkedHashMap<>();
        String unreadable = "";
        for (Map.Entry<String, String> cell : cells.entrySet()) {
            if (!cell.getKey().startsWith("billed")) continue;
            Exact amount = money(cell.getValue());
            if (amount == null) unreadable = cell.getValue();
            else amounts.put(cell.getKey().substring("billed".length()), amount);
        }
        Exact total = amounts.remove("");
        return new Statement(
                total,
                amounts,
                cells.getOrDefault("estimated", "").matches("(?i)y|yes|true|1|e|est|estimated"),
                unreadable);
    }

    /** Dollars and cents, as {@code 1234.50}, {@code $1,234.50} or {@code (12.00)}; null for anything else. */
    public static @Nullable Exact money(String text) {
        String signed = text.replaceAll("^\\((.*)\\)$", "-$1");
        return MONEY.matcher(signed).matches() ? Exact.parse(signed.replaceAll("[$,]", "")) : null;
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
                found.add("The line " + id + " was billed " + billed.toCents() + ", and computes to "
                        + computed.toCents() + ".");
        });
        return found;
    }

    static boolean within(Exact a, Exact b, Exact tolerance) {
        return a.minus(b).compareTo(tolerance) <= 0 && b.minus(a).compareTo(tolerance) <= 0;
    }
}
