package org.rebill.cli.internal.workbook;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rebill.cli.internal.view.ClaimTables;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.claim.Claim;
import org.rebill.engine.internal.claim.Interest;
import org.rebill.engine.internal.tariff.Currency;

/** The claim, bill by bill, with its interest. Whether a bill is in time is rebill's finding, and no formula. */
final class ClaimSheet {
    static final String NAME = "Claim";

    private static final Column BILLED_ON = Column.date("Billed on");
    private static final Column STATUS = Column.text("Status", 18);
    private static final Column CLAIMED = Column.number("Claimed");
    private static final Column FACTOR = Column.number("Interest on each 1.00");
    private static final Column INTEREST = Column.number("Interest");
    private static final Column TOTAL = Column.number("With interest");
    private static final Column WORKING = Column.text("Working", 44);

    private static final Formula YEAR = Formula.of(Exact.of(365));

    private final Sheet sheet;
    private final Claim claim;
    private final String claimDate;

    /** The cell of the one rate of simple interest; null for any other interest. */
    private final @Nullable Formula rate;

    private ClaimSheet(Book book, Claim claim, Summary summary) throws IOException {
        this.claim = claim;
        sheet = book.table(
                NAME,
                2,
                Column.BILL,
                Column.ACCOUNT,
                Column.FINDING,
                Column.TO,
                BILLED_ON,
                AuditBook.DIFFERENCE,
                STATUS,
                CLAIMED,
                FACTOR,
                INTEREST,
                TOTAL,
                Column.CURRENCY,
                WORKING);
        summary.section("Terms of the claim", "");
        summary.prose(ClaimTables.terms(claim.terms()));
        claimDate = summary.date("Date of the claim", claim.terms().date());
        Interest interest = claim.terms().interest();
        if (interest != null
                && interest.method() == Interest.Method.SIMPLE
                && interest.rates().size() == 1) {
            Formula yearly = Formula.of(interest.rates().firstEntry().getValue().movePointLeft(2));
            rate = summary.number(
                    "Interest a year", yearly, Style.percent(yearly).as(Style.Look.INPUT));
        } else rate = null;
    }

    static void fill(Book book, Claim claim, Map<AuditBook.Part, AuditBook.Link> links, Summary summary)
            throws IOException {
        ClaimSheet own = new ClaimSheet(book, claim, summary);
        for (Claim.Entry entry : claim.entries()) {
            Claim.Item item = entry.item();
            own.add(
                    entry,
                    requireNonNull(links.get(new AuditBook.Part(
                            item.account(), item.finding(), item.period(), Exact.of(item.difference())))));
        }
        summary.moneySection("Claim");
        own.sumUp(summary, Claim.Status.RECOVERABLE, "Recoverable");
        own.sumUp(summary, Claim.Status.BACK_BILLABLE, "Could be back-billed");
        for (Claim.Status status : List.of(Claim.Status.OUT_OF_TIME, Claim.Status.AFTER_CLAIM, Claim.Status.NO_CAUSE)) {
            own.sumUpUnclaimed(summary, status, 1);
            own.sumUpUnclaimed(summary, status, -1);
        }
    }

    private static String word(Claim.Status status) {
        return switch (status) {
            case RECOVERABLE -> "recoverable";
            case BACK_BILLABLE -> "back-billable";
            case OUT_OF_TIME -> "out of time";
            case AFTER_CLAIM -> "after the claim";
            case NO_CAUSE -> "no error shown";
        };
    }

    private void add(Claim.Entry entry, AuditBook.Link link) throws IOException {
        sheet.flush();
        Claim.Item item = entry.item();
        Currency currency = item.currency();
        Row row = new Heading(link.bill(), item.account())
                .begin(sheet.row())
                .date(Column.TO, item.period().to())
                .date(BILLED_ON, item.billedOn())
                .text(STATUS, word(entry.status()))
                .text(Column.CURRENCY, currency.code())
                .text(WORKING, entry.working());
        if (item.finding() > 0) row.key(Column.FINDING, item.finding());
        Formula difference = row.money(AuditBook.DIFFERENCE, link.amount(), currency);
        boolean refund = entry.status() == Claim.Status.RECOVERABLE;
        if (!refund && entry.status() != Claim.Status.BACK_BILLABLE) return;

        // If a change turns an overcharge into an undercharge, there is nothing left to recover.
        Formula claimed = row.money(
                CLAIMED, (refund ? difference : Formula.ZERO.minus(difference)).greatest(Formula.ZERO), currency);
        Formula interest = Formula.of(entry.interest());
        Interest terms = claim.terms().interest();
        if (terms != null) {
            try {
                Formula live = claimed.times(row.put(FACTOR, factor(terms, item.billedOn(), row), Style.decimals(6)))
                        .rounded(Formula.of(currency.unit()), RoundingMode.HALF_UP);
                if (!live.value().equals(interest.value())) throw new NoFormula(NoFormula.TOO_FINE);
                interest = live;
            } catch (NoFormula why) {
                row.text(WORKING, why.remark() + " " + entry.working());
            }
        }
        row.put(
                TOTAL,
                claimed.plus(row.money(INTEREST, interest, currency)).tidied(currency),
                Style.money(currency).as(Style.Look.STRONG));
    }

    /** Under compounding or changing rates it is a value, which the row's working explains. */
    private Formula factor(Interest terms, LocalDate billedOn, Row row) {
        LocalDate until = claim.terms().date();
        if (rate == null || !Row.isDate(billedOn)) return Formula.of(terms.onOne(billedOn, until, new MathContext(15)));
        Formula days = Formula.call(
                "(" + claimDate + "-" + row.cell(BILLED_ON) + ")", Exact.of(ChronoUnit.DAYS.between(billedOn, until)));
        return rate.times(days).over(YEAR);
    }

    private Function<Currency, Formula> sum(
            Column column, Claim.Status status, String criteria, Function<Claim.Entry, BigDecimal> part) {
        Totals totals = new Totals();
        for (Claim.Entry entry : claim.entries())
            if (entry.status() == status) totals.add(entry.item().currency(), part.apply(entry));
        // A claim with no entries has no sheet.
        if (claim.entries().isEmpty()) return currency -> Formula.ZERO;
        String all = "," + sheet.range(STATUS) + ",\"" + word(status) + "\"" + criteria;
        return currency -> BillSheets.sum(sheet, column, currency, all, totals.in(currency));
    }

    private void sumUp(Summary summary, Claim.Status status, String label) {
        boolean withInterest = claim.terms().interest() != null;
        Function<Currency, Formula> amount = summary.money(
                label,
                withInterest ? Style.Look.PLAIN : Style.Look.STRONG,
                sum(CLAIMED, status, "", Claim.Entry::amount));
        if (!withInterest) return;
        Function<Currency, Formula> interest =
                summary.money("Interest on that", Style.Look.PLAIN, sum(INTEREST, status, "", Claim.Entry::interest));
        summary.money(
                label + ", with interest",
                Style.Look.STRONG,
                currency ->
                        amount.apply(currency).plus(interest.apply(currency)).tidied(currency));
    }

    private void sumUpUnclaimed(Summary summary, Claim.Status status, int sign) {
        Predicate<Claim.Entry> hasSign = entry -> entry.item().difference().signum() == sign;
        if (claim.entries().stream().noneMatch(hasSign.and(entry -> entry.status() == status))) return;
        summary.money(
                (sign > 0 ? "Overcharges" : "Undercharges") + " not claimed: " + word(status),
                Style.Look.PLAIN,
                sum(
                                AuditBook.DIFFERENCE,
                                status,
                                "," + sheet.range(AuditBook.DIFFERENCE) + (sign > 0 ? ",\">0\"" : ",\"<0\""),
                                entry -> hasSign.test(entry) ? entry.item().difference() : BigDecimal.ZERO)
                        .andThen(Formula::abs));
    }
}
