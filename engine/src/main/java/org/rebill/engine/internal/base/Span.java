package org.rebill.engine.internal.base;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;

/** Days of service, both ends included. */
public record Span(LocalDate from, LocalDate to) {
    /** The years that rebill handles. Any other is a slip, and a span of thousands would take minutes to refuse. */
    public static final String YEARS = "1880 to 2199";

    public static boolean isHeld(LocalDate day) {
        return day.getYear() >= 1880 && day.getYear() <= 2199;
    }

    public int days() {
        return (int) (to.toEpochDay() - from.toEpochDay()) + 1;
    }

    public boolean holds(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(to);
    }

    /** How many of these days another span has too. */
    public int daysIn(Span other) {
        return (int) Math.max(
                0,
                Math.min(to.toEpochDay(), other.to.toEpochDay())
                        - Math.max(from.toEpochDay(), other.from.toEpochDay())
                        + 1);
    }

    /** The days that another span has too, or null if there are none. */
    public @Nullable Span overlap(Span other) {
        LocalDate first = from.isAfter(other.from) ? from : other.from;
        LocalDate last = to.isBefore(other.to) ? to : other.to;
        return first.isAfter(last) ? null : new Span(first, last);
    }

    /** The pieces that begin on the first day and on each of the given ones that lies after it. */
    public List<Span> cutAt(NavigableSet<LocalDate> days) {
        List<Span> pieces = new ArrayList<>();
        LocalDate first = from;
        for (LocalDate day : days.subSet(from, false, to, true)) {
            pieces.add(new Span(first, day.minusDays(1)));
            first = day;
        }
        pieces.add(new Span(first, to));
        return pieces;
    }

    /** A cycle is named for the month of its last day. */
    public YearMonth cycle() {
        return YearMonth.of(to.getYear(), to.getMonth());
    }

    /** The epoch second of the first midnight. */
    public long start(ZoneId zone) {
        return from.atStartOfDay(zone).toEpochSecond();
    }

    /** The epoch second of the midnight that ends the last day. */
    public long end(ZoneId zone) {
        return to.plusDays(1).atStartOfDay(zone).toEpochSecond();
    }

    // Written out, because a record's own are slow until they are compiled, and these run for every bill.
    @Override
    public boolean equals(@Nullable Object other) {
        return other == this || (other instanceof Span that && from.equals(that.from) && to.equals(that.to));
    }

    @Override
    public int hashCode() {
        return from.hashCode() * 31 + to.hashCode();
    }

    @Override
    public String toString() {
        return from + " to " + to;
    }
}
