package org.rebill.engine.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.PriceSeries;
import org.rebill.engine.internal.tariff.Value;

class PricedReadsTest {
    /** Reads and prices are large enough that their products overflow a long. */
    @Test
    void agreesWithPlainDecimalArithmetic() {
        Span days = new Span(LocalDate.of(2024, 7, 1), LocalDate.of(2024, 7, 3));
        long start = days.start(ZoneOffset.UTC);
        Value.Priced rule =
                new Value.Priced(Measure.KWH, new PriceSeries("spot", "Spot", PriceSeries.Unit.PER_MWH, true), null);
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            long[] energy = random.longs(3 * 96, 0, 1L << random.nextInt(1, 50)).toArray();
            List<PriceColumn.Entry> entries = new ArrayList<>();
            BigDecimal expected = BigDecimal.ZERO;
            for (int slot = 0; slot < energy.length; ) {
                int end = slot + random.nextInt(1, 9);
                long price = random.nextLong() >> random.nextInt(1, 63);
                entries.add(new PriceColumn.Entry(start + slot * 900L, start + end * 900L, price, 0));
                for (; slot < Math.min(end, energy.length); slot++)
                    expected =
                            expected.add(BigDecimal.valueOf(energy[slot], 6).multiply(BigDecimal.valueOf(price, 15)));
            }
            Prices prices = new Prices("prices.csv", zone -> List.of(new PriceColumn("spot", entries)));
            Metering metering = new Metering(new Reads(start, 900, energy, List.of()), GapPolicy.REFUSE, note -> {});
            Measurement measured = metering.measure(Calendar.of(days, ZoneOffset.UTC, null, ZoneOffset.UTC), 0);
            assertThat(metering.priced(rule, measured, prices, ZoneOffset.UTC).value())
                    .as("seed %d", seed)
                    .isEqualTo(Exact.of(expected));
        }
    }
}
