package org.rebill.meter.internal.layout;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.table.Dates;
import org.rebill.meter.internal.table.Numbers;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Stamp;
import org.rebill.meter.internal.table.TimeRange;

/** The form of a column's dates or times. */
public enum TimeForm {
    DATE,
    TIME,
    MOMENT,
    RANGE,
    TIME_RANGE;

    /** Null unless most cells have one. Bare numbers count only in a column that is {@code named} for a time. */
    public static @Nullable TimeForm of(List<Row> sample, int column, boolean named) {
        Set<TimeForm> forms = EnumSet.noneOf(TimeForm.class);
        List<String> cells = Row.column(sample, column).limit(100).toList();
        int timed = 0;
        for (String cell : cells) {
            List<String> ends = TimeRange.split(cell);
            Stamp stamp = named || !Numbers.looksLikeOne(cell) ? Dates.either(ends.get(0)) : null;
            if (stamp == null) continue;
            timed++;
            if (stamp.date() == null) forms.add(ends.size() > 1 ? TIME_RANGE : TIME);
            else forms.add(ends.size() > 1 ? RANGE : stamp.second() > 0 || stamp.offset() != null ? MOMENT : DATE);
        }
        // A spreadsheet may write midnight as a bare date.
        return timed * 2 < Math.max(1, cells.size()) ? null : Collections.max(forms);
    }

    public boolean isRange() {
        return this == RANGE || this == TIME_RANGE;
    }

    public boolean hasDate() {
        return this == DATE || this == MOMENT;
    }

    public boolean hasTime() {
        return this == TIME || this == MOMENT;
    }
}
