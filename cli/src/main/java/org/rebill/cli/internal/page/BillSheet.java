package org.rebill.cli.internal.page;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.engine.internal.audit.AuditedBill;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.replay.Request;

/**
 * A bill that differs, in full.
 *
 * @param origin its file and line
 * @param invoice null for a duplicate, which is not priced
 */
public record BillSheet(
        BesideComputed lines,
        String origin,
        List<Integer> findings,
        @Nullable Invoice invoice) {
    static BillSheet of(AuditedBill bill, AuditedBills bills, Transcripts transcripts) {
        Request row = bill.request();
        PricedBill priced = bill.outcome().bill();
        return new BillSheet(
                BesideComputed.of(bill, bills),
                row.file() + (row.line() > 0 ? ", line " + row.line() : ""),
                bill.findings(),
                priced == null ? null : Invoice.of("", row.account(), priced, null, transcripts));
    }
}
