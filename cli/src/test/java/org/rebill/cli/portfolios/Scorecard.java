package org.rebill.cli.portfolios;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;

/** Holds an audit's rows against the truth, by kind of error. */
final class Scorecard {
    private static final int SHOWN = 4;

    private final Map<Kind, Tally> tallies = new EnumMap<>(Kind.class);
    private final Tally unflagged = new Tally();

    private static final class Tally {
        int rows;
        final List<String> missed = new ArrayList<>();

        void add(boolean right, String row) {
            rows++;
            if (!right) missed.add(row);
        }
    }

    /** What the audit said of one row. */
    private record Said(String verdict, String cause, String finding, String flags) {
        static final Said NOTHING = new Said("no row", "", "", "");

        static Said of(CSVRecord row) {
            return new Said(cell(row, "verdict"), cell(row, "cause"), cell(row, "finding"), cell(row, "flags"));
        }
    }

    void add(String portfolio, List<CSVRecord> truth, List<CSVRecord> audit) {
        // A duplicate has its original's key, and comes after it.
        Map<String, Deque<Said>> byBill = new HashMap<>();
        for (CSVRecord row : audit)
            byBill.computeIfAbsent(key(row), key -> new ArrayDeque<>()).add(Said.of(row));
        List<Said> said = new ArrayList<>();
        Map<String, List<String>> verdicts = new HashMap<>();
        for (CSVRecord row : truth) {
            Deque<Said> rows = byBill.getOrDefault(key(row), new ArrayDeque<>());
            Said next = rows.isEmpty() ? Said.NOTHING : rows.remove();
            said.add(next);
            verdicts.computeIfAbsent(period(row), key -> new ArrayList<>()).add(next.verdict);
        }
        for (int i = 0; i < truth.size(); i++) {
            CSVRecord row = truth.get(i);
            Kind kind = Kind.labelled(row.get("kind"));
            Said one = said.get(i);
            String shown = String.format(
                    Locale.ROOT,
                    "%s %s billed %s for %s (%s): %s %s [%s]",
                    portfolio,
                    period(row),
                    row.get("billed"),
                    row.get("true"),
                    cell(row, "planted"),
                    one.verdict,
                    one.cause,
                    one.flags);
            tally(kind).add(right(kind, one, verdicts.getOrDefault(period(row), List.of())), shown);
            if (kind == Kind.CLEAN) unflagged.add(one.flags.isEmpty(), shown);
        }
    }

    private static boolean right(Kind kind, Said said, List<String> verdictsOfPeriod) {
        return switch (kind) {
            case CLEAN -> said.verdict.equals("match");
            case RANDOM -> said.verdict.equals("unexplained");
            case REBILL -> verdictsOfPeriod.equals(List.of("cancelled", "cancelled", "match"));
            default ->
                kind.asPrinted()
                        ? !said.flags.isEmpty()
                        : said.verdict.equals("explained") && kind.namedBy(said.cause) && !said.finding.isEmpty();
        };
    }

    private static String cell(CSVRecord row, String column) {
        return row.isMapped(column) ? row.get(column) : "";
    }

    private static String period(CSVRecord row) {
        return row.get("account") + " " + row.get("from");
    }

    private static String key(CSVRecord row) {
        String billed = row.get("billed");
        return period(row) + " " + (billed.isEmpty() ? "" : new BigDecimal(billed).stripTrailingZeros());
    }

    private Tally tally(Kind kind) {
        return tallies.computeIfAbsent(kind, key -> new Tally());
    }

    private Tally errors() {
        Tally all = new Tally();
        tallies.forEach((kind, tally) -> {
            if (kind == Kind.CLEAN || kind == Kind.RANDOM) return;
            all.rows += tally.rows;
            all.missed.addAll(tally.missed);
        });
        return all;
    }

    List<String> cleanBillsThatDiffer() {
        return tally(Kind.CLEAN).missed;
    }

    /** The targets that were not met. */
    List<String> shortfalls() {
        List<String> shortfalls = new ArrayList<>();
        Tally errors = errors();
        Tally random = tally(Kind.RANDOM);
        if (errors.missed.size() * 100 > errors.rows * 15) shortfalls.add("under 85% of errors are named or flagged");
        if (random.missed.size() * 100 >= random.rows)
            shortfalls.add("1% or more of random amounts are explained, or not checked");
        if (!cleanBillsThatDiffer().isEmpty()) shortfalls.add("a clean bill does not match");
        if (unflagged.missed.size() * 100 >= unflagged.rows * 2)
            shortfalls.add("2% or more of clean bills are flagged");
        return shortfalls;
    }

    String table() {
        StringBuilder table =
                new StringBuilder(String.format(Locale.ROOT, "%-36s %6s %6s %7s%n", "Kind", "Rows", "Right", "Share"));
        StringBuilder misses = new StringBuilder();
        tallies.forEach((kind, tally) -> {
            table.append(line(kind.label, tally));
            misses.append(missed(kind.label, tally));
        });
        return table
                + line("clean, and not flagged", unflagged)
                + line("all errors", errors())
                + misses
                + missed("clean, and not flagged", unflagged);
    }

    private static String line(String label, Tally tally) {
        int right = tally.rows - tally.missed.size();
        BigDecimal share = BigDecimal.valueOf(right * 1000L / Math.max(1, tally.rows), 1);
        return String.format(Locale.ROOT, "%-36s %6d %6d %6s%%%n", label, tally.rows, right, share);
    }

    /** Spread over the misses, since neighbours are mostly of one run. */
    private static String missed(String label, Tally tally) {
        int count = Math.min(SHOWN, tally.missed.size());
        if (count == 0) return "";
        return IntStream.range(0, count)
                .mapToObj(i -> "  " + tally.missed.get(i * tally.missed.size() / count) + "\n")
                .collect(Collectors.joining("", "\nMissed: " + label + "\n", ""));
    }
}
