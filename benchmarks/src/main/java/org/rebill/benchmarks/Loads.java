package org.rebill.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.measure.Reads;

/** Seeded loads, in millionths of a kWh, for the benchmarks and their peers. */
final class Loads {
    static final int YEAR = 2005;
    static final ZoneId ZONE = ZoneId.of("America/Boise");
    static final List<Span> MONTHS = IntStream.rangeClosed(1, 12)
            .mapToObj(month -> new Span(
                    LocalDate.of(YEAR, month, 1), YearMonth.of(YEAR, month).atEndOfMonth()))
            .toList();

    private Loads() {}

    /** A year of reads to three decimals, averaging 100 kW and higher by day. */
    static long[] year(int meter, int minutes) {
        SplittableRandom random = new SplittableRandom(meter);
        long[] values = new long[365 * 24 * 60 / minutes];
        for (int i = 0; i < values.length; i++) {
            int hour = (int) ((long) i * minutes / 60 % 24);
            long watts = random.nextInt(40_000, 100_000) + (hour >= 7 && hour < 19 ? 60_000L : 0L);
            values[i] = watts * minutes / 60 * 1000;
        }
        return values;
    }

    static Reads reads(long[] values, int minutes) {
        return new Reads(MONTHS.get(0).start(ZONE), minutes * 60, values, List.of());
    }

    static String account(int meter) {
        return String.format(Locale.ROOT, "M%05d", meter);
    }

    /** A year of 15-minute reads, sorted by account or by time. */
    static void writeReads(Path file, ReadsLayout layout, int meters, boolean byTime) throws IOException {
        int slots = 365 * 96;
        List<String> times = IntStream.range(0, slots)
                .mapToObj(slot ->
                        layout.times.format(Instant.ofEpochSecond(MONTHS.get(0).start(ZONE) + slot * 900L)
                                .atZone(ZONE)))
                .toList();
        List<String> accounts =
                IntStream.range(0, meters).mapToObj(Loads::account).toList();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(layout.header);
            for (int first = 0; first < meters; first += byTime ? meters : 1) {
                List<long[]> loads = IntStream.range(first, byTime ? meters : first + 1)
                        .mapToObj(meter -> year(meter, 15))
                        .toList();
                for (int slot = 0; slot < slots; slot++) {
                    for (int i = 0; i < loads.size(); i++)
                        out.write(layout.row(
                                accounts.get(first + i),
                                times.get(slot),
                                BigDecimal.valueOf(loads.get(i)[slot] / 1000, 3)));
                }
            }
        }
    }

    /** A year of monthly rows for each account, sorted by month. */
    static void writeUsage(Path file, int rows) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("account,from,to,kwh\n");
            for (Span month : MONTHS) {
                for (int account = 0; account < rows / MONTHS.size(); account++)
                    out.write(account + "," + month.from() + "," + month.to() + "," + random.nextInt(4000) + "\n");
            }
        }
    }
}
