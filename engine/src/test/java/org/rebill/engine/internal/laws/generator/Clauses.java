package org.rebill.engine.internal.laws.generator;

import static org.rebill.engine.internal.laws.model.Formula.BILLING_KW;
import static org.rebill.engine.internal.laws.model.Formula.DAYS;
import static org.rebill.engine.internal.laws.model.Formula.EXPORTED;
import static org.rebill.engine.internal.laws.model.Formula.KW;
import static org.rebill.engine.internal.laws.model.Formula.KWH;
import static org.rebill.engine.internal.laws.model.Formula.Operator.CAPPED;
import static org.rebill.engine.internal.laws.model.Formula.Operator.EXCESS;
import static org.rebill.engine.internal.laws.model.Formula.Operator.GREATEST;
import static org.rebill.engine.internal.laws.model.Formula.Operator.LEAST;
import static org.rebill.engine.internal.laws.model.Formula.Operator.LESS;
import static org.rebill.engine.internal.laws.model.Formula.Operator.PRODUCT;
import static org.rebill.engine.internal.laws.model.Formula.Operator.QUOTIENT;
import static org.rebill.engine.internal.laws.model.Formula.Operator.SUM;

import java.util.ArrayList;
import java.util.List;
import org.rebill.engine.internal.laws.model.Clause;
import org.rebill.engine.internal.laws.model.Form;
import org.rebill.engine.internal.laws.model.Formula;
import org.rebill.engine.internal.laws.model.Formula.Given;
import org.rebill.engine.internal.laws.model.Formula.Monthly;
import org.rebill.engine.internal.laws.model.Rates;
import org.rebill.engine.internal.laws.model.Reach;
import org.rebill.engine.internal.laws.model.When;

/** Draws the clauses of one kind for a version, below those that it has so far. */
final class Clauses {
    private final Dice shape;
    private final Figures figures;
    private final Draft draft;

    Clauses(Dice shape, Dice numbers, Draft draft) {
        this.shape = shape;
        this.draft = draft;
        figures = new Figures(shape, numbers, draft.almanac);
    }

    void add(Kind kind, String id) {
        switch (kind) {
            case FIXED -> dress(id, fixed(), true);
            case PER_DAY -> dress(id, new Form.PerUnit(DAYS, figures.changing(10, 200, 2)), true);
            case PER_ITEM ->
                dress(id, new Form.PerUnit(new Monthly(new Given("lamps")), figures.changing(200, 1200, 2)), true);
            case ENERGY -> dress(id, new Form.PerUnit(energy(), figures.kwhPrice()), !draft.nets());
            case SLIDING -> dress(id, new Form.PerUnit(KWH, sliding()), true);
            case FUEL -> dress(id, new Form.PerUnit(KWH, new Given(shape.percent(60) ? "fuel" : "supply_price")), true);
            case BLOCKS -> dress(id, new Form.Blocks(energy(), blocks(true), Form.Sharing.OWN), !draft.nets());
            case BY_PERIOD ->
                draft.rates.periodIds().forEach(period -> dress(id + "-" + period, byPeriod(period), false));
            case DEMAND -> dress(id, demand(), false);
            case LOOK_BACK -> dress(id, lookingBack(), true);
            case EXPORTS ->
                draft.add(Clause.of(
                                id,
                                new Form.PerUnit(
                                        draft.nets() ? new Formula.Netted(true, "") : EXPORTED, figures.kwhPrice()))
                        .credited());
            case DEFERRED -> deferred(id);
            case ONE_OFF -> draft.add(oneOff(id));
            case DISCOUNT -> draft.add(dressed(id, percentage(), true).credited());
            case MINIMUM -> dress(id, new Form.Minimum(floor(), lines()), true);
            case CREDIT -> credit(id);
            case ANNUAL_MINIMUM -> draft.add(Clause.of(id, annualMinimum()).billedOnce());
            case TAX -> dress(id, percentage(), true);
        }
    }

    private void dress(String id, Form form, boolean mayBeOnce) {
        draft.add(dressed(id, form, mayBeOnce));
    }

    private Clause dressed(String id, Form form, boolean mayBeOnce) {
        Clause clause = Clause.of(id, form);
        if (shape.percent(22)) clause = clause.only(figures.condition(draft.allows(Feature.FIRST_BILL)));
        if (shape.percent(10)) clause = clause.capped(figures.monthlyDollars(5, 120));
        if (shape.percent(10) && draft.allows(Feature.ROUNDING))
            clause = clause.rounded(figures.round("0.01", "0.05", "1"));
        return shape.percent(7) && mayBeOnce && draft.allows(Feature.ONCE) ? clause.billedOnce() : clause;
    }

    private Form fixed() {
        return new Form.Amount(
                switch (shape.between(0, 5)) {
                    case 0 ->
                        new Monthly(figures.bands(
                                new Given("transformer_kva"), 40, false, () -> figures.plain(500, 6000, 2)));
                    case 1 -> figures.bands(KWH, 700, true, () -> figures.monthlyDollars(5, 60));
                    default -> figures.monthlyDollars(3, 60);
                });
    }

    private Clause oneOff(String id) {
        Clause clause = Clause.of(
                id, new Form.Amount(shape.percent(30) ? new Given("adjustment") : figures.changing(50, 900, 2)));
        return clause.billedOnce();
    }

    private Formula energy() {
        int choice = shape.between(0, 9);
        if (draft.nets()) return new Formula.Netted(false, "");
        if (choice == 0) return Formula.of(EXCESS, KWH, new Monthly(figures.changing(20, 400, 0)));
        return choice == 1 ? draft.billedKwh : KWH;
    }

    /** A price that goes by how much is used. */
    private Formula sliding() {
        if (shape.percent(50)) return figures.bands(KWH, 700, true, figures::kwhPrice);
        Formula rise = Formula.of(QUOTIENT, KW, figures.plain(700, 3000, 0));
        return Formula.of(LEAST, Formula.of(SUM, figures.kwhPrice(), rise), figures.plain(1500, 3000, 4));
    }

    private List<Form.Block> blocks(boolean mayBeFlat) {
        boolean cumulative = shape.percent(50);
        int unit = shape.between(0, 4);
        List<Form.Block> blocks = new ArrayList<>();
        for (int left = shape.between(1, 3); left > 0; left--) {
            // Cumulative limits must rise, so each is drawn from a range above the last.
            int least = cumulative ? 10 * blocks.size() + 1 : 1;
            Formula limit = switch (unit) {
                case 0 -> Formula.of(PRODUCT, figures.changing(least, least + 9, 0), DAYS);
                case 1 -> perKw(figures.changing(least * 4, least * 4 + 39, 0), !cumulative);
                default -> new Monthly(figures.changing(least * 50, least * 50 + 499, 0));
            };
            boolean flat = shape.percent(15) && mayBeFlat;
            blocks.add(
                    new Form.Block(limit, cumulative, flat ? figures.monthlyDollars(4, 40) : figures.kwhPrice(), flat));
        }
        blocks.add(new Form.Block(null, false, figures.kwhPrice(), false));
        return blocks;
    }

    private Formula perKw(Formula hours, boolean mayBeCapped) {
        Formula limit = Formula.of(PRODUCT, hours, BILLING_KW);
        return new Monthly(
                mayBeCapped && shape.percent(40) ? Formula.of(CAPPED, limit, figures.plain(200, 900, 0)) : limit);
    }

    private Form byPeriod(String period) {
        Formula use = draft.nets() ? new Formula.Netted(false, period) : KWH.in(period);
        if (shape.percent(55)) return new Form.PerUnit(use, figures.kwhPrice());
        Form.Sharing sharing = shape.among(List.of(Form.Sharing.values()));
        if (sharing == Form.Sharing.IN_TIME_ORDER && (draft.nets() || !draft.readsAlone))
            sharing = Form.Sharing.PRO_RATA;
        return new Form.Blocks(use, blocks(sharing == Form.Sharing.OWN), sharing);
    }

    private Form demand() {
        List<String> periods = draft.rates.periodIds();
        Formula kw = shape.percent(30) && !periods.isEmpty() ? KW.in(periods.get(0)) : BILLING_KW;
        Formula price = figures.changing(100, 1500, 2);
        return switch (shape.between(0, 4)) {
            case 0 -> new Form.PerUnit(kw, Formula.of(PRODUCT, figures.changing(5, 60, 2), DAYS));
            case 1 -> new Form.PerUnit(new Monthly(Formula.of(EXCESS, kw, figures.plain(1, 20, 0))), price);
            case 2 ->
                new Form.Blocks(
                        new Monthly(kw),
                        List.of(
                                new Form.Block(new Monthly(figures.plain(2, 20, 0)), false, price, false),
                                new Form.Block(null, false, figures.changing(100, 1500, 2), false)),
                        Form.Sharing.OWN);
            default -> new Form.PerUnit(new Monthly(kw), price);
        };
    }

    private Form lookingBack() {
        Formula energy = shape.percent(25) ? draft.billedKwh : KWH;
        return switch (shape.between(0, 3)) {
            case 0 ->
                new Form.PerUnit(
                        new Monthly(figures.lookBack(true, shape.percent(50) ? KW : BILLING_KW)),
                        figures.changing(50, 400, 2));
            case 1 ->
                new Form.PerUnit(KWH, figures.bands(figures.lookBack(false, energy), 3000, false, figures::kwhPrice));
            default -> new Form.PerUnit(figures.lookBack(false, energy), figures.changing(5, 90, 4));
        };
    }

    /** Use out of season is carried, and billed in season. */
    private void deferred(String id) {
        When season = shape.percent(50) ? draft.almanac.cycles() : shape.among(draft.almanac.seasons());
        Formula owed = Formula.of(SUM, new Formula.Balance("deferred_kwh"), KWH);
        draft.carry(new Rates.Carried("deferred_kwh", "", new Formula.If(season, Formula.ZERO, owed)));
        draft.add(Clause.of(id, new Form.PerUnit(owed, figures.kwhPrice())).only(season));
    }

    /** Exports earn dollars, which pay the charges above and are carried until they do. */
    private void credit(String id) {
        Formula earned = Formula.of(PRODUCT, EXPORTED, figures.kwhPrice());
        Formula available = Formula.of(SUM, new Formula.Balance(draft.creditName), earned);
        Formula owed = Formula.of(GREATEST, lines(), Formula.ZERO);
        Clause applied = Clause.of(id, new Form.Amount(Formula.of(LEAST, available, owed)))
                .credited();
        draft.add(shape.percent(15) ? applied.only(shape.among(draft.almanac.seasons())) : applied);
        Formula next = Formula.of(SUM, available, new Formula.Lines(List.of(id), false));
        draft.carry(new Rates.Carried(draft.creditName, draft.creditName.equals("credit") ? "" : "credit", next));
    }

    private Form percentage() {
        Formula of = lines();
        if (shape.percent(15))
            of = Formula.of(
                    LESS,
                    of,
                    shape.percent(50)
                            ? figures.monthlyDollars(1, 9)
                            : Formula.of(PRODUCT, KWH, figures.plain(10, 200, 4)));
        Formula percent = shape.percent(15) ? new Given("local_tax") : figures.changing(() -> figures.percent(1, 20));
        return new Form.Percent(percent, of, shape.percent(20));
    }

    private Formula floor() {
        return switch (shape.between(0, 4)) {
            case 0 -> Formula.of(PRODUCT, figures.changing(100, 900, 2), DAYS);
            case 1 -> Formula.of(GREATEST, figures.monthlyDollars(20, 200), new Monthly(new Given("contract_minimum")));
            case 2 -> new Monthly(Formula.of(PRODUCT, BILLING_KW, figures.changing(300, 2500, 2)));
            default -> figures.monthlyDollars(20, 300);
        };
    }

    private Form annualMinimum() {
        Formula floor = switch (shape.between(0, 4)) {
            case 0 ->
                Formula.of(
                        GREATEST,
                        figures.plain(500, 4000, 0),
                        Formula.of(PRODUCT, new Given("transformer_kva"), figures.plain(20, 90, 0)));
            case 1 ->
                Formula.of(PRODUCT, new Formula.LookBack(true, KW, new Reach.Months(12)), figures.plain(60, 400, 0));
            default -> figures.changing(500, 9000, 0);
        };
        return new Form.AnnualMinimum(floor, lines(), draft.yearStarts, shape.percent(35));
    }

    private Formula.Lines lines() {
        List<String> above = draft.ids();
        Dice choice = new Dice(shape.seed());
        if (choice.percent(50)) return new Formula.Lines(above, true);
        return new Formula.Lines(above.stream().filter(id -> choice.percent(65)).toList(), false);
    }
}
