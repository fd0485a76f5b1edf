package org.rebill.cli.internal.view;

import java.util.stream.Collectors;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.cli.internal.text.Style;
import org.rebill.cli.internal.text.TextWriter;
import org.rebill.engine.Citation;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Working;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.tariff.Utility;

/** What {@code --explain} adds to a bill: each step, the figures that it reads, and where they are printed. */
final class WorkingText {
    /** A transcript's line may be a whole paragraph. So many characters are kept on each side of the figure. */
    private static final int CONTEXT = 120;

    private WorkingText() {}

    static void write(PricedBill bill, Transcripts transcripts, TextWriter out) {
        Utility utility = bill.utility();
        for (Line line : bill.lines()) {
            out.heading(line.label() + (line.span().equals(bill.span()) ? "" : ", " + line.span()));
            if (!line.citation().place().isEmpty())
                out.paragraph(2, Wording.place(line.citation(), utility), Style.QUIET);
            quote(transcripts, utility, line.citation(), "", 2, out);
            for (Working step : line.working()) {
                String result = step.result().equals(Exact.parse(step.arithmetic()))
                        ? ""
                        : " = " + Wording.number(step.result());
                out.item("  - ", step.label() + " = " + step.arithmetic() + result);
                for (Figure figure : step.figures()) {
                    String cited = Wording.cited(figure.citation(), utility);
                    if (cited.isEmpty()) continue;
                    out.item("      " + figure.text() + ": ", Style.PLAIN, cited, Style.QUIET);
                    quote(transcripts, utility, figure.citation(), figure.text(), 8, out);
                }
            }
            if (!line.rounded().equals(line.step().value()))
                out.item(
                        "  - ",
                        "To " + bill.currency().unitName() + ", half away from zero: " + Wording.number(line.amount()));
        }
        if (bill.readings().isEmpty()) return;
        out.heading("Interpretations");
        out.paragraph(
                2,
                bill.readings().entrySet().stream().map(String::valueOf).collect(Collectors.joining(", ")),
                Style.PLAIN);
    }

    /** The transcript's own line, if the transcript is here. {@code figure} is empty where a clause is cited. */
    static void quote(
            Transcripts transcripts, Utility utility, Citation citation, String figure, int indent, TextWriter out) {
        for (Transcripts.Row row : transcripts.excerpt(utility, citation, figure, 0)) {
            String before = closedUp(row.before()).stripLeading();
            if (row.marked().isEmpty()) out.quotation(indent, start(before, 2 * CONTEXT), "", "");
            else out.quotation(indent, end(before), closedUp(row.marked()), start(closedUp(row.after()), CONTEXT));
        }
    }

    private static String closedUp(String text) {
        return text.replaceAll("\\s+", " ");
    }

    private static String start(String text, int length) {
        int space = text.indexOf(' ', length);
        return space < 0 ? text : text.substring(0, space) + " ...";
    }

    private static String end(String text) {
        int space = text.lastIndexOf(' ', text.length() - CONTEXT);
        return space < 0 ? text : "..." + text.substring(space);
    }
}
