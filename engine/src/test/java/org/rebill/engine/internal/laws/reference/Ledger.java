package org.rebill.engine.internal.laws.reference;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.rebill.engine.internal.laws.model.Days;
import org.rebill.engine.internal.laws.model.Formula;
import org.rebill.engine.internal.laws.model.Rates;

/** The balances and banked kWh that one bill receives and hands on. */
final class Ledger {
    private final Bill bill;
    private final Map<String, Fraction> received;

    Ledger(Bill bill) {
        this.bill = bill;
        received = bill.earlier.isEmpty()
                ? Map.of()
                : bill.earlier.get(bill.earlier.size() - 1).ledger.handedOn();
    }

    Fraction broughtForward(String name, Rates rates) {
        Rates.Carried carry = rates.carries().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        return received(carry.firstName());
    }

    private Fraction received(String account) {
        return received.getOrDefault(account, Fraction.ZERO);
    }

    /** Only what a version's days change is touched, so the days of one with no such balance hand on their share. */
    private Map<String, Fraction> handedOn() {
        Map<String, Fraction> next = new HashMap<>(received);
        for (Days version : bill.versionDays) {
            for (String period : bill.rates(version).banks()) {
                Fraction kept = isTrueUp(bill.rates(version))
                        ? Fraction.ZERO
                        : spare(period, bill.rates(version)).max(Fraction.ZERO);
                next.merge(
                        "bank " + period,
                        kept.minus(banked(period)).times(version.count(), nettedDays(period)),
                        Fraction::plus);
            }
            for (String old : takenOver(bill.rates(version)))
                next.merge(old, received(old).times(-version.count(), bill.period.count()), Fraction::plus);
            for (Rates.Carried carry : bill.rates(version).carries()) {
                for (Days days : stretches(version, carry)) {
                    Stretch stretch = bill.stretch(days);
                    Fraction change = stretch.value(carry.next()).minus(received(carry.firstName()));
                    next.merge(carry.firstName(), change.times(stretch.share()), Fraction::plus);
                }
            }
        }
        return next;
    }

    private List<Days> stretches(Days version, Rates.Carried carry) {
        return bill.cut(version, walk -> walk.formula(carry.next()), stretch -> stretch.value(carry.next()));
    }

    /** A stretch's real share of the net kWh or the surplus. */
    Fraction netted(Formula.Netted what, Stretch stretch) {
        List<String> periods = what.period().isEmpty() ? stretch.rates().banks() : List.of(what.period());
        return Fraction.sum(
                periods.stream().map(period -> what.surplus() ? surplus(period, stretch) : net(period, stretch)));
    }

    private Fraction net(String period, Stretch stretch) {
        Fraction own = bill.energy.on(stretch.days(), Formula.KWH.in(period), stretch.rates());
        return spare(period, stretch.rates()).negated().max(Fraction.ZERO).share(own, total(Formula.KWH.in(period)));
    }

    private Fraction surplus(String period, Stretch stretch) {
        return isTrueUp(stretch.rates())
                ? spare(period, stretch.rates())
                        .max(Fraction.ZERO)
                        .times(stretch.days().count(), nettedDays(period))
                : Fraction.ZERO;
    }

    /** The banks of other time-of-use periods, if this version nets at all. */
    private List<String> takenOver(Rates rates) {
        return received.keySet().stream()
                .filter(name -> name.startsWith("bank ")
                        && !rates.banks().isEmpty()
                        && !rates.banks().contains(name.substring("bank ".length())))
                .toList();
    }

    private Fraction inherited(String period, Rates rates) {
        Fraction old = Fraction.sum(takenOver(rates).stream().map(this::received))
                .times(nettedDays(period), bill.period.count());
        if (old.isZero()) return old;
        Function<String, Fraction> use = own -> bill.energy.on(bill.period, Formula.KWH.in(own), rates);
        Fraction all = Fraction.sum(rates.banks().stream().map(use));
        return all.isZero() ? old.times(1, rates.banks().size()) : old.share(use.apply(period), all);
    }

    private Fraction spare(String period, Rates rates) {
        return banked(period)
                .plus(inherited(period, rates))
                .plus(total(Formula.EXPORTED.in(period)))
                .minus(total(Formula.KWH.in(period)));
    }

    private Fraction banked(String period) {
        return received("bank " + period).times(nettedDays(period), bill.period.count());
    }

    private Fraction total(Formula.Metered measure) {
        return Fraction.sum(
                netting(measure.period()).stream().map(days -> bill.energy.on(days, measure, bill.rates(days))));
    }

    private int nettedDays(String period) {
        return netting(period).stream().mapToInt(Days::count).sum();
    }

    private List<Days> netting(String period) {
        return bill.versionDays.stream()
                .filter(days -> bill.rates(days).banks().contains(period))
                .toList();
    }

    /** The first bill to reach the end of the true-up month, even if that fell among days with no bill. */
    private boolean isTrueUp(Rates rates) {
        Month month = rates.netMetering().trueUp();
        if (month == null) return false;
        LocalDate since = bill.earlier.isEmpty()
                ? bill.period.from()
                : bill.earlier.get(bill.earlier.size() - 1).period.to().plusDays(1);
        return IntStream.rangeClosed(since.getYear() - 1, bill.period.to().getYear() + 1)
                .mapToObj(year -> bill.calendar.end(YearMonth.of(year, month)))
                .anyMatch(new Days(since, bill.period.to())::holds);
    }
}
