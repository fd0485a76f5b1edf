package org.rebill.cli.internal.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Working;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Utility;
import org.rebill.engine.internal.tariff.Version;

/**
 * One bill as an invoice, with its working.
 *
 * @param anchor where links to it lead
 * @param gross null if the tariff has no surcharge for late payment
 * @param interpretations the choice in force for each open point of the sheet
 */
public record Invoice(
        String anchor,
        String utility,
        String schedule,
        String account,
        String period,
        List<Fact> facts,
        List<Item> items,
        String total,
        boolean inferred,
        @Nullable Item gross,
        List<String> notes,
        List<Cite> inferences,
        List<Worked> working,
        List<Fact> interpretations,
        @Nullable HeatMap load) {

    public record Fact(String name, String value) {}

    /** {@code days} is empty for a line of the whole period. */
    public record Item(
            String label,
            String days,
            String place,
            String quantity,
            String price,
            String amount,
            List<Block> blocks) {}

    /** Its amount is not yet rounded. */
    public record Block(String label, String quantity, String price, String amount) {}

    /** One line's steps. */
    public record Worked(String label, Cite clause, List<Step> steps) {}

    public record Step(String label, String arithmetic, String result, List<Cite> figures) {}

    public static Invoice of(
            String anchor, String account, PricedBill bill, @Nullable HeatMap load, Transcripts transcripts) {
        Utility utility = bill.utility();
        return new Invoice(
                anchor,
                utility.name(),
                bill.lastVersion().title(),
                account,
                Wording.days(bill.span()),
                facts(account, bill),
                bill.lines().stream().map(line -> item(line, bill)).toList(),
                Wording.money(bill.total(), bill.currency()),
                bill.inferred(),
                gross(bill),
                bill.notes().stream().map(Note::text).toList(),
                bill.inferences().stream()
                        .map(used -> new Cite(
                                used.what(),
                                Wording.place(used.citation(), utility),
                                "",
                                used.citation().why(),
                                List.of()))
                        .toList(),
                bill.lines().stream()
                        .map(line -> worked(line, bill, transcripts))
                        .toList(),
                interpretations(bill),
                load);
    }

    private static List<Fact> facts(String account, PricedBill bill) {
        List<Fact> facts = new ArrayList<>();
        if (!account.isEmpty()) facts.add(new Fact("Account", account));
        facts.add(new Fact(
                "Service",
                Wording.days(bill.span()) + " (" + Wording.count(bill.span().days(), "day") + ")"));
        if (bill.kwh() != null) facts.add(new Fact("Energy", Wording.number(bill.kwh()) + " kWh"));
        String exported = Wording.exported(bill);
        if (!exported.isEmpty()) facts.add(new Fact("Exported", exported));
        if (bill.billingKw() != null)
            facts.add(new Fact("Billing demand", Wording.number(bill.billingKw()) + " " + bill.demandUnit()));
        facts.add(
                new Fact("Rates", bill.versions().stream().map(Invoice::rates).collect(Collectors.joining(", then "))));
        return facts;
    }

    /** A version, by the day that it took effect or else by its source. */
    static String rates(Version version) {
        Utility.Source source = version.utility().sources().get(version.source());
        return version.effective() != null
                ? "Effective " + Wording.day(version.effective())
                : source == null || source.title().isEmpty() ? "Undated" : source.title();
    }

    private static Item item(Line line, PricedBill bill) {
        Currency currency = bill.currency();
        List<Block> blocks = new ArrayList<>();
        for (Line.BlockUse block : line.blocks())
            blocks.add(new Block(
                    blocks.isEmpty() ? "First" : "Next",
                    Wording.number(block.quantity()) + " " + line.unit(),
                    block.flat() ? "flat" : price(block.price(), currency),
                    unrounded(block.amount(), currency)));
        return new Item(
                line.label(),
                line.span().equals(bill.span()) ? "" : Wording.days(line.span()),
                Wording.place(line.citation(), bill.utility()),
                line.quantity() == null ? "" : (Wording.number(line.quantity()) + " " + line.unit()).strip(),
                price(line.price(), currency),
                Wording.number(line.amount()),
                blocks);
    }

    private static String price(String filed, Currency currency) {
        if (!filed.matches("-?[\\d.]+")) return filed;
        return filed.startsWith("-") ? "-" + currency.mark(filed.substring(1)) : currency.mark(filed);
    }

    private static String unrounded(Exact amount, Currency currency) {
        return currency.isWhole(amount) ? Wording.number(currency.decimal(amount)) : Wording.number(amount);
    }

    private static @Nullable Item gross(PricedBill bill) {
        PricedBill.Late late = bill.late();
        if (late == null) return null;
        return new Item(
                "If not paid in " + late.terms().afterDays().text() + " days" + (late.inferred() ? " (inferred)" : ""),
                "",
                Wording.place(late.terms().percent().citation(), bill.utility()),
                "",
                "net + " + late.terms().percent().text(),
                Wording.money(late.amount(), bill.currency()),
                List.of());
    }

    private static Worked worked(Line line, PricedBill bill, Transcripts transcripts) {
        Utility utility = bill.utility();
        List<Step> steps = new ArrayList<>();
        for (Working step : line.working())
            steps.add(new Step(
                    shortened(step.label(), line),
                    step.arithmetic(),
                    step.label().startsWith(line.label())
                            ? unrounded(step.result(), bill.currency())
                            : Wording.number(step.result()),
                    step.figures().stream()
                            .filter(figure -> !figure.citation().equals(Figure.UNCITED))
                            .map(figure -> Cite.under(line.citation(), figure, utility, transcripts))
                            .toList()));
        if (!line.rounded().equals(line.step().value()))
            steps.add(
                    new Step("Rounded to " + bill.currency().unitName(), "", Wording.number(line.amount()), List.of()));
        return new Worked(
                line.label() + (line.span().equals(bill.span()) ? "" : ", " + Wording.days(line.span())),
                Cite.of("", line.citation(), utility, transcripts),
                steps);
    }

    /** A step stands under its line's label, and need not repeat it. */
    private static String shortened(String step, Line line) {
        if (step.equals(line.label())) return "Amount";
        return step.startsWith(line.label() + ", block ")
                ? Table.heading(step.substring(line.label().length() + 2))
                : step;
    }

    private static List<Fact> interpretations(PricedBill bill) {
        Map<String, String> reasons = new HashMap<>();
        bill.versions()
                .forEach(version -> version.readings().forEach((name, reading) -> reasons.put(name, reading.why())));
        return bill.readings().entrySet().stream()
                .map(choice -> new Fact(
                        Table.heading(choice.getKey()) + ": " + choice.getValue(),
                        reasons.getOrDefault(choice.getKey(), "")))
                .toList();
    }
}
