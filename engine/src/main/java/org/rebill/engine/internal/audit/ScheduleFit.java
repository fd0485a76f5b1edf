package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Schedule;

/** Flags the bill on which an account stops fitting its schedule, and not every bill after it. */
final class ScheduleFit {
    private static final String NOTE = "eligibility";
    /** So many bills in a row within another schedule's demands are more than a busy month. */
    private static final int SUSTAINED = 3;

    private final List<CheckedBill> bills;
    private final Function<Schedule, List<Schedule>> siblings;

    private ScheduleFit(List<CheckedBill> bills, Function<Schedule, List<Schedule>> siblings) {
        this.bills = bills;
        this.siblings = siblings;
    }

    static void flag(List<CheckedBill> all, Function<Schedule, List<Schedule>> siblings) {
        List<CheckedBill> bills =
                all.stream().filter(bill -> bill.priced() != null).toList();
        for (int first = 0, end = 0; first < bills.size(); first = end) {
            String id = priced(bills.get(first)).tariffId();
            while (end < bills.size() && priced(bills.get(end)).tariffId().equals(id)) end++;
            ScheduleFit fit = new ScheduleFit(bills.subList(first, end), siblings);
            if (!fit.outsideOwnLimits()) fit.grownIntoAnother();
        }
    }

    private static PricedBill priced(CheckedBill bill) {
        return requireNonNull(bill.priced());
    }

    private boolean outsideOwnLimits() {
        boolean any = false;
        Map<String, CheckedBill> lastSeen = new HashMap<>(0);
        for (int i = 0; i < bills.size(); i++) {
            CheckedBill bill = bills.get(i);
            for (String text : bill.notes(NOTE)) {
                // A demand that is itself in doubt says nothing of the schedule.
                if (bill.doubtsKw() || isBeforeFirstPeak(i, text)) continue;
                CheckedBill last = lastSeen.put(text, bill);
                if (last != null && bill.span().from().isBefore(last.span().to().plusYears(1))) continue;
                long later = bills.subList(i + 1, bills.size()).stream()
                        .filter(other -> other.notes(NOTE).contains(text))
                        .count();
                Exact kw = bill.stated(InputNames.KW);
                Schedule other = kw == null
                        ? null
                        : ofTheSameClass(bill)
                                .filter(schedule -> limits(schedule, bill).holds(kw))
                                .filter(schedule ->
                                        !limits(priced(bill).schedule(), bill).holds(kw))
                                .findFirst()
                                .orElse(null);
                add(
                        bill,
                        text
                                + (later == 0
                                        ? ""
                                        : " The same holds for " + later + " later bill" + (later == 1 ? "." : "s.")),
                        other);
                any = true;
            }
        }
        return any;
    }

    /** A limit on the year's highest demand cannot be judged until the history holds a year. */
    private boolean isBeforeFirstPeak(int index, String text) {
        CheckedBill bill = bills.get(index);
        Exact kw = bill.stated(InputNames.KW);
        if (kw != null && !limits(priced(bill).schedule(), bill).isAbove(kw)) return false;
        int fits = 0;
        while (fits < bills.size() && bills.get(fits).notes(NOTE).contains(text)) fits++;
        return fits > index
                && fits < bills.size()
                && bills.get(fits)
                        .span()
                        .from()
                        .isBefore(bills.get(0).span().from().plusYears(1));
    }

    /** A schedule may set no upper limit, and leave that to the lower limit of the next size up. */
    private void grownIntoAnother() {
        if (bills.size() <= SUSTAINED || !bills.get(0).pricesDemand()) return;
        for (Schedule other : ofTheSameClass(bills.get(0)).toList()) {
            DemandLimits limits = limits(other, bills.get(0));
            if (!limits.beginsAbove(limits(priced(bills.get(0)).schedule(), bills.get(0)))) continue;
            List<CheckedBill> run = new ArrayList<>();
            boolean wasBelow = false;
            for (CheckedBill bill : bills) {
                Exact kw = bill.stated(InputNames.KW);
                if (kw == null || bill.doubtsKw()) continue;
                if (limits.holds(kw)) run.add(bill);
                else run.clear();
                wasBelow |= limits.isAbove(kw);
                if (!wasBelow || run.size() < SUSTAINED) continue;
                add(
                        bill,
                        "Demand has grown to " + Phrases.number(kw) + " kW, and for " + SUSTAINED
                                + " bills has been of the size that " + Phrases.schedule(other) + " is for.",
                        other);
                return;
            }
        }
    }

    private static void add(CheckedBill bill, String text, @Nullable Schedule other) {
        if (other == null) bill.add(Flag.of("schedule-fit", text));
        else
            bill.add(
                    "schedule-fit",
                    text,
                    "If this bill belonged on " + Phrases.schedule(other),
                    bill.stake(trial -> trial.under(other)));
    }

    private static DemandLimits limits(Schedule schedule, CheckedBill bill) {
        return DemandLimits.of(schedule.nearest(bill.span().to()));
    }

    /** A class holds many kinds of service, but the sizes of one kind begin their titles alike, as "Large Power". */
    private Stream<Schedule> ofTheSameClass(CheckedBill bill) {
        Schedule own = priced(bill).schedule();
        List<String> words = firstWords(own);
        return siblings.apply(own).stream()
                .filter(other ->
                        !other.id().equals(own.id()) && firstWords(other).equals(words));
    }

    private static List<String> firstWords(Schedule schedule) {
        return Stream.of(schedule.title().toLowerCase(Locale.ROOT).split("\\P{L}+", -1))
                .limit(2)
                .toList();
    }
}
