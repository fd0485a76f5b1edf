package org.rebill.engine.internal.tariff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Finds the month's amounts inside a value, and wraps each in {@link Value.Prorated}. A standing figure is one where it
 * is billed as it stands, or is added to or set against this bill's energy or money. Inside a price or a ratio it is not.
 */
final class MonthlyAmounts {
    private final Bases bases;
    private final Consumer<String> unclear;
    private final IdentityHashMap<Value, Value> amounts = new IdentityHashMap<>();
    private final IdentityHashMap<Value, Value> rates = new IdentityHashMap<>();
    private final IdentityHashMap<Condition, Condition> conditions = new IdentityHashMap<>();

    MonthlyAmounts(Bases bases, Consumer<String> unclear) {
        this.bases = bases;
        this.unclear = unclear;
    }

    Bases bases() {
        return bases;
    }

    /** The value as an amount for the period being billed. */
    Value forThisBill(Value value) {
        if (bases.of(value) != Basis.STANDING) return within(value);
        return isZero(value) ? value : new Value.Prorated(asRate(value));
    }

    /** A block's limit in kWh that the user gives may be a month's allowance, or this bill's. */
    Value asLimit(Value value) {
        return value instanceof Value.Given given && bases.of(value) == Basis.USE
                ? unclear(
                        value, "the block limit " + Labels.quoted(given.input().label()))
                : forThisBill(value);
    }

    /** Earlier bills' amounts were for periods of their own lengths, so a floor that is taken from them is no sure month's. */
    Value asFloor(Value value) {
        return bases.of(value) == Basis.EARLIER_BILLS
                ? unclear(within(value), "a minimum that is taken from earlier bills' amounts")
                : forThisBill(value);
    }

    /** A price, a ratio or a demand. Only the thresholds that choose it can be prorated. */
    Value asRate(Value value) {
        return remembered(rates, value, () -> rewritten(value, this::asRate, false));
    }

    /** The value with the month's amounts inside it prorated, though it is not itself taken for one. */
    Value within(Value value) {
        if (bases.of(value) == Basis.STANDING) return asRate(value);
        return remembered(amounts, value, () -> {
            if (value instanceof Value.Given given && bases.of(value) == Basis.GIVEN)
                return unclear(
                        value,
                        "the input " + Labels.quoted(given.input().label())
                                + ", which may be a month's amount or this bill's");
            if (value instanceof Value.Operation operation) return operation(operation);
            return rewritten(value, beside(bases.of(value), true), true);
        });
    }

    private static <T> T remembered(IdentityHashMap<T, T> known, T key, Supplier<T> work) {
        T found = known.get(key);
        if (found == null) {
            found = work.get();
            known.put(key, found);
        }
        return found;
    }

    private Value operation(Value.Operation operation) {
        List<Value> parts = operation.parts();
        Basis basis = bases.of(operation);
        List<Value> rewritten = switch (operation.operator()) {
            case PRODUCT -> factors(parts);
            case QUOTIENT, REDUCED -> List.of(within(parts.get(0)), asRate(parts.get(1)));
            case SUM, FIRST -> parts.stream().map(beside(basis, true)).toList();
            case EXCESS ->
                parts.stream()
                        .map(basis == Basis.GIVEN ? this::within : beside(basis, false))
                        .toList();
            default -> parts.stream().map(beside(basis, false)).toList();
        };
        return new Value.Operation(operation.operator(), rewritten);
    }

    /** One factor is the amount and the rest are rates. If several grow with the period, none can be told for it. */
    private List<Value> factors(List<Value> factors) {
        long growing = factors.stream().filter(bases::grows).count();
        List<Value> rewritten = new ArrayList<>();
        for (Value factor : factors) {
            if (growing == 0 || (growing == 1 && bases.grows(factor))) rewritten.add(within(factor));
            else if (bases.grows(factor) && proratesAnything(within(factor)) && !proratesAnything(asRate(factor)))
                rewritten.add(unclear(asRate(factor), "a figure in a product of several amounts"));
            else rewritten.add(asRate(factor));
        }
        return List.copyOf(rewritten);
    }

    private static boolean proratesAnything(Value value) {
        return Needs.reachable(List.of(value), Term::parts).stream().anyMatch(Value.Prorated.class::isInstance);
    }

    /**
     * What becomes of each of some values that are put together.
     *
     * @param added whether they are added up or stand in for each other, rather than set against each other
     */
    private UnaryOperator<Value> beside(Basis together, boolean added) {
        return part -> {
            if (bases.of(part) != Basis.STANDING || isZero(part)) return within(part);
            return switch (together) {
                case USE, BY_THE_DAY, GIVEN -> forThisBill(part);
                case STANDING, DAYS -> asRate(part);
                case BALANCE -> unclear(asRate(part), "a figure that meets a carried balance");
                case EARLIER_BILLS ->
                    added ? unclear(asRate(part), "a figure beside an amount from earlier bills") : asRate(part);
            };
        };
    }

    private Value unclear(Value value, String why) {
        unclear.accept(why);
        return new Value.Unclear(value, why);
    }

    private static boolean isZero(Value value) {
        return value instanceof Value.Constant figure && figure.step().signum() == 0;
    }

    /** A threshold on this bill's energy or money is a month's. One on days, a balance or a year's use is not. */
    Condition condition(Condition condition) {
        return remembered(conditions, condition, () -> {
            if (condition instanceof Condition.All all) return new Condition.All(conditions(all.parts()));
            if (condition instanceof Condition.Any any) return new Condition.Any(conditions(any.parts()));
            if (condition instanceof Condition.Not not) return new Condition.Not(condition(not.condition()));
            if (condition instanceof Condition.Named named) return named.redefined(condition(named.definition()));
            if (!(condition instanceof Condition.Comparison test)) return condition;
            UnaryOperator<Value> side = bases.of(test.parts()) == Basis.USE ? this::forThisBill : this::compared;
            return new Condition.Comparison(side.apply(test.quantity()), test.order(), side.apply(test.limit()));
        });
    }

    private Value compared(Value side) {
        return bases.of(side) == Basis.GIVEN ? asRate(side) : within(side);
    }

    private List<Condition> conditions(List<Condition> parts) {
        return parts.stream().map(this::condition).toList();
    }

    /** The same value, with each of its operands or branches passed through a function. */
    private Value rewritten(Value value, UnaryOperator<Value> part, boolean isAmount) {
        if (value instanceof Value.Declared declared)
            return declared.prorated() ? new Value.Prorated(declared.value()) : value;
        if (value instanceof Value.Operation operation)
            return new Value.Operation(
                    operation.operator(), operation.parts().stream().map(part).toList());
        if (value instanceof Value.If choice)
            return new Value.If(
                    condition(choice.condition()),
                    part.apply(choice.then()),
                    choice.otherwise() == null ? null : part.apply(choice.otherwise()));
        if (value instanceof Value.ByOption table)
            return new Value.ByOption(table.name(), table.input(), entries(table.table(), part));
        if (value instanceof Value.ByNumber table)
            return new Value.ByNumber(asRate(table.key()), entries(table.table(), part));
        if (value instanceof Value.ByBand table)
            return new Value.ByBand(
                    table.what(),
                    compared(table.key()),
                    bands(table.bands(), part),
                    bases.of(table.key()) == Basis.USE);
        if (value instanceof Value.Each each) return new Value.Each(each.list(), bands(each.bands(), part));
        UnaryOperator<Value> inner = isAmount ? this::within : this::asRate;
        if (value instanceof Value.Named named)
            return new Value.Named(named.name(), named.label(), inner.apply(named.definition()), named.place());
        if (value instanceof Value.Required required)
            return new Value.Required(inner.apply(required.value()), required.cause(), required.remedy());
        if (value instanceof Value.Rounded rounded)
            return new Value.Rounded(inner.apply(rounded.value()), rounded.rounding());
        if (value instanceof Value.Cited cited)
            return new Value.Cited(inner.apply(cited.value()), cited.what(), cited.citation());
        return value;
    }

    private static <K> Map<K, Value> entries(Map<K, Value> table, UnaryOperator<Value> part) {
        Map<K, Value> rewritten = new LinkedHashMap<>();
        table.forEach((key, entry) -> rewritten.put(key, part.apply(entry)));
        return Collections.unmodifiableMap(rewritten);
    }

    private static List<Value.Band> bands(List<Value.Band> bands, UnaryOperator<Value> part) {
        return bands.stream()
                .map(band -> new Value.Band(band.from(), band.upTo(), part.apply(band.then())))
                .toList();
    }
}
