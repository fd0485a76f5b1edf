package org.rebill.engine.internal.tariff;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Labelled;

/**
 * A fact that a tariff asks of the account.
 *
 * @param ifAbsent the note for a bill that reads this input and finds none; empty for no note
 * @param monthsBack which row of a factors file a cycle takes; null if the input does not vary by month
 */
public record Input(
        String name,
        Type type,
        String label,
        String unit,
        @Nullable Exact min,
        @Nullable Exact max,
        boolean whole,
        List<String> options,
        boolean required,
        String ifAbsent,
        @Nullable Integer monthsBack)
        implements Labelled {
    /** How an input is written. */
    public enum Type {
        NUMBER,
        PERCENT,
        POWER_FACTOR,
        YES_NO,
        CHOICE,
        LIST,
        MONTH,
        DATE
    }
}
