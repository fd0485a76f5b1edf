package org.rebill.meter.internal.store;

import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.file.Flow;
import org.rebill.meter.internal.file.Unit;

/** What a series of values counts. */
public enum Role {
    DELIVERED,
    RECEIVED,
    /** Delivered less received. */
    NET,
    /** Energy with no direction named, which is delivered unless its siblings show otherwise. */
    UNDIRECTED,
    REACTIVE;

    public static Role of(Unit unit, @Nullable Flow flow) {
        return unit.isReactive() ? REACTIVE : flow == null ? UNDIRECTED : valueOf(flow.name());
    }
}
