package org.rebill.cli.internal.view;

import static org.rebill.engine.internal.claim.Claim.Status.AFTER_CLAIM;
import static org.rebill.engine.internal.claim.Claim.Status.BACK_BILLABLE;
import static org.rebill.engine.internal.claim.Claim.Status.NO_CAUSE;
import static org.rebill.engine.internal.claim.Claim.Status.OUT_OF_TIME;
import static org.rebill.engine.internal.claim.Claim.Status.RECOVERABLE;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.cli.internal.text.Table;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.claim.Claim;
import org.rebill.engine.internal.claim.ClaimTerms;
import org.rebill.engine.internal.claim.Interest;

/** A claim's terms and totals, its sums by account and finding, and each bill's arithmetic. */
public final class ClaimTables {
    private ClaimTables() {}

    static void addTo(Tables view, Claim claim) {
        List<Claim.Group> groups = claim.groups();
        view.facts.put("claim_terms", terms(claim.terms()));
        view.facts.put("recoverable", marked(groups, group -> group.amount(RECOVERABLE)));
        view.facts.put("interest", marked(groups, group -> group.interest(RECOVERABLE)));
        view.facts.put("back_billable", marked(groups, group -> group.amount(BACK_BILLABLE)));
        view.add(
                "claim",
                "account finding bills recoverable interest back_billable back_bill_interest"
                        + " overcharge_out_of_time undercharge_out_of_time not_claimed",
                groups,
                ClaimTables::row);
        view.add(
                "claim_by_bill",
                "account finding period_end billed_on difference status interest working",
                claim.entries(),
                ClaimTables::row);
    }

    private static List<String> row(Claim.Group group) {
        BigDecimal notClaimed = Stream.of(NO_CAUSE, AFTER_CLAIM)
                .map(status -> group.amount(status, 1).subtract(group.amount(status, -1)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return List.of(
                group.account(),
                number(group.finding()),
                String.valueOf(group.entries().size()),
                group.amount(RECOVERABLE).toPlainString(),
                group.interest(RECOVERABLE).toPlainString(),
                group.amount(BACK_BILLABLE).toPlainString(),
                group.interest(BACK_BILLABLE).toPlainString(),
                group.amount(OUT_OF_TIME, 1).toPlainString(),
                group.amount(OUT_OF_TIME, -1).toPlainString(),
                notClaimed.toPlainString());
    }

    private static List<String> row(Claim.Entry entry) {
        Claim.Item item = entry.item();
        return List.of(
                item.account(),
                number(item.finding()),
                item.period().to().toString(),
                item.billedOn().toString(),
                item.difference().toPlainString(),
                Spelling.of(entry.status()),
                entry.interest().toPlainString(),
                entry.working());
    }

    private static String number(int finding) {
        return finding == 0 ? "" : String.valueOf(finding);
    }

    private static String marked(List<Claim.Group> groups, Function<Claim.Group, BigDecimal> part) {
        return total(groups, part).text((amount, currency) -> currency.mark(amount.toPlainString()));
    }

    static Sums total(List<Claim.Group> groups, Function<Claim.Group, BigDecimal> part) {
        Sums sums = new Sums();
        groups.forEach(group -> sums.add(group.currency(), part.apply(group)));
        return sums;
    }

    /** Of the overcharges if the sign is 1, and of the undercharges if it is -1, since the two are never netted. */
    static Table byFinding(Claim claim, int sign) {
        Claim.Status claimed = sign > 0 ? RECOVERABLE : BACK_BILLABLE;
        Table table = new Table()
                .text("Account")
                .numbers("Finding", "Bills", sign > 0 ? "Recoverable" : "Back-billable")
                .numbers("Interest", "Out of time", "Not claimed");
        for (Claim.Group group : claim.groups()) {
            long bills = group.entries().stream()
                    .filter(entry -> entry.item().difference().signum() == sign)
                    .count();
            if (bills == 0) continue;
            table.row(
                    group.account(),
                    number(group.finding()),
                    String.valueOf(bills),
                    unlessZero(group.amount(claimed)),
                    unlessZero(group.interest(claimed)),
                    unlessZero(group.amount(OUT_OF_TIME, sign)),
                    unlessZero(group.amount(NO_CAUSE, sign).add(group.amount(AFTER_CLAIM, sign))));
        }
        return table;
    }

    static Table byBill(Claim claim) {
        Table table = new Table()
                .text("Account")
                .numbers("Finding")
                .text("Billed on")
                .numbers("Difference", "Interest")
                .text("Status");
        for (Claim.Entry entry : claim.entries()) {
            Claim.Item item = entry.item();
            table.row(
                    item.account(),
                    number(item.finding()),
                    item.billedOn().toString(),
                    Wording.number(item.difference()),
                    unlessZero(entry.interest()),
                    switch (entry.status()) {
                        case RECOVERABLE -> "recoverable";
                        case BACK_BILLABLE -> "back-billable";
                        case OUT_OF_TIME -> "out of time";
                        case AFTER_CLAIM -> "after the claim";
                        case NO_CAUSE -> "no error shown";
                    });
            if (entry.status() == RECOVERABLE || entry.status() == BACK_BILLABLE) table.remark(entry.working());
        }
        return table;
    }

    /** Blank, so that a column which does not apply takes no room. */
    private static String unlessZero(BigDecimal amount) {
        return amount.signum() == 0 ? "" : Wording.number(amount);
    }

    public static String terms(ClaimTerms terms) {
        Interest interest = terms.interest();
        return "As of " + terms.date() + ". Refunds: " + limit(terms, terms.refundMonths()) + ". Back-billing: "
                + limit(terms, terms.backbillMonths()) + ". Interest: "
                + (interest == null ? "none" : interest.description()) + ".";
    }

    private static String limit(ClaimTerms terms, @Nullable Integer months) {
        if (months == null) return "no limit was given";
        if (months == 0) return "none";
        return "bills from " + terms.firstDay(months) + " (" + months + (months == 1 ? " month)" : " months)");
    }
}
