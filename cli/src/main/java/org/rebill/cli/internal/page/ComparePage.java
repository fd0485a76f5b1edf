package org.rebill.cli.internal.page;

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

    /** One candidate's accounts so far. */
    private static final class Tally {
        final String title;
        final Sums gained = new Sums();
        final Sums lost = new Sums();
        int gainers;
        int losers;
        int others;

        Tally(String title) {
            this.title = title;
        }

        void add(Ranking.Candidate candidate, Currency currency) {
            BigDecimal saving = candidate.saving();
            if (saving == null || saving.signum() == 0 || !candidate.obstacles().isEmpty()) others++;
            else if (saving.signum() > 0) {
                gainers++;
                gained.add(currency, saving);
            } else {
                losers++;
                lost.add(currency, saving.abs());
            }
        }

        Outlook outlook(String id) {
            return new Outlook(
                    title,
                    id,
                    gainers,
                    gainers == 0 ? "" : gained.text(Wording::money),
                    losers,
                    losers == 0 ? "" : lost.text(Wording::money),
                    others);
        }
    }

    static ComparePage of(Comparison comparison) {
        List<Comparison.Account> all = comparison.bySaving();
        BiFunction<BigDecimal, Currency, Swing> scale = Swing.scaledTo(
                all,
                account -> requireNonNullElse(account.saving(), BigDecimal.ZERO).negate(),
                Comparison.Account::currency);
        Map<String, Tally> tallies = new TreeMap<>();
        List<Best> savings = new ArrayList<>();
        List<Account> accounts = new ArrayList<>();
        int qualified = 0;
        int place = 0;
        for (Ranking account : Comparison.rankings(all)) {
            for (Ranking.Candidate each : account.candidates())
                tallies.computeIfAbsent(
                                each.offer().name,
                                unused -> new Tally(each.offer().title()))
                        .add(each, account.currency());
            if (isSaving(account.saving()) && isQualified(account)) qualified++;
            if (place < Shown.MOST_ROWS) savings.add(best(anchor(place), account, scale));
            if (place < MOST_ACCOUNTS) accounts.add(account(anchor(place), account, place < MOST_CHARTS));
            place++;
        }
        List<Outlook> outlooks = new ArrayList<>();
        tallies.forEach((id, tally) -> outlooks.add(tally.outlook(id)));
        boolean tells = all.size() > 1 && outlooks.stream().anyMatch(each -> each.gainers() + each.losers() > 0);
        return new ComparePage(
                tiles(all, qualified),
                tells ? outlooks : List.of(),
                new Shown<>(savings, all.size()),
                new Shown<>(accounts, all.size()));
    }

    private static boolean isSaving(@Nullable BigDecimal saving) {
        return saving != null && saving.signum() > 0;
    }

    private static String anchor(int place) {
        return place < MOST_ACCOUNTS ? "account-" + (place + 1) : "";
    }

    private static List<Tile> tiles(List<Comparison.Account> accounts, int qualified) {
        List<Comparison.Account> lower =
                accounts.stream().filter(account -> isSaving(account.saving())).toList();
        long unknown =
                accounts.stream().filter(account -> account.saving() == null).count();
        if (unknown == accounts.size()) return List.of();
        Sums saved = new Sums();
        accounts.forEach(account -> saved.add(
                account.currency(),
                requireNonNullElse(account.saving(), BigDecimal.ZERO).max(BigDecimal.ZERO)));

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
                    (each.notes() + " " + each.alsoLeftOut()).strip()));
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
