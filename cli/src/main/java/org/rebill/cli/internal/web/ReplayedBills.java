package org.rebill.cli.internal.web;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.cli.internal.page.Invoice;
import org.rebill.cli.internal.view.Sums;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.internal.replay.Outcome;

/** The page for files with no billed amounts: what each period comes to. */
public record ReplayedBills(AuditRoutes.Review review, Form filter) {
    public List<Outcome> priced() {
        return review.batch().result().outcomes().stream()
                .filter(outcome -> outcome.bill() != null)
                .toList();
    }

    public Paged<Invoice> shown() {
        String account = filter.get("account");
        return Paged.of(
                        priced().stream()
                                .filter(outcome -> account.isEmpty()
                                        || account.equals(outcome.request().account()))
                                .toList(),
                        filter)
                .map(outcome -> Invoice.of(
                        "", outcome.request().account(), requireNonNull(outcome.bill()), null, Transcripts.NONE));
    }

    /** Empty if there is only one account. */
    public List<Field> filters() {
        Field accounts = Findings.choice(
                "--account",
                "Account",
                "All accounts",
                priced().stream().map(outcome -> outcome.request().account()));
        return accounts.choices().size() > 2 ? List.of(accounts) : List.of();
    }

    public String total() {
        Sums sums = new Sums();
        priced().stream()
                .map(outcome -> requireNonNull(outcome.bill()))
                .forEach(bill -> sums.add(bill.currency(), bill.total()));
        return sums.text(Wording::money);
    }
}
