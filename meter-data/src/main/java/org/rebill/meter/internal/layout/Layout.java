package org.rebill.meter.internal.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.source.Overrides;

/**
 * How to read a table: all that is guessed or told of it, and nothing of how. It can be shown, corrected and saved.
 *
 * @param columns one for each of the table's, in order
 * @param dateOrder null if no date needs one
 * @param foreign whether the table is wholly of gas or water
 */
public record Layout(Rows rows, List<Column> columns, Overrides.@Nullable DateOrder dateOrder, boolean foreign) {
    /** What each row is. */
    public enum Rows {
        READS("a row for each read"),
        DAYS("a row for each day"),
        /** Or a reading of a meter's dials that ends one. */
        BILLS("a row for each bill"),
        ACCOUNTS("a row for each account"),
        FACTORS("a row for each month");

        public final String words;

        Rows(String words) {
            this.words = words;
        }
    }

    public List<Column> all(Role... roles) {
        List<Role> wanted = List.of(roles);
        return columns.stream().filter(column -> wanted.contains(column.role())).toList();
    }

    public int[] indexes(Role... roles) {
        return all(roles).stream().mapToInt(Column::index).toArray();
    }

    public boolean has(Role role) {
        return index(role) >= 0;
    }

    /** The first column with the role; -1 if there is none. */
    public int index(Role role) {
        for (Column column : columns) {
            if (column.role() == role) return column.index();
        }
        return -1;
    }

    /** Empty if there is no such column. */
    public String heading(Role role) {
        return has(role) ? columns.get(index(role)).heading() : "";
    }

    public Layout with(Overrides.@Nullable DateOrder order) {
        return new Layout(rows, columns, order, foreign);
    }
}
