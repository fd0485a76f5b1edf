package org.rebill.meter.internal.source;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the user says of the files, in place of each guess. Null leaves the guess to the reader. */
public final class Overrides {
    public enum DateOrder {
        MDY,
        DMY,
        YMD
    }

    public enum DecimalMark {
        POINT,
        COMMA
    }

    /** Which end of its interval a lone time names. */
    public enum Labels {
        START,
        END
    }

    /** Whether a usage row's {@code from} is its first day of service, or the read date of the day before. */
    public enum DateMeaning {
        AUTO,
        SERVICE,
        READ
    }

    /** Whether the files are all of a run's, or hold only some accounts of a larger run, which may have usage rows. */
    public enum Extent {
        WHOLE,
        PART_OF_READS,
        PART_OF_USAGE
    }

    /** A column's heading, or its number from 1, and its role as the user spells it. */
    public record NamedColumn(String heading, String role, String file, long line) {
        /** As an option gives it. */
        public NamedColumn(String heading, String role) {
            this(heading, role, "", 0);
        }
    }

    /** The columns of a table that was read before. {@code rows} is what each row was, as a layout spells it. */
    public record SavedTable(String rows, List<NamedColumn> columns) {}

    public List<NamedColumn> columns = List.of();
    public List<SavedTable> tables = List.of();
    public @Nullable String timeColumn;
    public @Nullable String valueColumn;
    public @Nullable String meterColumn;
    public @Nullable Unit unit;
    public @Nullable Flow flow;
    public @Nullable Labels labels;
    public @Nullable DateOrder dateOrder;
    public @Nullable DecimalMark decimal;
    public @Nullable ZoneId zone;
    public @Nullable String meter;
    public @Nullable String sheet;
    public @Nullable BigDecimal multiplier;
    public @Nullable Integer dials;

    /** The reading at which a counter starts again from zero. */
    public @Nullable BigDecimal wrapsAt;

    public boolean ignoreTotals;

    /** Whether an account's meters are billed as one. */
    public boolean totalize;

    /** Whether cancelled, reversed and repeated bills, and kWh that the dials do not bear out, are kept for an audit. */
    public boolean auditing;

    /** Whether bill dates are kept for a claim, though no tariff reads them. */
    public boolean claiming;

    /** Whether the periods will be billed under every schedule of their utility, whose inputs a column may then name. */
    public boolean everySchedule;

    public Extent extent = Extent.WHOLE;
    public DateMeaning dates = DateMeaning.AUTO;
}
