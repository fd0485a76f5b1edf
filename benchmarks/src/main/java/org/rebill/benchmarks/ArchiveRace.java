package org.rebill.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Times whole commands, through the launcher, on an archive of the whole corpus. It runs as a source file, so it stands alone. */
public final class ArchiveRace {
    private static final int ROUNDS = 11;
    private static final String UTILITY = "southern-california-edison-co";
    private static final String PERIOD = " --from 2010-01-01 --to 2010-01-31 --kwh 900 --allow-inferred";

    private final Path urdb;
    private final Path folder;
    private final String archive;

    private ArchiveRace(Path urdb, Path folder) {
        this.urdb = urdb;
        this.folder = folder;
        archive = folder.resolve("tariffs").toString();
    }

    /** The arguments are the folder that holds the corpus, and an empty one to work in. */
    public static void main(String[] folders) throws IOException, InterruptedException {
        new ArchiveRace(Path.of(folders[0]), Path.of(folders[1])).run();
    }

    private void run() throws IOException, InterruptedException {
        List<String> corpus = new ArrayList<>();
        try (Stream<Path> files = Files.list(urdb.resolve("corpus"))) {
            files.map(Path::toString)
                    .filter(name -> name.contains(".jsonl"))
                    .sorted()
                    .forEach(corpus::add);
        }
        corpus.addAll(List.of("--into", archive));
        // Some records are refused, which the status may say.
        once("import", 2, line("import urdb --all --zone=-07:00 --format csv", corpus));

        String output = Files.writeString(folder.resolve("bill.json"), "").toString();
        race("bill", 0, line("bill salt-river/a-5" + PERIOD, List.of()));
        race("bill, JSON over a file", 0, line("bill salt-river/a-5" + PERIOD + " --output", List.of(output)));
        race(
                "bill, short id",
                0,
                line("bill llp-1 --kw 60 --from 1978-06-01 --to 1978-06-30 --kwh 900 --allow-inferred", List.of()));
        race("bill, mistyped input", 2, line("bill salt-river/a-5 --set zork=1" + PERIOD, List.of()));
        race("replay", 0, line("replay examples/shops.csv --allow-inferred", List.of()));

        once("list", 0, with(line("list --format csv", List.of())));
        once("list, by title", 0, with(line("list time of use", List.of())));
        once("check", 1, with(line("check", List.of())));
        once("diff with itself", 0, line("diff", List.of(archive, archive)));
        once(
                "compare",
                0,
                with(line(
                        "compare --allow-inferred --class commercial --utility " + UTILITY,
                        List.of(urdb.resolve("load-commercial.csv").toString()))));
    }

    private static List<String> line(String words, List<String> paths) {
        return Stream.concat(Stream.of(("./rebill " + words).split(" ", -1)), paths.stream())
                .toList();
    }

    private List<String> with(List<String> line) {
        return Stream.concat(line.stream(), Stream.of("--archive", archive)).toList();
    }

    private void once(String name, int worstStatus, List<String> line) throws IOException, InterruptedException {
        System.out.printf(
                Locale.ROOT, "%-26s %7.1f s in a 512 MB heap%n", name, time(line, worstStatus, "-Xmx512m") / 1e9);
    }

    /** Medians, with the two taking turns. */
    private void race(String name, int worstStatus, List<String> line) throws IOException, InterruptedException {
        List<Long> plain = new ArrayList<>();
        List<Long> large = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            plain.add(time(line, worstStatus, ""));
            large.add(time(with(line), worstStatus, ""));
        }
        long builtIn = plain.stream().sorted().toList().get(ROUNDS / 2);
        long whole = large.stream().sorted().toList().get(ROUNDS / 2);
        System.out.printf(
                Locale.ROOT,
                "%-26s %7.2f s, %.2fx the built-in archive's %.2f s%n",
                name,
                whole / 1e9,
                (double) whole / builtIn,
                builtIn / 1e9);
    }

    private long time(List<String> line, int worstStatus, String options) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors.log");
        ProcessBuilder builder = new ProcessBuilder(line)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(errors.toFile());
        builder.environment().put("REBILL_OPTS", options);
        long start = System.nanoTime();
        int status = builder.start().waitFor();
        long nanos = System.nanoTime() - start;
        if (status > worstStatus || Files.readString(errors).contains("memory"))
            throw new IllegalStateException(String.join(" ", line) + " failed: see " + errors);
        return nanos;
    }
}
