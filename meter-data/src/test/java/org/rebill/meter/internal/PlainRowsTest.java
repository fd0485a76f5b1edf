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
import java.util.Random;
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
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.source.Progress;
import org.rebill.meter.internal.table.Sheet;
import org.rebill.meter.internal.table.Table;

/** The byte-level path and the spill file against Commons CSV in memory: the same reads, notes, errors and lines. */
class PlainRowsTest extends RunFixture {
    private static final int ROUNDS = Integer.getInteger("rebill.rounds", 400);

    private static String fleet(Random random) {
        boolean named = random.nextInt(4) > 0;
        DateTimeFormatter format = DateTimeFormatter.ofPattern(
                List.of(
                                "uuuu-MM-dd'T'HH:mmxxx",
                                "uuuu-MM-dd'T'HH:mm:ssXXX",
                                "uuuu-MM-dd HH:mm",
                                "uuuu-MM-dd'T'HH:mm:ss")
                        .get(random.nextInt(4)),
                Locale.ROOT);
        ZonedDateTime first = LocalDateTime.parse(List.of("2004-10-30T22:00", "2004-04-03T22:00", "2004-02-29T21:00")
                        .get(random.nextInt(3)))
                .atZone(random.nextInt(5) == 0 ? ZoneOffset.UTC : PlainTariffs.ZONE);
        List<String> rows = new ArrayList<>();
        for (String account : named ? List.of("a,", "a-long-name-1,", "a-long-name-2,") : List.of("")) {
            for (int i = 0; i < 20; i++)
                rows.add(account + format.format(first.plusMinutes(30L * i)) + ","
                        + BigDecimal.valueOf(random.nextInt(99_999), random.nextInt(7))
                                .toPlainString());
        }
        switch (random.nextInt(4)) {
            case 0 -> Collections.shuffle(rows, random);
            case 1 -> rows.sort(Comparator.comparing(row -> row.substring(named ? row.indexOf(',') : 0)));
            default -> {}
        }
        String newline = random.nextBoolean() ? "\n" : "\r\n";
        String body = String.join(newline, rows) + newline.repeat(random.nextInt(3));
        return (named ? "account," : "") + "start,kwh" + newline
                + (random.nextInt(3) == 0 ? body : Mutations.of(body, random));
    }

    private static String result(InputFile file, int chunkBytes, long budgetWords) {
        Intake own = new Intake(new Overrides(), new LinkedHashSet<>(), Progress.NONE);
        StringBuilder result = new StringBuilder();
        try {
            ReadStore store = new ReadStore(meter -> PlainTariffs.ZONE, own, budgetWords);
            Table table = Table.withDates(new Sheet(file, own));
            Layouts layouts = new Layouts(TariffInputs.NONE, own);
            TableReads.read(table, layouts.ofReads(table, null), layouts, store, own, chunkBytes);
            for (MeterLog meter : store.finish()) {
                result.append('\n').append(meter.name());
                try {
                    Assembly assembly = meter.assemble();
                    result.append(assembly.reads().firstStart())
                            .append(assembly.reads().flaws())
                            .append(assembly.notes());
                    result.append(
                            assembly.reads().timeline().count() < 1000
                                    ? values(assembly.reads())
                                    : assembly.reads().lastEnd());
                } catch (RefusalException e) {
                    result.append(e.getMessage());
                }
            }
            return result.append(own.notes())
                    .append(own.ledger().of(file).rows())
                    .toString();
        } catch (RefusalException e) {
            return e.getMessage();
        }
    }

    @Test
    void bothReadersAgree() {
        Random random = new Random(7);
        int whole = 0;
        for (int i = 0; i < ROUNDS; i++) {
            String text = fleet(random);
            InputFile file = file("in.csv", text);
            String general = result(file, 0, Long.MAX_VALUE);
            assertThat(result(file, 1 + random.nextInt(900), random.nextBoolean() ? 60 : Long.MAX_VALUE))
                    .as(text)
                    .isEqualTo(general);
            if (!general.contains("in.csv")) whole++;
        }
        assertThat(whole).as("files with no fault").isBetween(ROUNDS / 5, ROUNDS * 4 / 5);
    }
}
