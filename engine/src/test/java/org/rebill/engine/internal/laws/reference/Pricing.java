package org.rebill.engine.internal.laws.reference;

import java.util.ArrayList;
import java.util.List;
import org.rebill.engine.internal.laws.model.Clause;
import org.rebill.engine.internal.laws.model.Form;
import org.rebill.engine.internal.laws.model.Formula;
import org.rebill.engine.internal.laws.model.Rates;

/** Prices one charge for one stretch: the whole period's amount, times the stretch's share of the days. */
record Pricing(Stretch stretch) {
    private record Filled(Fraction quantity, Fraction price, boolean flat) {
        Fraction amount() {
            return flat ? price : quantity.times(price);
        }
    }

    Fraction amount(Clause clause) {
        Fraction whole = stretch.holds(clause.when()) ? whole(clause.form()) : null;
        if (whole == null || whole.isZero()) return Fraction.ZERO;
        Fraction cap = stretch.value(clause.cap());
        if (cap != null) whole = whole.min(cap).max(cap.negated());
        Fraction amount = whole.times(stretch.share());
        if (clause.round() != null) amount = amount.rounded(clause.round());
        return counted(clause.credit() ? amount.negated() : amount);
    }

    Fraction counted(Fraction amount) {
        return stretch.rates().roundAt() == Rates.RoundAt.TOTAL_ONLY ? amount : amount.toCent();
    }

    private Fraction whole(Form form) {
        if (form instanceof Form.Amount fixed) return stretch.value(fixed.amount());
        if (form instanceof Form.PerUnit unit) {
            Fraction quantity = stretch.value(unit.per());
            Fraction price = quantity == null || quantity.isZero() ? null : stretch.value(unit.price());
            return price == null ? null : quantity.times(price);
        }
        if (form instanceof Form.Minimum least) {
            Fraction floor =
                    counted(stretch.value(least.floor()).times(stretch.share())).over(stretch.share());
            return floor.minus(stretch.value(least.of())).max(Fraction.ZERO);
        }
        if (form instanceof Form.Blocks blocks)
            return Fraction.sum(fill(blocks).stream().map(this::blockAmount));
        Form.Percent share = (Form.Percent) form;
        Fraction rate = stretch.value(share.percent());
        if (rate == null) return null;
        return stretch.value(share.of()).times(share.grossUp() ? rate.over(Fraction.ONE.minus(rate)) : rate);
    }

    /** It is the stretch's own block, as the bill shows it, that is rounded. */
    private Fraction blockAmount(Filled block) {
        if (stretch.rates().roundAt() != Rates.RoundAt.PER_BLOCK) return block.amount();
        return block.amount().times(stretch.share()).toCent().over(stretch.share());
    }

    private List<Filled> fill(Form.Blocks form) {
        Fraction own = stretch.value(form.per());
        Formula all = form.per() instanceof Formula.Netted ? new Formula.Netted(false, "") : Formula.KWH;
        Fraction among = form.sharing() == Form.Sharing.OWN ? own : stretch.value(all);
        List<Filled> filled = new ArrayList<>();
        Fraction from = Fraction.ZERO;
        for (Form.Block block : form.blocks()) {
            if (Fraction.sum(filled.stream().map(Filled::quantity)).equals(own)) break;
            Fraction limit = stretch.value(block.limit());
            Fraction to = limit == null ? among : among.min(block.cumulative() ? limit : from.plus(limit));
            Fraction quantity = form.sharing() == Form.Sharing.IN_TIME_ORDER
                    ? ownWithin(form, to).minus(ownWithin(form, from))
                    : to.minus(from).share(own, among);
            if (!quantity.isZero()) filled.add(new Filled(quantity, stretch.value(block.price()), block.flat()));
            from = to;
        }
        return filled;
    }

    /** The period's own kWh among the first so many of all periods, as the reads came. */
    private Fraction ownWithin(Form.Blocks form, Fraction kwh) {
        String period = ((Formula.Metered) form.per()).period();
        Fraction limit = kwh.times(stretch.share()).times(1000, 1);
        long wholeLimit = limit.above().divide(limit.below()).longValueExact();
        long counter = 0;
        long own = 0;
        Fraction crossing = Fraction.ZERO;
        for (Intervals.Read read :
                stretch.bill().energy.intervals(stretch.rates()).on(stretch.days())) {
            if (counter + read.delivered() > wholeLimit) {
                if (read.isIn(period)) crossing = limit.minus(Fraction.of(counter, 1));
                break;
            }
            counter += read.delivered();
            if (read.isIn(period)) own += read.delivered();
        }
        return crossing.plus(Fraction.of(own, 1)).times(1, 1000).over(stretch.share());
    }
}
