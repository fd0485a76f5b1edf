package org.rebill.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rebill.archive.Archive;
import org.rebill.engine.AuditFinding;
import org.rebill.engine.Bill;
import org.rebill.engine.BillLine;
import org.rebill.engine.Biller;
import org.rebill.engine.IntervalReads;
import org.rebill.engine.RefusalException;
import org.rebill.engine.Usage;

/** The tariff is $10 a month and $0.10 a kWh, and from 2025 $0.20, in a zone that keeps daylight time. */
class FleetBillerTest {
    private static final long JUNE = Instant.parse("2024-06-01T05:00:00Z").getEpochSecond();
    private static final int HOURS = 720;
    private static final String UTILITY = """
            format: 1
            name: Town
            zone: America/Chicago
            sources:
              book: {title: An invented rate book}
            """;
    private static final String VERSION = """
            format: 1
            title: Flat
            source: book
            effective: {value: DAY, sheet: 1}
            charges:
              - {id: customer, label: Customer charge, cite: {sheet: 1}, amount: 10.00}
              - {id: energy, label: Energy, cite: {sheet: 1}, per: kwh, price: PRICE}
            """;

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private void version(String archive, String day, String price) throws IOException {
        write(archive + "/town/utility.yaml", UTILITY);
        write(
                archive + "/town/flat/" + day + ".yaml",
                VERSION.replace("DAY", day).replace("PRICE", price));
    }

    private Archive archive() throws IOException {
        version("tariffs", "2024-01-01", "0.10");
        version("tariffs", "2025-01-01", "0.20");
        return Archive.builtIn().with(folder.resolve("tariffs"));
    }

    private FleetBiller biller() throws IOException {
        return FleetBiller.of(archive()).withTariff("town/flat");
    }

    private FleetInput usage(String text) throws IOException {
        return new FleetInput().addFile(write("usage.csv", text));
    }

    private static List<String> told(Stream<BilledPeriod> periods) {
        return periods.map(period -> period.account() + " "
                        + period.bill()
                                .map(bill -> bill.total().toPlainString())
                                .orElseGet(() -> period.refusal().orElseThrow().code()))
                .toList();
    }

    private static long[] hours(long first, int count) {
        return LongStream.range(0, count).map(hour -> first + 3600 * hour).toArray();
    }

    private static long[] filled(int count, long value) {
        long[] values = new long[count];
        Arrays.fill(values, value);
        return values;
    }

    @Test
    void aFileGivesBillsAndRefusalsInItsOrder() throws IOException {
        FleetInput input = usage("""
                Acct,Service From,Service To,kWh
                a,6/1/2024,6/30/2024,850
                b,6/1/2024,6/30/2024,lots
                a,7/1/2024,7/31/2024,100
                """);
        List<BilledPeriod> periods = biller().replay(input, notes::add).toList();
        assertThat(told(periods.stream())).containsExactly("a 95.00", "b bad-input", "a 20.00");
        assertThat(periods.get(1).refusal().orElseThrow().line()).isEqualTo(3);
        assertThat(periods.get(1).to()).contains(LocalDate.of(2024, 6, 30));
    }

    @Test
    void aLineShowsItsDaysQuantityAndPrice() throws IOException {
        Bill bill = biller().replay(usage("from,to,kwh\n2024-12-22,2025-01-20,100\n"), notes::add)
                .findFirst()
                .flatMap(BilledPeriod::bill)
                .orElseThrow();
        assertThat(bill.deliveredKwh()).contains(new BigDecimal("100"));
        assertThat(bill.lines().stream()
                        .filter(line -> line.id().equals("energy"))
                        .map(FleetBillerTest::shown))
                .containsExactly("2024-12-22 33.333333 kWh 0.1 3.33", "2025-01-01 66.666667 kWh 0.2 13.33");
    }

    private static String shown(BillLine line) {
        return line.from() + " " + line.billedQuantity().orElseThrow() + " " + line.unit() + " "
                + line.unitPrice().orElseThrow() + " " + line.amount();
    }

    @Test
    void readsInBulkMayComeInAnyOrderAndTwice() throws IOException {
        List<Long> shuffled =
                new ArrayList<>(Arrays.stream(hours(JUNE, HOURS + 5)).boxed().toList());
        shuffled.addAll(List.of(JUNE, JUNE + 3600));
        Collections.shuffle(shuffled, new Random(1));
        long[] starts = shuffled.stream().mapToLong(start -> start).toArray();
        FleetInput input = new FleetInput().addReads("a", starts, filled(starts.length, 1500), 3);
        assertThat(told(biller().replay(input, notes::add))).containsExactly("a 118.00");
        assertThat(notes).anyMatch(note -> note.contains("counted once")).anyMatch(note -> note.contains("left out"));
    }

    @Test
    void aFaultInReadsRefusesOnlyItsAccount() throws IOException {
        long[] negative = filled(HOURS, 1);
        negative[9] = -1;
        long[] gap = Arrays.stream(hours(JUNE, HOURS))
                .filter(start -> start != JUNE + 7200)
                .toArray();
        FleetInput input = new FleetInput()
                .addReads("gap", gap, filled(HOURS - 1, 1), 0)
                .addReads("negative", hours(JUNE, HOURS), negative, 0)
                .addReads("conflict", hours(JUNE, HOURS), filled(HOURS, 1), 0)
                .addReads("conflict", new long[] {JUNE}, new long[] {2}, 0)
                .addReads("millis", hours(JUNE * 1000, HOURS), filled(HOURS, 1), 0)
                .addReads("huge", hours(JUNE, HOURS), filled(HOURS, Long.MAX_VALUE), 0)
                .addReads("fine", hours(JUNE, HOURS), filled(HOURS, 9_999_995), 7);
        assertThat(told(biller().replay(input, notes::add)))
                .containsExactly(
                        "gap reads", "negative reads", "conflict reads", "millis reads", "huge reads", "fine 82.00");
        assertThat(told(biller().withGaps(FleetBiller.Gaps.ZERO).replay(input, notes::add)))
                .startsWith("gap 81.90");
    }

    @Test
    void aWallClockIsReadInTheTariffsZone() throws IOException {
        long november = Instant.parse("2024-11-01T00:00:00Z").getEpochSecond();
        long[] starts = LongStream.concat(Arrays.stream(hours(november, HOURS)), LongStream.of(november + 49 * 3600))
                .sorted()
                .toArray();
        FleetInput input = new FleetInput().addLocalReads("a", starts, filled(HOURS + 1, 1), 0);
        assertThat(told(biller().replay(input, notes::add))).containsExactly("a 82.10");
    }

    @Test
    void scaledReadsMeasureOnePeriod() throws IOException {
        Instant first = Instant.ofEpochSecond(JUNE);
        Usage june = Usage.of(LocalDate.of(2024, 6, 1), LocalDate.of(2024, 6, 30))
                .withReads(IntervalReads.ofScaled(first, Duration.ofHours(1), filled(HOURS, 250), 3));
        assertThat(Biller.strict().bill(archive().tariff("town/flat"), june).total())
                .isEqualTo("28.00");
        assertThatThrownBy(() -> IntervalReads.ofScaled(first, Duration.ofHours(1), new long[] {1, -5}, 1))
                .hasMessageContaining("index 1 is -0.5");
    }

    @Test
    void anAuditGivesEachRowsVerdict() throws IOException {
        FleetInput input = usage(
                "account,from,to,kwh,billed\na,2024-06-01,2024-06-30,850,95.00\nb,2024-06-01,2024-06-30,100,20.01\n");
        assertThat(biller().audit(input, BigDecimal.ZERO, notes::add)
                        .map(row -> row.finding().difference().orElseThrow().toPlainString()))
                .containsExactly("0.00", "0.01");
        assertThat(biller().audit(input, new BigDecimal("0.01"), notes::add))
                .allMatch(row -> row.finding().verdict() == AuditFinding.Verdict.MATCH);
    }

    @Test
    void aComparisonPricesTheSamePeriodsUnderEachCandidate() throws IOException {
        Archive present = archive();
        version("proposed", "2024-01-01", "0.15");
        List<Candidate> candidates = List.of(
                Candidate.of(present, "flat").asOf(LocalDate.of(2025, 1, 1)),
                Candidate.ownScheduleIn(present.with(folder.resolve("proposed"))));
        FleetInput input = usage(
                "account,tariff,from,to,kwh\na,town/flat,2024-06-01,2024-06-30,100\nb,,2024-06-01,2024-06-30,200\n");
        List<Comparison> accounts =
                FleetBiller.of(present).compare(input, candidates, notes::add).toList();
        assertThat(told(accounts.stream().flatMap(account -> account.present().stream())))
                .containsExactly("a 20.00", "b 50.00");
        assertThat(told(accounts.get(0).candidates().stream().flatMap(List::stream)))
                .containsExactly("a 30.00", "a 25.00");
    }

    @Test
    void aSampleSettlesDatesThatOneAccountCannotShow() throws IOException {
        FleetBiller settled = biller().forPartsOf(usage("""
                account,from,to,kwh
                a,13/05/2024,13/06/2024,1
                a,13/06/2024,13/07/2024,1
                """));
        assertThat(settled.replay(usage("account,from,to,kwh\nb,05/06/2024,05/07/2024,1\n"), notes::add))
                .extracting(period -> period.from().orElseThrow())
                .containsExactly(LocalDate.of(2024, 6, 6));
    }

    @Test
    void aPartNeverTakesAnotherAccountsReadsNorCutsItsOwnPeriods() throws IOException {
        FleetBiller parts = biller().forPartsOf(usage("account,from,to,kwh\na,2024-06-01,2024-06-30,1\n"));
        StringBuilder reads = new StringBuilder("meter_id,start,kwh\n");
        for (long start : hours(JUNE, HOURS)) reads.append("m," + Instant.ofEpochSecond(start) + ",1\n");
        Path file = write("reads.csv", reads.toString());
        assertThat(parts.replay(new FleetInput().addFile(file), notes::add)).isEmpty();
        assertThat(notes).contains("Reads of accounts that have no usage rows are not billed.");
        FleetInput other =
                usage("account,from,to,kwh\nb,2024-06-01,2024-06-30,\n").addReadsFile(file);
        assertThat(told(parts.replay(other, notes::add))).containsExactly("b missing-input");
    }

    @Test
    void namesThatTheReadersMayJoinHaveOneKey() {
        assertThat(FleetInput.partKey("=\"17\"", false)).isEqualTo(FleetInput.partKey("17", false));
        assertThat(FleetInput.partKey("17a", false)).isNotEqualTo(FleetInput.partKey("17b", false));
        assertThat(FleetInput.partKey("Meter 5g - Tier 2", true))
                .isEqualTo(FleetInput.partKey("Meter 5", true))
                .isNotEqualTo(FleetInput.partKey("Meter 6", true));
    }

    @Test
    void aShippedBillerNeedsNoneOfItsFiles() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(
                    biller().withFactors(write("fuel.csv", "month,wholesale_fuel\n1978-05,3.0\n1978-06,3.0\n")));
        }
        Files.move(folder.resolve("tariffs"), folder.resolve("gone"));
        Files.delete(folder.resolve("fuel.csv"));
        FleetBiller shipped =
                (FleetBiller) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        FleetInput input =
                usage("account,tariff,from,to,kwh\na,,2024-06-01,2024-06-30,100\nb,a-5,1978-06-01,1978-06-30,90\n");
        // 4.00 + 25 x 0.0454 + 40 x 0.0284 = 6.27, and 90 x 0.0017 = 0.15 for fuel.
        assertThat(told(shipped.replay(input, notes::add))).containsExactly("a 20.00", "b 6.42");
    }

    @Test
    void aBadOptionOrFileIsThrown() throws IOException {
        FleetBiller biller = biller();
        assertThatThrownBy(() -> biller.withFileOption("unit", "kvarh")).isInstanceOf(RefusalException.class);
        assertThatThrownBy(() -> biller.withFileOption("zones", "UTC")).hasMessageContaining("zone, unit");
        assertThatThrownBy(() -> biller.with("fuell", "1")).isInstanceOf(RefusalException.class);
        assertThatThrownBy(() -> biller.withReadDay(32)).hasMessageContaining("1 to 31");
        assertThatThrownBy(() -> biller.replay(new FleetInput().addFile(folder.resolve("absent.csv")), notes::add))
                .hasMessageContaining("no such file");
    }

    @Test
    void aTieredLineGivesEachBlocksQuantityAndPrice() throws IOException {
        write("tiers/town/utility.yaml", UTILITY);
        write(
                "tiers/town/flat/2024-01-01.yaml",
                VERSION.replace("DAY", "2024-01-01")
                        .replace(
                                "price: PRICE",
                                "price_unit: cents, blocks: [{size: 30, flat: 4.00}, {size: 70, price: 6.25}, {price: 2.5}]"));
        Bill bill = FleetBiller.of(Archive.builtIn().with(folder.resolve("tiers")))
                .withTariff("town/flat")
                .replay(
                        new FleetInput().addFile(write("u.csv", "from,to,kwh\n2024-06-01,2024-06-30,101\n")),
                        notes::add)
                .findFirst()
                .flatMap(BilledPeriod::bill)
                .orElseThrow();
        assertThat(bill.lines().get(0).blocks()).isEmpty();
        assertThat(bill.lines().get(1).blocks().stream()
                        .map(block -> block.billedQuantity() + " "
                                + block.unitPrice().map(String::valueOf).orElse("flat") + " " + block.charge()))
                .containsExactly("30 flat 4", "70 0.0625 4.375", "1 0.025 0.025");
        assertThat(bill.lines().get(1).amount()).isEqualTo("8.40");
    }

    @Test
    void arraysMayBeFilledAgainAndAnOptionThatTheyDoNotHeedIsNoted() throws IOException {
        long[] starts =
                LongStream.range(0, HOURS).map(hour -> JUNE + 3600 * hour).toArray();
        long[] values = new long[HOURS];
        FleetInput input = new FleetInput();
        for (int kwh = 1; kwh <= 2; kwh++) {
            Arrays.fill(values, kwh);
            input.addReads("m" + kwh, starts, values, 0);
        }
        assertThat(FleetBiller.of(archive())
                        .withTariff("town/flat")
                        .withFileOption("multiplier", "40")
                        .replay(input, notes::add)
                        .map(period -> period.bill().orElseThrow().total().toString()))
                .containsExactly("82.00", "154.00");
        assertThat(notes).containsExactly("The option multiplier is not applied to reads in bulk.");
    }

    @Test
    void aPartTellsWhatTheSampleSettledAndNotOfColumnsThatItLeavesEmpty() throws IOException {
        String header = "account,from,to,kwh,prior_season_kw\n";
        Path sample = write("sample.csv", header + "a,2024-05-31,2024-06-30,1,\na,2024-06-30,2024-07-31,1,\n");
        Path part = write("part.csv", header + "b,2024-05-31,2024-06-30,1,\n");
        assertThat(FleetBiller.of(archive())
                        .withTariff("town/flat")
                        .forPartsOf(new FleetInput().addFile(sample))
                        .replay(new FleetInput().addFile(part), notes::add))
                .hasSize(1);
        assertThat(notes)
                .singleElement()
                .asString()
                .contains("these are read dates")
                .doesNotContain("sample.csv");
    }

    @Test
    void aPartsNoteNamesItsOnlyMeter() throws IOException {
        long[] starts =
                LongStream.rangeClosed(0, HOURS).map(hour -> JUNE + 3600 * hour).toArray();
        assertThat(FleetBiller.of(archive())
                        .withTariff("town/flat")
                        .forPartsOf(new FleetInput())
                        .replay(new FleetInput().addReads("m7", starts, new long[HOURS + 1], 0), notes::add))
                .hasSize(1);
        assertThat(notes).singleElement().asString().contains("left out").endsWith("(m7)");
    }

    @Test
    void namesThatTheReadersWarnOfHaveOneKey() {
        assertThat(FleetInput.partKey("Mill", false)).isEqualTo(FleetInput.partKey("MILL", false));
        assertThat(FleetInput.partKey("00123", false)).isEqualTo(FleetInput.partKey("123", false));
    }
}
