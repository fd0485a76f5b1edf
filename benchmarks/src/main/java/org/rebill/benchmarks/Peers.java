package org.rebill.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Races whole runs of rebill against its peers, and with {@code --scale} against larger inputs. It runs from the project's root. */
public final class Peers {
    private static final String REBILL = "./rebill";

    private final Races races = new Races();
    private final Path folder;
    private final Path bills;

    /** The empty Java program. */
    public static final class Nothing {
        private Nothing() {}

        public static void main(String[] args) {}
    }

    private Peers(Path folder) {
        this.folder = folder;
        bills = folder.resolve("bills.csv");
    }

    public static void main(String[] args) throws Exception {
        Peers peers = new Peers(Files.createDirectories(Path.of("benchmarks/target/data")));
        boolean scale = List.of(args).contains("--scale");
        if (scale) peers.scale();
        else peers.peers();
        peers.races.results.print();
        peers.races.results.write(Path.of("benchmarks/target", scale ? "scale.csv" : "peers.csv"));
    }

    private Races.Contender replay(Path file, String tariff, String javaOptions) {
        return Races.process(
                Map.of("REBILL_OPTS", javaOptions),
                REBILL,
                "replay",
                file.toString(),
                "--tariff",
                tariff,
                "--format",
                "csv",
                "--output",
                bills.toString());
    }

    private Path reads(int meters, boolean byTime) throws IOException {
        return reads(ReadsLayout.PLAIN, meters, byTime);
    }

    private Path reads(ReadsLayout layout, int meters, boolean byTime) throws IOException {
        Path file = folder.resolve(layout + "-" + meters + ".csv");
        Loads.writeReads(file, layout, meters, byTime);
        file.toFile().deleteOnExit();
        return file;
    }

    private Path usage(int rows) throws IOException {
        Path file = folder.resolve("usage-" + rows + ".csv");
        Loads.writeUsage(file, rows);
        file.toFile().deleteOnExit();
        return file;
    }

    private void peers() throws Exception {
        races.race(
                21,
                Map.of(
                        "Start.plainEmptyJava",
                                Races.process(
                                        Map.of(), "java", "-cp", "benchmarks/target/classes", Nothing.class.getName()),
                        "Start.bill",
                                Races.process(
                                        Map.of(),
                                        REBILL,
                                        "bill",
                                        "a-5",
                                        "--from",
                                        "1978-06-01",
                                        "--to",
                                        "1978-06-30",
                                        "--kwh",
                                        "850")));

        for (ReadsLayout layout : ReadsLayout.values()) raceDuckDb("Reads", layout, false);
        raceDuckDb("ReadsByTime", ReadsLayout.EXPORT, true);

        UsageRace.run(races, folder);

        NpmPeer npm = new NpmPeer(folder);
        races.race(3, Map.of("Hourly.plainRebill", npm::ours, "Hourly.npm", npm::theirs));
        npm.requireAgreement();
        System.out.println("The peers' answers agree with ours.");
    }

    private void raceDuckDb(String name, ReadsLayout layout, boolean byTime) throws Exception {
        Path fleet = reads(layout, 300, byTime);
        DuckDbPeer duckDb = new DuckDbPeer(fleet, layout);
        races.race(
                9,
                Map.of(
                        name + ".plainDuckDb layout=" + layout,
                        duckDb,
                        name + ".replay layout=" + layout,
                        replay(fleet, "tou-commercial", "")));
        duckDb.requireAgreement(bills);
    }

    private void scale() throws Exception {
        races.race(
                3,
                Map.of(
                        "Reads.plain300Meters", replay(reads(300, false), "tou-commercial", ""),
                        "Reads.with1000InterleavedIn192MB", replay(reads(1000, true), "tou-commercial", "-Xmx192m"),
                        "Reads.with3000Meters", replay(reads(3000, false), "tou-commercial", "")));
        races.race(
                3,
                Map.of(
                        "Usage.plain100kRows",
                        replay(usage(100_008), "a-5", ""),
                        "Usage.with1mRows",
                        replay(usage(1_000_080), "a-5", "")));
        SmallHeapRace.run(races, folder);
    }
}
