package org.rebill.cli.internal.gate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.diff.FileChange;
import org.rebill.archive.internal.diff.Leap;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.cli.internal.text.Style;
import org.rebill.cli.internal.text.Table;
import org.rebill.cli.internal.text.TextWriter;
import org.rebill.cli.internal.view.Sums;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.golden.internal.Impact;
import org.rebill.golden.internal.TypicalBills;

/** What {@code diff} says, as plain text or as Markdown for a pull request. */
public final class DiffReport {
    private static final int LARGEST_SHOWN = 10;

    private final boolean markdown;
    private final List<Consumer<TextWriter>> paragraphs = new ArrayList<>();

    public DiffReport(boolean markdown) {
        this.markdown = markdown;
    }

    public void write(TextWriter out) {
        for (Consumer<TextWriter> paragraph : paragraphs) {
            out.gap();
            paragraph.accept(out);
        }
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
            paragraph((markdown ? "> **Warning: this rewrites the past.** " : "WARNING: this rewrites the past. ")
                    + "Bills already issued may no longer be reproduced: " + escaped(String.join(", ", rewritten))
                    + ". New rates belong in a new version."
                    + (present.isEmpty() ? " If those days are still to come, give --today." : ""));
        }
        for (FileChange change : changes) {
            if (change.pastEnds() != null)
                paragraph(escaped(change.name()) + " changes only days after " + change.pastEnds() + " ("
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
        paragraph(escaped(list.toString()));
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
        all.stream().flatMap(DiffReport::remarks).distinct().map(this::escaped).forEach(this::paragraph);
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
            paragraph(escaped((reason == null ? "FAIL  " : "accepted  ") + leap.key() + ": " + leap.why() + "."
                    + (reason == null ? "" : " " + reason)));
        }
        if (open.isEmpty()) return false;
        paragraph("Check each against the sheet. If it is right, put its line, with your reason, in a file that"
                + " --accepted names:");
        // Indented lines are code in Markdown too, so they can be copied as they stand.
        paragraphs.add(out -> open.stream()
                .map(line -> line.replaceAll("\\s+", " "))
                .forEach(line -> {
                    if (markdown) out.verbatim("    " + line);
                    else out.copyable(4, line);
                }));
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
        unbilled.forEach(
                what -> paragraph((ofCases ? "No case bills " : "No bill falls under ") + escaped(what) + "."));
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
        paragraphs.add(markdown ? out -> out.verbatim("### " + text) : out -> out.heading(text));
    }

    private void paragraph(String text) {
        if (markdown) paragraphs.add(out -> out.verbatim(text));
        else if (text.startsWith("FAIL  ") || text.startsWith("accepted  "))
            paragraphs.add(out -> Verdict.write(text, out));
        else paragraphs.add(out -> out.paragraph(0, text, text.startsWith("WARNING") ? Style.CAUTION : Style.PLAIN));
    }

    /** The last columns, so many of them, hold numbers. */
    private void table(List<String> header, int numbers, List<List<String>> rows) {
        if (rows.isEmpty()) return;
        paragraphs.add(
                markdown ? out -> markdownTable(header, rows, out) : out -> textTable(header, numbers, rows, out));
    }

    /** Where rows begin with a schedule and its version or day, those head the rows, which leaves room for the rest. */
    private static void textTable(List<String> header, int numbers, List<List<String>> rows, TextWriter out) {
        int shared = header.get(0).equals("Schedule") ? 2 : 0;
        Map<List<String>, Table> tables = new LinkedHashMap<>();
        for (List<String> row : rows) {
            Table table = tables.computeIfAbsent(
                    row.subList(0, shared),
                    unused -> new Table()
                            .text(header.subList(shared, header.size() - numbers)
                                    .toArray(String[]::new))
                            .numbers(header.subList(header.size() - numbers, header.size())
                                    .toArray(String[]::new)));
            table.row(Style.PLAIN, row.subList(shared, row.size()));
        }
        tables.forEach((key, table) -> {
            out.gap();
            if (shared > 0)
                out.paragraph(key.get(0)
                        + (key.get(1).isEmpty()
                                ? ""
                                : ", " + header.get(1).toLowerCase(Locale.ROOT) + " " + key.get(1)));
            table.write(out);
        });
    }

    private void markdownTable(List<String> header, List<List<String>> rows, TextWriter out) {
        Stream.concat(Stream.of(header, Collections.nCopies(header.size(), "---")), rows.stream())
                .map(row -> row.stream().map(this::escaped).collect(Collectors.joining(" | ", "| ", " |")))
                .forEach(out::verbatim);
    }

    /** Keeps a label from becoming a link, a tag, a mention or a formula. */
    private String escaped(String text) {
        return markdown ? text.replaceAll("[\\\\`*_\\[\\]<>|&~$#]", "\\\\$0").replace("@", "@&#8203;") : text;
    }
}
