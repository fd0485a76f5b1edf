package org.rebill.meter.internal.series;

import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.layout.Meaning;

/**
 * What a row's cells say of its reads, besides their time and size.
 *
 * @param meter null if the row is skipped, as {@code leftOut}
 * @param meanings one for each of the table's series
 * @param offset that of the row's local time, if it gives one
 */
record RowSource(
        @Nullable MeterLog meter,
        String leftOut,
        List<Meaning> meanings,
        @Nullable ZoneOffset offset) {}
