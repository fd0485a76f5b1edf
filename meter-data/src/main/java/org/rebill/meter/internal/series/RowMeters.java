package org.rebill.meter.internal.series;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Reason;
import org.rebill.meter.internal.layout.Column;
import org.rebill.meter.internal.layout.Layout;
import org.rebill.meter.internal.layout.Meaning;
import org.rebill.meter.internal.layout.PartNames;
import org.rebill.meter.internal.layout.Role;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.table.Captions;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Table;

/** Finds whose read each row is, from its own cells or the titles above it. */
final class RowMeters {
    private static final Pattern OFFSET =
            Pattern.compile("(?:UTC|GMT)?([-+]?)(\\d\\d?)(?::?([0-5]\\d))?(?::00|\\.0+)?");

    private final InputFile file;
    private final TimeColumns times;
    private final Captions captions;
    private final ReadStore store;
    private final String description;
    private final int account;
    private final int meter;
    private final int zone;
    private final boolean keyed;
    private final Map<String, Optional<ZoneId>> zones = new HashMap<>();

    /** With the line of each one's first read. */
    private final Map<MeterLog, Long> unnamed = new HashMap<>();

    private boolean anyNamed;

    RowMeters(Table table, HeadedRows block, TimeColumns times, Captions captions, ReadStore store) {
        this.times = times;
        this.captions = captions;
        this.store = store;
        file = table.file();
        Layout layout = block.layout;
        account = layout.index(Role.ACCOUNT);
        meter = layout.index(Role.METER);
        zone = layout.index(Role.ZONE);
        keyed = Heading.key(layout.heading(Role.ACCOUNT)).equals("account");
        times.columns().stream()
                .map(Column::heading)
                .filter(heading -> heading.contains("/"))
                .map(Captions::zone)
                .filter(Objects::nonNull)
                .forEach(named -> captions.zone = named);
        description = layout.rows().words
                + (table.header().line() > 0
                        ? ", below the header on line " + table.header().line()
                        : "")
                + "; times in " + times.columns().stream().map(Column::label).collect(Collectors.joining(", "))
                + "; values in "
                + block.series.stream()
                        .map(own -> own.day() == null
                                ? own.parts().columns.stream()
                                        .map(Column::label)
                                        .collect(Collectors.joining(", "))
                                : own.first().label() + " to "
                                        + layout.columns()
                                                .get(own.day()
                                                        .columns()
                                                        .get(own.day().columns().size() - 1))
                                                .label())
                        .collect(Collectors.joining(", "))
                + (meter < 0 ? "" : "; meters in " + layout.columns().get(meter).label());
    }

    MeterLog of(Row row) {
        MeterLog log = meter(
                row.cell(account), PartNames.withoutPeriod(row.cell(meter)), offset(row) == null ? row.cell(zone) : "");
        if (!log.id.owner().isEmpty()) anyNamed = true;
        else if (account >= 0 || meter >= 0) unnamed.putIfAbsent(log, row.line());
        return log;
    }

    boolean isNamedIn(Row row) {
        return !row.cell(account).isEmpty() || !row.cell(meter).isEmpty();
    }

    /** Reads whose cell for the account is blank may be anyone's, unless all are so. */
    void refuseUnnamed() {
        if (!anyNamed) return;
        String what = account >= 0 ? "account" : "meter";
        unnamed.forEach((log, line) -> log.refuse(Reason.READS
                .problem(
                        "This read names no " + what + ", and others in the file do",
                        "Give the " + what + " on every row")
                .at(file.name(), line)));
    }

    /** Null unless the row gives its own offset from UTC, which may change with the clocks. */
    @Nullable
    ZoneOffset offset(Row row) {
        if (row.cell(zone).isEmpty()) return null;
        Matcher offset = OFFSET.matcher(row.cell(zone));
        if (!offset.matches()) return null;
        int minutes = Integer.parseInt(offset.group(2)) * 60
                + (offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3)));
        return minutes > 14 * 60
                ? null
                : ZoneOffset.ofTotalSeconds(minutes * (offset.group(1).equals("-") ? -60 : 60));
    }

    /** Some files end a meter's name with each read's time-of-use period. */
    Meaning withPeriod(Row row, Meaning described) {
        String name = row.cell(meter);
        int length = PartNames.withoutPeriod(name).length();
        return length == name.length()
                ? described
                : described.or(new Meaning(null, null, PartNames.in(name.substring(length)), null));
    }

    private MeterLog meter(String accountName, String meterName, String zoneName) {
        String owner = account < 0 ? captions.account : accountName;
        String captioned = captions.meter.isEmpty() && !owner.isEmpty() ? captions.service : captions.meter;
        MeterLog log = store.meter(
                new MeterId(owner, meter < 0 ? captioned : meterName, keyed),
                file,
                zoneName.isEmpty()
                        ? captions.zone
                        : zones.computeIfAbsent(zoneName, name -> Optional.ofNullable(Captions.zone(name)))
                                .orElse(null),
                captions.region);
        if (log.layouts.add(description)) log.shownZone = times.firstOffset();
        return log;
    }
}
