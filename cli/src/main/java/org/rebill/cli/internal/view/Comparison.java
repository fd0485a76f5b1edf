package org.rebill.cli.internal.view;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
    public void text(Writer out) throws IOException {
        List<String> lines = new ArrayList<>();
        for (List<String> row : savings.only("account", "summary").rows())
            lines.addAll(Text.wrap(row.get(0).isEmpty() ? "" : row.get(0) + ": ", row.get(1)));
        lines.addAll(List.of("", "ranking:"));
        lines.addAll(ranking.only(
                        "account",
                        "rank",
                        "tariff",
                        "total",
                        "saving",
                        "above_lowest",
                        "eligible",
                        "inferred",
                        "obstacles")
                .lines());
        for (String column : List.of("left_out", "notes")) {
            Grid all = ranking.only("account", "tariff", column);
            Grid filled = new Grid(
                    all.header(),
                    all.rows().stream().filter(row -> !row.get(2).isEmpty()).toList());
            if (filled.rows().isEmpty()) continue;
            lines.addAll(List.of("", column.replace('_', ' ') + ":"));
            lines.addAll(filled.lines());
        }
        lines.add("");
        lines.addAll(Text.wrap("eligibility: ", ELIGIBILITY));
        Text.write(lines, out);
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
