package org.rebill.cli.internal.view;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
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

    /** For a headline, which leaves out those of several currencies that come to nothing. */
    public String brief(BiFunction<BigDecimal, Currency, String> written) {
        if (byCurrency.size() < 2) return text(written);
        String some = text(written, sum -> sum.signum() != 0);
        return some.isEmpty() ? "0" : some;
    }

    /** Where there are several currencies, each has its code too, since two may share a symbol. */
    public String text(BiFunction<BigDecimal, Currency, String> written) {
        if (byCurrency.isEmpty()) add(Currency.DOLLARS, BigDecimal.ZERO);
        return text(written, sum -> true);
    }

    private String text(BiFunction<BigDecimal, Currency, String> written, Predicate<BigDecimal> shown) {
        return byCurrency.entrySet().stream()
                .filter(sum -> shown.test(sum.getValue()))
                .map(sum -> written.apply(sum.getValue(), sum.getKey())
                        + (byCurrency.size() > 1 ? " (" + sum.getKey().code() + ")" : ""))
                .collect(Collectors.joining(" and "));
    }
}
