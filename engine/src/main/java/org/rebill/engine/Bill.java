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

    /** The kWh delivered, if they are known. A figure with no finite decimal form is rounded half up to six decimals. */
    Optional<BigDecimal> deliveredKwh();

    /** The demand that is billed, in the tariff's kW or kVA, if it has one. It is rounded as the kWh are. */
    Optional<BigDecimal> billingDemand();

    /** The ISO 4217 code, such as {@code USD}. */
    String currencyCode();

    List<? extends BillLine> lines();

    /** The net amount: the sum of the lines. */
    BigDecimal total();

    /** The amount due on late payment, where the tariff has one. */
    Optional<BigDecimal> gross();

    /** Whether the total uses a figure that is not on the sheet. */
    boolean inferred();

    List<Note> notes();
}
