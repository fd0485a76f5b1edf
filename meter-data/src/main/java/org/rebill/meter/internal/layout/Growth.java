package org.rebill.meter.internal.layout;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rebill.meter.internal.table.Row;

/** How one meter's first values in a column move. Use itself may rise for some hours, but only a counter does so for days. */
record Growth(long rises, long falls) {
    private static final int ROWS = 60;

    static Growth of(Draft draft, int column) {
        List<Integer> owner = draft.with(Role.ACCOUNT, Role.METER, Role.CHANNEL, Role.DIRECTION, Role.UNIT);
        List<Row> sampled = Row.likeTheFirst(draft.sample, owner);
        Growth first = in(sampled, draft, column);
        // A few rows are enough to show that use is no counter, which spares reading on.
        if (sampled.size() >= ROWS || !first.mostly()) return first;
        List<Row> followed = draft.table.ofOneOwner(owner, ROWS);
        return followed.size() > sampled.size() ? in(followed, draft, column) : first;
    }

    private static Growth in(List<Row> rows, Draft draft, int column) {
        List<BigDecimal> values = rows.stream()
                .limit(ROWS)
                .flatMap(row -> Stream.ofNullable(draft.value(row, column)))
                .toList();
        List<Integer> moves = IntStream.range(1, values.size())
                .mapToObj(i -> values.get(i).compareTo(values.get(i - 1)))
                .toList();
        return new Growth(Collections.frequency(moves, 1), Collections.frequency(moves, -1));
    }

    /** Rows may come newest first, and a counter may wrap once. */
    boolean mostly() {
        return Math.min(rises, falls) == 0 || (Math.min(rises, falls) == 1 && Math.max(rises, falls) > 3);
    }

    boolean steadyFor(int steps) {
        return mostly() && Math.max(rises, falls) >= steps;
    }
}
