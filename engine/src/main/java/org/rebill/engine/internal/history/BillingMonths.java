package org.rebill.engine.internal.history;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.measure.Cycles;
import org.rebill.engine.internal.tariff.Season;

/**
 * Which days an account's "March" is. Its first bills show the day of the month on which its meter is due to be read.
 * A billing month ends with the bill that ends nearest to that day, or on that day itself if no bill ends near it. So a
 * read that slips past the end of a month, a second bill in a month and a bill for two months all leave each day in
 * exactly one billing month.
 */
public final class BillingMonths {
    /** How far a read may slip from its day and still be that month's, whatever month it falls in. */
    private static final int SLIP_DAYS = 5;

    private static final int DAYS_IN_FOUR_YEARS = 1461;
    private static final int MONTHS_IN_FOUR_YEARS = 48;

    private final History history;
    private final Span period;
    private final @Nullable LocalDate nextEnd;
    private final Span opening;
    private final YearMonth first;
    private final int readDay;
    private final Map<YearMonth, LocalDate> ends = new HashMap<>();

    public BillingMonths(History history, Span period, ReadDates reads) {
        this.history = history;
        this.period = period;
        nextEnd = reads.next();
        opening = requireNonNullElse(history.opening(), period);
        readDay = reads.usualDay(opening.from());
        first = monthOf(opening).minusMonths(Math.max(1, wholeMonths(opening.days())) - 1L);
    }

    /** The month of its last day, unless that is a neighbouring month's read that has slipped. */
    private YearMonth monthOf(Span bill) {
        YearMonth own = bill.cycle();
        LocalDate dueBefore = due(own.minusMonths(1));
        if (bill.holds(dueBefore) && distance(bill.to(), dueBefore) <= SLIP_DAYS) return own.minusMonths(1);
        return distance(bill.to(), due(own.plusMonths(1))) <= SLIP_DAYS ? own.plusMonths(1) : own;
    }

    /** To the nearest. */
    static int wholeMonths(int days) {
        return (2 * days * MONTHS_IN_FOUR_YEARS + DAYS_IN_FOUR_YEARS) / (2 * DAYS_IN_FOUR_YEARS);
    }

    /** The account's first billing month. */
    public YearMonth first() {
        return first;
    }

    public Span days(YearMonth from, YearMonth through) {
        return new Span(endOf(from.minusMonths(1)).plusDays(1), endOf(through));
    }

    /** The days of a bill from before the account's first. It is not stretched to meet a first bill that begins late. */
    Span daysBeforeFirst(YearMonth from, YearMonth through) {
        Span days = days(from, through);
        return days.to().isAfter(due(through).plusDays(SLIP_DAYS)) ? new Span(days.from(), due(through)) : days;
    }

    public LocalDate endOf(YearMonth month) {
        LocalDate end = ends.get(month);
        if (end == null) {
            end = findEnd(month);
            ends.put(month, end);
        }
        return end;
    }

    private LocalDate findEnd(YearMonth month) {
        if (month.plusMonths(1).equals(first)) return opening.from().minusDays(1);
        LocalDate due = due(month);
        if (month.isBefore(first)) return due;
        List<PastBill> bills = history.since(due.minusMonths(1));
        LocalDate end = nearer(nearer(null, nextEnd, month, due), period.to(), month, due);
        for (PastBill bill : bills) end = nearer(end, bill.span().to(), month, due);
        if (end != null) return end;
        // A final bill that is only a few days into the month ends it, unless it is the month before's own late read.
        if (nextEnd == null
                && period.cycle().equals(month)
                && period.to().isBefore(due)
                && endOf(month.minusMonths(1)).isBefore(period.from())) return period.to();
        // After a gap in service, the next bill's first day shows where the month ended.
        end = nearer(null, period.from().minusDays(1), month, due);
        for (PastBill bill : bills) end = nearer(end, bill.span().from().minusDays(1), month, due);
        return end == null ? due : end;
    }

    private @Nullable LocalDate nearer(
            @Nullable LocalDate best, @Nullable LocalDate read, YearMonth month, LocalDate due) {
        if (read == null || Math.abs(monthNumber(read) - monthNumber(due)) > 1) return best;
        long off = distance(read, due);
        if (best != null && distance(best, due) <= off) return best;
        boolean isOfMonth = off <= SLIP_DAYS
                || (monthNumber(read) == monthNumber(due)
                        && distance(read, due(month.minusMonths(1))) > SLIP_DAYS
                        && distance(read, due(month.plusMonths(1))) > SLIP_DAYS);
        return isOfMonth ? read : best;
    }

    private LocalDate due(YearMonth month) {
        return Cycles.lastDay(month, readDay);
    }

    private static long monthNumber(LocalDate day) {
        return day.getYear() * 12L + day.getMonthValue();
    }

    private static long distance(LocalDate a, LocalDate b) {
        return Math.abs(a.toEpochDay() - b.toEpochDay());
    }

    /** The last billing month of that name to have ended by a day. */
    YearMonth latestEnded(Month name, LocalDate day) {
        YearMonth month =
                Season.ofCycles(name, name).latestStart(YearMonth.from(day).plusMonths(1));
        return endOf(month).isAfter(day) ? month.minusYears(1) : month;
    }

    /** Whether a period comes within a month of one of that name. Most do not, and need no calendar to settle nothing. */
    public static boolean comesNear(Month name, History history, Span period) {
        PastBill last = history.latest();
        long since = monthNumber(last == null ? period.from() : last.span().to()) - 1;
        return since + Math.floorMod(name.getValue() - since, 12) <= monthNumber(period.to()) + 1;
    }

    /** Whether this bill is the first to reach the end of a billing month of that name. */
    public boolean settles(Month name) {
        PastBill last = history.latest();
        LocalDate end = endOf(latestEnded(name, period.to()));
        return last == null ? period.holds(end) : end.isAfter(last.span().to());
    }
}
