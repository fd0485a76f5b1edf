package org.rebill.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Runs {@code audit}, {@code verify}, {@code compare} and {@code diff} on 20,000 bills and on 200,000, in a 256 MB heap. */
final class SmallHeapRace {
    private static final Path FILED = Path.of("tariff-archive/tariffs/salt-river");

    /** It adds nothing to a bill, but without it no difference would be solved for. */
    private static final String FUEL_BASE = "1.5";

    private final Path folder;
    private final Map<String, Races.Contender> runs = new HashMap<>();

    private SmallHeapRace(Path folder) {
        this.folder = folder;
    }

    static void run(Races races, Path data) throws Exception {
        SmallHeapRace race = new SmallHeapRace(Files.createDirectories(data.resolve("small-heap")));
        race.writeArchives();
        race.add(".plain20kBills", 20_004);
        race.add(".with200kBillsIn256MB", 200_004);
        // They run in the order of their names, so an audit's record is there before it is verified.
        races.race(1, race.runs);
    }

    private void add(String size, int bills) throws Exception {
        String usage = file("usage-" + bills + ".csv");
        String issued = file("issued-" + bills + ".csv");
        String record = file("audit-" + bills + ".json");
        Loads.writeUsage(Path.of(usage), bills);
        int wrong = writeIssued(usage, issued);
        runs.put(
                "Audit" + size,
                rebill(
                        1,
                        record,
                        "\"" + (bills - wrong) + " match,",
                        "audit",
                        issued,
                        "--tariff=a-5",
                        "--claim-date=2020-01-01",
                        "--interest=6%",
                        "--format=json"));
        runs.put("Verify" + size, rebill(0, file("verdict.txt"), "The record holds.", "verify", record));
        runs.put(
                "Compare" + size,
                rebill(
                        0,
                        file("ranking.csv"),
                        (bills / 12 - 1) + ",3,",
                        "compare",
                        usage,
                        "--tariff=a-5",
                        "--tariff=b-2",
                        "--tariff=a-5@1978-06-01",
                        "--format=csv"));
        runs.put(
                "Diff" + size,
                rebill(
                        1,
                        file("diff.txt"),
                        " of " + bills + " bills moved.",
                        "diff",
                        file("old"),
                        file("new"),
                        "--usage",
                        usage,
                        "--tariff=a-5"));
    }

    private String file(String name) {
        Path file = folder.resolve(name);
        file.toFile().deleteOnExit();
        return file.toString();
    }

    /** Makes a fifth of the bills wrong: by one sum in April, by a tax, or by an amount that nothing explains. Returns how many. */
    private int writeIssued(String usage, String issued) throws Exception {
        Path right = Path.of(file("right.csv"));
        Races.process(Map.of(), "./rebill", "replay", usage, "--tariff=a-5", "--output=" + right)
                .run();
        SplittableRandom random = new SplittableRandom(1);
        int wrong = 0;
        try (CSVParser bills = CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(right));
                Writer out = Files.newBufferedWriter(Path.of(issued))) {
            out.write("account,from,to,kwh,billed,wholesale_fuel\n");
            for (CSVRecord bill : bills) {
                BigDecimal total = new BigDecimal(bill.get("total"));
                int draw = random.nextInt(100);
                BigDecimal more = BigDecimal.ZERO;
                if (bill.get("to").contains("-04-") && draw < 75) more = new BigDecimal("3.17");
                else if (draw < 10)
                    more = total.multiply(new BigDecimal("0.06")).setScale(2, RoundingMode.HALF_UP);
                else if (draw < 15) more = BigDecimal.valueOf(1 + random.nextInt(3000), 2);
                wrong += more.signum();
                out.write(String.join(
                                ",",
                                bill.get("account"),
                                bill.get("from"),
                                bill.get("to"),
                                bill.get("kwh"),
                                total.add(more).toPlainString(),
                                FUEL_BASE)
                        + "\n");
            }
        }
        return wrong;
    }

    /** They differ in the price of one block. */
    private void writeArchives() throws IOException {
        for (String name : List.of("utility.yaml", "a-5/psc-6.yaml", "a-5/1978-05-17.yaml")) {
            String text = Files.readString(FILED.resolve(name));
            for (String side : List.of("old", "new")) {
                Path copy = folder.resolve(side).resolve("salt-river").resolve(name);
                Files.createDirectories(copy.getParent());
                Files.writeString(copy, side.equals("old") ? text : text.replace("value: 0.0284", "value: 0.0294"));
            }
        }
    }

    /** A whole process, which must end with that status and write {@code answer} on some line. */
    private static Races.Contender rebill(int status, String output, String answer, String... args) {
        return () -> {
            ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of("./rebill"), Stream.of(args))
                            .toList())
                    .redirectOutput(Path.of(output).toFile())
                    .redirectError(ProcessBuilder.Redirect.INHERIT);
            builder.environment().put("REBILL_OPTS", "-Xmx256m");
            long start = System.nanoTime();
            int ended = builder.start().waitFor();
            long nanos = System.nanoTime() - start;
            try (Stream<String> lines = Files.lines(Path.of(output))) {
                if (ended != status || lines.noneMatch(line -> line.contains(answer)))
                    throw new IllegalStateException("failed: " + String.join(" ", builder.command()));
            }
            return nanos;
        };
    }
}
