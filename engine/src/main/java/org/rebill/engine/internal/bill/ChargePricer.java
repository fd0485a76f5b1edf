package org.rebill.engine.internal.bill;

import static java.util.Objects.requireNonNull;

import java.math.RoundingMode;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Evidence;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Version;

/** Prices one charge for one part of a period. */
final class ChargePricer {
    private static final Step MILL = Step.given("", Exact.of(1, 3), false);
    private static final Step CENT = Step.given("", Exact.CENT, false);

    private final Invoice invoice;
    private final Part part;
    private final Charge charge;

    ChargePricer(Invoice invoice, Part part, Charge charge) {
        this.invoice = invoice;
        this.part = part;
        this.charge = charge;
    }

    static Exact toCent(Exact amount) {
        return amount.round(Exact.CENT, RoundingMode.HALF_UP);
    }

    static Step toCent(Step amount) {
        return toCent(amount.value()).equals(amount.value()) ? amount : amount.rounded(CENT, RoundingMode.HALF_UP);
    }

    /** Null if the charge does not apply, lacks an optional input or has nothing to bill. */
    @Nullable
    Line line() {
        if (invoice.variation.omitted().contains(charge.id())) return null;
        Charge.Rule rule = charge.rule();
        if (rule instanceof Charge.AnnualMinimum annual) return plain(invoice.annualShortfall(annual));
        if (!charge.applies().holds(part)) return null;
        if (rule instanceof Charge.Amount amount) return plain(amount.amount().in(part));
        if (rule instanceof Charge.PerUnit perUnit) return perUnit(perUnit);
        if (rule instanceof Charge.Blocks blocks) return blocks(blocks);
        if (rule instanceof Charge.Percentage percentage) return percentage(percentage);
        return minimum((Charge.Minimum) rule);
    }

    private @Nullable Line perUnit(Charge.PerUnit rule) {
        Step quantity = rule.per().in(part);
        Step price =
                quantity == null || quantity.signum() == 0 ? null : rule.price().in(part);
        if (quantity == null || price == null) return null;
        if (rule.inMills())
            price = price.named(charge.label() + ", mills per " + rule.unit()).times(MILL);
        Exact billed =
                price.accrued() ? quantity.value() : part.prorated(quantity).value();
        return line(quantity.times(price), billed, rule.unit(), price, List::of);
    }

    private @Nullable Line blocks(Charge.Blocks rule) {
        Step quantity = rule.per().in(part);
        if (quantity == null || quantity.signum() == 0) return null;
        Supplier<BlockPricer> stepByStep = () -> new BlockPricer(invoice, part, charge, rule, quantity);
        boolean plain =
                rule.tiers() != null && part.isOneMonth() && part.roundingPoint() != Version.RoundingPoint.PER_BLOCK;
        Exact amount = plain ? requireNonNull(rule.tiers()).amount(quantity.value()) : null;
        if (amount == null) {
            BlockPricer blocks = stepByStep.get();
            return line(blocks.amount, part.prorated(quantity).value(), rule.unit(), null, () -> blocks.uses);
        }
        return line(
                Step.deferred(amount, () -> stepByStep.get().amount, quantity),
                quantity.value(),
                rule.unit(),
                null,
                () -> stepByStep.get().uses);
    }

    private @Nullable Line percentage(Charge.Percentage rule) {
        Step percent = rule.percent().in(part);
        Step base = percent == null ? null : rule.of().in(part);
        if (percent == null || base == null) return null;
        if (!rule.grossedUp()) return plain(base.times(percent));
        if (percent.compare(Step.ONE) >= 0)
            throw Reason.TARIFF_RULE.refusal(
                    "A rate of 100% or more cannot be grossed up", "Check the rate of " + charge.id());
        return plain(base.times(percent).over(Step.ONE.minus(percent)));
    }

    private @Nullable Line minimum(Charge.Minimum rule) {
        Step floor = rule.floor().in(part);
        Step paid = floor == null ? null : rule.of().in(part);
        if (floor == null || paid == null) return null;
        floor = part.prorated(floor);
        Step shortfall =
                (part.roundsLines() ? toCent(floor) : floor).minus(paid).asAccrued();
        return shortfall.signum() > 0 ? plain(shortfall) : null;
    }

    private @Nullable Line plain(@Nullable Step amount) {
        return amount == null || amount.signum() == 0 ? null : line(amount, null, "", null, List::of);
    }

    private Line line(
            Step amount,
            @Nullable Exact quantity,
            String unit,
            @Nullable Step price,
            Supplier<List<Line.BlockUse>> blocks) {
        Step step = part.prorated(amount);
        Step cap = charge.cap() == null ? null : charge.cap().in(part);
        if (cap != null)
            step = step.signum() < 0
                    ? step.greatest(Step.ZERO.minus(part.prorated(cap)))
                    : step.least(part.prorated(cap));
        if (charge.rounding() != null) step = charge.rounding().of(step);
        if (charge.credit()) step = Step.ZERO.minus(step);
        if (step.signum() != 0 && charge.citation().evidence() == Evidence.INFERRED)
            step = step.citing("the clause \"" + charge.label() + "\"", charge.citation());
        return new Line(
                charge.id(),
                charge.label(),
                part.version().id(),
                part.span(),
                quantity,
                unit,
                price,
                blocks,
                step,
                step.value().round(Exact.CENT, invoice.variation.mode()),
                charge.citation());
    }
}
