package org.rebill.cli.internal.workbook;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rebill.cli.internal.view.Comparison;
import org.rebill.cli.internal.view.Offer;
import org.rebill.cli.internal.view.Presentation;
import org.rebill.cli.internal.view.Ranking;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.tariff.Currency;

/** The workbook of {@code compare}. Totals add up rows of Lines, so that the other sheets can be sorted. */
final class CompareBook {
    static final String SAVINGS = "Savings";
    static final String RANKING = "Ranking";

    private static final Column CANDIDATE = Column.text("Candidate", 32);
    private static final Column OWN = Column.text("Own schedule", 30);
    private static final Column OWN_TOTAL = Column.number("Total on own schedule");
    private static final Column BEST = Column.text("Best candidate", 30);
    private static final Column TOTAL = Column.number("Total on candidate");
    private static final Column SAVING = Column.number("Saving");
    private static final Column SUMMARY = Column.text("In words", 70);
    private static final Column RANK = Column.key("Rank", 8);
    private static final Column ABOVE = Column.number("Above the lowest");
    private static final Column OPEN = Column.key("Open to the account", 12);
    private static final Column REMARKS = Column.text("Remarks", 70);

    private static final Comparator<BigDecimal> BY_AMOUNT = Comparator.nullsLast(Comparator.naturalOrder());

    private final BillSheets sheets;
    private final Sheet savings;
    private final Sheet ranking;
    private final Totals saved = new Totals();

    private CompareBook(Book book, Collection<String> fileNotes) throws IOException {
        sheets = new BillSheets(
                book,
                fileNotes,
                Column.BILL,
                Column.ACCOUNT,
                CANDIDATE,
                BillSheets.VERSION,
                Column.FROM,
                Column.TO,
                BillSheets.KWH,
                BillSheets.KW,
                BillSheets.TOTAL,
                Column.CURRENCY,
                BillSheets.STATUS,
                BillSheets.NOTE_NUMBERS,
                BillSheets.MOVED);
        savings = book.table(SAVINGS, 1, Column.ACCOUNT, OWN, OWN_TOTAL, BEST, TOTAL, SAVING, Column.CURRENCY, SUMMARY);
        ranking = book.table(
                RANKING, 1, Column.ACCOUNT, RANK, CANDIDATE, TOTAL, SAVING, ABOVE, Column.CURRENCY, OPEN, REMARKS);
    }

    static void fill(Book book, Comparison view, String title, Presentation presentation, Collection<String> fileNotes)
            throws IOException {
        CompareBook own = new CompareBook(book, fileNotes);
        for (Ranking account : Comparison.rankings(view.bySaving())) own.add(account);
        Summary summary = new Summary(book, title, presentation, own.sheets.currencies());
        if (view.bySaving().size() == 1)
            summary.prose(view.bySaving().get(0).ranking().get().summary());
        if (!view.bySaving().isEmpty()) own.sumUp(summary, view.bySaving());
        own.sheets.finish(summary);
        summary.explainUse();
    }

    private void sumUp(Summary summary, List<Comparison.Account> accounts) {
        String gains = savings.range(SAVING) + ",\">0\"";
        summary.amountsOnlyWhere(saved::has, "not known");
        summary.moneySection("Result");
        summary.money(
                "Saving, if each account took its best candidate",
                Style.Look.STRONG,
                currency -> BillSheets.sum(savings, SAVING, currency, "," + gains, saved.in(currency)));
        summary.section("Accounts", "Number");
        summary.count("Compared", Formula.of(Exact.of(accounts.size())));
        long gaining = accounts.stream()
                .filter(account -> account.saving() != null && account.saving().signum() > 0)
                .count();
        summary.count("With a saving", Formula.call("COUNTIF(" + gains + ")", Exact.of(gaining)));
        summary.warning("With no saving that can be given", SAVINGS, (int)
                accounts.stream().filter(account -> account.saving() == null).count());
        summary.prose("Read each account's words on Savings, since a total may leave something out.");
        summary.prose("Eligibility. " + Comparison.ELIGIBILITY.replace("`", ""));
    }

    /** Adds its bills, and returns their total; null if it refuses any period. */
    private @Nullable Formula add(Offer offer) throws IOException {
        int first = sheets.lines.rows() + 1;
        for (Outcome outcome : offer.outcomes()) sheets.add(outcome).row().text(CANDIDATE, called(offer));
        if (offer.total == null) return null;
        if (sheets.lines.rows() < first) return Formula.of(offer.total);
        return Formula.call(
                        "SUM(" + sheets.lines.range(BillLines.AMOUNT, first, sheets.lines.rows()) + ")",
                        Exact.of(offer.total))
                .tidied(offer.bills.get(0).currency());
    }

    /** The title is for the reader, and the id tells apart two schedules of one title. */
    private static String called(Offer offer) {
        return offer.title().equals(offer.name) ? offer.name : offer.title() + " (" + offer.name + ")";
    }

    private static String remarks(Ranking.Candidate candidate) {
        String inferred = candidate.offer().isInferred() ? "This rests on inferred figures. " : "";
        return (inferred + (candidate.notes() + " " + candidate.alsoLeftOut()).strip()).strip();
    }

    private void add(Ranking account) throws IOException {
        Currency currency = account.currency();
        List<Ranking.Candidate> candidates = account.candidates();
        Map<Offer, Formula> totals = new LinkedHashMap<>();
        Offer own = account.own;
        Formula ownTotal = null;
        boolean ownIsListed = false;
        for (Ranking.Candidate candidate : candidates) {
            Offer offer = candidate.offer();
            Formula total = add(offer);
            if (total != null) totals.put(offer, total);
            if (own != null && offer.name.equals(own.name) && Objects.compare(offer.total, own.total, BY_AMOUNT) == 0) {
                ownIsListed = true;
                ownTotal = total;
            }
        }
        if (own != null && !ownIsListed) ownTotal = add(own);
        if (account.ownTotal() == null) ownTotal = null;

        Formula lowest = totals.values().stream()
                .min(Comparator.comparing(Formula::value))
                .orElse(null);
        for (Ranking.Candidate candidate : candidates) {
            Row row = ranking.row()
                    .text(Column.ACCOUNT, account.account)
                    .text(CANDIDATE, called(candidate.offer()))
                    .text(Column.CURRENCY, currency.code())
                    .text(REMARKS, remarks(candidate));
            row.opensGroup = candidate.equals(candidates.get(0));
            Formula total = totals.get(candidate.offer());
            if (total == null || lowest == null) continue;
            row.key(RANK, candidate.rank()).text(OPEN, candidate.obstacles().isEmpty() ? "yes" : "no");
            total = row.put(TOTAL, total, Style.money(currency).as(Style.Look.STRONG));
            row.money(ABOVE, total.minus(lowest).tidied(currency), currency);
            if (ownTotal != null) row.money(SAVING, ownTotal.minus(total).tidied(currency), currency);
        }

        Offer best = account.best();
        Row row = savings.row()
                .text(Column.ACCOUNT, account.account)
                .text(OWN, own == null ? "" : called(own))
                .text(BEST, best == null ? "" : called(best))
                .text(Column.CURRENCY, currency.code())
                .text(SUMMARY, account.summary());
        if (ownTotal != null) ownTotal = row.money(OWN_TOTAL, ownTotal, currency);
        Formula bestTotal = best == null ? null : row.money(TOTAL, requireNonNull(totals.get(best)), currency);
        if (ownTotal != null && bestTotal != null) {
            Formula saving = ownTotal.minus(bestTotal).tidied(currency);
            row.put(SAVING, saving, Style.money(currency).as(Style.Look.STRONG));
            saved.add(currency, saving.decimal().max(BigDecimal.ZERO));
        }
        ranking.flush();
        savings.flush();
    }
}
