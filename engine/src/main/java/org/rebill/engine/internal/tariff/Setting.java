package org.rebill.engine.internal.tariff;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/** A rule that is fixed, or that follows a reading. */
public interface Setting<T> {
    T under(Facts facts);

    static <T> Setting<T> fixed(T value) {
        return facts -> value;
    }

    /** The table has an entry for each of the reading's options. */
    static <T> Setting<T> by(String reading, Map<String, T> table) {
        return facts -> requireNonNull(table.get(facts.choice(reading)));
    }
}
