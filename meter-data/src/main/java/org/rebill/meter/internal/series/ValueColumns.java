package org.rebill.meter.internal.series;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.layout.Column;
import org.rebill.meter.internal.layout.DayColumns;
import org.rebill.meter.internal.layout.Layout;
import org.rebill.meter.internal.layout.Parts;
import org.rebill.meter.internal.layout.Role;
import org.rebill.meter.internal.source.Flow;
import org.rebill.meter.internal.source.Unit;
import org.rebill.meter.internal.table.Heading;

/**
 * One series of a table: a column, columns that add up, or a column for each of a day's intervals.
 *
 * @param flow null unless its role or heading gives one
 */
record ValueColumns(
        Role role,
        Parts parts,
        @Nullable Flow flow,
        @Nullable DayColumns day) {
    static List<ValueColumns> of(Layout layout, List<DayColumns> days) {
        List<ValueColumns> series = new ArrayList<>();
        for (DayColumns day : days) {
            Column first = layout.columns().get(day.columns().get(0));
            Role role = first.role() == Role.KWH_PART ? Role.KWH : first.role();
            if (List.of(Role.KWH, Role.KWH_NET, Role.KWH_EXPORTED, Role.KW, Role.KVARH)
                    .contains(role))
                series.add(new ValueColumns(role, new Parts(List.of(first), List.of()), flow(role, first), day));
        }
        if (!days.isEmpty()) return series;
        for (Role role : List.of(
                Role.KWH, Role.KWH_NET, Role.READING, Role.KW, Role.KWH_EXPORTED, Role.EXPORT_READING, Role.KVARH)) {
            List<Column> parts = role == Role.KWH
                    ? layout.all(Role.KWH_PART)
                    : role == Role.KWH_EXPORTED ? layout.all(Role.KWH_EXPORTED_PART) : List.of();
            Parts all = new Parts(layout.all(role), parts);
            if (!all.columns.isEmpty()) series.add(new ValueColumns(role, all, flow(role, all.columns.get(0)), null));
        }
        return series;
    }

    private static @Nullable Flow flow(Role role, Column column) {
        return switch (role) {
            case KWH_NET -> Flow.NET;
            case KWH_EXPORTED, EXPORT_READING -> Flow.RECEIVED;
            default -> Heading.flow(column.heading()) == Flow.DELIVERED ? Flow.DELIVERED : null;
        };
    }

    Column first() {
        return parts.columns.get(0);
    }

    boolean isCounter() {
        return role == Role.READING || role == Role.EXPORT_READING;
    }

    /** That of the first of its columns to name one. */
    @Nullable
    Unit unit() {
        return parts.columns.stream()
                .flatMap(column -> Stream.ofNullable(column.unit()))
                .findFirst()
                .orElse(null);
    }
}
