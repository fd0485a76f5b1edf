package org.rebill.engine.internal.bill;

import java.util.ArrayList;
import java.util.List;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Version;

/** Takes a quantity through a charge's blocks, step by step. */
final class BlockPricer {
    final List<Line.BlockUse> uses = new ArrayList<>();
    final Step amount;

    private final Invoice invoice;
    private final Part part;
    private final Charge charge;
    private final Charge.Blocks rule;
    private final Step quantity;

    BlockPricer(Invoice invoice, Part part, Charge charge, Charge.Blocks rule, Step quantity) {
        this.invoice = invoice;
        this.part = part;
        this.charge = charge;
        this.rule = rule;
        this.quantity = quantity;
        amount = fill();
    }

    private Step fill() {
        if (quantity.signum() < 0)
            throw Reason.TARIFF_RULE.refusal(
                    "The blocks of " + charge.id() + " cannot price a negative quantity", "Check the inputs");
        boolean roundEach = part.roundingPoint() == Version.RoundingPoint.PER_BLOCK;
        boolean byEdges = rule.sharing() != null || rule.blocks().stream().anyMatch(Charge.Block::cumulative);
        List<Step> amounts = new ArrayList<>();
        Step left = quantity;
        Step edge = null;
        for (int i = 0; i < rule.blocks().size() && left.signum() > 0; i++) {
            Charge.Block block = rule.blocks().get(i);
            Step used = left;
            if (block.limit() != null) {
                Step limit = part.alignedWith(present(block.limit()), quantity);
                if (limit.signum() < 0)
                    throw Reason.TARIFF_RULE.refusal(
                            "A block of " + charge.id() + " has a negative size", "Check the inputs");
                if (byEdges) edge = block.cumulative() || edge == null ? limit : edge.plus(limit);
                used = edge == null ? left.least(limit) : usedBelow(edge, left);
                if (used.signum() <= 0 && byEdges) continue;
            }
            Step price = present(block.price());
            Step owed = part.prorated(block.flat() ? price.chosenBy(List.of(used)) : used.times(price));
            if (roundEach) owed = ChargePricer.toCent(owed);
            amounts.add(owed.named(charge.label() + ", block " + (i + 1)));
            uses.add(new Line.BlockUse(part.prorated(used).value(), Line.printed(price), block.flat(), owed.value()));
            left = left.minus(used).summarised("left");
        }
        if (left.signum() > 0)
            throw Reason.TARIFF_RULE.refusal(
                    "The blocks of " + charge.id() + " end with " + left.value() + " " + rule.unit() + " unpriced",
                    "Give the tariff a last block with no limit");
        return Step.sum(amounts);
    }

    /** What lies below an edge and is not yet in a block. */
    private Step usedBelow(Step edge, Step left) {
        Step reached = quantity.least(edge);
        Charge.Sharing sharing = rule.sharing();
        if (sharing != null) {
            Step all = present(sharing.among());
            if (all.compare(quantity) < 0)
                throw Reason.TARIFF_RULE.refusal(
                        "The blocks of " + charge.id() + " are shared among less than its own quantity",
                        "Mend its `among`");
            if (all.compare(edge) <= 0) return left.chosenBy(List.of(edge.summarised("")));
            reached = sharing.inTimeOrder() == null
                    ? edge.times(quantity.over(all))
                    : invoice.determinants.kwhAmongFirst(edge, sharing.inTimeOrder(), part);
        }
        Step filled = quantity.minus(left).summarised("in earlier blocks");
        return filled.signum() == 0 ? reached : reached.minus(filled);
    }

    private Step present(Value value) {
        // A compiled table's figures are explained later, perhaps by another thread, so they must not touch the part.
        Step step = rule.tiers() != null && value instanceof Value.Named named
                ? present(named.definition()).named(named.label())
                : value.in(part);
        if (step == null)
            throw Reason.MISSING_INPUT.refusal(
                    "A block of " + charge.id() + " needs an input that is not given",
                    "Give the inputs that `rebill show` lists for it");
        return step;
    }
}
