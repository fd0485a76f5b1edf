package org.rebill.meter.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.junit.jupiter.api.Test;
import org.rebill.engine.RefusalException;
import org.rebill.meter.internal.layout.Layouts;
import org.rebill.meter.internal.layout.TariffInputs;
import org.rebill.meter.internal.series.Assembly;
import org.rebill.meter.internal.series.MeterLog;
import org.rebill.meter.internal.series.ReadStore;
import org.rebill.meter.internal.series.TableReads;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Ledger;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.source.Progress;
import org.rebill.meter.internal.table.Sheet;
import org.rebill.meter.internal.table.Table;

/** The byte-level path and the spill file against the general reader in memory: the same reads, notes, errors and lines. */
class ByteLevelReaderTest extends RunFixture {
    private static final int ROUNDS = Integer.getInteger("rebill.rounds", 600);

    private int regular;

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** A read: whose it is, when, and of what. */
    private record Read(String account, ZonedDateTime start, String channel) {}

    private static Function<Read, String> time(String pattern, int minutesLater) {
        return read -> DateTimeFormatter.ofPattern(pattern, Locale.US)
                .format(read.start().plusMinutes(minutesLater));
    }

    private static Map<String, Function<Read, String>> times(Random random, int step) {
        return any(
                random,
                List.of(
                        Map.of("start", time("uuuu-MM-dd'T'HH:mmxxx", 0)),
                        Map.of("timestamp", time("uuuu-MM-dd'T'HH:mm:ssXXX", 0)),
                        Map.of("start", time("uuuu-MM-dd HH:mm", 0)),
                        Map.of("Interval End", time("M/d/uuuu h:mm a", step)),
                        Map.of("Start", time("MMM d, uuuu HH:mm", 0)),
                        Map.of("Date", time("M/d/uuuu", 0), "Time", time("H:mm", 0)),
                        Map.of(
                                "Date",
                                time("dd.MM.uuuu", 0),
                                "Start time",
                                time("HH:mm", 0),
                                "End time",
                                time("HH:mm", step)),
                        Map.of("Time", time("MM/dd/uuuu hh:mm:ss a", 0)),
                        Map.of("End", time("uuuu-MM-dd HH:mm", step - 1)),
                        Map.of("End", time("uuuu-MM-dd HH:mm':59'", step - 1)),
                        Map.of("Start", time("uuuu-MM-dd'T'HH:mmxxx", 0), "End", time("uuuu-MM-dd'T'HH:mmxxx", step)),
                        Map.of("Date", time("uuuu-MM-dd", 0), "Time", time("HH:mm", step)),
                        Map.of(
                                "Date",
                                time("M/d/uuuu", 0),
                                "Start time",
                                time("h:mm a", 0),
                                "End time",
                                time("h:mm a", step - 1)),
                        Map.of(
                                "Date",
                                time("M/d/uuuu", 0),
                                "Time period",
                                read -> time("HH:mm-", 0).apply(read)
                                        + time("HH:mm", step).apply(read)),
                        Map.of("Start", time("uuuu-MM-dd HH:mm z", 0)),
                        Map.of("Start", time("uuuu-MM-dd HH:mm", 0), "Offset from UTC", time("xxx", 0)),
                        Map.of("epoch", read -> String.valueOf(read.start().toEpochSecond()))));
    }

    private static String number(Random random, int mostDecimals, boolean commas) {
        String plain = BigDecimal.valueOf(random.nextInt(99_999), random.nextInt(mostDecimals + 1))
                .toPlainString();
        if (random.nextInt(400) == 0)
            plain = any(
                    random,
                    List.of(
                            "",
                            "-" + plain,
                            "0",
                            ".5",
                            "7.",
                            "n/a",
                            "1e2",
                            "0.30000000000000004",
                            "0.0000005",
                            "12345678901"));
        return commas ? plain.replace('.', ',') : plain;
    }

    /** Any columns in any order, under any separator and quoting. */
    private static String fleet(Random random) {
        char separator = any(random, List.of(',', ',', ';', '\t', '|'));
        boolean commas = separator == ';' && random.nextBoolean();
        int decimals = any(random, List.of(0, 3, 6, 8));
        int step = any(random, List.of(1, 15, 30, 60));
        boolean byDay = random.nextInt(5) == 0;
        Map<String, Function<Read, String>> columns = new TreeMap<>(
                byDay ? Map.of("Date", time(any(random, List.of("uuuu-MM-dd", "M/d/uuuu")), 0)) : times(random, step));
        List<String> accounts = random.nextInt(4) == 0
                ? List.of("")
                : List.of("a", "Caf\u00e9 \"Nord\", and a long name", "Total Foods 7");
        if (accounts.size() > 1) columns.put(any(random, List.of("account", "Meter ID")), Read::account);
        List<String> channels = random.nextInt(3) == 0
                ? List.of("kWh Delivered", "kWh Received", any(random, List.of("kVARh", "therms", "volts")))
                : List.of("");
        if (channels.size() > 1) columns.put("Channel", Read::channel);
        if (random.nextBoolean())
            columns.put("Status", read -> random.nextInt(9) > 0 ? "A" : any(random, List.of("E", "", "missing", "Q")));
        if (random.nextBoolean())
            columns.put(
                    "Address",
                    read -> random.nextInt(40) > 0
                            ? "1 Elm St"
                            : any(random, List.of("Sum", "", "\u00c9lm", "two\nlines,1,2", "a,\"b\"")));
        if (!byDay)
            columns.put(
                    any(random, List.of("kwh", "usage_kwh", "Usage (Wh)", "Average kW")),
                    read -> number(random, decimals, commas));
        if (!byDay && channels.size() == 1 && random.nextInt(4) == 0)
            columns.put("Exported kWh", read -> number(random, decimals, commas));
        List<String> headings = new ArrayList<>(columns.keySet());
        Collections.shuffle(headings, random);

        ZonedDateTime first = LocalDateTime.parse(any(
                        random,
                        List.of(
                                "2004-10-30T22:00",
                                "2004-04-03T22:00",
                                "2004-02-29T23:50",
                                "2004-06-01T09:00",
                                "2004-10-30T00:00",
                                "2004-04-03T00:00")))
                .atZone(random.nextInt(5) == 0 ? ZoneOffset.UTC : PlainTariffs.ZONE);
        List<Read> reads = new ArrayList<>();
        for (String account : accounts) {
            for (String channel : channels) {
                for (int i = 0; i < (byDay ? 5 : 36); i++)
                    reads.add(new Read(
                            account, byDay ? first.plusDays(i - 1L) : first.plusMinutes((long) step * i), channel));
            }
        }
        switch (random.nextInt(4)) {
            case 0 -> Collections.shuffle(reads, random);
            case 1 -> reads.sort(Comparator.comparing(Read::start));
            default -> {}
        }

        List<List<String>> rows = new ArrayList<>(List.of(headings));
        for (Read read : reads)
            rows.add(headings.stream()
                    .map(heading -> columns.get(heading).apply(read))
                    .collect(Collectors.toCollection(ArrayList::new)));
        if (byDay) addHours(rows, random, decimals, commas);
        if (random.nextInt(6) == 0)
            rows.add(
                    1 + random.nextInt(rows.size()),
                    any(random, List.of(headings, List.of("Meter: 9"), List.of("Total", "1"), List.of("Page 2"))));
        if (random.nextInt(6) == 0) rows.add(0, List.of("Usage report"));
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setQuoteMode(any(random, List.of(QuoteMode.MINIMAL, QuoteMode.ALL)))
                .get();
        String newline = random.nextBoolean() ? "\n" : "\r\n";
        List<String> lines =
                rows.stream().map(row -> format.format(row.toArray())).toList();
        String body = String.join(newline, lines.subList(2, lines.size())) + newline.repeat(random.nextInt(3));
        return (random.nextInt(6) == 0 ? "\uFEFF" : "")
                + lines.get(0)
                + newline
                + lines.get(1)
                + newline
                + (random.nextBoolean() ? body : Mutations.of(body, random));
    }

    /** With a total that is mostly right, or out by its last digit. */
    private static void addHours(List<List<String>> rows, Random random, int decimals, boolean commas) {
        IntStream.rangeClosed(1, 24).forEach(hour -> rows.get(0).add("kWh " + hour));
        rows.get(0).add("Total kWh");
        for (List<String> row : rows.subList(1, rows.size())) {
            BigDecimal sum = BigDecimal.valueOf(any(random, List.of(0, 0, 0, 1, 40)), decimals);
            for (int hour = 0; hour < 24; hour++) {
                String cell = number(random, decimals, false);
                if (cell.matches("[\\d.]+")) sum = sum.add(new BigDecimal(cell));
                row.add(commas ? cell.replace('.', ',') : cell);
            }
            row.add(commas ? sum.toPlainString().replace('.', ',') : sum.toPlainString());
        }
    }

    private String result(InputFile file, BigDecimal multiplier, int chunkBytes, long budgetWords) {
        Overrides given = new Overrides();
        given.multiplier = multiplier;
        Intake own = new Intake(given, new LinkedHashSet<>(), Progress.NONE);
        StringBuilder result = new StringBuilder();
        try {
            ReadStore store = new ReadStore(meter -> PlainTariffs.ZONE, own, budgetWords);
            Table table = Table.withDates(new Sheet(file, own));
            if (table == null) return "in.csv:1 has no table";
            Layouts layouts = new Layouts(TariffInputs.NONE, own);
            TableReads.read(table, layouts.ofReads(table, null), layouts, store, own, chunkBytes);
            for (MeterLog meter : store.finish()) {
                result.append('\n').append(meter.name());
                try {
                    Assembly assembly = meter.account();
                    if (meter.regularTimeline() != null) {
                        regular++;
                        assertThat(assembly.notes()).isEmpty();
                        assertThat(assembly.reads().flaws()).isEmpty();
                        assertThat(meter.assemble().reads().firstStart())
                                .isEqualTo(assembly.reads().firstStart());
                        assertThat(meter.assemble().reads().lastEnd())
                                .isEqualTo(assembly.reads().lastEnd());
                        assertThat(values(meter.assemble().reads())).isEqualTo(values(assembly.reads()));
                    }
                    result.append(assembly.energy())
                            .append(assembly.reads().firstStart())
                            .append(assembly.reads().flaws())
                            .append(assembly.notes());
                    result.append(
                            assembly.reads().timeline().count() < 1000
                                    ? values(assembly.reads())
                                    : assembly.reads().lastEnd());
                } catch (RefusalException e) {
                    assertThat(meter.regularTimeline()).isNull();
                    result.append(e.getMessage());
                }
            }
            Ledger.Entry rows = own.ledger().of(file);
            return result.append(new TreeSet<>(own.notes()))
                    .append(List.of(rows.used(), rows.refused(), new TreeMap<>(rows.skipped)))
                    .toString();
        } catch (RefusalException e) {
            return e.getMessage();
        }
    }

    @Test
    void bothReadersAgreeAsChunksGrowForManyMetersSortedByTime() {
        Random random = new Random(11);
        StringBuilder text = new StringBuilder("start,account,kwh,note\n");
        for (int hour = 0; hour < 48; hour++) {
            for (int meter = 0; meter < 700; meter++) {
                String note = random.nextInt(2000) == 0 ? "\"two\n2004-06-01T00:00Z,m1,9,lines\"" : "";
                text.append(LocalDateTime.parse("2004-06-01T00:00").plusHours(hour))
                        .append(String.join(",", "Z", "m" + meter, number(random, 3, false), note))
                        .append('\n');
            }
        }
        InputFile file = file("in.csv", text.toString());
        String general = result(file, null, 0, Long.MAX_VALUE);
        assertThat(general).contains("\nm699");
        for (int chunkBytes : new int[] {10_000, 14_001, 30_000})
            assertThat(result(file, null, chunkBytes, 50_000)).isEqualTo(general);
    }

    @Test
    void bothReadersAgree() {
        Random random = new Random(7);
        int whole = 0;
        for (int i = 0; i < ROUNDS; i++) {
            String text = fleet(random);
            InputFile file = file("in.csv", text);
            BigDecimal multiplier = random.nextInt(5) == 0 ? new BigDecimal(any(random, List.of("40", "0.25"))) : null;
            String general = result(file, multiplier, 0, Long.MAX_VALUE);
            assertThat(result(file, multiplier, 1 + random.nextInt(900), random.nextBoolean() ? 60 : Long.MAX_VALUE))
                    .as(text)
                    .isEqualTo(general);
            if (!general.matches("(?s).*in\\.csv:\\d.*")) whole++;
        }
        assertThat(regular).as("meters that took the short cut").isGreaterThan(ROUNDS / 20);
        assertThat(whole).as("files with no fault").isBetween(ROUNDS / 10, ROUNDS * 4 / 5);
    }
}
