package org.rebill.engine.internal.price;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Inference;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.base.Working;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Value;

/** Takes a quantity through a charge's blocks, step by step. */
final class BlockPricer {
    /**
     * How the blocks' values are worked out.
     *
     * @param limit for a block's size or edge
     * @param amount for a flat price or a shared quantity, which a stretch takes its share of
     * @param price for a price per unit
     * @param amongFirst how much of the first so many kWh was used in a time-of-use period
     */
    record Terms(
            Function<Value, Step> limit,
            Function<Value, Step> amount,
            Function<Value, Step> price,
            BiFunction<Step, Measure, Step> amongFirst) {}

    private static final Terms FIGURES =
            new Terms(BlockPricer::figure, BlockPricer::figure, BlockPricer::figure, (edge, measure) -> edge);

    final List<Line.BlockUse> uses = new ArrayList<>();
    final Step amount;

    private final Charge charge;
    private final Charge.Blocks rule;
    private final Step quantity;
    private final Terms terms;

    /** {@code roundEach} is the currency to round each block in, or null to leave them exact. */
    BlockPricer(Charge charge, Charge.Blocks rule, Step quantity, @Nullable Currency roundEach, Terms terms) {
        this.charge = charge;
        this.rule = rule;
        this.quantity = quantity;
        this.terms = terms;
        amount = fill(roundEach);
    }

    /** The steps behind an amount that the compiled table gave. */
    static BlockPricer ofFigures(Charge charge, Charge.Blocks rule, Step quantity) {
        return new BlockPricer(charge, rule, quantity, null, FIGURES);
    }

    private static Step figure(Value value) {
        return value instanceof Value.Named named
                ? figure(named.definition()).named(named.label())
                : ((Value.Constant) value).step();
    }

    private Step fill(@Nullable Currency roundEach) {
        if (quantity.signum() < 0)
            throw Reason.TARIFF_RULE.refusal(
                    "The blocks of " + Labels.quoted(charge.label()) + " cannot price a negative quantity",
                    "Check the inputs");
        boolean byEdges = rule.sharing() != null;
        for (int i = 0; i < rule.blocks().size(); i++)
            byEdges |= rule.blocks().get(i).cumulative();
        Working.Block.Fill fill = rule.sharing() != null
                ? Working.Block.Fill.SHARED_EDGE
                : byEdges ? Working.Block.Fill.EDGE : Working.Block.Fill.SIZE;
        List<Step> amounts = new ArrayList<>();
        Step left = quantity;
        Step edge = null;
        for (int i = 0; i < rule.blocks().size() && left.signum() > 0; i++) {
            Charge.Block block = rule.blocks().get(i);
            Step used = left;
            Step limit = null;
            if (block.limit() != null) {
                limit = terms.limit().apply(block.limit());
                if (limit.signum() < 0)
                    throw Reason.TARIFF_RULE.refusal(
                            "A block of " + Labels.quoted(charge.label()) + " has a negative size", "Check the inputs");
                if (byEdges) edge = block.cumulative() || edge == null ? limit : edge.plus(limit);
                used = edge == null ? left.least(limit) : usedBelow(edge, left);
                if (used.signum() <= 0 && byEdges) continue;
            }
            Step price = terms.price().apply(block.price());
            Step charged = block.flat() ? terms.amount().apply(block.price()) : price;
            Step owed = block.flat() ? charged.chosenBy(List.of(used)) : used.times(price);
            if (roundEach != null) owed = roundEach.round(owed);
            amounts.add(owed.owedFor(new Working.Block(
                    charge.label(),
                    i + 1,
                    rule.unit(),
                    quantity,
                    byEdges && limit != null ? edge : limit,
                    fill,
                    used,
                    charged,
                    block.flat())));
            uses.add(new Line.BlockUse(used.value(), price.value(), Line.printed(price), block.flat(), owed.value()));
            left = left.minus(used).referredTo("not in earlier blocks");
        }
        if (left.signum() > 0)
            throw Reason.TARIFF_RULE.refusal(
                    "The blocks of " + Labels.quoted(charge.label()) + " end with " + left.value() + " " + rule.unit()
                            + " unpriced",
                    "Give the tariff a last block with no limit");
        // Use that is in doubt might have gone on into a later block, though it ends in a free one or on an edge.
        return Step.sum(amounts).restingOn(Inference.aboutData(quantity.inferences()));
    }

    /** What lies below an edge and is not yet in a block. */
    private Step usedBelow(Step edge, Step left) {
        Step reached = quantity.least(edge);
        Charge.Sharing sharing = rule.sharing();
        if (sharing != null) {
            Step all = terms.amount().apply(sharing.among());
            if (all.compare(quantity) < 0)
                throw Reason.TARIFF_RULE.refusal(
                        "The blocks of " + Labels.quoted(charge.label())
                                + " are shared among less than its own quantity",
                        "Correct its `among`");
            if (all.compare(edge) <= 0) return left.chosenBy(List.of(edge.summarised("")));
            reached = sharing.inTimeOrder() == null
                    ? edge.times(quantity.over(all))
                    : terms.amongFirst().apply(edge, sharing.inTimeOrder());
        }
        Step filled = quantity.minus(left).referredTo("in earlier blocks");
        return filled.signum() == 0 ? reached : reached.minus(filled);
    }
}
