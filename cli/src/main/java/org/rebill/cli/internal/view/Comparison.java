package org.rebill.cli.internal.view;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.cli.internal.text.TextWriter;
import org.rebill.engine.internal.replay.AccountRequests;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Schedule;

/** What each account would save, largest first, and then what it would pay under each candidate. */
public final class Comparison implements View {
    public static final String ELIGIBILITY =
            "Judged by size limits alone. `rebill show` gives each schedule's other terms.";

    /**
     * What is kept of an account.
     *
     * @param best the name of the first candidate that is open to it; empty if none is
     * @param bills how many its ranking holds
     * @param ranking may price it again
     */
    public record Account(
            String name,
            Currency currency,
            @Nullable BigDecimal ownTotal,
            String best,
            @Nullable BigDecimal saving,
            long bills,
            Supplier<Ranking> ranking) {
        public static Account of(Ranking ranking, long bills, Supplier<Ranking> again) {
            Offer best = ranking.best();
            return new Account(
                    ranking.account,
                    ranking.currency(),
                    ranking.ownTotal(),
                    best == null ? "" : ComparisonText.name(best).intern(),
                    ranking.saving(),
                    bills,
                    again);
        }
    }

    private final List<Account> accounts;
    private final List<Account> bySaving;
    private final List<Schedule> schedules;

    public Comparison(List<Account> accounts, List<Schedule> schedules) {
        this.accounts = accounts;
        this.schedules = schedules;
        bySaving = accounts.stream()
                .sorted(Comparator.comparing((Account account) -> requireNonNullElse(account.saving(), BigDecimal.ZERO)
                                .max(BigDecimal.ZERO))
                        .reversed())
                .toList();
    }

    public List<Account> bySaving() {
        return bySaving;
    }

    /** What a view makes of each account's ranking, in their order. Only a few rankings are in memory at once. */
    public static <T> Stream<T> each(List<Account> accounts, Function<Ranking, T> view) {
        return AccountRequests.inTurn(
                accounts,
                Account::bills,
                account -> view.apply(account.ranking().get()));
    }

    /** With their bills. */
    public static Iterable<Ranking> rankings(List<Account> accounts) {
        return () -> each(accounts, ranking -> ranking).iterator();
    }

    private Stream<List<String>> rankingRows() {
        return each(accounts, ranking -> ranking.rows().toList()).flatMap(List::stream);
    }

    private static List<String> header(String columns) {
        return List.of(columns.split(" ", -1));
    }

    @Override
    public void text(TextWriter out, Transcripts transcripts) {
        ComparisonText.write(bySaving, out);
    }

    @Override
    public void csv(Writer out) throws IOException {
        Grid.csvRow(header(Ranking.COLUMNS), out);
        for (Iterator<List<String>> rows = rankingRows().iterator(); rows.hasNext(); ) Grid.csvRow(rows.next(), out);
    }

    @Override
    public void json(Supplier<Provenance> provenance, Writer out) throws IOException {
        Json.document(
                provenance.get(),
                new Json()
                        .with(
                                "savings",
                                Grid.json(header(Ranking.SAVING_COLUMNS), () -> each(bySaving, Ranking::savingRow)))
                        .with("eligibility", ELIGIBILITY)
                        .with("ranking", Grid.json(header(Ranking.COLUMNS), this::rankingRows)),
                out);
    }

    @Override
    public Stream<Schedule> schedules() {
        return schedules.stream();
    }
}
