package org.rebill.cli.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.tariff.Currency;

class SwingTest {
    @Test
    void yenDoNotDwarfDollars() {
        Currency yen = Currency.of("JPY", "¥", Exact.ONE);
        List<Map.Entry<BigDecimal, Currency>> changes = List.of(
                Map.entry(new BigDecimal("500"), yen),
                Map.entry(new BigDecimal("20.00"), Currency.DOLLARS),
                Map.entry(new BigDecimal("5.00"), Currency.DOLLARS));
        BiFunction<BigDecimal, Currency, Swing> scale = Swing.scaledTo(changes, Map.Entry::getKey, Map.Entry::getValue);
        assertThat(changes)
                .extracting(change ->
                        scale.apply(change.getKey(), change.getValue()).width())
                .containsExactly(Axis.WHOLE, Axis.WHOLE, Axis.WHOLE / 4);
    }
}
