package org.rebill.engine.internal.base;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;

/** Days of service, both ends included. */
public final class Span {
    /** The years that rebill handles. Any other is a slip, and a span of thousands would take minutes to refuse. */
    public static final String YEARS = "1880 to 2199";

    public static final Span HELD = new Span(LocalDate.of(1880, 1, 1), LocalDate.of(2199, 12, 31));

    private final LocalDate from;
    private final LocalDate to;
    // Kept as epoch days too, since history measures each bill against many spans.
    private final long first;
    private final long last;

    public Span(LocalDate from, LocalDate to) {
        this.from = from;
        this.to = to;
        first = from.toEpochDay();
        last = to.toEpochDay();
    }

    public LocalDate from() {
        return from;
    }

    public LocalDate to() {
        return to;
    }

    public static boolean isHeld(LocalDate day) {
        return HELD.holds(day);
    }

    public int days() {
        return (int) (last - first) + 1;
    }

    /** Whether it begins on the day after another ends. */
    public boolean follows(Span earlier) {
        return first == earlier.last + 1;
    }

    public boolean holds(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(to);
    }

    /** How many of these days another span has too. */
    public int daysIn(Span other) {
        return (int) Math.max(0, Math.min(last, other.last) - Math.max(first, other.first) + 1);
    }

    /** The days that another span has too, or null if there are none. */
    public @Nullable Span overlap(Span other) {
        return daysIn(other) == 0
                ? null
                : new Span(first > other.first ? from : other.from, last < other.last ? to : other.to);
    }

    /** The pieces that begin on the first day and on each of the given ones that lies after it. */
    public List<Span> cutAt(NavigableSet<LocalDate> days) {
        List<Span> pieces = new ArrayList<>();
        LocalDate begins = from;
        for (LocalDate day : days.subSet(from, false, to, true)) {
            pieces.add(new Span(begins, day.minusDays(1)));
            begins = day;
        }
        pieces.add(new Span(begins, to));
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

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Span that && first == that.first && last == that.last;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(first * 31 + last);
    }

    @Override
    public String toString() {
        return from + " to " + to;
    }

    /** From the earlier start to the later end. */
    public Span through(Span other) {
        return new Span(from.isBefore(other.from) ? from : other.from, to.isAfter(other.to) ? to : other.to);
    }
}
