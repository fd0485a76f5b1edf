package org.rebill.cli.internal.view;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.audit.AuditedBill;
import org.rebill.engine.internal.audit.AuditedBill.LineAmount;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Currency;

/**
 * One charge of an audited bill, as billed and as computed. A charge in several stretches is one row.
 *
 * @param billed null if neither the file nor a finding says how the total was made up
 * @param stated whether the file gives that amount; otherwise it is what the findings' mistakes would give
 */
public record LineComparison(String label, @Nullable BigDecimal billed, boolean stated, BigDecimal computed) {

    /** Where every billed amount is known, they add up to what was billed for the tariff's charges. */
    public static List<LineComparison> of(AuditedBill audited) {
        PricedBill bill = audited.outcome().bill();
        return bill == null ? List.of() : of(audited, bill);
    }

    /** For a caller that has the computed bill at hand. */
    public static List<LineComparison> of(AuditedBill audited, PricedBill bill) {
        List<LineAmount> computed = LineAmount.of(bill);
        List<LineAmount> made = audited.reproduced();
        Map<String, String> labels = new LinkedHashMap<>();
        for (List<LineAmount> lines : made == null ? List.of(computed) : List.of(computed, made))
            lines.forEach(line -> labels.putIfAbsent(Spelling.fold(line.id()), line.label()));
        audited.statedLines().keySet().forEach(id -> labels.putIfAbsent(id, labelOfUnbilled(id, bill)));

        List<LineComparison> rows = new ArrayList<>();
        labels.forEach((id, label) -> {
            Exact stated = audited.statedLines().get(id);
            BigDecimal billed = stated != null
                    ? bill.currency().decimal(stated)
                    : made == null ? null : sum(made, id, bill.currency());
            rows.add(new LineComparison(label, billed, stated != null, sum(computed, id, bill.currency())));
        });
        BigDecimal excess = audited.excess();
        if (excess == null || rows.stream().anyMatch(row -> row.billed == null)) return rows;
        BigDecimal rest = rows.stream()
                .map(row -> requireNonNull(row.billed))
                .reduce(bill.total().add(excess), BigDecimal::subtract);
        if (rest.signum() != 0)
            rows.add(new LineComparison(
                    "Not a charge of the tariff", rest, false, bill.currency().decimal(Exact.ZERO)));
        return rows;
    }

    private static String labelOfUnbilled(String id, PricedBill bill) {
        return bill.lastVersion().charges().stream()
                .filter(charge -> Spelling.fold(charge.id()).equals(id))
                .map(Charge::label)
                .findFirst()
                .orElse(id);
    }

    private static BigDecimal sum(List<LineAmount> lines, String id, Currency currency) {
        return lines.stream()
                .filter(line -> Spelling.fold(line.id()).equals(id))
                .map(LineAmount::amount)
                .reduce(currency.decimal(Exact.ZERO), BigDecimal::add);
    }

    public @Nullable BigDecimal difference() {
        return billed == null ? null : billed.subtract(computed);
    }
}
