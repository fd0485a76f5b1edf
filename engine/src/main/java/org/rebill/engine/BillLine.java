package org.rebill.engine;

import java.math.BigDecimal;

/** One charge on a bill. */
public interface BillLine {
    /** The id that the tariff gives the charge or fee. */
    String id();

    String label();

    /** In the utility's currency, rounded as the tariff says. */
    BigDecimal amount();

    Citation citation();
}
