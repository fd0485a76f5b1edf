package org.rebill.meter.internal.series;

import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.source.Flow;
import org.rebill.meter.internal.source.Unit;

/** What a series of values counts. */
public enum SeriesKind {
    DELIVERED,
    RECEIVED,
    /** Delivered less received. */
    NET,
    /** Energy with no direction named, which is delivered unless its siblings show otherwise. */
    UNDIRECTED,
    REACTIVE;

    public static SeriesKind of(Unit unit, @Nullable Flow flow) {
        return unit.isReactive() ? REACTIVE : flow == null ? UNDIRECTED : valueOf(flow.name());
    }
}
