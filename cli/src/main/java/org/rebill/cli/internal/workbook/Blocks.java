package org.rebill.cli.internal.workbook;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Value;

/**
 * A line's blocks. Its steps hold only those that use reached, so the later ones are added from the tariff, empty, for
 * a reviewer who raises the quantity.
 *
 * @param whole the step that adds the blocks up
 * @param isComplete whether the last has no limit, so that any quantity is priced
 */
record Blocks(Step whole, Step quantity, List<Block> blocks, boolean isComplete) {
    /** {@code price} is the block's whole amount if it is flat. */
    record Block(Step used, Step price, boolean flat) {}

    /** Null if the steps are not as {@code BlockPricer} makes them. */
    static @Nullable Blocks of(Line line, Charge.Blocks rule, Step whole) {
        Step sum = whole.kind() == Step.Kind.DEFERRED ? (Step) ((Supplier<?>) whole.subject()).get() : whole;
        List<Block> blocks = new ArrayList<>();
        for (Step term : sum.kind() == Step.Kind.SUM ? sum.parts() : List.of(sum)) {
            if (term.kind() != Step.Kind.NAMED) return null;
            Step owed = term.parts().get(0);
            if (owed.kind() == Step.Kind.ROUNDED) owed = owed.parts().get(0);
            List<Step> parts = owed.parts();
            if (owed.kind() == Step.Kind.PRODUCT) blocks.add(new Block(parts.get(0), parts.get(1), false));
            else if (owed.kind() == Step.Kind.CHOSEN) blocks.add(new Block(parts.get(1), parts.get(0), true));
            else return null;
        }
        Step quantity = quantityIn(blocks.get(0).used(), requireNonNull(line.quantity()));
        if (quantity == null && rule.sharing() != null) quantity = Step.given("", requireNonNull(line.quantity()));
        if (quantity == null) return null;
        boolean isComplete = addUnreached(blocks, rule, quantity);
        return new Blocks(whole, quantity, blocks, isComplete);
    }

    private static @Nullable Step quantityIn(Step used, Exact quantity) {
        if (used.kind() == Step.Kind.LEAST || used.kind() == Step.Kind.CHOSEN) {
            if (used.parts().get(0).value().equals(quantity))
                return used.parts().get(0);
        }
        if (used.value().equals(quantity)) return used;
        // Shared blocks take edge x quantity / all.
        if (used.kind() == Step.Kind.PRODUCT && used.parts().get(1).kind() == Step.Kind.QUOTIENT)
            return used.parts().get(1).parts().get(0);
        return null;
    }

    /** Returns whether it came to a block with no limit. */
    private static boolean addUnreached(List<Block> blocks, Charge.Blocks rule, Step quantity) {
        List<Charge.Block> filed = rule.blocks();
        boolean byEdges = filed.stream().anyMatch(Charge.Block::cumulative);
        if (rule.sharing() != null || blocks.size() > filed.size()) return false;
        List<Value> limits =
                filed.stream().map(Charge.Block::limit).filter(Objects::nonNull).toList();
        boolean plainLimits = limits.stream().allMatch(limit -> figure(limit) != null);
        Step pattern = plainLimits || moveTogether(limits)
                ? limitIn(blocks.get(blocks.size() - 1).used())
                : null;
        // Edges that move apart can pass each other, or all be zero, and then there is no telling which block is next.
        if (byEdges && !plainLimits && pattern == null) return false;
        if (filed.get(blocks.size() - 1).limit() == null) return true;

        for (Charge.Block next : filed.subList(blocks.size(), filed.size())) {
            Step price = figure(next.price());
            if (price == null || next.flat()) return false;
            Step filled = Step.sum(blocks.stream().map(Block::used).toList());
            if (next.limit() == null) {
                blocks.add(new Block(quantity.minus(filled), price, false));
                return true;
            }
            Step limit = pattern == null
                    ? null
                    : scaledLike(
                            pattern,
                            requireNonNull(figure(
                                    plainLimits
                                            ? next.limit()
                                            : factors(next.limit()).get(0))));
            if (limit == null) return false;
            Step used = next.cumulative()
                    ? quantity.least(limit).minus(filled)
                    : quantity.minus(filled).least(limit);
            if (used.signum() != 0) return false;
            blocks.add(new Block(used, price, false));
        }
        return false;
    }

    /** Whether each limit is a figure times one and the same quantity, such as so many kWh for each kW. */
    private static boolean moveTogether(List<Value> limits) {
        List<Value> first = factors(limits.get(0));
        return limits.stream()
                .map(Blocks::factors)
                .allMatch(each -> each.size() == 2
                        && figure(each.get(0)) != null
                        && each.get(1).equals(first.get(1)));
    }

    private static List<Value> factors(Value value) {
        if (value instanceof Value.Prorated prorated) return factors(prorated.value());
        return value instanceof Value.Operation product && product.operator() == Value.Operator.PRODUCT
                ? product.parts()
                : List.of(value);
    }

    /** Null unless the value is a figure, which may be named, prorated or in cents. */
    private static @Nullable Step figure(Value value) {
        if (value instanceof Value.Constant constant) return constant.step();
        if (value instanceof Value.Prorated prorated) return figure(prorated.value());
        if (value instanceof Value.Named named) {
            Step inner = named.definition() instanceof Value.Constant constant ? constant.step() : null;
            return inner == null ? null : inner.named(named.label());
        }
        if (value instanceof Value.Operation product
                && product.operator() == Value.Operator.PRODUCT
                && product.parts().size() == 2
                && product.parts().get(0) instanceof Value.Constant price
                && product.parts().get(1) instanceof Value.Constant factor
                && factor.step().subject() instanceof Figure unit
                && unit.isConversion()) return price.step().times(factor.step());
        return null;
    }

    private static @Nullable Step limitIn(Step used) {
        Step reached = used.kind() == Step.Kind.DIFFERENCE ? used.parts().get(0) : used;
        if (reached.kind() != Step.Kind.LEAST) return null;
        Step limit = reached.parts().get(1);
        return limit.kind() == Step.Kind.SUM ? limit.parts().get(1) : limit;
    }

    /** A filed limit, prorated and shared by days as another was. */
    private static @Nullable Step scaledLike(Step pattern, Step limit) {
        if (pattern.bare().kind() == Step.Kind.FIGURE) return limit;
        Step inner =
                pattern.kind() == Step.Kind.PRODUCT ? scaledLike(pattern.parts().get(0), limit) : null;
        return inner == null ? null : inner.times(pattern.parts().get(1));
    }
}
