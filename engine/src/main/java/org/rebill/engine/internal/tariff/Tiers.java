package org.rebill.engine.internal.tariff;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;

/**
 * Blocks whose limits and prices are plain figures, compiled so that an amount is one look-up and one product: within a
 * block, the amount is a straight line in the quantity.
 */
public final class Tiers {
    /** Reads have six decimals, so a quantity is taken in millionths. */
    private static final int QUANTITY_SCALE = 6;

    private final long[] edges;
    private final long[] prices;
    private final long[] intercepts;
    private final int amountScale;
    /** Above this, a product could overflow. */
    private final long largest;

    private Tiers(long[] edges, long[] prices, long[] intercepts, int amountScale, long largest) {
        this.edges = edges;
        this.prices = prices;
        this.intercepts = intercepts;
        this.amountScale = amountScale;
        this.largest = largest;
    }

    /** Null unless every limit but the last, and every price, is a figure that is on the sheet and not below zero. */
    static @Nullable Tiers of(List<Charge.Block> blocks) {
        List<Exact> rates = new ArrayList<>();
        int priceScale = 0;
        for (Charge.Block block : blocks) {
            Exact price = constant(block.price());
            if (price == null || price.scale() > Exact.MOST_SCALE - QUANTITY_SCALE) return null;
            rates.add(price);
            priceScale = Math.max(priceScale, price.scale());
        }
        int count = blocks.size();
        if (count == 0 || blocks.get(count - 1).limit() != null) return null;
        long[] edges = new long[count - 1];
        long[] prices = new long[count];
        long[] intercepts = new long[count];
        Exact from = Exact.ZERO;
        Exact below = Exact.ZERO;
        long dearest = 1;
        try {
            for (int i = 0; i < count; i++) {
                Charge.Block block = blocks.get(i);
                Exact slope = block.flat() ? Exact.ZERO : rates.get(i);
                if (block.flat()) below = below.plus(rates.get(i));
                prices[i] = slope.naturalAt(priceScale);
                long base = below.naturalAt(priceScale + QUANTITY_SCALE);
                if (prices[i] < 0 || base < 0 || rates.get(i).signum() < 0) return null;
                intercepts[i] = base - Math.multiplyExact(i == 0 ? 0 : edges[i - 1], prices[i]);
                dearest = Math.max(dearest, prices[i]);
                if (i == count - 1) break;
                Exact limit = constant(block.limit());
                Exact to = limit == null ? null : block.cumulative() ? limit : from.plus(limit);
                if (to == null || to.compareTo(from) <= 0 || to.naturalAt(QUANTITY_SCALE) < 0) return null;
                edges[i] = to.naturalAt(QUANTITY_SCALE);
                below = below.plus(to.minus(from).times(slope));
                from = to;
            }
        } catch (ArithmeticException tooLarge) {
            return null;
        }
        return new Tiers(edges, prices, intercepts, priceScale + QUANTITY_SCALE, (Long.MAX_VALUE >> 1) / dearest);
    }

    private static @Nullable Exact constant(@Nullable Value value) {
        if (value instanceof Value.Named named) return constant(named.definition());
        return value instanceof Value.Constant figure
                        && figure.step().inferences().isEmpty()
                ? figure.step().value()
                : null;
    }

    /** The exact amount for a quantity above zero; null for one that is too fine or too large for this table. */
    public @Nullable Exact amount(Exact quantity) {
        long used = quantity.naturalAt(QUANTITY_SCALE);
        if (used <= 0 || used > largest) return null;
        int block = 0;
        // Counted without branches, since which block a customer ends in cannot be foreseen.
        for (long edge : edges) block += (int) ((edge - used) >>> 63);
        return Exact.of(intercepts[block] + used * prices[block], amountScale);
    }
}
