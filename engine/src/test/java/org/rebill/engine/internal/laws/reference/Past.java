package org.rebill.engine.internal.laws.reference;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rebill.engine.internal.laws.model.Days;
import org.rebill.engine.internal.laws.model.Formula;
import org.rebill.engine.internal.laws.model.Rates;
import org.rebill.engine.internal.laws.model.Reach;
import org.rebill.engine.internal.laws.model.Rewriter;
import org.rebill.engine.internal.laws.model.When;

/** Answers a stretch's look-backs, by going through all the earlier bills. */
record Past(Stretch stretch) {
    private static final int HALF_A_MONTH = 15;

    Fraction recall(Formula.LookBack back) {
        Bill bill = stretch.bill();
        Predicate<LocalDate> window = window(back.reach());
        if (window == null) return null;
        List<Fraction> values = new ArrayList<>();
        if (back.reach() instanceof Reach.Months) values.add(onThisBill(back.of()));
        List<Bill> bills = new ArrayList<>(bill.earlier);
        if (back.reach() instanceof Reach.LastSeason) bills.add(bill);
        for (Bill past : bills) {
            int length = past.period.count();
            int inside = past.period.count(window);
            if (!counts(past.period, inside)) continue;
            Fraction value = past.equals(bill) ? onThisBill(back.of()) : recorded(past, back.of());
            values.add(back.highest() || length - inside <= HALF_A_MONTH ? value : value.times(inside, length));
        }
        if (values.isEmpty()) return Fraction.ZERO;
        return back.highest() ? Collections.max(values) : Fraction.sum(values.stream());
    }

    /** With the whole period's real use. */
    private Fraction onThisBill(Formula of) {
        Bill bill = stretch.bill();
        return new Stretch(bill, stretch.rates(), bill.period, stretch.day(), stretch.onceId(), stretch.figuresRead())
                .value(of);
    }

    /** Null where the look-back is absent. */
    private Predicate<LocalDate> window(Reach reach) {
        Bill bill = stretch.bill();
        ReadCalendar calendar = bill.calendar;
        if (reach instanceof Reach.Months months)
            return new Days(bill.period.to().plusDays(1).minusMonths(months.count()), bill.period.to())::holds;
        if (reach instanceof Reach.EarlierMonths months) {
            LocalDate first = bill.period.from().minusMonths(months.count());
            return day -> !day.isBefore(first)
                    && (months.cycles().isEmpty()
                            || months.cycles().contains(calendar.monthOf(day).getMonth()));
        }
        if (reach instanceof Reach.ThisSeason current) {
            YearMonth cycle = YearMonth.from(bill.period.to());
            Days days = season(current.season(), latest(current.season().from(), cycle));
            boolean inSeason =
                    current.season().holds(cycle.getMonth()) || counts(bill.period, bill.period.shared(days));
            return day -> inSeason && !day.isBefore(days.from());
        }
        When.Cycles season = ((Reach.LastSeason) reach).season();
        YearMonth ended = latest(season.to(), calendar.monthOf(bill.period.to()).minusMonths(1));
        Days last = season(season, latest(season.from(), ended));
        int held = bill.period.shared(last)
                + bill.earlier.stream()
                        .mapToInt(past -> past.period.shared(last))
                        .sum();
        return last.count() - held > HALF_A_MONTH ? null : last::holds;
    }

    private static boolean counts(Days bill, int daysInside) {
        return daysInside > HALF_A_MONTH || 2 * daysInside >= bill.count();
    }

    private Days season(When.Cycles season, YearMonth first) {
        ReadCalendar calendar = stretch.bill().calendar;
        return new Days(calendar.days(first).from(), calendar.end(latest(season.to(), first.plusMonths(11))));
    }

    private static YearMonth latest(Month month, YearMonth by) {
        return by.getMonth() == month ? by : latest(month, by.minusMonths(1));
    }

    /** An amount is the sum of a bill's stretches, and a level the highest of them. */
    private static Fraction recorded(Bill past, Formula of) {
        List<Fraction> parts = new ArrayList<>();
        boolean level = of.equals(Formula.KW) || of.equals(Formula.BILLING_KW);
        for (Days version : past.versionDays) {
            Formula rule = of instanceof Formula.Quantity ? definition(past, past.rates(version)) : of;
            for (Days days : past.cut(version, walk -> walk.formula(rule), stretch -> stretch.value(rule))) {
                Stretch part = past.stretch(days);
                parts.add(level ? part.value(rule) : part.value(rule).times(part.share()));
            }
        }
        return level ? Collections.max(parts) : Fraction.sum(parts.stream());
    }

    /** A version's own rule for the one named quantity, or that of the first later version to look back on it. */
    private static Formula definition(Bill past, Rates own) {
        Stream<Formula> later = past.scenario.tariff().versions().stream()
                .filter(rates -> rates.effective().isAfter(own.effective()))
                .flatMap(rates -> Rewriter.parts(Formula.LookBack.class, walk -> walk.rates(rates)).stream())
                .map(Formula.LookBack::of)
                .filter(Formula.Quantity.class::isInstance);
        return Stream.concat(Rewriter.parts(Formula.Quantity.class, walk -> walk.rates(own)).stream(), later)
                .findFirst()
                .orElseThrow();
    }
}
