package org.rebill.cli.internal.workbook;

import java.io.IOException;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Labelled;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.base.Working;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Version;

/** Restates one bill's steps as formulas. Each input and each named quantity gets a row of the Working sheet. */
final class BillWorking {
    static final String NAME = "Working";

    private static final Column ITEM = Column.text("Item", 52);
    private static final Column VALUE = Column.number("Value");
    private static final Column KIND = Column.text("Kind", 14);

    /** A longer formula is moved to a row of its own, which keeps within Excel's length and its 64 levels. */
    private static final int LONGEST = 240;

    private final Sheet sheet;
    private final SourcesSheet sources;
    private final Heading heading;
    private final PricedBill bill;
    private final Function<Step.Reference, @Nullable Formula> lines;
    private final IdentityHashMap<List<Step>, Formula> named = new IdentityHashMap<>();
    private final Map<List<String>, Formula> rows = new HashMap<>();
    private @Nullable Formula kwh;
    private @Nullable Formula billingKw;

    /** {@code lines} gives the cell of another line of the bill. */
    BillWorking(
            Sheet sheet,
            SourcesSheet sources,
            Heading heading,
            PricedBill bill,
            Function<Step.Reference, @Nullable Formula> lines) {
        this.sheet = sheet;
        this.sources = sources;
        this.heading = heading;
        this.bill = bill;
        this.lines = lines;
    }

    static Sheet sheet(Book book) throws IOException {
        return book.table(NAME, 2, Column.BILL, Column.ACCOUNT, Column.FROM, Column.TO, ITEM, VALUE, KIND);
    }

    /** Their cell if a line reads them whole, and otherwise a value; null if the bill has none. */
    @Nullable
    Formula kwh() {
        return kwh != null || bill.kwh() == null ? kwh : Formula.of(bill.kwh());
    }

    /** Likewise. */
    @Nullable
    Formula billingKw() {
        return billingKw != null || bill.billingKw() == null ? billingKw : Formula.of(bill.billingKw());
    }

    private Formula row(String label, Formula value, boolean isInput) {
        return rows.computeIfAbsent(List.of(label, value.text()), unused -> {
            Row row = heading.begin(sheet.row()).days(bill.span());
            row.opensGroup = rows.isEmpty();
            Style style = Style.quantity(value);
            return row.text(ITEM, label)
                    .text(KIND, isInput ? "Input" : "Formula")
                    .put(VALUE, value, isInput ? style.as(Style.Look.INPUT) : style);
        });
    }

    private static String label(Object subject) {
        if (subject instanceof Input input && !input.unit().isEmpty()) return input.label() + " (" + input.unit() + ")";
        if (subject instanceof Labelled labelled) return labelled.label();
        if (subject instanceof Working.Block block) return block.charge() + ", block " + block.number();
        return Spelling.label(String.valueOf(subject instanceof Supplier<?> later ? later.get() : subject));
    }

    /** Demand x base / power factor, chosen by one figure alone. A band is chosen by a quantity. */
    private static boolean isPowerFactorAdjustment(Step chosen) {
        List<Step> parts = chosen.parts();
        if (parts.size() != 2
                || parts.get(0).kind() != Step.Kind.QUOTIENT
                || parts.get(1).kind() != Step.Kind.FIGURE) return false;
        List<Step> quotient = parts.get(0).parts();
        return quotient.get(0).kind() == Step.Kind.PRODUCT && quotient.get(1).compare(parts.get(1)) < 0;
    }

    /** The steps of one line. */
    final class Scope {
        private final Version version;
        private final IdentityHashMap<Step, Formula> known = new IdentityHashMap<>();

        Scope(Version version) {
            this.version = version;
        }

        /** From now on the step is read from a cell of the line's own rows. */
        Formula bind(Step step, Formula cell) {
            known.put(step, cell);
            return cell;
        }

        /** {@code use} names the row, if part of the formula needs one. */
        Formula of(Step step, String use) {
            Formula formula = known.get(step);
            return formula != null ? formula : bind(step, shortened(restated(step, use), use));
        }

        private Formula shortened(Formula formula, String use) {
            return formula.text().length() > LONGEST ? row(use + ", in part", formula, false) : formula;
        }

        private Formula restated(Step step, String use) {
            List<Step> parts = step.parts();
            Function<Integer, Formula> part = index -> of(parts.get(index), use);
            return switch (step.kind()) {
                case FIGURE -> figure((Figure) step.subject());
                case GIVEN -> given(step, use);
                case NAMED -> named(step);
                case DEFERRED -> of((Step) ((Supplier<?>) step.subject()).get(), use);
                case CHOSEN -> isPowerFactorAdjustment(step) ? adjusted(step, use) : part.apply(0);
                case SCALED_UP -> part.apply(0);
                case SUM -> {
                    Formula sum = part.apply(0);
                    for (int i = 1; i < parts.size(); i++) sum = shortened(sum.plus(part.apply(i)), use);
                    yield sum;
                }
                case DIFFERENCE -> part.apply(0).minus(part.apply(1));
                case PRODUCT -> part.apply(0).times(part.apply(1));
                case QUOTIENT -> part.apply(0).over(part.apply(1));
                case GREATEST -> part.apply(0).greatest(part.apply(1));
                case LEAST -> part.apply(0).least(part.apply(1));
                case ROUNDED -> part.apply(0).rounded(Formula.of(parts.get(1).value()), (RoundingMode) step.subject());
            };
        }

        /** Without its test, a power factor raised past the tariff's limit would lower the demand. */
        private Formula adjusted(Step step, String use) {
            Step quotient = step.parts().get(0);
            Formula demand = of(quotient.parts().get(0).parts().get(0), use);
            return of(quotient, use)
                    .whileBelow(
                            of(quotient.parts().get(1), use), of(step.parts().get(1), use), demand);
        }

        private Formula figure(Figure figure) {
            return figure.isConversion() ? Formula.of(figure.value()) : sources.cell(bill.tariffId(), version, figure);
        }

        private Formula named(Step step) {
            String label = label(step.subject());
            Formula cell = named.get(step.parts());
            if (cell != null) return cell;
            Step definition = step.parts().get(0);
            Formula formula = of(definition, label);
            cell = step.bare().kind() == Step.Kind.FIGURE ? formula : row(label, formula, formula.isNumber());
            named.put(step.parts(), cell);
            if (version.clauses().quantities().get(InputNames.BILLING_KW) instanceof Value.Named demand
                    && demand.label().equals(label)
                    && step.value().equals(bill.billingKw())) billingKw = cell;
            return cell;
        }

        private Formula given(Step step, String use) {
            Formula number = Formula.of(step.value());
            if (step.subject() instanceof Step.Reference reference) {
                Formula line = lines.apply(reference);
                if (line != null) return line;
                if (reference.to != Step.Reference.To.LINE_ROUNDED) return of(reference.step, use);
            }
            String label = label(step.subject());
            // Days are facts of the period, and read best in place, as 20/30.
            if (label.isEmpty() || label.equals("days")) return number;
            boolean isKwh = label.equalsIgnoreCase("kwh");
            Formula cell = row(label, number, true);
            if (isKwh && step.value().equals(bill.kwh())) kwh = cell;
            return cell;
        }
    }
}
