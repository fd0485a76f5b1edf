package org.rebill.cli.layouts;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The columns that say when each read was taken. */
final class TimeColumns {
    private final Draft<LoadRow> draft;
    private final Dice dice;
    private final Wording wording;
    private final Notation notation;
    private final int minutes;

    TimeColumns(Draft<LoadRow> draft, int minutes) {
        this.draft = draft;
        this.minutes = minutes;
        dice = draft.dice;
        wording = draft.wording;
        notation = draft.notation;
        draft.truth.option("--labels", "start");
    }

    void addDateAndTime() {
        switch (dice.below(12)) {
            case 0, 1, 2 -> addStart();
            case 3 -> addEnd();
            case 4, 5 -> addBothEnds();
            case 6 -> draft.addText(Phrase.TIME_RANGE, "period", range(notation::stamp));
            case 7 -> addCalendarParts();
            case 8 -> addEpochOrUtc();
            default -> {
                draft.add(Phrase.DATE, "date", row -> notation.date(row.day()));
                addTimeOfDay();
            }
        }
    }

    /** For a table whose dates are in another column, or in titles or headings. */
    void addTimeOfDay() {
        switch (dice.below(minutes == 60 ? 8 : 5)) {
            case 0 -> draft.addText(Phrase.TIME, "time", row -> notation.time(row.start()));
            case 1 -> draft.addText(Phrase.START, "from", row -> notation.time(row.start()));
            case 2 -> {
                draft.truth.option("--labels", "end");
                draft.addText(
                        dice.percent(70) ? Phrase.END : Phrase.TIME, "to", row -> Notation.timeThrough24(row.end()));
            }
            case 3 -> {
                List<String> ends = wording.pair(Phrase.START, Phrase.END);
                int shortBy = dice.percent(25) ? 1 : 0;
                draft.add(Column.text(wording.heading(ends.get(0)), "from", row -> notation.time(row.start())));
                draft.add(Column.text(
                        wording.heading(ends.get(1)),
                        "to",
                        row -> notation.time(row.end().minusMinutes(shortBy))));
            }
            case 4 -> draft.addText(Phrase.TIME_RANGE, "period", range(moment -> Cell.of(notation.time(moment))));
            case 5 ->
                draft.add(
                        Phrase.HOUR_BEGINNING,
                        "hour",
                        row -> Cell.of(row.start().getHour()));
            default -> {
                draft.truth.option("--labels", "end");
                draft.add(Phrase.HOUR_ENDING, "hour", row -> Cell.of(row.start().getHour() + 1L));
            }
        }
    }

    private void addStart() {
        Function<LocalDateTime, Cell> stamp = anyStamp();
        String words = wording.orMeaningless(wording.say(dice.percent(50) ? Phrase.START : Phrase.STAMP));
        draft.add(Column.of(wording.heading(words), "from", row -> stamp.apply(row.start())));
        if (dice.percent(10)) {
            draft.add(Phrase.MINUTES, "duration", row -> Cell.of(minutes));
        } else if (dice.percent(10)) {
            draft.add(Phrase.SECONDS, "duration", row -> Cell.of(minutes * 60L));
        }
    }

    /** Under a neutral heading, the sign is that the days run from one step past midnight to midnight. */
    private void addEnd() {
        draft.truth.option("--labels", "end");
        if (dice.percent(20)) {
            draft.add(Phrase.STAMP, "to", row -> notation.stamp(row.end()));
        } else if (dice.percent(25)) {
            draft.addText(
                    Phrase.END, "to", row -> notation.date(row.day()).text() + " " + Notation.timeThrough24(row.end()));
        } else {
            Function<LocalDateTime, Cell> stamp = anyStamp();
            draft.add(Phrase.END, "to", row -> stamp.apply(row.end()));
        }
    }

    private void addBothEnds() {
        if (dice.percent(25)) {
            addApart(
                    wording.say("Start Date", "Date de début"),
                    wording.say("Start Time", "Heure de début"),
                    "from",
                    LoadRow::start);
            addApart(
                    wording.say("End Date", "Date de fin"),
                    wording.say("End Time", "Heure de fin"),
                    "to",
                    LoadRow::end);
            return;
        }
        Function<LocalDateTime, Cell> stamp = anyStamp();
        List<String> ends = wording.pair(Phrase.START, Phrase.END);
        draft.add(Column.of(wording.heading(ends.get(0)), "from", row -> stamp.apply(row.start())));
        draft.add(Column.of(wording.heading(ends.get(1)), "to", row -> stamp.apply(row.end())));
    }

    private void addApart(String date, String time, String role, Function<LoadRow, LocalDateTime> moment) {
        draft.add(Column.of(
                wording.heading(date),
                role,
                row -> notation.date(moment.apply(row).toLocalDate())));
        draft.add(Column.text(wording.heading(time), role, row -> notation.time(moment.apply(row))));
    }

    private void addCalendarParts() {
        addPart(wording.say("Year|Yr", "Année"), "year", ChronoField.YEAR);
        addPart(wording.say("Month|Mo", "Mois"), "month", ChronoField.MONTH_OF_YEAR);
        addPart(wording.say("Day", "Jour"), "day", ChronoField.DAY_OF_MONTH);
        addPart(wording.say("Hour|Hr", "Heure"), "hour", ChronoField.HOUR_OF_DAY);
        if (minutes < 60 || dice.percent(30)) {
            addPart(wording.say("Minute|Min", "Minute"), "minute", ChronoField.MINUTE_OF_HOUR);
        }
    }

    private void addPart(String words, String role, ChronoField part) {
        draft.add(Column.of(
                wording.heading(words), role, row -> Cell.of(row.start().get(part))));
    }

    private void addEpochOrUtc() {
        if (dice.percent(30)) {
            draft.truth.option("--zone", "UTC");
            String heading = wording.heading(wording.say(Phrase.START) + " (UTC)");
            draft.add(Column.of(
                    heading,
                    "from",
                    row -> notation.stamp(at(row.start(), ZoneOffset.UTC).toLocalDateTime())));
        } else {
            long perSecond = dice.percent(30) ? 1000 : 1;
            draft.add(
                    Phrase.EPOCH,
                    "from",
                    row -> Cell.of(at(row.start(), ZoneOffset.UTC).toEpochSecond() * perSecond));
        }
    }

    private Function<LoadRow, String> range(Function<LocalDateTime, Cell> written) {
        String between = wording.say(" - | to | – ", " - | à ");
        return row -> written.apply(row.start()).text()
                + between
                + written.apply(row.end()).text();
    }

    private Function<LocalDateTime, Cell> anyStamp() {
        if (dice.percent(70)) {
            return notation::stamp;
        }
        draft.truth.option("--date-order", "ymd");
        ZoneId zone = dice.percent(35) ? ZoneOffset.UTC : KnownTariff.ZONE;
        DateTimeFormatter form = DateTimeFormatter.ofPattern(
                dice.oneOf(
                        "uuuu-MM-dd'T'HH:mm:ssXXX|uuuu-MM-dd HH:mm:ssxxx|uuuu-MM-dd'T'HH:mm:ss.SSSXXX|uuuu-MM-dd HH:mm xx"),
                Locale.ROOT);
        return moment -> Cell.of(form.format(at(moment, zone)));
    }

    private static ZonedDateTime at(LocalDateTime local, ZoneId zone) {
        return local.atZone(KnownTariff.ZONE).withZoneSameInstant(zone);
    }
}
