package org.rebill.cli.internal.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.rebill.engine.Citation;
import org.rebill.engine.Evidence;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.base.Working;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Facts;
import org.rebill.engine.internal.tariff.Version;

/** A bill as text that reads like an invoice. */
final class Invoices {
    private static final int LABEL = 38;
    private static final int DETAIL = 28;
    private static final int AMOUNT = 13;

    private Invoices() {}

    static List<String> of(String account, PricedBill bill, boolean explain) {
        Version version = bill.lastVersion();
        List<String> lines = new ArrayList<>(List.of(
                version.utility().name(),
                version.title() + " (" + bill.tariffId() + ", version " + bill.versionId() + ")"));
        lines.add((account.isEmpty() ? "" : "Account " + account + "   ") + bill.span() + " ("
                + bill.span().days() + " days)" + (bill.kwh() == null ? "" : "   " + bill.kwh() + " kWh")
                + (bill.billingKw() == null ? "" : "   " + bill.billingKw() + " kW billed"));
        lines.add("");
        Span heading = bill.span();
        boolean byVersion = bill.versions().size() > 1
                && version.rateChange().under(new Facts(version, bill.inputs())) != Version.RateChange.CHANGED_LINES;
        for (Line line : bill.lines()) {
            // Versions bill one after another, but a dated charge's pieces stand among the other lines.
            boolean piece = !byVersion && !line.span().equals(bill.span());
            if (byVersion && !line.span().equals(heading))
                lines.add(" " + line.span() + ", version " + line.versionId());
            heading = line.span();
            String detail = detail(line);
            lines.add(row(line.label(), detail, money(line.amount())) + "  "
                    + line.citation().place());
            if (piece) lines.add("    " + line.span());
            for (Line.BlockUse block : line.blocks())
                lines.add("    " + block.quantity() + " " + line.unit()
                        + (block.flat() ? " flat " + block.price() : " x " + block.price() + " = " + block.amount()));
        }
        lines.add("  " + "-".repeat(LABEL + DETAIL + AMOUNT));
        lines.add(row("Total", "", money(bill.total(), bill.currency())) + (bill.inferred() ? "  INFERRED" : ""));
        PricedBill.Late late = bill.late();
        if (late != null)
            lines.add(row(
                            "Gross, if not paid in " + late.terms().afterDays().text() + " days",
                            "net + " + late.terms().percent().text(),
                            money(late.amount(), bill.currency()))
                    + "  "
                    + (late.inferred()
                            ? "INFERRED"
                            : late.terms().percent().citation().place()));
        if (!bill.notes().isEmpty()) lines.add("");
        bill.notes().forEach(note -> lines.addAll(Text.wrap("  Note: ", note.text())));
        bill.inferences()
                .forEach(inference -> lines.addAll(
                        Text.wrap("  Inferred: ", inference.what() + " (" + cited(inference.citation()) + ")")));
        if (explain) lines.addAll(explanation(bill));
        return lines;
    }

    static List<String> explanation(PricedBill bill) {
        List<String> lines = new ArrayList<>();
        for (Line line : bill.lines()) {
            lines.addAll(List.of(
                    "",
                    "  " + line.label() + (line.span().equals(bill.span()) ? "" : ", " + line.span()) + " ("
                            + line.citation().place() + ")"));
            for (Working step : line.working()) {
                String result = step.result().equals(Exact.parse(step.arithmetic())) ? "" : " = " + step.result();
                lines.addAll(Text.wrap("    ", step.label() + " = " + step.arithmetic() + result));
                step.figures()
                        .forEach(figure ->
                                lines.addAll(Text.wrap("        " + figure.text() + ": ", cited(figure.citation()))));
            }
            if (!line.rounded().equals(line.step().value()))
                lines.add("    To " + bill.currency().unitName() + ", half away from zero: " + line.amount());
        }
        if (bill.readings().isEmpty()) return lines;
        lines.add("");
        lines.addAll(Text.wrap(
                "  Readings: ",
                bill.readings().entrySet().stream().map(String::valueOf).collect(Collectors.joining(", "))));
        return lines;
    }

    /** The place, and what was repaired or inferred there. */
    static String cited(Citation citation) {
        if (citation.evidence() == Evidence.PRINTED) return citation.place();
        String spelling = citation.spelling().isEmpty() ? "" : " from \"" + citation.spelling() + "\"";
        return (citation.place().isEmpty() ? "" : citation.place() + "; ")
                + Spelling.of(citation.evidence())
                + spelling
                + (citation.why().isEmpty() ? "" : ": " + citation.why());
    }

    static String detail(Line line) {
        return line.quantity() == null
                ? ""
                : line.quantity() + " " + line.unit() + (line.price().isEmpty() ? "" : " x " + line.price());
    }

    private static String row(String label, String detail, String amount) {
        String start = "  " + label;
        return start + Text.right(detail, 2 + LABEL + DETAIL - start.length()) + Text.right(amount, AMOUNT);
    }

    /** An amount has its currency's decimals already. */
    static String money(BigDecimal amount) {
        return String.format(Locale.ROOT, "%,." + amount.scale() + "f", amount);
    }

    static String money(BigDecimal amount, Currency currency) {
        return currency.mark(money(amount));
    }
}
