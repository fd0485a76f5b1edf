package org.rebill.cli.layouts;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.rebill.cli.Run;

/** Runs rebill on one layout as a user would, following each refusal's remedy. */
final class Trial {
    private static final int REMEDIES = 6;

    enum Verdict {
        READ_AT_ONCE,
        READ_AFTER_REMEDIES,
        OTHER_BILLS,
        ESTIMATE_MISMARKED,
        NO_WORKING_REMEDY,
        READS_DISAGREES,
        SAVED_LAYOUT_FAILS;

        boolean failed() {
            return this != READ_AT_ONCE && this != READ_AFTER_REMEDIES;
        }
    }

    record Outcome(Verdict verdict, String report) {}

    private final Layout layout;
    private final Path archive;
    private final List<String> period;
    private final List<String> remedies = new ArrayList<>();
    private final StringBuilder transcript = new StringBuilder();

    /** The period holds any {@code --from} and {@code --to} that the bills need. */
    Trial(Layout layout, Path archive, List<String> period) {
        this.layout = layout;
        this.archive = archive;
        this.period = period;
    }

    /** Bills the file with each command, and, if asked, goes on to {@code reads} and a saved layout. */
    Outcome run(List<String> commands, boolean withReads) throws IOException {
        Optional<Verdict> failure = Optional.empty();
        for (String command : commands) {
            failure = failure.isPresent() ? failure : billFollowingRemedies(command);
        }
        if (withReads && failure.isEmpty()) {
            failure = checkReads();
        }
        Verdict verdict = failure.orElse(remedies.isEmpty() ? Verdict.READ_AT_ONCE : Verdict.READ_AFTER_REMEDIES);
        String known = layout.bills().stream().map(this::describe).collect(Collectors.joining("\n"));
        return new Outcome(verdict, layout.firstLines() + "\n" + transcript + "Known bills:\n" + known + "\n");
    }

    private Optional<Verdict> billFollowingRemedies(String command) throws IOException {
        for (int followed = 0; ; followed++) {
            Run run = rebill(command, remedies, period, List.of("--format", "csv"));
            if (run.status() != 2) {
                return judge(run);
            }
            // A refusal still writes what it could bill, and that must be right too.
            if (!billed(run).stream().allMatch(row -> layout.bills().stream().anyMatch(bill -> agrees(row, bill)))) {
                return Optional.of(Verdict.OTHER_BILLS);
            }
            List<String> answer = layout.truth().answer(run.err(), remedies);
            if (answer.isEmpty() || followed == REMEDIES) {
                return Optional.of(Verdict.NO_WORKING_REMEDY);
            }
            remedies.addAll(answer);
        }
    }

    private Optional<Verdict> checkReads() throws IOException {
        Run reads = rebill("reads", remedies, List.of("--format", "json"));
        if (reads.status() != 0
                || !same(reads.json("delivered_kwh"), sum(KnownBill::kwh))
                || !same(orZero(reads.json("received_kwh")), sum(KnownBill::exportedKwh))) {
            return Optional.of(Verdict.READS_DISAGREES);
        }
        String saved = layout.file().resolveSibling("layout.yaml").toString();
        boolean holds =
                rebill("reads", remedies, List.of("--save-layout", saved)).status() == 0
                        && judge(rebill("replay", List.of("--layout", saved), period, List.of("--format", "csv")))
                                .isEmpty();
        return holds ? Optional.empty() : Optional.of(Verdict.SAVED_LAYOUT_FAILS);
    }

    private Optional<Verdict> judge(Run run) throws IOException {
        List<CSVRecord> rows = billed(run);
        if (run.status() != 0 || rows.size() != layout.bills().size()) {
            return Optional.of(Verdict.OTHER_BILLS);
        }
        Optional<Verdict> failure = Optional.empty();
        for (KnownBill bill : layout.bills()) {
            Optional<CSVRecord> match =
                    rows.stream().filter(row -> agrees(row, bill)).findFirst();
            if (match.isEmpty()
                    || (match.get().isMapped("verdict")
                            && !match.get().get("verdict").equals("match"))) {
                return Optional.of(Verdict.OTHER_BILLS);
            }
            boolean marked = match.get().get("notes").toLowerCase(Locale.ROOT).contains("estimated");
            if (bill.estimate() == (marked ? KnownBill.Estimate.NO : KnownBill.Estimate.YES)) {
                failure = Optional.of(Verdict.ESTIMATE_MISMARKED);
            }
        }
        return failure;
    }

    /** An audit also lists the periods that it could not bill. */
    private static List<CSVRecord> billed(Run run) throws IOException {
        return Run.records(run.out()).stream()
                .filter(row -> !row.get("total").isEmpty())
                .toList();
    }

    private boolean agrees(CSVRecord row, KnownBill bill) {
        BigDecimal total = layout.tariff().total(bill);
        return row.get("from").equals(bill.from().toString())
                && row.get("to").equals(bill.to().toString())
                && same(row.get("total"), total)
                && (same(row.get("kwh"), bill.kwh())
                        || (layout.tariff().byPeriod() && row.get("kwh").isEmpty()))
                && (!layout.tariff().withDemand() || same(row.get("billing_kw"), bill.kw()))
                && (!row.isMapped("billed") || row.get("billed").isEmpty() || same(row.get("billed"), total));
    }

    private String describe(KnownBill bill) {
        return bill.from() + " to " + bill.to() + ": " + bill.kwh() + " kWh, " + bill.exportedKwh() + " exported, "
                + bill.kw() + " kW, total " + layout.tariff().total(bill) + ", estimate " + bill.estimate();
    }

    private BigDecimal sum(Function<KnownBill, BigDecimal> figure) {
        return layout.bills().stream().map(figure).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static String orZero(String number) {
        return number.isEmpty() ? "0" : number;
    }

    private static boolean same(String printed, BigDecimal known) {
        return !printed.isEmpty() && new BigDecimal(printed).compareTo(known) == 0;
    }

    @SafeVarargs
    private Run rebill(String command, List<String>... options) {
        List<String> words = new ArrayList<>(List.of(
                command,
                layout.file().toString(),
                "--archive",
                archive.toString(),
                "--tariff",
                layout.tariff().id()));
        for (List<String> more : options) {
            words.addAll(more);
        }
        Run run = Run.of(words.toArray(String[]::new));
        transcript
                .append("$ rebill ")
                .append(words.stream().map(Trial::forShell).collect(Collectors.joining(" ")))
                .append('\n');
        transcript
                .append(run.out())
                .append(run.err())
                .append("[exit ")
                .append(run.status())
                .append("]\n");
        return run;
    }

    private static String forShell(String word) {
        return word.matches("[\\w./=-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
