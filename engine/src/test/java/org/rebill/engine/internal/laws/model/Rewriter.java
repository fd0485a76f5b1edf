package org.rebill.engine.internal.laws.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Copies clauses with a change made to each formula, innermost first, and to each simple condition. */
public record Rewriter(UnaryOperator<Formula> change, UnaryOperator<When> changeCondition) {
    public static Tariff figures(Tariff tariff, Function<Formula.Filed, Formula> change) {
        Rewriter rewriter =
                new Rewriter(each -> each instanceof Formula.Filed filed ? change.apply(filed) : each, when -> when);
        return tariff.changed(rewriter::rates);
    }

    /** Every formula and condition that a walk meets, as in {@code parts(walk -> walk.clause(tax))}. */
    public static List<Object> parts(Consumer<Rewriter> walk) {
        List<Object> parts = new ArrayList<>();
        walk.accept(new Rewriter(
                each -> {
                    parts.add(each);
                    return each;
                },
                when -> {
                    parts.add(when);
                    return when;
                }));
        return parts;
    }

    public static <T> List<T> parts(Class<T> kind, Consumer<Rewriter> walk) {
        return parts(walk).stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .distinct()
                .toList();
    }

    public Rates rates(Rates rates) {
        return rates.with(
                demand(rates.demand()),
                rates.carries().stream()
                        .map(carry -> new Rates.Carried(carry.name(), carry.was(), formula(carry.next())))
                        .toList(),
                rates.clauses().stream().map(this::clause).toList());
    }

    public Demand demand(Demand old) {
        return new Demand(old.minutes(), old.powerFactor(), old.ratchet(), formula(old.floor()), old.round());
    }

    public Clause clause(Clause old) {
        return new Clause(
                old.id(),
                form(old.form()),
                when(old.when()),
                old.once(),
                formula(old.cap()),
                old.round(),
                old.credit());
    }

    private Form form(Form form) {
        if (form instanceof Form.Amount old) return new Form.Amount(formula(old.amount()));
        if (form instanceof Form.PerUnit old) return new Form.PerUnit(formula(old.per()), formula(old.price()));
        if (form instanceof Form.Percent old)
            return new Form.Percent(formula(old.percent()), formula(old.of()), old.grossUp());
        if (form instanceof Form.Minimum old) return new Form.Minimum(formula(old.floor()), formula(old.of()));
        if (form instanceof Form.AnnualMinimum old)
            return new Form.AnnualMinimum(
                    formula(old.floor()), (Formula.Lines) formula(old.of()), old.yearStarts(), old.atYearEnd());
        Form.Blocks old = (Form.Blocks) form;
        return new Form.Blocks(
                formula(old.per()), old.blocks().stream().map(this::block).toList(), old.sharing());
    }

    private Form.Block block(Form.Block old) {
        return new Form.Block(formula(old.limit()), old.cumulative(), formula(old.price()), old.flat());
    }

    private When when(When when) {
        if (when instanceof When.Not old) return new When.Not(when(old.when()));
        if (when instanceof When.Above old) return new When.Above(formula(old.quantity()), formula(old.limit()));
        return changeCondition.apply(when);
    }

    public Formula formula(Formula formula) {
        return formula == null ? null : change.apply(inside(formula));
    }

    private Formula inside(Formula formula) {
        if (formula instanceof Formula.Operation old) return new Formula.Operation(old.operator(), all(old.parts()));
        if (formula instanceof Formula.If old)
            return new Formula.If(when(old.when()), formula(old.then()), formula(old.otherwise()));
        if (formula instanceof Formula.Bands old)
            return new Formula.Bands(formula(old.key()), old.upTo(), all(old.values()), old.monthly());
        if (formula instanceof Formula.Rounded old) return new Formula.Rounded(formula(old.value()), old.round());
        if (formula instanceof Formula.Monthly old) return new Formula.Monthly(formula(old.amount()));
        if (formula instanceof Formula.Quantity old) return new Formula.Quantity(old.name(), formula(old.is()));
        if (formula instanceof Formula.LookBack old)
            return new Formula.LookBack(old.highest(), formula(old.of()), old.reach());
        return formula;
    }

    private List<Formula> all(List<Formula> formulas) {
        return formulas.stream().map(this::formula).toList();
    }
}
