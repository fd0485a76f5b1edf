package org.rebill.engine.internal.audit;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.claim.Claim;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.InputNames;

/** An audit's differences, as a claim takes them. */
public final class ClaimItems {
    private ClaimItems() {}

    /** A finding that is only another interpretation of the sheet proves no error, so it is not claimed. */
    public static List<Claim.Item> of(Auditor.Report report) {
        List<Claim.Item> items = new ArrayList<>();
        for (Story finding : report.findings()) {
            for (Story.Share share : finding.shares())
                items.add(item(
                        share.request(), finding.arguable() ? 0 : finding.number(), share.period(), share.amount()));
        }
        for (AuditedBill bill : report.bills()) {
            AuditedBill.Priced priced = bill.priced();
            if (priced != null
                    && bill.excess() != null
                    && bill.isCounted()
                    && bill.findings().isEmpty()) items.add(item(bill.request(), 0, priced.span, bill.excess()));
        }
        return items;
    }

    private static Claim.Item item(Request row, int finding, Span period, BigDecimal difference) {
        String given = row.inputs().get(InputNames.BILL_DATE);
        try {
            LocalDate billedOn = given == null ? period.to() : LocalDate.parse(given.strip());
            return new Claim.Item(row.account(), finding, period, billedOn, difference, row.currency());
        } catch (DateTimeParseException noDate) {
            throw Reason.BAD_INPUT.refusalAt(
                    row.file(), row.line(), "The bill date " + given + " is not a date", "Write it as YYYY-MM-DD");
        }
    }
}
