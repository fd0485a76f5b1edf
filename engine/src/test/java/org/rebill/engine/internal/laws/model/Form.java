package org.rebill.engine.internal.laws.model;

import java.time.Month;
import java.util.List;

/** How a charge reaches its amount. */
public sealed interface Form {
    record Amount(Formula amount) implements Form {}

    record PerUnit(Formula per, Formula price) implements Form {}

    /** Whose use fills the blocks. */
    enum Sharing {
        OWN,
        PRO_RATA,
        IN_TIME_ORDER
    }

    /** The last block's limit is null. */
    record Block(Formula limit, boolean cumulative, Formula price, boolean flat) {}

    record Blocks(Formula per, List<Block> blocks, Sharing sharing) implements Form {}

    record Percent(Formula percent, Formula of, boolean grossUp) implements Form {}

    record Minimum(Formula floor, Formula of) implements Form {}

    record AnnualMinimum(Formula floor, Formula.Lines of, Month yearStarts, boolean atYearEnd) implements Form {}
}
