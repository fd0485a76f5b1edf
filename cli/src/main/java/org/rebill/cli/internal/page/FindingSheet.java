package org.rebill.cli.internal.page;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.internal.audit.Causes;
import org.rebill.engine.internal.audit.Story;
import org.rebill.engine.internal.claim.Claim;
import org.rebill.engine.internal.tariff.Currency;

/**
 * One finding.
 *
 * @param claimed what the claim makes of it; empty if there is no claim
 * @param example the bill in which it weighs most
 * @param bills each with this finding's own part of its difference
 */
public record FindingSheet(
        int number,
        String cause,
        String accounts,
        String months,
        String amount,
        String side,
        List<String> tags,
        String headline,
        String grounds,
        String claimed,
        Chart chart,
        BesideComputed example,
        Shown<Part> bills) {

    public record Part(BillRow bill, String amount) {}

    /** {@code claim} is the finding's own part of the claim; null if there is no claim. */
    static FindingSheet of(Story finding, AuditedBills bills, @Nullable List<Claim.Entry> claim) {
        Currency currency = finding.currency();
        NavigableMap<YearMonth, BigDecimal> byMonth = new TreeMap<>();
        for (String account : finding.accounts())
            bills.months(account).forEach(month -> byMonth.put(month, BigDecimal.ZERO));
        finding.shares().forEach(share -> byMonth.merge(share.period().cycle(), share.amount(), BigDecimal::add));
        YearMonth first = finding.shares().get(0).period().cycle();
        YearMonth last = finding.shares().get(finding.bills() - 1).period().cycle();
        // A bill with no other finding shows this one most plainly.
        Story.Share weightiest = Collections.max(
                finding.shares(),
                Comparator.comparing((Story.Share share) ->
                                bills.of(share).findings().size() == 1)
                        .thenComparing(share -> bills.of(share).reproduced() != null)
                        .thenComparing(share -> share.amount().abs()));
        List<String> tags = new ArrayList<>();
        if (finding.stillRunning()) tags.add("still running");
        if (finding.arguable()) tags.add("arguable");
        if (finding.inferred()) tags.add("inferred");
        return new FindingSheet(
                finding.number(),
                Causes.title(finding.cause()),
                finding.accounts().size() > 2
                        ? Wording.count(finding.accounts().size(), "account")
                        : String.join(", ", finding.accounts()),
                Wording.month(first) + (first.equals(last) ? "" : " to " + Wording.month(last)),
                Wording.signed(finding.amount(), currency),
                Chart.side(finding.amount()),
                tags,
                finding.headline(),
                finding.grounds(),
                claim == null ? "" : ClaimSheet.ofFinding(claim),
                Chart.byMonth("Billed less computed, by month", byMonth, currency, true),
                BesideComputed.of(bills.of(weightiest), bills),
                Shown.first(
                        Shown.MOST_ROWS,
                        finding.shares(),
                        share -> new Part(bills.row(bills.of(share)), Wording.signed(share.amount(), currency))));
    }
}
