package org.rebill.cli.internal.page;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.rebill.cli.internal.gate.Passage;
import org.rebill.cli.internal.view.Sums;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.golden.internal.Impact;

/**
 * Who gains and who loses by a change of tariff, and then all that {@code diff} says.
 *
 * @param who what each row is: an account, or a golden case
 * @param accounts those whose total moves, by the most first
 */
public record DiffPage(
        String who, List<Tile> tiles, List<String> cautions, Shown<Row> accounts, List<Passage> passages) {
    public record Row(String name, String before, String after, String percent, Swing change) {}

    static DiffPage of(Impact impact, List<Passage> passages, boolean ofCases) {
        String who = ofCases ? "case" : "account";
        List<Impact.Account> moved = impact.accounts().stream()
                .filter(account -> account.change().signum() != 0)
                .sorted(Comparator.comparing(
                                (Impact.Account account) -> account.change().abs())
                        .reversed())
                .toList();
        BiFunction<BigDecimal, Currency, Swing> scale =
                Swing.scaledTo(moved, Impact.Account::change, Impact.Account::currency);
        return new DiffPage(
                who,
                List.of(
                        tile("Pay more", 1, impact, who),
                        tile("Pay less", -1, impact, who),
                        new Tile(
                                "Bills moved",
                                Wording.number(impact.moves().size()) + " of " + Wording.number(impact.compared()),
                                "",
                                "")),
                cautions(impact, passages),
                Shown.first(
                        Shown.MOST_ROWS,
                        moved,
                        account -> new Row(
                                account.name(),
                                Wording.money(account.before(), account.currency()),
                                Wording.money(account.after(), account.currency()),
                                percent(account),
                                scale.apply(account.change(), account.currency()))),
                passages);
    }

    private static Tile tile(String name, int sign, Impact impact, String who) {
        Sums sums = new Sums();
        impact.accounts()
                .forEach(account -> sums.add(
                        account.currency(), account.change().signum() == sign ? account.change() : BigDecimal.ZERO));
        long count = impact.accounts().stream()
                .filter(account -> account.change().signum() == sign)
                .count();
        return new Tile(
                name,
                sums.brief(Wording::signed),
                count == 0 ? "" : Chart.side(BigDecimal.valueOf(sign)),
                Wording.count(count, who));
    }

    private static List<String> cautions(Impact impact, List<Passage> passages) {
        List<String> cautions = new ArrayList<>();
        long unpriced = impact.refusedByBoth().size()
                + impact.moves().stream()
                        .filter(move -> move.change().isEmpty())
                        .count();
        if (unpriced > 0)
            cautions.add("The sums leave out " + Wording.count(unpriced, "bill") + " that one side or both refuse.");
        long implausible = passages.stream()
                .filter(passage -> passage instanceof Passage.Judged move && !move.accepted())
                .count();
        if (implausible > 0)
            cautions.add(
                    "Check " + Wording.count(implausible, "implausible move") + " against the sheet, as listed below.");
        return cautions;
    }

    private static String percent(Impact.Account account) {
        if (account.before().signum() == 0) return "";
        BigDecimal percent =
                account.change().movePointRight(2).divide(account.before().abs(), 1, RoundingMode.HALF_UP);
        return (percent.signum() > 0 ? "+" : "") + Wording.number(percent) + "%";
    }
}
