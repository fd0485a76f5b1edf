package org.rebill.engine.internal.tariff;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;

/** A tariff's time-of-use periods. Compiled calendars are cached by its identity. */
public final class TimeOfUse {
    public static final int MINUTES_A_DAY = 1440;

    /** A period with no windows takes the hours that no other claims. */
    public record Period(String id, String label, List<Window> windows) {}

    /** The kinds of day. One of the tariff's holidays is no other kind. */
    public enum Day {
        MON,
        TUE,
        WED,
        THU,
        FRI,
        SAT,
        SUN,
        HOLIDAY
    }

    /**
     * Minutes of the day, the end excluded. One that wraps covers both ends of the same calendar day.
     *
     * @param seasons when in the year it holds; always, if there are none
     * @param events the list whose days alone it holds on, outranking the ordinary windows; null for an ordinary one
     */
    public record Window(
            Set<Day> days,
            List<Season> seasons,
            int fromMinute,
            int toMinute,
            @Nullable EventList events) {
        public Window(Set<Day> days, List<Season> seasons, int fromMinute, int toMinute) {
            this(days, seasons, fromMinute, toMinute, null);
        }

        boolean holds(LocalDate date, Day day, int minute) {
            boolean inHours = fromMinute < toMinute
                    ? minute >= fromMinute && minute < toMinute
                    : minute >= fromMinute || minute < toMinute;
            return inHours && days.contains(day) && isInSeason(date);
        }

        boolean isInSeason(LocalDate date) {
            for (Season season : seasons) {
                if (season.holds(date)) return true;
            }
            return seasons.isEmpty();
        }
    }

    /** A day on which an event was called. */
    public record Event(EventList list, LocalDate day) {}

    private final Setting<ZoneId> clock;
    private final List<Period> periods;
    private final List<Holiday> holidays;
    private final List<EventList> eventLists;
    private final BitSet edges = new BitSet();
    /** From each day on which a season turns, the periods that have hours on some kind of day. */
    private final NavigableMap<MonthDay, BitSet> inSeason = new TreeMap<>();

    /** Refused unless each minute of the year has one period. */
    public TimeOfUse(Setting<ZoneId> clock, List<Period> periods, List<Holiday> holidays) {
        this.clock = clock;
        this.periods = periods;
        this.holidays = holidays;
        eventLists = periods.stream()
                .flatMap(period -> period.windows().stream())
                .flatMap(window -> Stream.ofNullable(window.events()))
                .distinct()
                .toList();
        edges.set(MINUTES_A_DAY);
        Set<LocalDate> turns = new TreeSet<>(Set.of(LocalDate.of(2000, 1, 1)));
        for (Period period : periods) {
            for (Window window : period.windows()) {
                edges.set(window.fromMinute());
                edges.set(window.toMinute());
                for (Season season : window.seasons()) {
                    turns.add(season.from().atYear(2000));
                    turns.add(season.to().atYear(2000).plusDays(1));
                }
            }
        }
        for (LocalDate date : turns) {
            BitSet found = new BitSet();
            inSeason.put(MonthDay.from(date), found);
            for (Day day : Day.values()) {
                if (day == Day.HOLIDAY && holidays.isEmpty()) continue;
                for (int minute = 0; minute < MINUTES_A_DAY; minute = edgeAfter(minute)) {
                    found.set(periodAt(date, day, minute, Set.of()));
                    for (EventList list : eventLists)
                        found.set(periodAt(date, day, minute, Set.of(new Event(list, date))));
                }
            }
        }
    }

    /** The clock that the hours are told by, which need not be the local one. */
    public Setting<ZoneId> clock() {
        return clock;
    }

    public List<Period> periods() {
        return periods;
    }

    /** The next minute at which the period may change; midnight at the latest. */
    public int edgeAfter(int minute) {
        return edges.nextSetBit(minute + 1);
    }

    /** The index of the period that a minute belongs to. */
    public int periodAt(LocalDate date, int minute, Set<Event> events) {
        return periodAt(date, kindOf(date), minute, events);
    }

    private Day kindOf(LocalDate date) {
        return holidayOn(date) != null
                ? Day.HOLIDAY
                : Day.values()[date.getDayOfWeek().getValue() - 1];
    }

    public List<EventList> eventLists() {
        return eventLists;
    }

    /** Whether a period has hours on event days. */
    public boolean hasEvents(int period) {
        return periods.get(period).windows().stream().anyMatch(window -> window.events() != null);
    }

    /** Whether a period has hours on event days alone. */
    public boolean hasOnlyEvents(int period) {
        return hasEvents(period) && periods.get(period).windows().stream().allMatch(window -> window.events() != null);
    }

    /** From the first to the last of some days on which an event would change the hours; null if it would on none. */
    public @Nullable Span openTo(EventList list, Span days) {
        List<Window> windows = periods.stream()
                .flatMap(period -> period.windows().stream())
                .filter(window -> list.equals(window.events()))
                .toList();
        List<LocalDate> open = days.from()
                .datesUntil(days.to().plusDays(1))
                .filter(day -> windows.stream().anyMatch(window -> window.holds(day, kindOf(day), window.fromMinute())))
                .toList();
        return open.isEmpty() ? null : new Span(open.get(0), open.get(open.size() - 1));
    }

    /** How many of a span's days lie in a season that has the period at all, on any day of the week. */
    public int daysWith(int period, Span span) {
        int days = 0;
        for (LocalDate day = span.from(); !day.isAfter(span.to()); day = day.plusDays(1)) {
            if (requireNonNull(inSeason.floorEntry(MonthDay.from(day)))
                    .getValue()
                    .get(period)) days++;
        }
        return days;
    }

    /** The holidays of a span, for an explanation; empty if there are none. */
    public String holidaysIn(Span span) {
        if (holidays.isEmpty()) return "";
        StringJoiner kept = new StringJoiner(" and ", ", with ", "").setEmptyValue("");
        for (LocalDate day = span.from(); !day.isAfter(span.to()); day = day.plusDays(1)) {
            Holiday holiday = holidayOn(day);
            if (holiday != null) kept.add(holiday.name() + " on " + day);
        }
        return kept.toString();
    }

    private @Nullable Holiday holidayOn(LocalDate date) {
        for (Holiday holiday : holidays) {
            if (holiday.isKeptOn(date)) return holiday;
        }
        return null;
    }

    private int periodAt(LocalDate date, Day day, int minute, Set<Event> events) {
        int found = events.isEmpty()
                ? -1
                : claimed(
                        date,
                        day,
                        minute,
                        window -> window.events() != null && events.contains(new Event(window.events(), date)));
        if (found < 0) found = claimed(date, day, minute, window -> window.events() == null);
        for (int i = 0; found < 0 && i < periods.size(); i++) {
            if (periods.get(i).windows().isEmpty()) found = i;
        }
        if (found < 0) throw fault(date, day, minute, "no period");
        return found;
    }

    /** The period that has a minute in one of the windows that count; negative if none has. */
    private int claimed(LocalDate date, Day day, int minute, Predicate<Window> counts) {
        int found = -1;
        for (int i = 0; i < periods.size(); i++) {
            for (Window window : periods.get(i).windows()) {
                if (found == i || !window.holds(date, day, minute) || !counts.test(window)) continue;
                if (found >= 0)
                    throw fault(
                            date,
                            day,
                            minute,
                            "both " + periods.get(found).id() + " and "
                                    + periods.get(i).id());
                found = i;
            }
        }
        return found;
    }

    private static RefusalException fault(LocalDate date, Day day, int minute, String where) {
        String season = date.getDayOfYear() == 1 ? "" : " from " + date.getMonth() + " " + date.getDayOfMonth();
        return Reason.BAD_TARIFF.refusal(
                day + " " + LocalTime.ofSecondOfDay(minute * 60L) + season + " falls in " + where,
                "Correct the windows so that each minute has one period");
    }
}
