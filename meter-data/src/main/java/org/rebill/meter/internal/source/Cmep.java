package org.rebill.meter.internal.source;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.source.RewrittenFile.Channel;
import org.rebill.meter.internal.source.RewrittenFile.Series;

/** Rewrites the interval records, MEPMD01, of the California Metering Exchange Protocol. */
final class Cmep {
    private static final int SENDERS_ACCOUNT = 3;
    private static final int RECEIVERS_ACCOUNT = 5;
    private static final int METER = 7;
    private static final int PURPOSE = 8;
    private static final int COMMODITY = 9;
    private static final int UNIT = 10;
    private static final int CONSTANT = 11;
    private static final int INTERVAL = 12;
    private static final int COUNT = 13;
    /** From here on, each read is a time, a flag and a value. */
    private static final int READS = 14;

    private static final Map<String, Channel> CHANNELS =
            Map.of("KWH", Channel.DELIVERED, "GKWH", Channel.RECEIVED, "NKWH", Channel.NET, "KVARH", Channel.REACTIVE);
    private static final Pattern OTHER_UNITS =
            Pattern.compile("[GNS]?(KW|KVA|KVAR|KVAH|KVARH)|SKWH|VOLTS?|V|AMPS?|PF|\\$");
    private static final Pattern OTHER_RECORDS = Pattern.compile("(MEP(AD|BD|LF|EC)|MLA)\\d\\d");
    /** Raw, estimated, adjusted or no value. Some systems add their status bits. */
    private static final Pattern FLAG = Pattern.compile("([REAN]( ?\\d[\\dA-F ]*| [\\dA-F ]+)?)?");

    private final RewrittenFile out;
    private final @Nullable ZoneId givenZone;
    /** Where a series has just read the autumn hour once, its time, so that the next record can take the second pass. */
    private final Map<Series, ZonedDateTime> inRepeatedHour = new HashMap<>();

    private Cmep(RewrittenFile out, @Nullable ZoneId givenZone) {
        this.out = out;
        this.givenZone = givenZone;
    }

    static @Nullable InputFile rewrite(InputFile file, Intake intake) throws IOException {
        ZoneId zone = intake.overrides().zone;
        try (RewrittenFile out = new RewrittenFile(file, RewrittenFile.INTERVALS, intake)) {
            SourceRecord.forEach(file, intake, new Cmep(out, zone)::read);
            InputFile rewritten = out.finish();
            if (rewritten != null)
                intake.note(
                        file,
                        zone == null
                                ? "CMEP times are read as GMT, as the protocol says. If the sender wrote local times, give --zone."
                                : "CMEP times are read as local times in " + zone
                                        + ", since --zone is given. If the sender wrote GMT, as the protocol says, leave it out.");
            return rewritten;
        }
    }

    private void read(SourceRecord record) {
        String type = record.code(0);
        String commodity = record.code(COMMODITY);
        String purpose = record.code(PURPOSE);
        String unit = record.code(UNIT);
        Channel channel = CHANNELS.get(unit);
        if (OTHER_RECORDS.matcher(type).matches()) out.skipSeries(record.line(), type, "not meter data");
        else if (type.startsWith("MEPMD") && commodity.matches("[GWS]"))
            out.skipSeries(record.line(), unit, "gas, water or steam");
        else if (!type.equals("MEPMD01")) throw record.unknown(0, "CMEP record type", "MEPMD01, for interval data");
        else if (!commodity.equals("E")) throw record.unknown(COMMODITY, "commodity", "E, G, W or S");
        else if (purpose.matches("SUMMARY|PROFILE|TEMPLATE"))
            out.skipSeries(record.line(), purpose, "not one meter's own reads");
        else if (!purpose.matches("OK|RESEND|HISTORY|"))
            throw record.unknown(PURPOSE, "purpose", "OK, RESEND or HISTORY");
        else if (channel != null) readIntervals(record, channel);
        else if (unit.endsWith("REG")) out.skipSeries(record.line(), unit, "dial readings");
        else if (OTHER_UNITS.matcher(unit).matches()) out.skipSeries(record.line(), unit, "not energy that is billed");
        else throw record.unknown(UNIT, "unit", "KWH, GKWH, NKWH or KVARH");
    }

    private void readIntervals(SourceRecord record, Channel channel) {
        int count = record.whole(COUNT, "count of reads");
        requireCount(record, count);
        if (count == 0) {
            out.skip(record.line(), "a record with no reads");
            return;
        }
        String account = record.text(record.text(SENDERS_ACCOUNT).isEmpty() ? RECEIVERS_ACCOUNT : SENDERS_ACCOUNT);
        Series series = new Series(account, record.text(METER), channel);
        BigDecimal constant =
                record.text(CONSTANT).isEmpty() ? BigDecimal.ONE : record.decimal(CONSTANT, "calculation constant");
        if (constant.signum() <= 0) throw record.malformed(CONSTANT, "calculation constant", "above zero");
        int interval = record.whole(INTERVAL, "interval");
        if (interval == 0) throw record.malformed(INTERVAL, "interval", "a length written as MMDDHHMM");
        Period days = Period.of(0, interval / 1_000_000, interval / 10_000 % 100);
        Duration time = Duration.ofHours(interval / 100 % 100).plusMinutes(interval % 100);

        ZonedDateTime end = end(record, READS, inRepeatedHour.remove(series));
        for (int at = READS; at < READS + 3 * count; at += 3) {
            if (at > READS) end = record.text(at).isEmpty() ? end.plus(days).plus(time) : end(record, at, end);
            String flag = record.code(at + 1);
            if (!FLAG.matcher(flag).matches()) throw record.unknown(at + 1, "quality flag", "none, R, E, A or N");
            BigDecimal value = flag.startsWith("N") || record.text(at + 2).isEmpty()
                    ? null
                    : record.decimal(at + 2, "read").multiply(constant);
            boolean estimated = flag.startsWith("E") || flag.startsWith("A");
            out.interval(record.line(), series, text(end.minus(time).minus(days)), text(end), value, estimated);
        }
        if (end.getZone().getRules().getValidOffsets(end.toLocalDateTime()).size() > 1) inRepeatedHour.put(series, end);
    }

    /** The format has no end record, so the count is all that shows a file to be cut. A checksum may follow. */
    private static void requireCount(SourceRecord record, int count) {
        int after = READS + 3 * count;
        boolean fits = record.fields().size() >= after;
        for (int i = after; fits && i < record.fields().size(); i++)
            fits = record.text(i).isEmpty() || (i == after && record.code(i).matches("H\\p{XDigit}{1,4}"));
        if (!fits)
            throw record.fault(
                    "This record does not have the " + count + " reads that it counts, each a time, a flag and a value",
                    SourceRecord.ASK_AGAIN);
    }

    private ZonedDateTime end(SourceRecord record, int index, @Nullable ZonedDateTime previous) {
        LocalDateTime local = record.time(index, "time");
        ZoneId zone = requireNonNullElse(givenZone, ZoneOffset.UTC);
        ZonedDateTime end = local.atZone(zone);
        // A read that ends as the clocks go forward may bear the time that they leave.
        var change = zone.getRules().getTransition(local);
        if (change != null && change.isGap() && !local.equals(change.getDateTimeBefore()))
            throw record.fault(
                    "The time " + local + " is skipped by the clocks in " + zone,
                    "Leave out --zone if the times are GMT, or give it the meter's offset, such as -08:00");
        return previous != null && !end.isAfter(previous) ? end.withLaterOffsetAtOverlap() : end;
    }

    private String text(ZonedDateTime time) {
        return givenZone == null
                ? time.toOffsetDateTime().toString()
                : time.toLocalDateTime().toString();
    }
}
