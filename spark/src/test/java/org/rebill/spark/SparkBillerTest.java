package org.rebill.spark;

import static org.apache.spark.sql.functions.expr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rebill.archive.Archive;
import org.rebill.engine.RefusalException;
import org.rebill.fleet.Candidate;
import org.rebill.fleet.FleetBiller;

/** At $10 a month and $0.10 a kWh. June 2024 has 720 hours in Chicago, from 05:00 UTC; November has 721. */
class SparkBillerTest {
    private static final String JUNE_HOUR = "timestamp_seconds(1717218000 + id * 3600)";

    @TempDir
    static Path folder;

    private static SparkSession spark;
    private static Archive archive;
    private static SparkBiller biller;

    @BeforeAll
    static void start() throws IOException {
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.sql.shuffle.partitions", 2)
                .config("spark.sql.session.timeZone", "Asia/Kathmandu")
                .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .getOrCreate();
        archive = Archive.builtIn().with(Fixtures.archive(folder.resolve("present"), "0.10"));
        biller = SparkBiller.of(FleetBiller.of(archive).withTariff("town/flat"));
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    private static List<String> shown(Dataset<Row> rows, String... columns) {
        return rows.selectExpr(columns).collectAsList().stream()
                .map(row -> String.join(" ", Output.cells(row)).strip())
                .toList();
    }

    @Test
    void readsInAnyOrderAreBilledAndEachFaultRefusesOnlyItsAccount() {
        Dataset<Row> reads = spark.sql("""
                select account, HOUR as start,
                    case when account = 'nan' and id = 7 then double('nan') when account = 'hole' and id = 7 then null
                        when account = 'empty' then null when account = 'noisy' then 0.1d + 0.2d else 1.1d end as kwh
                from range(720) cross join values ('fine'), ('nan'), ('hole'), ('empty'), ('noisy'), ('twice'), ('clash'), (null) as t(account)
                union all select 'twice', HOUR, 1.1d from range(9)
                union all select 'clash', HOUR, 2d from range(1)
                """.replace("HOUR", JUNE_HOUR))
                .repartition(3, expr("xxhash64(start)"))
                .sortWithinPartitions(expr("hash(start)"));
        try (Results results = biller.replay(reads)) {
            assertThat(shown(results.bills(), "account", "`from`", "kwh", "total"))
                    .containsExactlyInAnyOrder(
                            "fine 2024-06-01 792 89.20", "twice 2024-06-01 792 89.20", "noisy 2024-06-01 216 31.60");
            assertThat(shown(
                            results.refusals().select("account", "code", "file").distinct(), "*"))
                    .containsExactlyInAnyOrder(
                            "nan reads input",
                            "hole reads input",
                            "empty reads input",
                            "clash reads input",
                            "bad-input input");
            assertThat(shown(results.refusals(), "cause"))
                    .noneMatch(cause -> cause.contains("line") || cause.contains(".csv"));
            assertThat(shown(results.notes(), "note")).contains("input: reads are rounded to six decimals.");
            assertThat(shown(results.lines().where("account = 'fine'"), "id", "quantity", "unit", "price", "amount"))
                    .containsExactly("customer    10.00", "energy 792 kWh 0.1 79.20");
            assertThat(results.bills().schema().apply("total").dataType())
                    .isEqualTo(DataTypes.createDecimalType(38, 2));
        }
    }

    @Test
    void aTimeWithNoZoneIsTheTariffsWallClockUnderAnyHeading() {
        Dataset<Row> reads = spark.sql("""
                select 17 as account, timestampadd(hour, int(if(id > 49, id - 1, id)), timestamp_ntz'2024-11-01 00:00') as start,
                    2.5 as kwh from range(721)""");
        for (Dataset<Row> input : List.of(reads, reads.toDF("meter_id", "timestamp", "usage_kwh"))) {
            try (Results results = biller.replay(input)) {
                assertThat(shown(results.bills(), "account", "`to`", "total")).containsExactly("17 2024-11-30 190.25");
            }
        }
    }

    @Test
    void anInstantIsNoDayOfService() {
        assertThatThrownBy(() -> biller.replay(spark.sql(
                        "select 'a' account, timestamp'2024-06-01' `from`, timestamp'2024-06-30' `to`, 1 kwh")))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining("depends on a zone");
    }

    @Test
    void usageAccountsAndReadsAreJoinedByAccountAndPricedOnce() {
        Dataset<Row> usage = spark.sql("""
                select account, date'2024-06-01' `from`, date'2024-06-30' `to`, kwh
                from values ('stated', 100.5f), ('metered', null), ('lost', 1f) as t(account, kwh)""");
        Dataset<Row> accounts = spark.sql(
                "select * from values ('stated', 'flat'), ('metered', 'flat'), ('idle', 'flat') as t(account, tariff)");
        Dataset<Row> reads = spark.sql("select account, " + JUNE_HOUR
                + " start, 1 kwh from range(720) cross join values ('metered'), ('stray') as t(account)");
        try (Results results = SparkBiller.of(FleetBiller.of(archive))
                .withAccounts(accounts)
                .withReads(reads)
                .replay(usage)) {
            assertThat(shown(results.bills(), "account", "total"))
                    .containsExactlyInAnyOrder("stated 20.05", "metered 82.00");
            assertThat(shown(results.refusals(), "account", "code")).containsExactly("lost unknown-tariff");
            for (Dataset<Row> view : List.of(results.bills(), results.lines(), results.refusals()))
                assertThat(view.queryExecution().optimizedPlan().collectLeaves().mkString())
                        .startsWith("InMemoryRelation");
        }
    }

    @Test
    void whatFromMeansIsSettledAcrossAccounts() {
        String rows = """
                select * from values ('a', '2024-05-31', '2024-06-30', 1), ('a', '2024-06-30', '2024-07-31', 1),
                ('b', SECOND) as t(account, `from`, `to`, kwh)""";
        try (Results results = biller.replay(spark.sql(rows.replace("SECOND", "'2024-05-31', '2024-06-30', 1")))) {
            assertThat(shown(results.bills().where("account = 'b'"), "`from`")).containsExactly("2024-06-01");
        }
        String serviceDates = "'2024-06-01', '2024-06-30', 1), ('b', '2024-07-01', '2024-07-31', 1";
        try (Results results = biller.replay(spark.sql(rows.replace("SECOND", serviceDates)))) {
            assertThat(shown(results.refusals(), "account", "code")).containsExactly("a bad-period");
        }
    }

    @Test
    void aRateCaseSumsOnlyTheAccountsThatBothSidesBill() throws IOException {
        Dataset<Row> usage = spark.sql("""
                select account, last_day(month) `to`, month `from`, if(account = 'bad' and month = date'2024-07-01', -1, kwh) kwh
                from values ('idle', 0), ('edge', 25), ('big', 900), ('bad', 5) as a(account, kwh)
                cross join values (date'2024-06-01'), (date'2024-07-01') as m(month)""");
        Candidate proposed =
                Candidate.ownScheduleIn(archive.with(Fixtures.archive(folder.resolve("proposed"), "0.125")));
        try (RateCase rates = biller.compare(usage, Map.of("proposed", proposed))) {
            // A month is 10.00, 12.50 and 100.00 at present, and 10.00, 13.13 and 122.50 as proposed.
            assertThat(shown(rates.revenue(), "*"))
                    .containsExactly("proposed town/flat USD 3 6 1850 245.00 291.26 46.26 18.88 0 1");
            assertThat(shown(rates.changes(), "account", "change", "change_percent"))
                    .containsExactlyInAnyOrder("idle 0.00 0.00", "edge 1.26 5.04", "big 45.00 22.50");
            assertThat(shown(rates.spread(), "band", "accounts", "change"))
                    .containsExactly("no change 1 0.00", "up 5 to 10% 1 1.26", "up over 20% 1 45.00");
            assertThat(shown(rates.results().refusals(), "candidate")).containsExactlyInAnyOrder("present", "proposed");
        }
    }

    @Test
    void aNumberIsItselfWhateverTheDecimalMarkOfText() {
        SparkBiller commas =
                SparkBiller.of(FleetBiller.of(archive).withTariff("town/flat").withFileOption("decimal", "comma"));
        try (Results results = commas.replay(
                spark.sql("select 'a' account, date'2024-06-01' `from`, date'2024-06-30' `to`, 1.234 kwh"))) {
            assertThat(shown(results.bills(), "kwh", "total")).containsExactly("1.234 10.12");
        }
        // The half second sends this account's packed reads on as text.
        try (Results results = commas.replay(
                spark.sql(
                        "select 'a' account, timestamp_seconds(1717218000 + id * 3600 + if(id = 9, 0.5, 0)) start, 1.125d kwh from range(720)"))) {
            assertThat(shown(results.bills(), "kwh", "total")).containsExactly("810 91.00");
        }
    }

    @Test
    void aTimeFarOffIsRefusedAsATime() {
        try (Results results =
                biller.replay(spark.sql("select 'a' account, if(id = 9, timestamp'9999-12-31 00:00:00Z', " + JUNE_HOUR
                        + ") start, 1 kwh from range(720)"))) {
            assertThat(shown(results.refusals(), "cause"))
                    .singleElement()
                    .asString()
                    .contains("outside the years");
        }
    }

    @Test
    void theSpreadCountsTheAccountsThatTheRevenueDoes() {
        Dataset<Row> usage = spark.sql("""
                select account, tariff, date'2024-06-01' `from`, date'2024-06-30' `to`, 100 kwh
                from values ('own', 'town/flat'), ('none', null) as t(account, tariff)""");
        try (RateCase rates = SparkBiller.of(FleetBiller.of(archive))
                .compare(usage, Map.of("flat", Candidate.of(archive, "town/flat")))) {
            assertThat(shown(rates.revenue(), "accounts", "revenue")).containsExactly("2 40.00");
            assertThat(shown(rates.spread(), "band", "accounts")).containsExactly("no change 2");
        }
    }

    @Test
    void aNumberIsNotReadByTheDecimalCommasOfTextBesideIt() {
        try (Results results = biller.audit(
                spark.sql(
                        "select 'a' account, date'2024-06-01' `from`, date'2024-06-30' `to`, 1.234d kwh, '1.015,50' billed"),
                BigDecimal.ZERO)) {
            assertThat(shown(results.bills(), "kwh")).containsExactly("1.234");
        }
    }
}
