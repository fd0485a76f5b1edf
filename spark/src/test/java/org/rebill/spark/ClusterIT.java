package org.rebill.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the finished jar, with Spark's own libraries, to two executor processes on loopback. */
class ClusterIT {
    private static final int ACCOUNTS = 120;
    private static final int HOURS = 61 * 24;
    private static final Instant JUNE = Instant.parse("2024-06-01T05:00:00Z");

    @TempDir
    Path folder;

    @Test
    void anExecutorKilledInMidJobLosesAndDoublesNoBill() throws Exception {
        Path archive = Fixtures.archive(folder.resolve("tariffs"), "0.10");
        Path csv = shuffledReads();
        Fixtures.Ran expected = Fixtures.rebill(folder, "replay", csv, "--tariff", "town/flat", "--archive", archive);
        Path diary = folder.resolve("diary");
        Path output = folder.resolve("out");

        Fixtures.Ran ran = Fixtures.run(
                submit(
                        diary,
                        archive,
                        "replay",
                        asParquet(csv),
                        "--tariff",
                        "town/flat",
                        "--archive",
                        archive,
                        "--output",
                        output,
                        "--format",
                        "csv"),
                folder);

        assertThat(ran.out()).as(ran.err()).contains("239 bills and 1 refusal");
        assertThat(ran.status()).isEqualTo(2).isEqualTo(expected.status());
        List<Map<String, String>> bills = Fixtures.rows(output.resolve("bills"));
        assertThat(bills).containsExactlyInAnyOrderElementsOf(Fixtures.rows(expected.out()));
        // 720 hours of 1.5 kWh at $0.10, and $10.
        assertThat(Fixtures.cells(bills, "account", "to", "total")).containsOnlyOnce("m15 2024-06-30 118.00");
        assertThat(Fixtures.cells(Fixtures.rows(output.resolve("refusals")), "account", "to"))
                .containsExactly("m1 2024-07-31");

        List<String> events = Files.readAllLines(diary);
        String killed = events.stream()
                .filter(event -> event.startsWith("killed "))
                .findFirst()
                .orElseThrow()
                .substring("killed ".length());
        assertThat(events)
                .containsSubsequence(
                        "archive moved", "task done on " + killed, "killed " + killed, "task failed on " + killed);
        assertThat(events.subList(events.indexOf("lost " + killed), events.size()))
                .anyMatch(event -> event.startsWith("task done on ") && !event.equals("task done on " + killed));
    }

    /** June and July, by the hour. One account lacks a read in July. */
    private Path shuffledReads() throws IOException {
        List<String> rows = new ArrayList<>();
        for (int account = 0; account < ACCOUNTS; account++) {
            for (int hour = 0; hour < HOURS; hour++) {
                if (account != 1 || hour != 1000)
                    rows.add("m" + account + "," + JUNE.plus(Duration.ofHours(hour)) + ","
                            + BigDecimal.valueOf(account, 1));
            }
        }
        Collections.shuffle(rows, new Random(1));
        return Fixtures.write(folder.resolve("reads.csv"), "account,start,kwh\n" + String.join("\n", rows));
    }

    private Path asParquet(Path csv) throws IOException {
        Path parquet = folder.resolve("reads");
        try (SparkSession spark = SparkSession.builder()
                .master("local[1]")
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .getOrCreate()) {
            spark.read()
                    .option("header", true)
                    .schema("account string, start timestamp, kwh double")
                    .csv(csv.toString())
                    .write()
                    .option("maxRecordsPerFile", 50_000)
                    .parquet(parquet.toString());
        }
        return parquet;
    }

    private ProcessBuilder submit(Path diary, Path archive, Object... arguments) throws IOException {
        // Workers start executors from the jars of a Spark installation.
        Path home = folder.resolve("spark");
        Fixtures.write(home.resolve("RELEASE"), "");
        Path jars = Files.createDirectories(home.resolve("jars"));
        for (String jar : Files.readString(Path.of("spark/runtime/target/classpath"))
                .strip()
                .split(File.pathSeparator, -1))
            Files.createSymbolicLink(jars.resolve(Path.of(jar).getFileName()), Path.of(jar));
        ProcessBuilder command = new ProcessBuilder(Fixtures.words(
                Path.of(System.getProperty("java.home"), "bin/java"),
                "@spark/java-options",
                "-XX:TieredStopAtLevel=1",
                "-Dlog4j2.configurationFile=spark/log4j2.properties",
                "-cp",
                jars + "/*" + File.pathSeparator + "spark/target/test-classes",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local-cluster[2,1,1024]"));
        for (String setting : List.of(
                "spark.ui.enabled=false",
                "spark.driver.host=127.0.0.1",
                "spark.default.parallelism=12",
                "spark.sql.shuffle.partitions=2",
                "spark.shuffle.io.maxRetries=0",
                "spark.scheduler.minRegisteredResourcesRatio=1",
                "spark.cores.max=2",
                "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1",
                "spark.extraListeners=" + ExecutorKiller.class.getName(),
                "spark.test.diary=" + diary,
                "spark.test.archive=" + archive)) command.command().addAll(List.of("--conf", setting));
        command.command().add("spark/target/rebill-spark.jar");
        command.command().addAll(List.of(Fixtures.words(arguments)));
        command.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        home.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "SPARK_LOCAL_HOSTNAME",
                        "localhost"));
        return command;
    }
}
