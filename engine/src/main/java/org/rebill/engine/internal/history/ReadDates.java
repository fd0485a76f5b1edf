package org.rebill.engine.internal.history;

import static org.rebill.engine.internal.measure.Cycles.MONTH_END;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The last days of an account's other periods under one schedule. They are all that a bill knows of later ones.
 *
 * @param opening those of its first {@link #OPENING_BILLS} periods, in order, which show the day on which it is read
 * @param next that of the period after this one; null if the data ends here
 */
public record ReadDates(List<LocalDate> opening, @Nullable LocalDate next) {
    public static final int OPENING_BILLS = 12;

    /**
     * The day of the month that is nearest to all the reads, the one before the first day of service included. A tie goes
     * to the earlier bill. Every month's last day counts as the 31st.
     */
    int usualDay(LocalDate firstDay) {
        int[] days = new int[opening.size() + 1];
        for (int i = 0; i < days.length; i++) {
            LocalDate read = i < opening.size() ? opening.get(i) : firstDay.minusDays(1);
            days[i] = read.getDayOfMonth() == read.lengthOfMonth() ? MONTH_END : read.getDayOfMonth();
        }
        int usual = 0;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < opening.size() && least > 0; i++) {
            int off = 0;
            for (int other : days) off += Math.min(Math.abs(days[i] - other), MONTH_END - Math.abs(days[i] - other));
            if (off < least) usual = days[i];
            least = Math.min(least, off);
        }
        return usual;
    }
}
