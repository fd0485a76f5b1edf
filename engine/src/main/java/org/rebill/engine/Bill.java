package org.rebill.engine;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** One period's bill. Amounts are in the utility's currency, with the decimals of its smallest unit. */
public interface Bill {
    String tariffId();

    /** The version's name; several are joined with {@code +} where the period straddles a change. */
    String versionId();

    LocalDate from();

    LocalDate to();

    List<? extends BillLine> lines();

    /** The net amount: the sum of the lines. */
    BigDecimal total();

    /** The amount due on late payment, where the tariff has one. */
    Optional<BigDecimal> gross();

    /** Whether the total uses a figure that is not on the sheet. */
    boolean inferred();

    List<Note> notes();
}
