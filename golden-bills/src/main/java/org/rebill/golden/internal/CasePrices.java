package org.rebill.golden.internal;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Yaml;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.measure.PriceColumn;
import org.rebill.engine.internal.measure.Prices;

/** The prices of a case: for each column of a prices file, a value by day, by hour, or from one time to another. */
final class CasePrices {
    private static final int HOUR = 3600;
    private static final int DAY = 86_400;

    private CasePrices() {}

    static Prices read(Node node, String file) {
        Prices prices = new Prices(
                file,
                zone -> node.entries().stream()
                        .map(column -> new PriceColumn(
                                column.key(),
                                column.entries().stream()
                                        .map(row -> entry(row, zone))
                                        .toList()))
                        .toList());
        // Read once now, so that a slip is a fault of the file and not a refused bill.
        for (Node column : node.entries()) column.entries().forEach(row -> entry(row, ZoneOffset.UTC));
        return prices;
    }

    private static PriceColumn.Entry entry(Node row, ZoneId zone) {
        String[] ends = row.key().split(" to ", 2);
        String last = ends[ends.length - 1];
        try {
            long start = ends[0].contains("T")
                    ? OffsetDateTime.parse(ends[0]).toEpochSecond()
                    : day(ends[0]).start(zone);
            long end = last.contains("T")
                    ? OffsetDateTime.parse(last).toEpochSecond() + (ends.length == 1 ? HOUR : 0)
                    : day(last).end(zone);
            if (end <= start) throw row.fault(row.key() + " ends before it begins", "Correct the times");
            return new PriceColumn.Entry(start, end, value(row), row.line());
        } catch (DateTimeException e) {
            throw row.fault(
                    "\"" + row.key() + "\" is not a day or a time with an offset",
                    "Write it as 2024-07-01 or 2024-07-01T14:00-05:00, or as two of them with \" to \" between");
        }
    }

    private static Span day(String text) {
        return new Span(LocalDate.parse(text), LocalDate.parse(text));
    }

    private static long value(Node row) {
        if (row.text().matches("yes|no")) return row.text().equals("yes") ? PriceColumn.YES : 0;
        BigDecimal price = row.number().toDecimal();
        try {
            return PriceColumn.scaled(price);
        } catch (RefusalException e) {
            throw row.fault(Fault.first(e).cause(), Fault.first(e).remedy());
        }
    }

    /** The prices of a span of time, and each list of events whole, since how far it reaches bears on a bill. */
    static String write(Prices prices, long start, long end, ZoneId zone) {
        StringBuilder text = new StringBuilder();
        for (PriceColumn column : prices.columns(zone)) {
            List<PriceColumn.Entry> entries =
                    column.isList() ? column.within(Long.MIN_VALUE, Long.MAX_VALUE) : column.within(start, end);
            text.append("  " + Yaml.quoted(column.heading()) + (entries.isEmpty() ? ": {}\n" : ":\n"));
            for (PriceColumn.Entry entry : entries) {
                String value = column.isList()
                        ? (entry.value() == 0 ? "no" : "yes")
                        : BigDecimal.valueOf(entry.value(), PriceColumn.SCALE)
                                .stripTrailingZeros()
                                .toPlainString();
                String until = entry.end() - entry.start() == HOUR ? "" : " to " + Prices.time(entry.end(), zone);
                text.append("    \"" + Prices.time(entry.start(), zone) + until + "\": " + value + "\n");
            }
        }
        return text.isEmpty() ? "" : "prices:\n" + text;
    }

    /** Where a case's reads must begin, if its bills are to find the listed peaks of an earlier season among them. */
    static long firstPeak(Prices prices, long firstRead, long start, ZoneId zone) {
        return prices.columns(zone).stream()
                .filter(PriceColumn::isList)
                .flatMap(column -> column.within(firstRead, start).stream())
                .filter(entry -> entry.value() != 0 && entry.end() - entry.start() < DAY - HOUR)
                .mapToLong(PriceColumn.Entry::start)
                .reduce(start, Math::min);
    }
}
