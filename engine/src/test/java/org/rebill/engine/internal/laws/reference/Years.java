package org.rebill.engine.internal.laws.reference;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.rebill.engine.internal.laws.model.Clause;
import org.rebill.engine.internal.laws.model.Days;
import org.rebill.engine.internal.laws.model.Form;
import org.rebill.engine.internal.laws.model.Formula;
import org.rebill.engine.internal.laws.model.Rates;
import org.rebill.engine.internal.laws.model.Usage;

/** Settles the years of an annual minimum that end with one bill, going through them day by day. */
record Years(Bill bill) {
    private record Year(YearMonth first, YearMonth last, boolean atYearEnd) {}

    /** The last of the bill's versions to have an annual minimum; null if none has. */
    Rates settling() {
        return bill.versionDays.stream()
                .map(bill::rates)
                .filter(rates -> clause(rates) != null)
                .reduce((older, newer) -> newer)
                .orElse(null);
    }

    /** The shortfall of a year whose clause none of the bill's versions has. */
    List<Entry> leftBehind() {
        if (settling() != null) return List.of();
        Optional<Rates> last = bill.earlier.stream()
                .map(each -> new Years(each).settling())
                .filter(Objects::nonNull)
                .reduce((older, newer) -> newer);
        return last.stream()
                .map(rates ->
                        new Entry(clause(rates).id(), bill.period, shortfall().toCent()))
                .toList();
    }

    Fraction shortfall() {
        return Fraction.sum(ending().stream()
                .map(year -> floor(year).toCent().minus(charged(year)).max(Fraction.ZERO)));
    }

    private List<Bill> bills() {
        return Stream.concat(bill.earlier.stream(), Stream.of(bill)).toList();
    }

    static Clause clause(Rates rates) {
        return rates.clauses().stream()
                .filter(each -> each.form() instanceof Form.AnnualMinimum)
                .findFirst()
                .orElse(null);
    }

    private static Form.AnnualMinimum minimum(Rates rates) {
        Clause clause = clause(rates);
        return clause == null ? null : (Form.AnnualMinimum) clause.form();
    }

    /** Follows the years from the account's first day, since a version may move their start. */
    private List<Year> ending() {
        List<Year> ended = new ArrayList<>();
        Year open = null;
        YearMonth unsettled = YearMonth.of(1, 1);
        LocalDate from = bills().get(0).period.from();
        for (Bill each : bills()) {
            ended.clear();
            for (LocalDate day : new Days(from, each.period.to()).each()) {
                Form.AnnualMinimum minimum = minimum(bill.scenario.rates(each.period, day));
                if (minimum != null && (open != null || each.period.holds(day))) {
                    YearMonth last = bill.calendar.monthOf(day);
                    while (last.getMonth().plus(1) != minimum.yearStarts()) last = last.plusMonths(1);
                    open = new Year(
                            open == null ? Collections.max(List.of(unsettled, last.minusMonths(11))) : open.first(),
                            last,
                            minimum.atYearEnd());
                }
                if (open != null && day.equals(bill.calendar.end(open.last()))) {
                    ended.add(open);
                    unsettled = open.last().plusMonths(1);
                    open = null;
                }
            }
            from = each.period.to().plusDays(1);
        }
        return ended;
    }

    private Days days(Year year) {
        return new Days(bill.calendar.days(year.first()).from(), bill.calendar.end(year.last()));
    }

    private Fraction charged(Year year) {
        Days days = days(year);
        Fraction sum = Fraction.ZERO;
        for (Bill each : bills()) {
            for (Days version : each.versionDays) {
                Form.AnnualMinimum minimum = minimum(each.rates(version));
                if (minimum == null || version.shared(days) == 0) continue;
                Days within = new Days(
                        Collections.max(List.of(days.from(), version.from())),
                        Collections.min(List.of(days.to(), version.to())));
                for (String id : minimum.of().ids()) sum = sum.plus(each.charged(id, within));
            }
        }
        return sum;
    }

    private Fraction floor(Year year) {
        Fraction atYearEnd = year.atYearEnd() ? lastFloor(days(year)) : null;
        Fraction sum = Fraction.ZERO;
        for (YearMonth month = year.first(); !month.isAfter(year.last()); month = month.plusMonths(1)) {
            List<Fraction> floors = floors(bill.calendar.days(month));
            Stream<Fraction> held =
                    floors.stream().filter(Objects::nonNull).map(floor -> atYearEnd == null ? floor : atYearEnd);
            sum = sum.plus(Fraction.sum(held).times(1, 12L * floors.size()));
        }
        return sum;
    }

    /** The mean over the days of the year's last bill to have the clause. */
    private Fraction lastFloor(Days year) {
        Fraction last = null;
        for (Bill each : bills()) {
            List<Fraction> floors = each.period.each().stream()
                    .filter(year::holds)
                    .map(day -> floorOn(each, day))
                    .filter(Objects::nonNull)
                    .toList();
            if (!floors.isEmpty()) last = Fraction.sum(floors.stream()).times(1, floors.size());
        }
        return last;
    }

    /** The floor of each billed day of a month, or of each day if none is billed. Null where there was no clause. */
    private List<Fraction> floors(Days month) {
        List<Fraction> floors = new ArrayList<>();
        for (Bill each : bills()) {
            for (LocalDate day : each.period.each()) {
                if (month.holds(day)) floors.add(floorOn(each, day));
            }
        }
        if (!floors.isEmpty()) return floors;
        List<Bill> before = bill.earlier.stream()
                .filter(each -> each.period.to().isBefore(month.from()))
                .toList();
        for (Days version : bill.scenario.versionDays(month)) {
            // The settling bill's inputs stand in, and its demand with them.
            Map<String, String> inputs = new HashMap<>(bill.usage.given());
            inputs.put(
                    "kw",
                    bill.energy
                            .peak(Formula.KW, bill.scenario.rates(month, version.to()))
                            .toString());
            Bill unbilled = new Bill(bill.scenario.readBy(null), new Usage(month, inputs), bill.calendar, before);
            for (LocalDate day : version.each()) floors.add(floorOn(unbilled, day));
        }
        return floors;
    }

    private static Fraction floorOn(Bill bill, LocalDate day) {
        Rates rates = bill.scenario.rates(bill.period, day);
        Form.AnnualMinimum minimum = minimum(rates);
        return minimum == null
                ? null
                : new Stretch(bill, rates, bill.period, day, clause(rates).id()).value(minimum.floor());
    }
}
