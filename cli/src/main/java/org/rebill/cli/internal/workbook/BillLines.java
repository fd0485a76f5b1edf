package org.rebill.cli.internal.workbook;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Needs;
import org.rebill.engine.internal.tariff.Provisions;
import org.rebill.engine.internal.tariff.Rounding;
import org.rebill.engine.internal.tariff.Version;

/** One bill's rows of the Lines sheet. A line is restated when it is first read, since one may read a later one. */
final class BillLines {
    static final String NAME = "Lines";
    static final Column AMOUNT = Column.number("Amount");

    private static final Column LINE = Column.text("Line", 32);
    private static final Column QUANTITY = Column.number("Quantity");
    private static final Column UNIT = Column.text("Unit", 9);
    private static final Column PRICE = new Column("Price", 13, Column.Align.RIGHT);
    private static final Column UNROUNDED = Column.number("Before rounding");
    private static final Column REMARK = Column.text("Source and remarks", 60);

    private static final String ROUNDING = "rounding";
    private static final String ROUNDED_TOTAL = "rounded-total";

    private final Sheet sheet;
    private final Heading heading;
    private final PricedBill bill;
    private final Currency currency;
    private final BillWorking working;
    private final List<Entry> entries = new ArrayList<>();
    private final IdentityHashMap<Step, Entry> byStep = new IdentityHashMap<>();
    private int values;

    /** A line's cells. */
    private record Cells(Formula unrounded, Formula amount) {}

    private final class Entry {
        final Line line;
        final Version version;
        final @Nullable Charge charge;
        final @Nullable Blocks blocks;
        final Row row;
        final List<Row> blockRows = new ArrayList<>();

        @Nullable
        Cells cells;

        Entry(Line line) {
            this.line = line;
            version = bill.versions().stream()
                    .filter(each -> each.id().equals(line.versionId()))
                    .findFirst()
                    .orElse(bill.lastVersion());
            int index = version.clauses().indexOf(line.id());
            charge = index < 0 ? null : version.charges().get(index);
            blocks = charge != null && charge.rule() instanceof Charge.Blocks rule && line.quantity() != null
                    ? Blocks.of(line, rule, core(line.step()))
                    : null;
            row = row(line);
            row.opensGroup = entries.isEmpty();
            if (blocks != null) blocks.blocks().forEach(unused -> blockRows.add(row(line)));
        }
    }

    BillLines(Sheet sheet, Sheet workingSheet, SourcesSheet sources, Heading heading, PricedBill bill) {
        this.sheet = sheet;
        this.heading = heading;
        this.bill = bill;
        currency = bill.currency();
        working = new BillWorking(workingSheet, sources, heading, bill, this::referredTo);
        for (Line line : withRoundings()) {
            Entry entry = new Entry(line);
            entries.add(entry);
            byStep.putIfAbsent(line.step(), entry);
        }
        entries.forEach(this::cells);
    }

    static Sheet sheet(Book book) throws IOException {
        return book.table(
                NAME,
                2,
                Column.BILL,
                Column.ACCOUNT,
                Column.FROM,
                Column.TO,
                LINE,
                QUANTITY,
                UNIT,
                PRICE,
                UNROUNDED,
                AMOUNT,
                REMARK);
    }

    /** A bill has no line for a rounding that comes to nothing, but after a change it may come to something. */
    private List<Line> withRoundings() {
        List<Line> lines = new ArrayList<>(bill.lines());
        Version last = bill.lastVersion();
        int end = 0;
        for (int i = 0; i < lines.size(); i++) if (isUnrounded(lines.get(i))) end = i + 1;
        if (end > 0 && lines.stream().noneMatch(line -> line.id().equals(ROUNDING)))
            lines.add(end, Line.of(ROUNDING, "Rounding of the total", last, bill.span(), Step.ZERO, Figure.UNCITED));
        Provisions.RoundedTotal rule = last.provisions().roundedTotal();
        if (rule != null && lines.stream().noneMatch(line -> line.id().equals(ROUNDED_TOTAL)))
            lines.add(Line.of(ROUNDED_TOTAL, rule.label(), last, bill.span(), Step.ZERO, rule.citation()));
        return lines;
    }

    private static boolean isUnrounded(Line line) {
        return line.roundingPoint() == Version.RoundingPoint.TOTAL_ONLY;
    }

    private Row row(Line line) {
        return heading.begin(sheet.row()).days(line.span());
    }

    Formula total() {
        if (entries.isEmpty()) return Formula.of(bill.total());
        return Formula.call(
                        "SUM(" + sheet.range(AMOUNT, entries.get(0).row.number, sheet.rows()) + ")",
                        Exact.of(bill.total()))
                .tidied(currency);
    }

    /** The cells of each charge's amounts, added up, by the label of its first line. */
    Map<String, Formula> byLabel() {
        Map<String, String> labels = new HashMap<>();
        Map<String, Formula> sums = new HashMap<>();
        for (Entry entry : entries)
            sums.merge(
                    labels.computeIfAbsent(entry.line.id(), unused -> entry.line.label()),
                    cells(entry).amount(),
                    Formula::plus);
        return sums;
    }

    BillWorking working() {
        return working;
    }

    /** How many lines are plain values. */
    int values() {
        return values;
    }

    private @Nullable Formula referredTo(Step.Reference reference) {
        Entry entry = reference.to == Step.Reference.To.STEP ? null : byStep.get(reference.step);
        if (entry == null) return null;
        return reference.to == Step.Reference.To.LINE_ROUNDED
                ? cells(entry).amount()
                : cells(entry).unrounded();
    }

    private Cells cells(Entry entry) {
        if (entry.cells != null) return entry.cells;
        Line line = entry.line;
        Row row = entry.row.text(LINE, line.label()).text(UNIT, line.unit());
        List<String> remarks = new ArrayList<>();
        String source = Wording.place(line.citation(), entry.version.utility());
        if (!source.isEmpty()) remarks.add(source);
        // These stay only on a line that is a value.
        if (line.quantity() != null) quantity(row, Formula.of(line.quantity()), Style.Look.PLAIN);
        if (line.rate() != null) price(row, line.rate(), Formula.of(line.rate().value()), Style.Look.PLAIN);
        Formula unrounded;
        Formula amount;
        boolean isValue = false;
        try {
            Formula formula = restated(entry, remarks);
            if (!formula.value().equals(line.step().value())) throw new NoFormula(NoFormula.DIFFERS);
            if (formula.text().length() > Row.LONGEST_FORMULA) throw new NoFormula(NoFormula.TOO_LONG);
            unrounded = row.put(UNROUNDED, formula, unroundedStyle(formula));
            // Fees and roundings are no charges, and are always rounded the usual way.
            amount = unrounded.rounded(
                    Formula.of(currency.unit()),
                    entry.charge == null ? RoundingMode.HALF_UP : entry.version.centRounding());
            if (!amount.value().equals(line.rounded())) throw new NoFormula(NoFormula.DIFFERS);
        } catch (NoFormula why) {
            values++;
            isValue = true;
            remarks.add(0, why.remark());
            Formula exact = Formula.of(line.step().value());
            unrounded = row.put(UNROUNDED, exact, unroundedStyle(exact));
            amount = Formula.of(line.rounded());
        }
        row.text(REMARK, String.join("\n", remarks), isValue ? Style.Look.WARNING : Style.Look.PLAIN);
        entry.cells = new Cells(
                unrounded, row.put(AMOUNT, amount, Style.money(currency).as(Style.Look.STRONG)));
        return entry.cells;
    }

    private Style unroundedStyle(Formula amount) {
        return Style.fitting(amount, currency.decimals() + 2, currency.decimals() + 4);
    }

    private static Formula quantity(Row row, Formula quantity, Style.Look look) {
        return row.put(QUANTITY, quantity, Style.quantity(quantity).as(look));
    }

    private Formula price(Row row, Step step, Formula price, Style.Look look) {
        Style style =
                step.bare().subject() instanceof Figure filed && filed.text().contains(".")
                        ? Style.of(filed)
                        : Style.fitting(price, currency.decimals(), 8);
        return row.put(PRICE, price, style.as(look));
    }

    private Formula restated(Entry entry, List<String> remarks) {
        Line line = entry.line;
        Charge charge = entry.charge;
        if (charge == null && line.id().equals(ROUNDING)) return rounding();
        if (charge == null && line.id().equals(ROUNDED_TOTAL)) return roundedTotal(entry);
        if (charge != null && Needs.readsPrices(charge.rule().values())) throw new NoFormula(NoFormula.BY_INTERVAL);

        BillWorking.Scope scope = working.new Scope(entry.version);
        Charge.Rule rule = charge == null ? null : charge.rule();
        Step core = core(line.step());
        if (entry.blocks != null) scope.bind(entry.blocks.whole(), blocks(entry, entry.blocks, scope, remarks));
        else if (rule instanceof Charge.Blocks) throw new NoFormula(NoFormula.JOINED);
        else if (line.quantity() != null && core.kind() == Step.Kind.SUM) showJoined(entry, core, scope);
        else if (rule instanceof Charge.Minimum && core.kind() == Step.Kind.DIFFERENCE) {
            Formula floor = scope.of(core.parts().get(0), line.label());
            if (!isUnrounded(line) && core.parts().get(0).kind() != Step.Kind.ROUNDED) floor = toUnit(floor);
            scope.bind(
                    core,
                    floor.minus(scope.of(core.parts().get(1), line.label())).greatest(Formula.ZERO));
        } else if (rule instanceof Charge.PerUnit || rule instanceof Charge.Percentage) {
            Step product = core.kind() == Step.Kind.QUOTIENT ? core.parts().get(0) : core;
            if (product.kind() == Step.Kind.PRODUCT) showProduct(entry, product, scope);
        }
        return scope.of(line.step(), line.label());
    }

    /** The amount before its cap, its own rounding and its sign. */
    private static Step core(Step amount) {
        Step step = amount;
        while (true) {
            if (step.kind() == Step.Kind.DIFFERENCE && step.parts().get(0).equals(Step.ZERO))
                step = step.parts().get(1);
            else if (step.kind() == Step.Kind.ROUNDED
                    || step.kind() == Step.Kind.LEAST
                    || step.kind() == Step.Kind.GREATEST) step = step.parts().get(0);
            else return step;
        }
    }

    private Formula toUnit(Formula amount) {
        return amount.rounded(Formula.of(currency.unit()), RoundingMode.HALF_UP);
    }

    /** Two versions' days at one price. */
    private void showJoined(Entry entry, Step sum, BillWorking.Scope scope) {
        List<Step> products = products(sum).toList();
        String label = entry.line.label();
        quantity(
                entry.row,
                sum(products.stream().map(each -> scope.of(each.parts().get(0), label))),
                Style.Look.PLAIN);
        Step rate = entry.line.rate();
        if (rate != null) price(entry.row, rate, scope.of(rate, label), Style.Look.PLAIN);
    }

    private static Stream<Step> products(Step amount) {
        Step core = core(amount);
        return core.kind() == Step.Kind.SUM ? core.parts().stream().flatMap(BillLines::products) : Stream.of(core);
    }

    private void showProduct(Entry entry, Step product, BillWorking.Scope scope) {
        Formula quantity = scope.of(product.parts().get(0), entry.line.label());
        Formula price = scope.of(product.parts().get(1), entry.line.label());
        Row row = entry.row;
        if (entry.line.quantity() != null) {
            quantity = quantity(row, quantity, Style.Look.PLAIN);
            price = price(row, product.parts().get(1), price, Style.Look.PLAIN);
        } else {
            quantity = row.text(UNIT, currency.code())
                    .put(QUANTITY, quantity, Style.fitting(quantity, currency.decimals(), 6));
            price = row.put(PRICE, price, Style.percent(price));
        }
        scope.bind(product.parts().get(1), price);
        scope.bind(product, quantity.times(price));
    }

    private Formula blocks(Entry entry, Blocks blocks, BillWorking.Scope scope, List<String> remarks) {
        Line line = entry.line;
        Formula all = scope.bind(
                blocks.quantity(), quantity(entry.row, scope.of(blocks.quantity(), line.label()), Style.Look.PLAIN));
        Formula left = all;
        Formula sum = null;
        for (int i = 0; i < blocks.blocks().size(); i++) {
            Blocks.Block block = blocks.blocks().get(i);
            String use = line.label() + ", block " + (i + 1);
            Row row = entry.blockRows.get(i);
            row.text(LINE, "Block " + (i + 1) + (block.flat() ? ", flat amount" : ""), Style.Look.DETAIL);
            Formula used = scope.of(block.used(), use);
            // Edges that move with demand may fall below what earlier blocks hold.
            if (block.used().kind() == Step.Kind.DIFFERENCE) used = used.greatest(Formula.ZERO);
            used = scope.bind(block.used(), quantity(row.text(UNIT, line.unit()), used, Style.Look.DETAIL));
            Formula price = price(row, block.price(), scope.of(block.price(), use), Style.Look.DETAIL);
            Formula owed = block.flat() ? price.whileAny(used) : used.times(price);
            if (line.roundingPoint() == Version.RoundingPoint.PER_BLOCK) owed = toUnit(owed);
            owed = row.put(UNROUNDED, owed, unroundedStyle(owed).as(Style.Look.DETAIL));
            sum = sum == null ? owed : sum.plus(owed);
            left = left.minus(used);
        }
        if (blocks.isComplete()) return requireNonNull(sum);
        remarks.add("Shows #N/A if a change takes use beyond these blocks.");
        return requireNonNull(sum).unlessAny(left);
    }

    private Formula rounding() {
        List<Cells> lines = entries.stream()
                .filter(entry -> isUnrounded(entry.line))
                .map(this::cells)
                .toList();
        return toUnit(sum(lines.stream().map(Cells::unrounded)))
                .minus(sum(lines.stream().map(Cells::amount)));
    }

    private Formula roundedTotal(Entry last) {
        Rounding rule =
                requireNonNull(bill.lastVersion().provisions().roundedTotal()).rounding();
        Formula due = sum(entries.subList(0, entries.indexOf(last)).stream()
                .map(entry -> cells(entry).amount()));
        return due.rounded(Formula.of(rule.unit().value()), rule.mode()).minus(due);
    }

    private static Formula sum(Stream<Formula> terms) {
        return terms.reduce(Formula::plus).orElse(Formula.ZERO);
    }
}
