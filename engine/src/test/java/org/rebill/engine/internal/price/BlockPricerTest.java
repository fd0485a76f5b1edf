package org.rebill.engine.internal.price;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rebill.engine.internal.fixture.Terms.KW;
import static org.rebill.engine.internal.fixture.Terms.KWH;
import static org.rebill.engine.internal.fixture.Terms.charge;
import static org.rebill.engine.internal.fixture.Terms.value;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.engine.internal.fixture.Account;
import org.rebill.engine.internal.fixture.Hours;
import org.rebill.engine.internal.fixture.Sheet;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.TimeOfUse;
import org.rebill.engine.internal.tariff.Value;

/** Amounts are model-labelled. */
class BlockPricerTest {
    private static final TimeOfUse HOURS =
            Hours.of(Hours.period("early", Hours.daily(0, 12 * 60)), Hours.period("late"));
    private static final Measure EARLY =
            Measure.byPeriod(Measure.Kind.KWH, HOURS).get(0);

    private static Charge upTo(Value per, Charge.Sharing sharing, Object first, Object second) {
        List<Charge.Block> blocks = List.of(
                new Charge.Block(value(first), true, value("1"), false),
                new Charge.Block(value(second), true, value("10"), false),
                new Charge.Block(null, true, value("100"), false));
        return charge("energy", new Charge.Blocks(per, "kWh", blocks, sharing, null));
    }

    private static Account shared(Measure inTimeOrder) {
        return Account.on(Sheet.from(
                        "2020-01-01", upTo(new Value.Measured(EARLY), new Charge.Sharing(KWH, inTimeOrder), "10", "30"))
                .timed(HOURS));
    }

    @ParameterizedTest
    @CsvSource({"10,1210.00", "30,1030.00", "35,535.00"})
    void aCumulativeBlockThatEndsBelowTheLastIsEmpty(String kw, String total) {
        assertThat(Account.on(Sheet.from("2020-01-01", upTo(KWH, null, KW, "30")))
                        .month("2024-06", "kwh=40 kw=" + kw)
                        .total())
                .isEqualTo(total);
    }

    @ParameterizedTest
    @CsvSource({"4,6,4.00", "5,15,27.50", "10,30,302.50", "40,0,1210.00"})
    void eachPeriodHasItsShareOfEverySharedBlock(int early, int late, String total) {
        assertThat(shared(null)
                        .month("2024-06", "kwh_early=" + early + " kwh_late=" + late)
                        .total())
                .isEqualTo(total);
    }

    @Test
    void oneCounterRunsThroughTheReadsInTimeOrder() {
        // The mornings hold kWh 1 to 8, 17 to 24 and 33 to 40.
        assertThat(shared(EARLY)
                        .metered("2024-06-01", 720, 6, slot -> 8)
                        .period("2024-06-01", "2024-06-03", "")
                        .total())
                .isEqualTo("888.00");
        assertThat(shared(EARLY)
                        .month("2024-06", "kwh_early=20 kwh_late=20")
                        .refusal()
                        .cause())
                .contains("only interval reads can show");
        assertThat(shared(EARLY)
                        .metered("2024-06-01", 720, 6, slot -> 8)
                        .period("2024-06-01", "2024-06-03", "kwh_early=24")
                        .total())
                .isEqualTo("missing-input");
    }
}
