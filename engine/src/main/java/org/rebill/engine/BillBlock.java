package org.rebill.engine;

import java.math.BigDecimal;
import java.util.Optional;

/** One block of a tiered line. A figure with no finite decimal form is rounded half up to six decimals. */
public interface BillBlock {
    /** How many of the line's unit fall in it. */
    BigDecimal billedQuantity();

    /** In the utility's currency, for each unit; absent for a block that costs a flat sum. */
    Optional<BigDecimal> unitPrice();

    /** In the utility's currency. It is rounded to the cent only if the tariff rounds each block. */
    BigDecimal charge();
}
