package org.rebill.engine.internal.tariff;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;

class TiersTest {
    private static Value figure(BigDecimal number) {
        return Value.of(new Figure("", number.toPlainString(), Exact.of(number), Figure.UNCITED));
    }

    @Test
    void agreesWithFillingTheBlocksOneByOne() {
        Random random = new Random(1);
        int compiled = 0;
        for (int round = 0; round < 3000; round++) {
            List<Charge.Block> blocks = new ArrayList<>();
            BigDecimal used =
                    BigDecimal.valueOf(1 + (random.nextLong() >>> (1 + random.nextInt(63))) / 2, random.nextInt(8));
            BigDecimal edge = BigDecimal.ZERO;
            BigDecimal amount = BigDecimal.ZERO;
            for (int left = random.nextInt(6); left >= 0; left--) {
                // A quantity on an edge must not reach the next block.
                boolean onEdge = random.nextInt(8) == 0 && used.compareTo(edge) > 0;
                BigDecimal size = onEdge
                        ? used.subtract(edge)
                        : BigDecimal.valueOf(1 + random.nextInt(90_000), random.nextInt(3));
                BigDecimal price = BigDecimal.valueOf(random.nextInt(99_999), random.nextInt(7));
                boolean flat = random.nextInt(5) == 0;
                boolean cumulative = random.nextBoolean();
                BigDecimal inBlock = (left == 0 ? used : used.min(edge.add(size))).subtract(edge);
                if (inBlock.signum() > 0) amount = amount.add(flat ? price : inBlock.multiply(price));
                edge = edge.add(size);
                blocks.add(new Charge.Block(
                        left == 0 ? null : figure(cumulative ? edge : size), cumulative, figure(price), flat));
            }
            Tiers tiers = Tiers.of(blocks);
            Exact found = tiers == null ? null : tiers.amount(Exact.of(used));
            if (found == null) continue;
            assertThat(found.toDecimal()).isEqualByComparingTo(amount);
            compiled++;
        }
        assertThat(compiled).isBetween(500, 2900);
    }
}
