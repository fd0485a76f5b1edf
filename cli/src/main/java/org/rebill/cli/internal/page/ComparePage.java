package org.rebill.cli.internal.page;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.cli.internal.view.Comparison;
import org.rebill.cli.internal.view.Offer;
import org.rebill.cli.internal.view.Ranking;
import org.rebill.cli.internal.view.Sums;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.internal.tariff.Currency;

/** Who would gain and who would lose under each candidate, and by how much. */
public record ComparePage(List<Tile> tiles, List<Outlook> outlooks, Shown<Best> savings, Shown<Account> accounts) {
    private static final int MOST_ACCOUNTS = 200;
    private static final int MOST_CHARTS = 12;

    /** One candidate, over the accounts that could take it and whose own total is known. */
    public record Outlook(
            String schedule, String id, int gainers, String gained, int losers, String lost, int others) {}

    /** {@code change} is null where no saving can be given. */
    public record Best(
            String anchor,
            String account,
            String own,
            String best,
            @Nullable Swing change,
            boolean qualified) {}

    public record Account(
            String anchor,
            String name,
            String summary,
            boolean knowsOwn,
            List<Row> rows,
            @Nullable Chart chart) {}

    public record Row(
            String rank,
            String schedule,
            String id,
            List<String> tags,
            String total,
            @Nullable Swing change,
            String remarks) {}

    static ComparePage of(Comparison comparison) {
        List<Ranking> accounts = comparison.bySaving();
        List<Integer> places = IntStream.range(0, accounts.size()).boxed().toList();
        BiFunction<BigDecimal, Currency, Swing> scale = Swing.scaledTo(
                accounts,
                account -> requireNonNullElse(account.saving(), BigDecimal.ZERO).negate(),
                Ranking::currency);
        return new ComparePage(
                tiles(accounts),
                outlooks(accounts),
                Shown.first(Shown.MOST_ROWS, places, place -> best(anchor(place), accounts.get(place), scale)),
                Shown.first(
                        MOST_ACCOUNTS,
                        places,
                        place -> account(anchor(place), accounts.get(place), place < MOST_CHARTS)));
    }

    private static String anchor(int place) {
        return place < MOST_ACCOUNTS ? "account-" + (place + 1) : "";
    }

    private static List<Tile> tiles(List<Ranking> accounts) {
        List<Ranking> lower = accounts.stream()
                .filter(account -> account.saving() != null && account.saving().signum() > 0)
                .toList();
        long unknown =
                accounts.stream().filter(account -> account.saving() == null).count();
        if (unknown == accounts.size()) return List.of();
        Sums saved = new Sums();
        accounts.forEach(account -> saved.add(
                account.currency(),
                requireNonNullElse(account.saving(), BigDecimal.ZERO).max(BigDecimal.ZERO)));
        long qualified = lower.stream().filter(ComparePage::isQualified).count();
        return List.of(
                new Tile(
                        "Lower in all, on the best schedules",
                        saved.brief(Wording::money),
                        lower.isEmpty() ? "" : "under",
                        qualified == 0 ? "" : "with reservations for " + Wording.count(qualified, "account")),
                new Tile(
                        "Accounts that would pay less",
                        Wording.number(lower.size()) + " of " + Wording.number(accounts.size()),
                        "",
                        unknown == 0 ? "" : "not known for " + Wording.number(unknown)));
    }

    private static boolean isQualified(Ranking account) {
        return account.candidates().stream()
                .filter(each -> each.offer().equals(account.best()) || isOwn(each, account))
                .anyMatch(each -> each.offer().isInferred()
                        || !each.leftOut().isEmpty()
                        || !each.notes().isEmpty());
    }

    private static boolean isOwn(Ranking.Candidate candidate, Ranking account) {
        return account.own != null && account.own.name.equals(candidate.offer().name);
    }

    private static List<Outlook> outlooks(List<Ranking> accounts) {
        record Case(Ranking.Candidate candidate, Currency currency) {
            int side() {
                return candidate.saving() == null || !candidate.obstacles().isEmpty()
                        ? 0
                        : candidate.saving().signum();
            }
        }
        Map<String, List<Case>> byCandidate = new TreeMap<>();
        for (Ranking account : accounts)
            account.candidates()
                    .forEach(each -> byCandidate
                            .computeIfAbsent(each.offer().name, unused -> new ArrayList<>())
                            .add(new Case(each, account.currency())));
        List<Outlook> outlooks = new ArrayList<>();
        byCandidate.forEach((id, cases) -> {
            IntFunction<List<Case>> on =
                    side -> cases.stream().filter(each -> each.side() == side).toList();
            IntFunction<String> sum = side -> {
                Sums sums = new Sums();
                on.apply(side)
                        .forEach(each -> sums.add(
                                each.currency(),
                                requireNonNull(each.candidate().saving()).abs()));
                return on.apply(side).isEmpty() ? "" : sums.text(Wording::money);
            };
            outlooks.add(new Outlook(
                    cases.get(0).candidate().offer().title(),
                    id,
                    on.apply(1).size(),
                    sum.apply(1),
                    on.apply(-1).size(),
                    sum.apply(-1),
                    on.apply(0).size()));
        });
        return accounts.size() > 1 && outlooks.stream().anyMatch(each -> each.gainers() + each.losers() > 0)
                ? outlooks
                : List.of();
    }

    private static String title(@Nullable Offer offer) {
        return offer == null ? "" : offer.title();
    }

    private static Best best(String anchor, Ranking account, BiFunction<BigDecimal, Currency, Swing> scale) {
        BigDecimal saving = account.saving();
        return new Best(
                anchor,
                account.account,
                title(account.own),
                account.best() == null ? "Not known" : title(account.best()),
                saving == null ? null : scale.apply(saving.negate(), account.currency()),
                account.best() != null && isQualified(account));
    }

    private static Account account(String anchor, Ranking account, boolean charted) {
        List<Ranking.Candidate> candidates = account.candidates();
        Function<Ranking.Candidate, @Nullable BigDecimal> more = each -> account.ownTotal() == null
                ? each.aboveLowest()
                : each.saving() == null ? null : each.saving().negate();
        BiFunction<BigDecimal, Currency, Swing> scale = Swing.scaledTo(candidates.stream()
                .flatMap(each -> Stream.ofNullable(more.apply(each)))
                .toList());
        List<Row> rows = new ArrayList<>();
        for (Ranking.Candidate each : candidates) {
            List<String> tags = new ArrayList<>();
            if (isOwn(each, account)) tags.add("own schedule");
            if (!each.obstacles().isEmpty()) tags.add("not open to it");
            if (each.offer().isPartial(account.own)) tags.add("may be too low");
            if (each.offer().isInferred()) tags.add("inferred");
            BigDecimal change = more.apply(each);
            rows.add(new Row(
                    each.rank() == 0 ? "" : String.valueOf(each.rank()),
                    each.offer().title(),
                    each.offer().name,
                    tags,
                    each.offer().total == null ? "not priced" : Wording.money(each.offer().total, account.currency()),
                    change == null ? null : scale.apply(change, account.currency()),
                    (each.notes() + " " + each.leftOut()).strip()));
        }
        return new Account(
                anchor,
                account.account,
                account.summary(),
                account.ownTotal() != null,
                rows,
                charted ? chart(account) : null);
    }

    private static @Nullable Chart chart(Ranking account) {
        Map<String, Map<LocalDate, BigDecimal>> series = new LinkedHashMap<>();
        Stream.concat(
                        Stream.ofNullable(account.ownTotal() == null ? null : account.own),
                        account.candidates().stream().map(Ranking.Candidate::offer))
                .filter(offer -> offer.isPriced() && offer.bills.size() > 1)
                .takeWhile(offer -> series.size() < Chart.MOST_SERIES)
                .forEachOrdered(offer -> offer.bills.forEach(bill -> series.computeIfAbsent(
                                offer.title() + " (" + offer.name + ")", unused -> new HashMap<>())
                        .put(bill.to(), bill.total())));
        return series.isEmpty() ? null : Chart.byDay("Bills by period", series, account.currency());
    }
}
