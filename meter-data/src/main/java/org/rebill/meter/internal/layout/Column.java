package org.rebill.meter.internal.layout;

import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.source.Unit;
import org.rebill.meter.internal.table.Table;

/**
 * One column of a layout.
 *
 * @param name the input or the billed line that it gives, or the unit that the user named for its role; else empty
 * @param unit null if neither its heading nor the user gives one
 * @param why the reason for its role, as a clause
 * @param named whether the user named the role, so that it is in that role's unit unless the file gives another
 */
public record Column(
        int index,
        String heading,
        Role role,
        String name,
        @Nullable Unit unit,
        String why,
        boolean named) {
    static final String AVERAGE_KW = "average_kw";

    /** The role as {@code --column} takes it. */
    public String spelledRole() {
        return !name.isEmpty() ? name : role == Role.KWH && unit != null && unit.isRate() ? AVERAGE_KW : role.spelled();
    }

    /** The heading, or the number of a column that has none. */
    public String label() {
        return heading.isEmpty() ? "column " + (index + 1) : Table.shortened(heading);
    }

    /** The option that gives it a role. */
    public String option(String role) {
        boolean typable = !heading.isEmpty() && heading.length() <= 70 && !heading.matches("(?s).*[\"'`\\\\\\n].*");
        String quote = typable && heading.matches(".*[$!].*") ? "'" : "\"";
        return "--column " + quote + (typable ? heading : String.valueOf(index + 1)) + "=" + role + quote;
    }
}
