package org.rebill.cli.internal.page;

import java.util.List;
import java.util.function.Function;

/** The first of some rows. A page that held a fleet's every row could not be opened. */
public record Shown<T>(List<T> rows, long all) {
    static final int MOST_ROWS = 1000;

    static <S, T> Shown<T> first(int most, List<S> all, Function<S, T> row) {
        return new Shown<>(all.stream().limit(most).map(row).toList(), all.size());
    }

    public boolean isEmpty() {
        return all == 0;
    }
}
