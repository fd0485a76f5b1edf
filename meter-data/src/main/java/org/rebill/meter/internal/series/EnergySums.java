package org.rebill.meter.internal.series;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.rebill.meter.internal.layout.Totals;

/** Running sums of a file's reads, in kWh, to check the totals that it states. */
final class EnergySums {
    private BigDecimal delivered = BigDecimal.ZERO;
    private BigDecimal received = BigDecimal.ZERO;
    private BigDecimal net = BigDecimal.ZERO;
    private long count;
    private int decimals;

    void add(SeriesKind kind, BigDecimal kwh, long reads, int readDecimals) {
        switch (kind) {
            case DELIVERED, UNDIRECTED -> delivered = delivered.add(kwh);
            case RECEIVED -> received = received.add(kwh.abs());
            case NET -> net = net.add(kwh);
            case REACTIVE -> {
                return;
            }
        }
        count += reads;
        decimals = Math.max(decimals, readDecimals);
    }

    boolean isEmpty() {
        return count == 0;
    }

    BigDecimal sum() {
        return delivered.signum() == 0 && net.signum() != 0 ? net : delivered;
    }

    /** The sum that a total is of, within rounding; a file seldom says whether its total is net. */
    Optional<BigDecimal> matching(BigDecimal stated) {
        return Stream.of(sum(), delivered.subtract(received), received.signum() == 0 ? sum() : received)
                .filter(sum -> Totals.withinRounding(stated, sum, sum().abs().add(received), count, decimals))
                .min(Comparator.comparing(sum -> sum.subtract(stated).abs()));
    }
}
