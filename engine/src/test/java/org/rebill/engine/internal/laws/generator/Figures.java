package org.rebill.engine.internal.laws.generator;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rebill.engine.internal.laws.model.Days;
import org.rebill.engine.internal.laws.model.Formula;
import org.rebill.engine.internal.laws.model.Reach;
import org.rebill.engine.internal.laws.model.Round;
import org.rebill.engine.internal.laws.model.When;

/** Draws the values of one clause. Shapes and numbers have dice of their own, so a version can change the numbers alone. */
final class Figures {
    private final Dice shape;
    private final Dice numbers;
    private final Almanac almanac;

    Figures(Dice shape, Dice numbers, Almanac almanac) {
        this.shape = shape;
        this.numbers = numbers;
        this.almanac = almanac;
    }

    Formula plain(int least, int most, int decimals) {
        return new Formula.Filed(numbers.decimal(least, most, decimals), shape.percent(3));
    }

    Formula percent(int least, int most) {
        return new Formula.Filed(numbers.decimal(least * 10, most * 10, 1) + "%", shape.percent(3));
    }

    Formula changing(int least, int most, int decimals) {
        return changing(() -> plain(least, most, decimals));
    }

    /** A figure that may go by date or by season. */
    Formula changing(Supplier<Formula> figure) {
        return switch (shape.between(0, 11)) {
            case 0, 1 -> dated(figure);
            case 2 -> new Formula.If(shape.among(almanac.seasons()), figure.get(), figure.get());
            case 3 -> new Formula.If(almanac.cycles(), figure.get(), figure.get());
            default -> figure.get();
        };
    }

    /** Some rows repeat the figure before them. */
    private Formula dated(Supplier<Formula> figure) {
        NavigableSet<LocalDate> starts = new TreeSet<>(Set.of(LocalDate.MIN));
        for (int row = shape.between(1, 3); row > 0; row--) starts.add(shape.day(almanac.days()));
        List<Formula> rows = new ArrayList<>();
        Formula value = figure.get();
        for (LocalDate from : starts) {
            LocalDate next = starts.higher(from);
            if (shape.percent(85)) value = figure.get();
            rows.add(new Formula.If(
                    new When.Dated(new Days(from, next == null ? LocalDate.MAX : next.minusDays(1))), value, null));
        }
        return new Formula.Operation(Formula.Operator.FIRST, rows);
    }

    Formula kwhPrice() {
        return changing(100, 2500, 4);
    }

    Formula monthlyDollars(int least, int most) {
        return new Formula.Monthly(changing(least * 100, most * 100, 2));
    }

    /** Three bands, whose edges are near {@code step} and twice that. */
    Formula bands(Formula key, int step, boolean monthly, Supplier<Formula> value) {
        List<String> edges = List.of(numbers.decimal(step / 2, step, 0), numbers.decimal(step + 1, 3 * step, 0));
        return new Formula.Bands(key, edges, List.of(value.get(), value.get(), value.get()), monthly);
    }

    Formula lookBack(boolean highest, Formula of) {
        int months = shape.among(List.of(2, 3, 6, 11, 12));
        Reach reach = switch (shape.between(0, 3)) {
            case 0 -> new Reach.Months(months);
            case 1 -> new Reach.EarlierMonths(months, List.of());
            case 2 -> new Reach.ThisSeason(almanac.cycles());
            default -> new Reach.LastSeason(almanac.cycles());
        };
        return new Formula.LookBack(highest, of, reach);
    }

    When condition(boolean mayAskFirstBill) {
        return switch (shape.between(0, 8)) {
            case 0, 1 -> rider();
            case 2 -> shape.among(almanac.seasons());
            case 3 -> new When.Not(almanac.cycles());
            case 4 -> new When.Yes("low_income");
            case 5 -> new When.Above(Formula.KWH, new Formula.Monthly(plain(100, 1500, 0)));
            case 6 -> new When.Above(Formula.KW, plain(2, 30, 0));
            case 7 -> new When.Above(lookBack(false, Formula.KWH), plain(500, 6000, 0));
            default -> mayAskFirstBill ? new When.Not(new When.FirstBill()) : rider();
        };
    }

    private When rider() {
        LocalDate from = shape.day(almanac.days());
        return new When.Dated(new Days(from, shape.percent(40) ? LocalDate.MAX : from.plusDays(shape.between(0, 120))));
    }

    Round round(String... steps) {
        List<RoundingMode> modes = Stream.of(RoundingMode.values())
                .filter(mode -> mode != RoundingMode.UNNECESSARY)
                .toList();
        return new Round(shape.among(List.of(steps)), shape.among(modes));
    }
}
