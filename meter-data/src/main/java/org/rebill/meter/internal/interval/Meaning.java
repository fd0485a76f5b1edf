package org.rebill.meter.internal.interval;

import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.file.Flow;
import org.rebill.meter.internal.file.Heading;
import org.rebill.meter.internal.file.Unit;

/**
 * What a heading or a cell says of the values beside it.
 *
 * @param foreign whether they are of gas or water
 */
record Meaning(@Nullable Unit unit, @Nullable Flow flow, boolean foreign) {
    static final Meaning NONE = new Meaning(null, null, false);

    static Meaning of(String text) {
        return new Meaning(
                Unit.in(text),
                Flow.in(text),
                Heading.says(text, "\\b(gas|water|therms?|ccf|mcf|m3|ft3|gallons?|cubic)\\b"));
    }

    /** Filled in from a weaker source. */
    Meaning or(Meaning other) {
        return new Meaning(
                unit != null ? unit : other.unit, flow != null ? flow : other.flow, foreign || other.foreign);
    }
}
