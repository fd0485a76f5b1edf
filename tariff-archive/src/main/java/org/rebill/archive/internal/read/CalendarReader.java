package org.rebill.archive.internal.read;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.tariff.Holiday;
import org.rebill.engine.internal.tariff.Season;
import org.rebill.engine.internal.tariff.Setting;
import org.rebill.engine.internal.tariff.TimeOfUse;

/** Reads a version's days and hours: time-of-use periods, holidays and days of the year. */
final class CalendarReader {
    private static final Pattern TIME = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)|24:00");
    private static final Pattern NTH_WEEKDAY =
            Pattern.compile("(first|second|third|fourth|last) ([a-z]+day) of ([a-z]+)");
    private static final Pattern EASTER = Pattern.compile("good friday|easter monday");
    private static final Pattern DAYS_AFTER = Pattern.compile("day after (.*)");

    private final Node root;
    private final Declarations declared;
    private final Figures figures;
    private final Problems problems;
    private final List<Holiday> holidays;

    CalendarReader(Node root, Declarations declared, Figures figures, Problems problems) {
        this.root = root;
        this.declared = declared;
        this.figures = figures;
        this.problems = problems;
        holidays = problems.attempt(() -> problems.each(root.items("holidays"), this::holiday), List.of());
    }

    /** As {@code june 1}. */
    static MonthDay monthDay(Node node) {
        String[] words = node.text().split(" ", -1);
        if (words.length != 2)
            throw node.fault("\"" + node.text() + "\" is not a day of the year", "Write it as june 1");
        Month month = node.withText(words[0]).constant(Month.class);
        return MonthDay.of(month, node.withText(words[1]).whole(1, month.maxLength()));
    }

    /** As {@code [jun, jul]}. */
    static List<Season> months(Node list, Figures figures) {
        if (list.items().isEmpty()) throw list.fault("No month is listed", "List them as [jun, jul]");
        return list.items().stream()
                .map(name -> figures.listed(name)
                        .oneOf(
                                List.of(Month.values()),
                                month -> month.name().substring(0, 3).toLowerCase(Locale.ROOT)))
                .map(month -> new Season(MonthDay.of(month, 1), MonthDay.of(month, month.maxLength()), false))
                .toList();
    }

    private Holiday holiday(Node node) {
        problems.allowOnly(node, "name date observed cite");
        return new Holiday(
                node.get("name").text(),
                dateIn(figures.other(node.get("date"))),
                node.has("observed") ? node.get("observed").constant(Holiday.Observed.class) : Holiday.Observed.NO);
    }

    private static IntFunction<LocalDate> dateIn(Node date) {
        Matcher after = DAYS_AFTER.matcher(date.text());
        if (after.matches() && !after.group(1).startsWith("day after")) {
            IntFunction<LocalDate> eve = dateIn(date.withText(after.group(1)));
            return year -> eve.apply(year).plusDays(1);
        }
        if (EASTER.matcher(date.text()).matches())
            return year -> Holiday.easter(year).plusDays(date.text().startsWith("good") ? -2 : 1);
        Matcher nth = NTH_WEEKDAY.matcher(date.text());
        if (!nth.matches()) {
            if (!date.text().matches("[a-z]+ \\d+"))
                throw date.fault(
                        "\"" + date.text() + "\" is not a holiday's date", "Write it as july 4, or last monday of may");
            return monthDay(date)::atYear;
        }
        int ordinal = nth.group(1).equals("last")
                ? -1
                : List.of("first", "second", "third", "fourth").indexOf(nth.group(1)) + 1;
        DayOfWeek weekday = date.withText(nth.group(2)).constant(DayOfWeek.class);
        Month month = date.withText(nth.group(3)).constant(Month.class);
        return year -> LocalDate.of(year, month, 1).with(TemporalAdjusters.dayOfWeekInMonth(ordinal, weekday));
    }

    TimeOfUse timeOfUse(Node node, ZoneId local) {
        problems.allowOnly(node, "clock periods cite");
        Setting<ZoneId> clock = node.has("clock")
                ? declared.setting(node.get("clock"), zone -> zone.text().equals("local") ? local : zone.zone())
                : Setting.fixed(local);
        List<TimeOfUse.Period> periods = problems.each(node.get("periods").items(), period -> {
            problems.allowOnly(period, "id label windows cite");
            String id = period.get("id").text();
            if (id.matches("exported.*|before_change"))
                throw period.fault("The id " + id + " is taken", "Choose another");
            return new TimeOfUse.Period(
                    id, period.text("label", id), problems.each(period.items("windows"), this::window));
        });
        if (periods.stream().filter(period -> period.windows().isEmpty()).count() > 1
                || periods.stream().map(TimeOfUse.Period::id).distinct().count() < periods.size())
            throw node.fault(
                    "Two periods share an id, or both take the remaining hours",
                    "Give each its own id, and windows to all but one");
        try {
            return new TimeOfUse(clock, periods, holidays);
        } catch (RefusalException e) {
            throw node.fault(Fault.first(e).cause(), Fault.first(e).remedy());
        }
    }

    private TimeOfUse.Window window(Node node) {
        problems.allowOnly(node, "days from to events cite " + (node.has("season") ? "season" : "months"));
        Set<TimeOfUse.Day> days = EnumSet.allOf(TimeOfUse.Day.class);
        if (node.has("days"))
            days.retainAll(
                    problems.each(node.items("days"), day -> figures.listed(day).constant(TimeOfUse.Day.class)));
        List<Season> seasons = node.has("season")
                ? List.of(declared.season(node.get("season"), false))
                : node.has("months") ? months(node.get("months"), figures) : List.of();
        return new TimeOfUse.Window(
                days,
                seasons,
                node.has("from") ? minute(node.get("from")) : 0,
                node.has("to") ? minute(node.get("to")) : TimeOfUse.MINUTES_A_DAY,
                node.optional("events", name -> SeriesReader.events(root, name)));
    }

    private int minute(Node node) {
        Node time = figures.other(node);
        Matcher parts = TIME.matcher(time.text());
        if (!parts.matches()) throw time.fault("\"" + time.text() + "\" is not a time of day", "Write it as 23:00");
        return parts.group(1) == null
                ? TimeOfUse.MINUTES_A_DAY
                : Integer.parseInt(parts.group(1)) * 60 + Integer.parseInt(parts.group(2));
    }
}
