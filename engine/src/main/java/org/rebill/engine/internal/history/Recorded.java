package org.rebill.engine.internal.history;

import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Step;

/**
 * A value as one bill recorded it. Its two readings differ only for a level, such as kW, that changed within the bill.
 *
 * @param mean by days, for a total; null if the value was absent
 * @param highest of its stretches, for a highest
 * @param restated whether it was worked out by a later version's definition
 */
public record Recorded(@Nullable Step mean, @Nullable Step highest, boolean restated, boolean isUnknown) {
    public static final Recorded UNKNOWN = new Recorded(null, null, false, true);

    public static Recorded of(@Nullable Step value) {
        return new Recorded(value, value, false, false);
    }
}
