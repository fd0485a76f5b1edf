package org.rebill.cli.internal.page;

import java.math.BigDecimal;
import java.util.List;
import org.rebill.cli.internal.view.LineComparison;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.internal.audit.AuditedBill;

/**
 * One bill, billed beside computed, line by line.
 *
 * @param setApart what leads from the total of the tariff's charges to the amount in the file
 */
public record BesideComputed(BillRow bill, List<Row> rows, List<Part> setApart) {
    public record Part(String label, String amount) {}

    /** A billed amount that the file has not {@code stated} is worked back from the cause. */
    public record Row(String label, String billed, boolean stated, String computed, String difference, String side) {}

    static BesideComputed of(AuditedBill bill, AuditedBills bills) {
        List<LineComparison> lines = LineComparison.of(bill);
        return new BesideComputed(
                bills.row(bill),
                lines.stream().map(BesideComputed::row).toList(),
                bill.setApart().entrySet().stream()
                        .map(part -> new Part(
                                Wording.label(part.getKey().replace('_', ' ')), Wording.number(part.getValue())))
                        .toList());
    }

    public boolean isWorkedBack() {
        return rows.stream().anyMatch(row -> !row.stated() && !row.billed().isEmpty());
    }

    private static Row row(LineComparison line) {
        BigDecimal more = line.difference();
        return new Row(
                line.label(),
                line.billed() == null ? "" : Wording.number(line.billed()),
                line.stated(),
                Wording.number(line.computed()),
                more == null || more.signum() == 0 ? "" : (more.signum() > 0 ? "+" : "") + Wording.number(more),
                Chart.side(more));
    }
}
