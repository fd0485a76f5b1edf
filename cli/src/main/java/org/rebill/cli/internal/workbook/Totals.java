package org.rebill.cli.internal.workbook;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.tariff.Currency;

/** Exact sums by currency, which are the stored results of the summary's formulas. */
final class Totals {
    private final Map<String, Exact> sums = new HashMap<>();

    void add(Currency currency, BigDecimal amount) {
        sums.merge(currency.code(), Exact.of(amount), Exact::plus);
    }

    boolean has(Currency currency) {
        return sums.containsKey(currency.code());
    }

    Exact in(Currency currency) {
        return sums.getOrDefault(currency.code(), Exact.ZERO);
    }
}
