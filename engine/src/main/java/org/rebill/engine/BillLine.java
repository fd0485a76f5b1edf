package org.rebill.engine;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** One charge on a bill. */
public interface BillLine {
    /** The id that the tariff gives the charge or fee. */
    String id();

    String label();

    /** The version that prices it. */
    String versionId();

    /** Its first day, which is later than the bill's after a change of version, season or price. */
    LocalDate from();

    LocalDate to();

    /**
     * How many of {@link #unit} it prices; absent for a sum such as a customer charge. It is exact, but one with no
     * finite decimal form, such as a third of the kWh, is rounded half up to six decimals.
     */
    Optional<BigDecimal> billedQuantity();

    /** Such as {@code kWh}; empty if there is no quantity. */
    String unit();

    /**
     * In the utility's currency, for each unit; absent if there is no single price, as for blocks. It is rounded as the
     * quantity is. The amount was worked from the exact figures.
     */
    Optional<BigDecimal> unitPrice();

    /** The blocks that the quantity reaches, in the tariff's order; empty unless the line is tiered. */
    List<? extends BillBlock> blocks();

    /** In the utility's currency, rounded as the tariff says. */
    BigDecimal amount();

    Citation citation();
}
