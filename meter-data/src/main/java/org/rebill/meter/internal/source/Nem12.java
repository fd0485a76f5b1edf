package org.rebill.meter.internal.source;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.source.NemFile.Quality;
import org.rebill.meter.internal.source.RewrittenFile.Channel;
import org.rebill.meter.internal.source.RewrittenFile.Series;

/** Rewrites NEM12 interval data: a 200 record names a series, each 300 is a day of it, and 400s flag parts of a day. */
final class Nem12 {
    /** The market keeps Australian Eastern Standard Time in every state, all year. */
    private static final String OFFSET = "+10:00";

    private static final int DAY_MINUTES = 1440;
    /** Past this many days in all, two versions of one are both passed on, to be refused if they differ. */
    private static final int MOST_REMEMBERED = 400_000;

    /** A 200 record. With no series, it is skipped for the reason. */
    private record Stream(SourceRecord header, @Nullable Series series, String reason, int exponent, int minutes) {
        int intervals() {
            return DAY_MINUTES / minutes;
        }
    }

    private record Day(Stream stream, SourceRecord record, List<Quality> qualities) {}

    private final RewrittenFile out;
    private final Intake intake;
    private final Map<String, Map<Integer, Long>> lastUpdates = new HashMap<>();
    private int remembered;
    private @Nullable Stream stream;
    private @Nullable Day day;

    private Nem12(RewrittenFile out, Intake intake) {
        this.out = out;
        this.intake = intake;
    }

    static @Nullable InputFile rewrite(InputFile file, Intake intake) throws IOException {
        try (RewrittenFile out = new RewrittenFile(file, RewrittenFile.INTERVALS, intake)) {
            Nem12 reader = new Nem12(out, intake);
            SourceRecord.forEach(file, intake, reader::rememberUpdate);
            reader.stream = null;
            NemFile.read(file, "NEM12", out, intake, reader::read);
            reader.writeDay();
            return out.finish();
        }
    }

    private void rememberUpdate(SourceRecord record) {
        if (record.text(0).equals("200")) stream = stream(record);
        if (!record.text(0).equals("300") || stream == null || stream.series() == null) return;
        int date = record.whole(1, "date");
        long updated = updated(stream, record);
        if (remembered < MOST_REMEMBERED) {
            if (lastUpdates
                            .computeIfAbsent(key(stream), unused -> new HashMap<>())
                            .putIfAbsent(date, updated)
                    == null) remembered++;
        }
        Map<Integer, Long> days = lastUpdates.get(key(stream));
        if (days != null) days.computeIfPresent(date, (unused, earlier) -> Math.max(earlier, updated));
    }

    /** With the serial number, since on the day of a meter change neither meter's reads replace the other's. */
    private static String key(Stream stream) {
        return stream.header().code(1) + "," + stream.header().code(4) + ","
                + stream.header().code(6);
    }

    private static long updated(Stream stream, SourceRecord day) {
        return NemFile.updated(day, stream.intervals() + 5);
    }

    private void read(SourceRecord record) {
        if (!record.text(0).equals("400")) writeDay();
        switch (record.text(0)) {
            case "200" -> {
                stream = stream(record);
                out.skip(record.line(), "the heading of a series");
            }
            case "300" -> readDay(record);
            case "400" -> readFlags(record);
            case "500" -> out.skip(record.line(), "details of a meter reading visit");
            default -> throw record.unknown(0, "NEM12 record type", "100, 200, 300, 400, 500 or 900");
        }
    }

    /** The suffix's letter says what is measured, as the grid sees it, and its second character by which element. */
    private static Stream stream(SourceRecord header) {
        String nmi = header.required(1, "NMI");
        String suffix = header.code(4);
        String unit = header.code(7);
        int minutes = header.whole(8, "interval length");
        if (minutes == 0 || DAY_MINUTES % minutes != 0)
            throw header.malformed(8, "interval length", "a number of minutes that divides a day");
        char letter = suffix.length() == 2 ? suffix.charAt(0) : ' ';
        Channel channel = switch (letter) {
            case 'E' -> Channel.DELIVERED;
            case 'B' -> Channel.RECEIVED;
            case 'Q' -> Channel.REACTIVE;
            default -> null;
        };
        if (channel != null) {
            Integer exponent = NemFile.exponent(unit, channel == Channel.REACTIVE ? "VARH" : "WH");
            if (exponent == null)
                throw header.unknown(
                        7,
                        "unit",
                        (channel == Channel.REACTIVE ? "VArh, kVArh or MVArh" : "Wh, kWh or MWh") + " for " + suffix);
            return new Stream(header, new Series(nmi, "E" + suffix.charAt(1), channel), "", exponent, minutes);
        }
        if (letter == 'C' || letter == 'F') return new Stream(header, null, "a check meter", 0, minutes);
        if (NemFile.exponent(unit, "VARH") != null)
            return new Stream(header, null, "other reactive energy", 0, minutes);
        if (NemFile.isNotEnergy(unit)) return new Stream(header, null, "not energy", 0, minutes);
        throw header.unknown(4, "NMI suffix", "E, B or Q with a digit or letter");
    }

    private void readDay(SourceRecord record) {
        if (stream == null) throw record.fault("No 200 record says whose reads these are", SourceRecord.ASK_AGAIN);
        int count = stream.intervals();
        if (stream.series() != null
                && (!record.code(count + 2).matches("[A-Z].*") || NemFile.isQuality(record.code(count + 1))))
            throw record.fault(
                    "This day does not have " + count + " reads of " + stream.minutes()
                            + " minutes and then a quality flag",
                    SourceRecord.ASK_AGAIN);
        Quality quality = stream.series() == null ? Quality.ACTUAL : NemFile.quality(record, count + 2);
        day = new Day(stream, record, new ArrayList<>(Collections.nCopies(count, quality)));
    }

    private void readFlags(SourceRecord record) {
        if (day == null) throw record.fault("This 400 record follows no 300 record", SourceRecord.ASK_AGAIN);
        out.skip(record.line(), "quality flags for the day above");
        if (day.stream().series() == null) return;
        int first = record.whole(1, "first interval");
        int last = record.whole(2, "last interval");
        if (first < 1 || last < first || last > day.qualities().size())
            throw record.fault(
                    "The intervals " + first + " to " + last + " are not among the day's "
                            + day.qualities().size(),
                    SourceRecord.ASK_AGAIN);
        Collections.fill(day.qualities().subList(first - 1, last), NemFile.quality(record, 3));
    }

    private void writeDay() {
        Day whole = day;
        day = null;
        if (whole == null) return;
        Stream of = whole.stream();
        SourceRecord record = whole.record();
        Series series = of.series();
        if (series == null) {
            out.skipSeries(
                    record.line(), of.header().code(4) + " in " + of.header().text(7), of.reason());
            return;
        }
        long updated = updated(of, record);
        if (updated > 0
                && updated < lastUpdates.getOrDefault(key(of), Map.of()).getOrDefault(record.whole(1, "date"), 0L)) {
            out.skip(record.line(), NemFile.REPLACED);
            intake.note(record.file(), "where a day is given more than once, its latest update is read.");
            return;
        }
        LocalDateTime start = record.time(1, "date");
        for (int i = 0; i < of.intervals(); i++) {
            Quality quality = whole.qualities().get(i);
            if (quality == Quality.VARIABLE)
                throw record.fault(
                        "This day's quality is V, but no 400 record gives that of interval " + (i + 1),
                        SourceRecord.ASK_AGAIN);
            BigDecimal value = quality == Quality.MISSING || record.text(i + 2).isEmpty()
                    ? null
                    : record.decimal(i + 2, "read").scaleByPowerOfTen(of.exponent());
            LocalDateTime end = start.plusMinutes(of.minutes());
            out.interval(record.line(), series, start + OFFSET, end + OFFSET, value, quality == Quality.ESTIMATED);
            start = end;
        }
    }
}
