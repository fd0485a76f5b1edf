package org.rebill.engine.internal.laws;

import java.util.EnumSet;
import java.util.List;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.fixture.Sheet;
import org.rebill.engine.internal.fixture.Terms;
import org.rebill.engine.internal.laws.model.Clause;
import org.rebill.engine.internal.laws.model.Form;
import org.rebill.engine.internal.laws.model.Formula;
import org.rebill.engine.internal.laws.model.Periods;
import org.rebill.engine.internal.laws.model.Rates;
import org.rebill.engine.internal.laws.model.Tariff;
import org.rebill.engine.internal.tariff.Carry;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Holiday;
import org.rebill.engine.internal.tariff.NetMetering;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Setting;
import org.rebill.engine.internal.tariff.TimeOfUse;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Version;

/** Turns a tariff of the model into the engine's schedule. */
final class Translation {
    private final Rates rates;
    private final TimeOfUse hours;
    private final ValueTranslation values;

    private Translation(Rates rates) {
        this.rates = rates;
        hours = rates.periods() == null ? null : hours(rates.periods());
        values = new ValueTranslation(rates, hours);
    }

    static Schedule of(Tariff tariff) {
        Version.RateChange change = tariff.lastDay() ? Version.RateChange.LAST_DAY : Version.RateChange.SPLIT;
        return Sheet.schedule(tariff.versions().stream()
                .map(rates -> new Translation(rates).sheet().changing(change))
                .toArray(Sheet[]::new));
    }

    private Sheet sheet() {
        Sheet sheet = Sheet.from(
                        rates.effective().toString(),
                        rates.clauses().stream().map(this::charge).toArray(Charge[]::new))
                .rounding(Version.RoundingPoint.valueOf(rates.roundAt().name()))
                .timed(hours)
                .demandOver(rates.demand().minutes());
        if (rates.proration() != null)
            sheet.prorating(
                    rates.proration().below(),
                    rates.proration().above(),
                    rates.proration().month());
        for (Rates.Carried carry : rates.carries())
            sheet.carrying(new Carry(
                    carry.name(), carry.was(), carry.name(), values.of(carry.next()), "It is left.", Terms.PLACE));
        for (String period : rates.banks()) {
            NetMetering pool = values.pool(period);
            sheet.carrying(Terms.carry(pool.bank(), new Value.Net(NetMetering.Quantity.BANKED, pool)));
        }
        // Every version accepts every input and measure, so that an account need not know which of them it reads.
        values.inputs().forEach(sheet::asking);
        for (Formula.Metered whole : List.of(Formula.KWH, Formula.EXPORTED, Formula.KW)) {
            sheet.defining(values.of(whole));
            for (String period : rates.periodIds()) sheet.defining(values.of(whole.in(period)));
        }
        return sheet.defining(values.of(Formula.BILLING_KW))
                .defining(values.quantities().toArray(Value[]::new));
    }

    private Charge charge(Clause clause) {
        return new Charge(
                clause.id(),
                clause.id(),
                Figure.UNCITED,
                Terms.PLACE,
                values.condition(clause.when()),
                clause.once(),
                rule(clause.form()),
                values.of(clause.cap()),
                ValueTranslation.rounding(clause.round()),
                clause.credit());
    }

    private Charge.Rule rule(Form form) {
        if (form instanceof Form.Amount fixed) return new Charge.Amount(values.of(fixed.amount()));
        if (form instanceof Form.PerUnit unit)
            return new Charge.PerUnit(values.of(unit.per()), "units", values.of(unit.price()), false);
        if (form instanceof Form.Percent share)
            return new Charge.Percentage(values.of(share.percent()), values.of(share.of()), share.grossUp());
        if (form instanceof Form.Minimum least)
            return new Charge.Minimum(values.of(least.floor()), values.of(least.of()));
        if (form instanceof Form.AnnualMinimum year)
            return new Charge.AnnualMinimum(
                    values.of(year.floor()), values.of(year.of()), "", year.yearStarts(), year.atYearEnd());
        Form.Blocks tiers = (Form.Blocks) form;
        List<Charge.Block> blocks = tiers.blocks().stream()
                .map(block -> new Charge.Block(
                        values.of(block.limit()), block.cumulative(), values.of(block.price()), block.flat()))
                .toList();
        return new Charge.Blocks(values.of(tiers.per()), "units", blocks, sharing(tiers), null);
    }

    private Charge.Sharing sharing(Form.Blocks blocks) {
        return switch (blocks.sharing()) {
            case OWN -> null;
            case PRO_RATA ->
                new Charge.Sharing(
                        values.of(blocks.per() instanceof Formula.Netted ? new Formula.Netted(false, "") : Formula.KWH),
                        null);
            case IN_TIME_ORDER -> new Charge.Sharing(Terms.KWH, values.measure((Formula.Metered) blocks.per()));
        };
    }

    private static TimeOfUse hours(Periods periods) {
        List<TimeOfUse.Period> all = periods.ids().stream()
                .map(id -> new TimeOfUse.Period(
                        id,
                        id,
                        periods.windows().stream()
                                .filter(window -> window.period().equals(id))
                                .map(Translation::window)
                                .toList()))
                .toList();
        List<Holiday> holidays = periods.holidays().stream()
                .map(off -> new Holiday(
                        "Holiday",
                        off.date()::atYear,
                        off.observed() ? Holiday.Observed.NEAREST_WEEKDAY : Holiday.Observed.NO))
                .toList();
        return new TimeOfUse(Setting.fixed(Sheet.ZONE), all, holidays);
    }

    private static TimeOfUse.Window window(Periods.Hours window) {
        return new TimeOfUse.Window(
                EnumSet.range(TimeOfUse.Day.MON, window.weekdays() ? TimeOfUse.Day.FRI : TimeOfUse.Day.HOLIDAY),
                window.season() == null ? List.of() : List.of(ValueTranslation.season(window.season())),
                window.from() * 60,
                window.to() * 60);
    }
}
