package org.rebill.cli.internal.view;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.tariff.Currency;

/** Adds up amounts, each currency by itself. */
public final class Sums {
    private final Map<Currency, BigDecimal> byCurrency = new LinkedHashMap<>();

    public void add(Currency currency, BigDecimal amount) {
        byCurrency.put(
                currency,
                byCurrency.getOrDefault(currency, currency.decimal(Exact.ZERO)).add(amount));
    }

    /** Where there are several currencies, each has its code too, since two may share a symbol. */
    public String text(BiFunction<BigDecimal, Currency, String> written) {
        if (byCurrency.isEmpty()) add(Currency.DOLLARS, BigDecimal.ZERO);
        return byCurrency.entrySet().stream()
                .map(sum -> written.apply(sum.getValue(), sum.getKey())
                        + (byCurrency.size() > 1 ? " (" + sum.getKey().code() + ")" : ""))
                .collect(Collectors.joining(" and "));
    }
}
