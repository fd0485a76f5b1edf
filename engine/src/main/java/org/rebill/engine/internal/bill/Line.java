package org.rebill.engine.internal.bill;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.BillLine;
import org.rebill.engine.Citation;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.base.Working;

/**
 * A bill's line, with all that explains it.
 *
 * @param span the days that it covers, which are fewer than the bill's where a version changes
 * @param price in dollars per unit, with its filed digits; empty if there is no single price
 * @param blocks the blocks that use reached, for a block charge
 * @param step the exact amount and its arithmetic
 */
public record Line(
        String id,
        String label,
        String versionId,
        Span span,
        @Nullable Exact quantity,
        String unit,
        String price,
        List<BlockUse> blocks,
        Step step,
        Exact rounded,
        Citation citation)
        implements BillLine {
    public record BlockUse(Exact quantity, String price, boolean flat, Exact amount) {}

    @Override
    public BigDecimal amount() {
        return rounded.toCents();
    }

    public List<Working> working() {
        return Working.of(label, step);
    }
}
