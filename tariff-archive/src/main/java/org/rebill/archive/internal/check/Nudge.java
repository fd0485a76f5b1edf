package org.rebill.archive.internal.check;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.read.FiledFigure;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.engine.internal.tariff.Schedule;

/** A figure moved by one unit of its last printed digit. */
public record Nudge(FiledVersion filed, FiledFigure figure, String text) {
    private static final List<String> DAYS = List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    /** One down and one up; none for a figure that is not known. */
    public static List<Nudge> of(FiledVersion filed, FiledFigure figure) {
        if (figure.text().matches("unknown|never|good friday|easter monday")) return List.of();
        boolean listed = figure.path().matches(".*\\.(days|months|cycles)\\.\\d+") && figure.value() == null;
        return Stream.of(-1, 1)
                .map(by -> new Nudge(filed, figure, listed ? neighbour(figure.text(), by) : moved(figure.text(), by)))
                .toList();
    }

    /** A holiday has no neighbours, so it becomes a day of rest and a day of work. */
    private static String neighbour(String name, int by) {
        if (name.equals("holiday")) return by < 0 ? "sun" : "mon";
        List<String> names = DAYS.contains(name) ? DAYS : MONTHS;
        return names.get(Math.floorMod(names.indexOf(name) + by, names.size()));
    }

    private static String moved(String text, int by) {
        if (text.matches("\\d{4}-\\d\\d-\\d\\d"))
            return LocalDate.parse(text).plusDays(by).toString();
        Matcher weekday = Pattern.compile("\\b[a-z]{3,6}day\\b").matcher(text);
        if (weekday.find())
            return weekday.replaceFirst(DayOfWeek.valueOf(weekday.group().toUpperCase(Locale.ROOT))
                    .plus(by)
                    .name()
                    .toLowerCase(Locale.ROOT));
        Matcher day = Pattern.compile("([a-z]+) (\\d+)$").matcher(text);
        if (day.find()) {
            LocalDate moved = LocalDate.of(
                            2000, Month.valueOf(day.group(1).toUpperCase(Locale.ROOT)), Integer.parseInt(day.group(2)))
                    .plusDays(by);
            return day.replaceFirst(moved.getMonth().name().toLowerCase(Locale.ROOT) + " " + moved.getDayOfMonth());
        }
        if (text.contains(" ")) return text.replace("day after ", "");
        if (text.matches("[a-z]+"))
            return Month.valueOf(text.toUpperCase(Locale.ROOT)).plus(by).name().toLowerCase(Locale.ROOT);
        if (text.contains(":")) {
            String[] parts = text.split(":", 2);
            LocalTime time = LocalTime.of(Integer.parseInt(parts[0]) % 24, Integer.parseInt(parts[1]));
            // Sheets print whole hours as "11 PM", whose last digit is the hour.
            return (time.getMinute() == 0 ? time.plusHours(by) : time.plusMinutes(by)).toString();
        }
        String unit = text.replaceAll("[^%m]", "");
        BigDecimal number = new BigDecimal(text.substring(0, text.length() - unit.length()));
        return number.add(number.ulp().multiply(BigDecimal.valueOf(by))).toPlainString() + unit;
    }

    /**
     * A catalog's schedule with this one figure changed, in memory, in every version that has it from the same file.
     * Refused if the change makes a version invalid.
     */
    public Schedule applyTo(Catalog catalog, Schedule schedule) {
        return new Schedule(
                schedule.id(),
                catalog.filed(schedule).stream()
                        .filter(each ->
                                schedule.versionIds().contains(each.version().id()))
                        .map(each -> each.with(figure, text))
                        .toList());
    }
}
