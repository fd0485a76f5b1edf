package org.rebill.cli.internal.view;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.cli.internal.text.TextWriter;
import org.rebill.engine.internal.tariff.Schedule;

/** What each account would save, largest first, and then what it would pay under each candidate. */
public final class Comparison implements View {
    public static final String ELIGIBILITY =
            "Judged by size limits alone. `rebill show` gives each schedule's other terms.";

    private final List<Ranking> accounts;
    private final List<Ranking> bySaving;
    private final Grid savings;
    private final Grid ranking;

    public Comparison(List<Ranking> accounts) {
        this.accounts = accounts;
        bySaving = accounts.stream()
                .sorted(Comparator.comparing((Ranking account) -> requireNonNullElse(account.saving(), BigDecimal.ZERO)
                                .max(BigDecimal.ZERO))
                        .reversed())
                .toList();
        savings = new Grid(
                List.of(Ranking.SAVING_COLUMNS.split(" ", -1)),
                bySaving.stream().map(Ranking::savingRow).toList());
        ranking = new Grid(
                List.of(Ranking.COLUMNS.split(" ", -1)),
                accounts.stream().flatMap(Ranking::rows).toList());
    }

    public List<Ranking> bySaving() {
        return bySaving;
    }

    @Override
    public void text(TextWriter out, Transcripts transcripts) {
        ComparisonText.write(bySaving, out);
    }

    @Override
    public void csv(Writer out) throws IOException {
        ranking.csv(out);
    }

    @Override
    public void json(Supplier<Provenance> provenance, Writer out) throws IOException {
        Json.document(
                provenance.get(),
                new Json()
                        .with("savings", savings.json())
                        .with("eligibility", ELIGIBILITY)
                        .with("ranking", ranking.json()),
                out);
    }

    @Override
    public Stream<Schedule> schedules() {
        return accounts.stream()
                .flatMap(account -> Stream.concat(account.offers().stream(), Stream.ofNullable(account.own)))
                .flatMap(offer -> offer.outcomes().stream())
                .flatMap(outcome -> Stream.ofNullable(outcome.request().schedule()));
    }
}
