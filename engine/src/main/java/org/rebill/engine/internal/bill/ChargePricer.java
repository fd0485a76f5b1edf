package org.rebill.engine.internal.bill;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Value;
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
        if (rule instanceof Charge.AnnualMinimum) return plain(invoice.annualShortfall());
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
        return line(quantity.times(price), billed, rule.unit(), printed(price), List.of());
    }

    private @Nullable Line blocks(Charge.Blocks rule) {
        Step quantity = rule.per().in(part);
        if (quantity == null || quantity.signum() == 0) return null;
        if (quantity.signum() < 0)
            throw Reason.TARIFF_RULE.refusal(
                    "The blocks of " + charge.id() + " cannot price a negative quantity", "Check the inputs");
        boolean roundEach = part.roundingPoint() == Version.RoundingPoint.PER_BLOCK;
        List<Step> amounts = new ArrayList<>();
        List<Line.BlockUse> uses = new ArrayList<>();
        Step left = quantity;
        for (Charge.Block block : rule.blocks()) {
            if (left.signum() == 0) break;
            Step used = block.size() == null ? left : left.least(part.alignedWith(present(block.size()), quantity));
            Step price = present(block.price());
            Step amount = part.prorated(block.flat() ? price.chosenBy(List.of(used)) : used.times(price));
            if (roundEach) amount = toCent(amount);
            amounts.add(amount.named(charge.label() + ", block " + (amounts.size() + 1)));
            uses.add(new Line.BlockUse(part.prorated(used).value(), printed(price), block.flat(), amount.value()));
            left = left.minus(used).summarised("left");
        }
        if (left.signum() > 0)
            throw Reason.TARIFF_RULE.refusal(
                    "The blocks of " + charge.id() + " end with " + left.value() + " " + rule.unit() + " unpriced",
                    "Give the tariff a last block with no size");
        return line(Step.sum(amounts), part.prorated(quantity).value(), rule.unit(), "", uses);
    }

    private Step present(Value value) {
        Step step = value.in(part);
        if (step == null)
            throw Reason.MISSING_INPUT.refusal(
                    "A block of " + charge.id() + " needs an input that is not given",
                    "Give the inputs that `rebill show` lists for it");
        return step;
    }

    private @Nullable Line percentage(Charge.Percentage rule) {
        Step percent = rule.percent().in(part);
        Step base = percent == null ? null : rule.of().in(part);
        if (percent == null || base == null) return null;
        Step amount = base.times(percent);
        return plain(rule.discount() ? Step.ZERO.minus(amount) : amount);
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
        return amount == null || amount.signum() == 0 ? null : line(amount, null, "", "", List.of());
    }

    private Line line(Step amount, @Nullable Exact quantity, String unit, String price, List<Line.BlockUse> blocks) {
        Step step = part.prorated(amount);
        if (step.signum() != 0) step = step.citing("the clause \"" + charge.label() + "\"", charge.citation());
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

    /** A price with its filed digits, where it is a figure. */
    private static String printed(Step price) {
        if (price.kind() == Step.Kind.NAMED || price.kind() == Step.Kind.CHOSEN)
            return printed(price.parts().get(0));
        return price.subject() instanceof Figure figure
                ? figure.text()
                : price.value().toPlain();
    }
}
