package org.rebill.meter.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.rebill.engine.Problem;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.measure.Reads;

/** Gathers {@code account,start,kwh} rows by meter. A fault in one meter's rows leaves the others whole. */
final class ReadsFiles {
    private static final Pattern KWH = Pattern.compile("\\+?(\\d{1,12}(\\.\\d{0,30})?|\\.\\d{1,30})([eE]-\\d{1,2})?");

    private final Function<String, ZoneId> zones;
    private final Collection<String> notes;
    private final Set<String> accounts = new LinkedHashSet<>();
    private final Map<String, Series> series = new HashMap<>();
    private final Map<String, Reads> finished = new HashMap<>();
    private final Map<String, Problem> faults = new HashMap<>();

    /** {@code zones} gives an account's zone, for times with no offset. */
    ReadsFiles(Function<String, ZoneId> zones, Collection<String> notes) {
        this.zones = zones;
        this.notes = notes;
    }

    static boolean holdsReads(Table table) {
        return table.find("start") >= 0 && table.find("from") < 0;
    }

    void read(Table table) {
        int start = table.require("start");
        int kwh = table.require("kwh");
        int accountColumn = table.find("account");
        for (int i = 0; i < table.header().cells().size(); i++) {
            String column = table.header().cell(i);
            if (i != start && i != kwh && i != accountColumn && !column.isEmpty())
                notes.add(table.name + ": the column " + column + " is not known in a file of reads, and is ignored.");
        }
        table.forEach(row -> {
            String account = row.cell(accountColumn);
            accounts.add(account);
            if (faults.containsKey(account)) return;
            try {
                Problem misfit = table.misfit(row);
                if (misfit != null) throw new RefusalException(List.of(misfit));
                Series own = series.computeIfAbsent(account, name -> new Series(table.name, zones.apply(name)));
                long at = instant(row.cell(start), own);
                // An empty cell is a missing read.
                if (!row.cell(kwh).isEmpty()) own.add(at, scaled(row.cell(kwh), table), row.line());
            } catch (RefusalException e) {
                faults.put(account, e.problems().get(0).at(table.name, row.line()));
            }
        });
    }

    Set<String> accounts() {
        return accounts;
    }

    /** Refused if the account has no reads, or faulty ones. */
    Reads of(String account) {
        Problem fault = faults.get(account);
        if (fault != null) throw new RefusalException(List.of(fault));
        Reads reads = finished.get(account);
        if (reads != null) return reads;
        Series own = series.get(account);
        if (own == null || own.previous(1) == null)
            throw Reason.READS.refusal("There are no reads for the account " + account, "Check its name in both files");
        reads = own.toReads(notes);
        finished.put(account, reads);
        series.remove(account);
        return reads;
    }

    private long scaled(String text, Table table) {
        if (!KWH.matcher(text).matches()) return Series.UNUSABLE;
        BigDecimal exact = new BigDecimal(text).movePointRight(Reads.SCALE);
        BigDecimal rounded = exact.setScale(0, RoundingMode.HALF_UP);
        if (rounded.compareTo(exact) != 0) notes.add(table.name + ": reads are rounded to six decimals.");
        return rounded.longValueExact();
    }

    private static long instant(String text, Series series) {
        try {
            var parsed = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    text.replace(' ', 'T'), OffsetDateTime::from, LocalDateTime::from);
            return parsed instanceof OffsetDateTime time ? time.toEpochSecond() : local((LocalDateTime) parsed, series);
        } catch (DateTimeException e) {
            throw Reason.READS.refusal(
                    "\"" + text + "\" is not a time", "Write it as 2004-03-01T00:15, with or without an offset");
        }
    }

    private static long local(LocalDateTime time, Series series) {
        List<ZoneOffset> offsets = series.zone.getRules().getValidOffsets(time);
        if (offsets.isEmpty())
            throw Reason.READS.refusal(
                    time + " does not exist in " + series.zone + ", whose clocks skip it",
                    "Give the zone that the meter keeps with --zone, such as -07:00");
        long early = time.toEpochSecond(offsets.get(0));
        long late = time.toEpochSecond(offsets.get(offsets.size() - 1));
        Long last = series.previous(1);
        if (early == late || last == null) return early;
        // In the repeated hour, the order of the rows says which pass this is.
        Long beforeLast = series.previous(2);
        boolean newestFirst = beforeLast != null && beforeLast > last;
        return newestFirst ? (late < last ? late : early) : (early > last ? early : late);
    }
}
