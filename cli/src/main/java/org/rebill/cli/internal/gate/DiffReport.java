package org.rebill.cli.internal.gate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.diff.ArchiveDiff;
import org.rebill.cli.internal.view.Sums;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.golden.internal.Impact;

/** What {@code diff} says, as plain text or as Markdown for a pull request. */
public final class DiffReport {
    private static final int LARGEST_SHOWN = 10;

    private final boolean markdown;
    private final List<String> lines = new ArrayList<>();

    private DiffReport(boolean markdown) {
        this.markdown = markdown;
    }

    public static Verdict of(List<ArchiveDiff.Change> changes, Impact impact, String billsOf, boolean markdown) {
        DiffReport report = new DiffReport(markdown);
        report.changes(changes);
        report.effect(impact, billsOf);
        return new Verdict(report.lines, !impact.moves().isEmpty());
    }

    private void changes(List<ArchiveDiff.Change> changes) {
        heading("Tariff changes");
        if (changes.isEmpty()) paragraph("None.");
        table(
                List.of("Schedule", "Version", "What", "Change", "Citation"),
                changes.stream()
                        .map(change -> List.of(
                                change.tariff(),
                                change.version(),
                                change.what(),
                                orElse(change.before(), "(none)") + " → " + orElse(change.after(), "(none)"),
                                change.citation()))
                        .toList());
        List<String> rewritten = changes.stream()
                .filter(ArchiveDiff.Change::rewritesPast)
                .map(change -> change.tariff() + " " + change.version())
                .distinct()
                .toList();
        if (!rewritten.isEmpty()) {
            paragraph((markdown ? "> **Warning: this rewrites the past.** " : "WARNING: this rewrites the past. ")
                    + "Bills already issued may no longer be reproduced: " + escaped(String.join(", ", rewritten))
                    + ". New rates belong in a new version.");
        }
    }

    private void effect(Impact impact, String billsOf) {
        heading("Effect on " + escaped(billsOf));
        paragraph(impact.moves().size() + " of " + impact.compared() + " bills moved. Total change: "
                + totalChange(impact) + ".");
        table(
                List.of("Bill", "Period", "Old", "New", "Change"),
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
        lines.remove(lines.size() - 1);
    }

    private static String orElse(String text, String otherwise) {
        return text.isEmpty() ? otherwise : text;
    }

    private static String amount(@Nullable BigDecimal amount) {
        return amount == null ? "not billed" : amount.toPlainString();
    }

    private static String totalChange(Impact impact) {
        Sums sums = new Sums();
        for (Impact.Move move : impact.moves())
            sums.add(move.currency(), move.change().orElse(BigDecimal.ZERO));
        return sums.text(DiffReport::signed);
    }

    private static String signed(BigDecimal amount, Currency currency) {
        return (amount.signum() < 0 ? "-" : "+") + currency.mark(amount.abs().toPlainString());
    }

    private void heading(String text) {
        paragraph(markdown ? "### " + text : text);
    }

    private void paragraph(String text) {
        lines.addAll(List.of(text, ""));
    }

    private void table(List<String> header, List<List<String>> rows) {
        if (rows.isEmpty()) return;
        List<List<String>> all = new ArrayList<>(List.of(header));
        if (markdown) all.add(Collections.nCopies(header.size(), "---"));
        all.addAll(rows);
        int[] widths = IntStream.range(0, header.size())
                .map(column -> all.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : all) {
            StringJoiner line = markdown ? new StringJoiner(" | ", "| ", " |") : new StringJoiner("  ", "  ", "");
            for (int i = 0; i < widths.length; i++)
                line.add(
                        markdown
                                ? escaped(row.get(i))
                                : row.get(i) + " ".repeat(widths[i] - row.get(i).length()));
            lines.add(line.toString().stripTrailing());
        }
        lines.add("");
    }

    /** Keeps a label from becoming a link, a tag, a mention or a formula. */
    private String escaped(String text) {
        return markdown ? text.replaceAll("[\\\\`*_\\[\\]<>|&~$#]", "\\\\$0").replace("@", "@&#8203;") : text;
    }
}
