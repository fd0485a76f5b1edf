package org.rebill.engine.internal.tariff;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Step;

/** Copies clauses with another value for one figure. What does not hold the figure is kept as it is. */
final class FigureChange {
    private final Figure figure;
    private final Figure other;

    /** A named term stays one term, however many clauses read it. */
    private final IdentityHashMap<Term, Term> named = new IdentityHashMap<>();

    private int changes;

    FigureChange(Figure figure, Exact value) {
        this.figure = figure;
        other = new Figure(figure.name(), value.toPlain(), value, figure.citation());
    }

    Clauses of(Clauses clauses) {
        return clauses.with(clauses.charges().stream().map(this::charge).toList(), clauses.carries());
    }

    /** The copy, unless making it changed nothing. */
    private <T> T kept(T original, Supplier<T> copy) {
        int before = changes;
        T made = copy.get();
        return changes == before ? original : made;
    }

    private Charge charge(Charge charge) {
        int before = changes;
        Condition applies = condition(charge.applies());
        Value cap = optional(charge.cap());
        List<Value> values = new ArrayList<>();
        for (Value value : charge.rule().values()) values.add(value(value));
        return changes == before ? charge : charge.rewritten(applies, rule(charge.rule(), values.iterator()), cap);
    }

    /** The values come in the order of {@link Charge.Rule#values}. */
    private static Charge.Rule rule(Charge.Rule rule, Iterator<Value> values) {
        if (rule instanceof Charge.Amount) return new Charge.Amount(values.next());
        if (rule instanceof Charge.PerUnit each)
            return new Charge.PerUnit(
                    values.next(), each.unit(), values.next(), each.inMills(), each.priceCountsDays());
        if (rule instanceof Charge.Percentage share)
            return new Charge.Percentage(values.next(), values.next(), share.grossedUp());
        if (rule instanceof Charge.Minimum) return new Charge.Minimum(values.next(), values.next());
        if (rule instanceof Charge.AnnualMinimum annual)
            return new Charge.AnnualMinimum(
                    values.next(), values.next(), annual.startInput(), annual.startMonth(), annual.atYearEnd());
        Charge.Blocks blocks = (Charge.Blocks) rule;
        Value per = values.next();
        List<Charge.Block> rows = new ArrayList<>();
        for (Charge.Block block : blocks.blocks())
            rows.add(new Charge.Block(
                    block.limit() == null ? null : values.next(), block.cumulative(), values.next(), block.flat()));
        return new Charge.Blocks(
                per,
                blocks.unit(),
                rows,
                blocks.sharing() == null
                        ? null
                        : new Charge.Sharing(values.next(), blocks.sharing().inTimeOrder()),
                null);
    }

    private boolean isIt(Object subject) {
        boolean is = subject instanceof Figure own
                && own.value().equals(figure.value())
                && own.name().equals(figure.name());
        if (is) changes++;
        return is;
    }

    private Step step(Step step) {
        return isIt(step.subject()) ? Step.of(other) : step;
    }

    private @Nullable Figure edge(@Nullable Figure edge) {
        return edge != null && isIt(edge) ? other : edge;
    }

    private @Nullable Value optional(@Nullable Value value) {
        return value == null ? null : value(value);
    }

    private Value value(Value value) {
        if (value instanceof Value.Constant constant)
            return isIt(constant.step().subject()) ? Value.of(other) : value;
        if (value instanceof Value.Named quantity)
            return (Value) once(
                    quantity,
                    () -> new Value.Named(
                            quantity.name(), quantity.label(), value(quantity.definition()), quantity.place()));
        return kept(value, () -> copy(value));
    }

    @SuppressWarnings("ReferenceEquality")
    private Term once(Term term, Supplier<Term> copy) {
        Term known = named.get(term);
        if (known == null) {
            known = kept(term, copy);
            named.put(term, known);
        } else if (known != term) changes++;
        return known;
    }

    private Value copy(Value value) {
        if (value instanceof Value.Operation each)
            return new Value.Operation(
                    each.operator(), each.parts().stream().map(this::value).toList());
        if (value instanceof Value.If choice)
            return new Value.If(condition(choice.condition()), value(choice.then()), optional(choice.otherwise()));
        if (value instanceof Value.ByOption by) return new Value.ByOption(by.name(), by.input(), table(by.table()));
        if (value instanceof Value.ByNumber by) return new Value.ByNumber(value(by.key()), table(by.table()));
        if (value instanceof Value.ByBand by)
            return new Value.ByBand(by.what(), value(by.key()), bands(by.bands()), by.proratesEdges());
        if (value instanceof Value.Each each) return new Value.Each(each.list(), bands(each.bands()));
        if (value instanceof Value.LookBack back)
            return new Value.LookBack(back.take(), back.name(), back.window(), optional(back.current()));
        if (!(value instanceof Value.Wrapper wrapper)) return value;
        Value inner = value(wrapper.value());
        if (value instanceof Value.Required required)
            return new Value.Required(inner, required.cause(), required.remedy());
        if (value instanceof Value.Rounded rounded) return new Value.Rounded(inner, rounded.rounding());
        if (value instanceof Value.Cited cited) return new Value.Cited(inner, cited.what(), cited.citation());
        if (value instanceof Value.PowerFactorAdjusted by)
            return new Value.PowerFactorAdjusted(inner, by.powerFactor(), step(by.below()), step(by.base()));
        if (value instanceof Value.Declared declared) return new Value.Declared(inner, declared.prorated());
        return value instanceof Value.Unclear unclear
                ? new Value.Unclear(inner, unclear.why())
                : new Value.Prorated(inner);
    }

    private <K> Map<K, Value> table(Map<K, Value> table) {
        Map<K, Value> copy = new LinkedHashMap<>(table);
        copy.replaceAll((key, value) -> value(value));
        return copy;
    }

    private List<Value.Band> bands(List<Value.Band> bands) {
        return bands.stream()
                .map(band -> new Value.Band(edge(band.from()), edge(band.upTo()), value(band.then())))
                .toList();
    }

    private Condition condition(Condition condition) {
        if (condition instanceof Condition.Named own)
            return (Condition) once(own, () -> own.redefined(condition(own.definition())));
        return kept(condition, () -> copy(condition));
    }

    private Condition copy(Condition condition) {
        if (condition instanceof Condition.All all)
            return new Condition.All(all.parts().stream().map(this::condition).toList());
        if (condition instanceof Condition.Any any)
            return new Condition.Any(any.parts().stream().map(this::condition).toList());
        if (condition instanceof Condition.Not not) return new Condition.Not(condition(not.condition()));
        if (condition instanceof Condition.Inferred guess)
            return new Condition.Inferred(condition(guess.condition()), guess.inference());
        return condition instanceof Condition.Comparison test
                ? new Condition.Comparison(value(test.quantity()), test.order(), value(test.limit()))
                : condition;
    }
}
