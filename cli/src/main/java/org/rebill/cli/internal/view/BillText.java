package org.rebill.cli.internal.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rebill.cli.internal.text.Style;
import org.rebill.cli.internal.text.Table;
import org.rebill.cli.internal.text.TextWriter;
import org.rebill.engine.Citation;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Facts;
import org.rebill.engine.internal.tariff.Utility;
import org.rebill.engine.internal.tariff.Version;

/** Writes the bills of one run as invoices. They share their numbered sources, and a repeated note is given once. */
final class BillText {
    private static final int WIDTH = 72;

    /** Notes that hold a bill's own figures never repeat, and must not fill the memory of a long run. */
    private static final int MOST_NOTES_REMEMBERED = 1000;

    private final TextWriter out;
    private final boolean several;
    private final Map<String, Integer> sources = new LinkedHashMap<>();
    private final Map<String, Long> notes = new LinkedHashMap<>(16, 0.75f, true);
    private long notesGiven;

    BillText(TextWriter out, boolean several) {
        this.out = out;
        this.several = several;
    }

    void write(String account, PricedBill bill) {
        Version version = bill.lastVersion();
        String exported = Wording.exported(bill);
        out.heading(version.utility().name());
        out.paragraph(version.title() + " (" + bill.tariffId() + "), version " + bill.versionId());
        out.paragraph((account.isEmpty() ? "" : "Account " + account + ", ") + bill.span() + " ("
                + Wording.count(bill.span().days(), "day") + ")"
                + (bill.kwh() == null ? "" : ", " + Wording.number(bill.kwh()) + " kWh")
                + (exported.isEmpty() ? "" : ", " + exported + " exported")
                + (bill.billingKw() == null
                        ? ""
                        : ", " + Wording.number(bill.billingKw()) + " " + bill.demandUnit() + " billed"));
        out.gap();
        Table table = new Table()
                .text("Charge")
                .numbers("Quantity", "Price", "In block", "Amount")
                .text("")
                .atLeast(WIDTH);
        addLines(bill, table);
        addTotals(bill, table);
        table.write(out);
        out.gap();
        writeNotes(bill);
    }

    private void addLines(PricedBill bill, Table table) {
        Version version = bill.lastVersion();
        boolean byVersion = bill.versions().size() > 1
                && version.rateChange().under(new Facts(version, bill.inputs())) != Version.RateChange.CHANGED_LINES;
        Span stretch = bill.span();
        for (Line line : bill.lines()) {
            // Versions bill one after another, but a dated charge's pieces stand among the other lines.
            if (byVersion && !line.span().equals(stretch))
                table.aside(text -> text.paragraph(2, line.span() + ", version " + line.versionId(), Style.STRONG));
            stretch = line.span();
            table.row(
                    line.label(),
                    line.quantity() == null ? "" : brief(line.quantity()) + " " + line.unit(),
                    line.quantity() == null ? "" : price(line.price(), bill.currency()),
                    "",
                    Wording.number(line.amount()),
                    footnote(line.citation(), bill.utility()));
            if (!byVersion && !line.span().equals(bill.span()))
                table.aside(text -> text.paragraph(4, line.span().toString(), Style.QUIET));
            addBlocks(line, table);
        }
    }

    private static void addBlocks(Line line, Table table) {
        String place = "  first";
        for (Line.BlockUse block : line.blocks()) {
            table.row(
                    Style.QUIET,
                    List.of(
                            place + (block.flat() ? " (flat)" : ""),
                            brief(block.quantity()) + " " + line.unit(),
                            price(block.price(), line.currency()),
                            line.currency().isWhole(block.amount())
                                    ? Wording.number(line.currency().decimal(block.amount()))
                                    : brief(block.amount()),
                            "",
                            ""));
            place = "  next";
        }
    }

    private void addTotals(PricedBill bill, Table table) {
        String total = Wording.money(bill.total(), bill.currency());
        table.rule().row(Style.STRONG, List.of("Total" + mark(bill.inferred()), "", "", "", total, ""));
        PricedBill.Late late = bill.late();
        if (late == null) return;
        table.row(
                "Gross, after " + late.terms().afterDays().text() + " days" + mark(late.inferred()),
                "",
                "+" + late.terms().percent().text(),
                "",
                Wording.money(late.amount(), bill.currency()),
                late.inferred() ? "" : footnote(late.terms().percent().citation(), bill.utility()));
    }

    private static String mark(boolean inferred) {
        return inferred ? " (INFERRED)" : "";
    }

    /** A share of a period may have decimals without end. The working gives more of them. */
    private static String brief(Exact number) {
        String text = Wording.number(number);
        return text.endsWith("...") ? text.substring(0, text.indexOf('.') + 4) + "..." : text;
    }

    private static String price(String filed, Currency currency) {
        if (!Wording.isDecimal(filed)) return filed;
        boolean credit = filed.startsWith("-");
        return (credit ? "-" : "") + currency.mark(Wording.figure(credit ? filed.substring(1) : filed));
    }

    private String footnote(Citation citation, Utility utility) {
        String place = Wording.place(citation, utility);
        return place.isEmpty() ? "" : "[" + sources.computeIfAbsent(place, unused -> sources.size() + 1) + "]";
    }

    private void writeNotes(PricedBill bill) {
        List<String> repeated = new ArrayList<>();
        bill.notes().forEach(note -> note(note.text(), repeated));
        for (var inference : bill.inferences()) {
            String place = Wording.place(inference.citation(), bill.utility());
            String why = inference.citation().why();
            String grounds = place + (place.isEmpty() || why.isEmpty() ? "" : ": ") + why;
            String text = inference.what() + (grounds.isEmpty() ? "" : " (" + grounds + ")");
            if (several) note("Inferred: " + text, repeated);
            else out.item("  Inferred: ", Style.CAUTION, text, Style.PLAIN);
        }
        if (!repeated.isEmpty())
            out.paragraph(
                    2,
                    (repeated.size() == 1 ? "See note " : "See notes ") + String.join(", ", repeated) + " above.",
                    Style.QUIET);
    }

    private void note(String text, List<String> repeated) {
        Long number = several ? notes.get(text) : null;
        if (number != null) {
            repeated.add(number.toString());
            return;
        }
        notes.put(text, ++notesGiven);
        if (notes.size() > MOST_NOTES_REMEMBERED)
            notes.remove(notes.keySet().iterator().next());
        out.item(several ? "  Note " + notesGiven + ": " : "  Note: ", Style.CAUTION, text, Style.PLAIN);
    }

    /** What the footnotes of the bills so far refer to. */
    void writeSources() {
        if (several && !sources.isEmpty()) out.heading("Sources");
        else out.gap();
        sources.forEach((place, number) -> out.item("  [" + number + "] ", Style.QUIET, place, Style.QUIET));
    }
}
