package org.rebill.cli.internal.gate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.diff.FileChange;
import org.rebill.archive.internal.diff.Leap;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.cli.internal.view.Sums;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.golden.internal.Impact;
import org.rebill.golden.internal.TypicalBills;

/** What {@code diff} says. */
public final class DiffReport {
    private static final int LARGEST_SHOWN = 10;

    private final List<Passage> passages = new ArrayList<>();

    public List<Passage> passages() {
        return List.copyOf(passages);
    }

    /** {@code present} names what said which day it is; empty if only the archive's own dates did. */
    public void changes(List<FileChange> changes, String present) {
        heading("Tariff changes");
        if (changes.isEmpty()) paragraph("None.");
        table(
                List.of("Schedule", "Version", "What", "Change", "Citation"),
                0,
                changes.stream()
                        .flatMap(change -> change.edits().stream()
                                .map(edit -> List.of(
                                        change.owner(),
                                        change.version(),
                                        edit.what(),
                                        orElse(edit.before(), "(none)") + " → " + orElse(edit.after(), "(none)"),
                                        edit.citation())))
                        .toList());
        changes.forEach(this::reach);
        List<String> rewritten = changes.stream()
                .filter(FileChange::rewritesPast)
                .map(FileChange::name)
                .toList();
        if (!rewritten.isEmpty()) {
            passages.add(new Passage.Warning(
                    "this rewrites the past",
                    "Bills already issued may no longer be reproduced: " + String.join(", ", rewritten)
                            + ". New rates belong in a new version."
                            + (present.isEmpty() ? " If those days are still to come, give --today." : "")));
        }
        for (FileChange change : changes) {
            if (change.pastEnds() != null)
                paragraph(change.name() + " changes only days after " + change.pastEnds() + " ("
                        + orElse(present, "the last day on record") + "), which are taken for the future."
                        + (present.equals("--today") ? "" : " To choose the day, give --today."));
        }
    }

    /** The other versions that a shared or inherited file moves. */
    private void reach(FileChange change) {
        Map<String, Set<String>> moved = new LinkedHashMap<>();
        for (FileChange.Reach reach : change.reaches()) {
            if (!change.name().equals(reach.schedule() + " " + reach.version()))
                moved.computeIfAbsent(reach.schedule(), unused -> new LinkedHashSet<>())
                        .add(reach.version());
        }
        if (moved.isEmpty()) return;
        StringJoiner list = new StringJoiner("; ", change.name() + " moves ", ".");
        moved.forEach((schedule, versions) -> list.add(schedule + " (" + String.join(", ", versions) + ")"));
        paragraph(list.toString());
    }

    /** Returns every implausible move: of figures, and of bills where no figure accounts for it. */
    public List<Leap> typicalBills(List<FileChange> changes, Catalog before, Catalog after) {
        record Sample(String schedule, FileChange.Trial trial) {}
        Map<Sample, TypicalBills> priced = new LinkedHashMap<>();
        Map<TypicalBills, Map<Node, String>> flagged = new HashMap<>();
        List<Leap> leaps = new ArrayList<>();
        for (FileChange change : changes) {
            leaps.addAll(change.leaps());
            for (FileChange.Reach reach : change.reaches()) {
                for (FileChange.Trial trial : reach.trials()) {
                    TypicalBills bills = priced.computeIfAbsent(
                            new Sample(reach.schedule(), trial),
                            unused -> TypicalBills.of(reach.schedule(), trial, before, after));
                    Map<Node, String> undone = flagged.computeIfAbsent(bills, unused -> new HashMap<>());
                    change.leaps().forEach(leap -> undone.putAll(leap.undone()));
                }
            }
        }
        List<TypicalBills> all = priced.values().stream().distinct().toList();
        if (all.isEmpty()) return leaps;
        heading("Typical bills");
        table(
                List.of("Schedule", "Rates of", "Use", "Month", "Old", "New", "Change"),
                3,
                all.stream()
                        .flatMap(bills -> bills.rows().stream().map(row -> typical(bills, row)))
                        .toList());
        all.stream().flatMap(DiffReport::remarks).distinct().forEach(this::paragraph);
        priced.forEach((sample, bills) -> bills.leap().ifPresent(leap -> {
            // The flagged figures account for a bill's move only if it goes when they are taken back.
            Map<Node, String> undone = flagged.getOrDefault(bills, Map.of());
            if (undone.isEmpty()
                    || TypicalBills.of(sample.schedule(), sample.trial(), before, after, undone)
                            .leap()
                            .isPresent()) leaps.add(leap);
        }));
        return leaps.stream().distinct().toList();
    }

    private static List<String> typical(TypicalBills bills, TypicalBills.Row row) {
        Exact percent = row.percent();
        return List.of(
                bills.schedule(),
                bills.day().toString(),
                row.use(),
                row.month().toString(),
                amount(row.before()),
                amount(row.after()),
                percent == null
                        ? ""
                        : (percent.signum() < 0 ? "" : "+")
                                + percent.round(Exact.of(1, 1), RoundingMode.HALF_UP)
                                        .toPlain() + "%");
    }

    private static Stream<String> remarks(TypicalBills bills) {
        List<String> remarks = new ArrayList<>();
        if (!bills.rows().isEmpty() && !bills.assumed().isEmpty())
            remarks.add("The bills of " + bills.schedule() + " assume "
                    + bills.assumed().entrySet().stream().map(Object::toString).collect(Collectors.joining(", "))
                    + ".");
        if (!bills.obstacle().isEmpty())
            remarks.add((bills.rows().isEmpty() ? "Typical" : "Some typical") + " bills of " + bills.schedule()
                    + " cannot be priced at the rates of " + bills.day() + ". " + bills.obstacle()
                    + ". Give bills of your own with --usage or --cases.");
        return remarks.stream();
    }

    /** Returns whether any is not accepted. */
    public boolean leaps(List<Leap> leaps, Acceptances acceptances) {
        if (leaps.isEmpty()) return false;
        heading("Implausible moves");
        List<String> open = new ArrayList<>();
        for (Leap leap : leaps) {
            String reason = acceptances.reasonFor(leap);
            if (reason == null) open.add(leap.key() + " # REASON");
            passages.add(new Passage.Judged(
                    reason != null, leap.key() + ": " + leap.why() + "." + (reason == null ? "" : " " + reason)));
        }
        if (open.isEmpty()) return false;
        paragraph("Check each against the sheet. If it is right, put its line, with your reason, in a file that"
                + " --accepted names:");
        passages.add(new Passage.ToCopy(
                open.stream().map(line -> line.replaceAll("\\s+", " ")).toList()));
        return true;
    }

    public void effect(Impact impact, List<String> unbilled, boolean ofCases) {
        heading("Effect on " + (ofCases ? "the golden cases" : "the usage"));
        if (impact.compared() > 0 || !ofCases)
            paragraph(impact.moves().size() + " of " + impact.compared() + " bills moved. Total change: "
                    + totalChange(impact) + ".");
        else paragraph("No case is of these schedules. Name your own with --cases.");
        table(
                List.of("Bill", "Period", "Old", "New", "Change"),
                3,
                impact.moves().stream()
                        .limit(LARGEST_SHOWN)
                        .map(move -> List.of(
                                move.name(),
                                move.period(),
                                amount(move.before()),
                                amount(move.after()),
                                move.change()
                                        .map(change -> signed(change, move.currency()))
                                        .orElse("")))
                        .toList());
        if (impact.moves().size() > LARGEST_SHOWN) paragraph("These are the " + LARGEST_SHOWN + " largest changes.");
        if (impact.underACent() > 0)
            paragraph(impact.underACent() + " more changed before rounding, by too little to move a cent.");
        if (!impact.refusedByBoth().isEmpty())
            paragraph(impact.refusedByBoth().size() + " could not be billed on either side.");
        unbilled.forEach(what -> paragraph((ofCases ? "No case bills " : "No bill falls under ") + what + "."));
    }

    private static String orElse(String text, String otherwise) {
        return text.isEmpty() ? otherwise : text;
    }

    private static String amount(@Nullable BigDecimal amount) {
        return amount == null ? "not billed" : Wording.number(amount);
    }

    private static String totalChange(Impact impact) {
        Sums sums = new Sums();
        for (Impact.Move move : impact.moves())
            sums.add(move.currency(), move.change().orElse(BigDecimal.ZERO));
        return sums.text(DiffReport::signed);
    }

    private static String signed(BigDecimal amount, Currency currency) {
        return (amount.signum() < 0 ? "-" : "+") + currency.mark(Wording.number(amount.abs()));
    }

    private void heading(String text) {
        passages.add(new Passage.Heading(text));
    }

    private void paragraph(String text) {
        passages.add(new Passage.Sentences(text));
    }

    private void table(List<String> header, int numbers, List<List<String>> rows) {
        if (!rows.isEmpty()) passages.add(new Passage.Rows(header, numbers, rows));
    }
}
