package org.rebill.cli.internal.page;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.internal.tariff.Currency;

/** An amount paid more or less, with a bar that runs right or left from a shared zero. */
public record Swing(String text, String style, int zero, int left, int width) {
    private static final int THINNEST = 60;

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
