package org.rebill.cli.internal.view;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.cli.internal.text.Style;
import org.rebill.cli.internal.text.Table;
import org.rebill.cli.internal.text.TextWriter;
import org.rebill.engine.internal.tariff.Currency;

/** A comparison as text: the savings, if there are several accounts, and then each account's ranking. */
final class ComparisonText {
    private ComparisonText() {}

    static void write(List<Comparison.Account> bySaving, TextWriter out) {
        if (bySaving.size() > 1) savings(bySaving).write("Savings", out);
        for (Ranking account : Comparison.rankings(bySaving)) {
            if (!account.account.isEmpty()) out.heading("Account " + account.account);
            out.paragraph(account.summary());
            out.gap();
            if (account.offers().size() > LongRanking.FEW) {
                LongRanking.write(account, out);
                continue;
            }
            ranking(account).write(out);
            out.gap();
            writeRemarks(account, out);
        }
        out.gap();
        out.item("Eligibility: ", Style.QUIET, Comparison.ELIGIBILITY, Style.QUIET);
    }

    private static Table savings(List<Comparison.Account> accounts) {
        Table table = new Table().text("Account", "Ranks first").numbers("Own total", "Saving");
        for (Comparison.Account account : accounts)
            table.row(
                    account.name(),
                    account.best(),
                    money(account.ownTotal(), account.currency()),
                    money(account.saving(), account.currency()));
        return table.remark("What a saving rests on is said under its account.");
    }

    private static Table ranking(Ranking account) {
        Table table = new Table()
                .numbers("Rank")
                .text("Schedule")
                .numbers("Total", "Saving", "Above lowest")
                .text("Open");
        for (Ranking.Candidate candidate : account.candidates()) {
            Offer offer = candidate.offer();
            boolean open = candidate.obstacles().isEmpty();
            table.row(
                    offer.equals(account.best()) ? Style.STRONG : Style.PLAIN,
                    List.of(
                            candidate.rank() == 0 ? "" : String.valueOf(candidate.rank()),
                            name(offer),
                            offer.total == null ? "refused" : money(offer.total, account.currency()),
                            money(candidate.saving(), account.currency()),
                            money(candidate.aboveLowest(), account.currency()),
                            !open ? "no" : candidate.rank() == 0 ? "" : "yes"));
        }
        return table;
    }

    private static void writeRemarks(Ranking account, TextWriter out) {
        for (Ranking.Candidate candidate : account.candidates()) {
            String remarks = Ranking.sentences(Stream.of(
                    candidate.notes(),
                    candidate.alsoLeftOut(),
                    candidate.offer().isInferred() ? "Its total rests on inferred figures." : ""));
            if (!remarks.isEmpty()) out.item("  - ", name(candidate.offer()) + ": " + remarks);
        }
    }

    static String name(Offer offer) {
        return offer.schedule == null ? offer.name : offer.schedule.title() + " (" + offer.name + ")";
    }

    private static String money(@Nullable BigDecimal amount, Currency currency) {
        return amount == null ? "" : Wording.money(amount, currency);
    }
}
