package org.rebill.cli.internal.page;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.internal.tariff.Currency;

/** An amount paid more or less, with a bar that runs right or left from a shared zero. */
public record Swing(String text, String style, int zero, int left, int width) {
    private static final int THINNEST = 60;

    /** Each currency has a scale of its own, since 500 yen is not more than 15 dollars. */
    static <T> BiFunction<BigDecimal, Currency, Swing> scaledTo(
            Collection<T> rows, Function<T, BigDecimal> amountOf, Function<T, Currency> currencyOf) {
        Map<Currency, BiFunction<BigDecimal, Currency, Swing>> scales = rows.stream()
                .collect(Collectors.groupingBy(
                        currencyOf,
                        Collectors.mapping(
                                amountOf,
                                Collectors.collectingAndThen(Collectors.toList(), amounts -> scaledTo(amounts)))));
        return (amount, currency) -> requireNonNull(scales.get(currency)).apply(amount, currency);
    }

    /** Draws each of some amounts to one scale. */
    static BiFunction<BigDecimal, Currency, Swing> scaledTo(Collection<BigDecimal> amounts) {
        BigDecimal least = amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::min);
        BigDecimal greatest = amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::max);
        Axis scale = new Axis(least, least.compareTo(greatest) == 0 ? BigDecimal.ONE : greatest, List.of());
        int zero = scale.at(BigDecimal.ZERO);
        return (amount, currency) -> {
            int width = amount.signum() == 0 ? 0 : Math.max(THINNEST, Math.abs(scale.at(amount) - zero));
            return new Swing(
                    Wording.signed(amount, currency),
                    Chart.side(amount),
                    zero,
                    amount.signum() < 0 ? zero - width : zero,
                    width);
        };
    }
}
