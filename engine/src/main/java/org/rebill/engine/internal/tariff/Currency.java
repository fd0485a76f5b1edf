package org.rebill.engine.internal.tariff;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Step;

/**
 * The money that a utility bills in.
 *
 * @param unit the smallest amount that a bill shows
 * @param decimals as many as the unit has
 */
public record Currency(String code, String symbol, Exact unit, int decimals) {
    public static final Currency DOLLARS = of("USD", "$", Exact.CENT);

    public static Currency of(String code, String symbol, Exact unit) {
        return new Currency(
                code,
                symbol,
                unit,
                Math.max(0, unit.toDecimal().stripTrailingZeros().scale()));
    }

    /** Ties go away from zero. */
    public Exact round(Exact amount) {
        return amount.round(unit, RoundingMode.HALF_UP);
    }

    public Step round(Step amount) {
        return isWhole(amount.value()) ? amount : amount.rounded(Step.given("", unit), RoundingMode.HALF_UP);
    }

    /** Whether a bill could show the amount. */
    public boolean isWhole(Exact amount) {
        return round(amount).equals(amount);
    }

    /** With the unit's decimals; throws if a digit would be lost. */
    public BigDecimal decimal(Exact amount) {
        return amount.toDecimal().setScale(decimals, RoundingMode.UNNECESSARY);
    }

    /** Puts the symbol before an amount. */
    public String mark(String amount) {
        return symbol + (Character.isLetter(symbol.charAt(symbol.length() - 1)) ? " " : "") + amount;
    }

    /** Completes "in ...". */
    public String name() {
        return equals(DOLLARS) ? "dollars" : code;
    }

    /** Completes "rounded to ...". */
    public String unitName() {
        return unit.equals(Exact.CENT) ? "the cent" : mark(unit.toPlain());
    }
}
