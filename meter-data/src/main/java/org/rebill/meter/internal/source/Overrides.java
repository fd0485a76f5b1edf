package org.rebill.meter.internal.source;

import java.math.BigDecimal;
import java.time.ZoneId;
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
    public boolean ignoreTotals;
    public DateMeaning dates = DateMeaning.AUTO;
}
