package org.rebill.engine.internal.tariff;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import org.rebill.engine.Citation;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;

/**
 * A tariff's time-of-use periods.
 *
 * @param clock the clock that the hours are told by, which need not be the local one
 */
public record TimeOfUse(Setting<ZoneId> clock, List<Period> periods, Citation citation) {
    /** A period with no windows takes the hours that no other claims. */
    public record Period(String id, String label, List<Window> windows) {}

    /** Minutes of the day, the end excluded. One that wraps covers both ends of the same calendar day. */
    public record Window(Set<DayOfWeek> days, int fromMinute, int toMinute) {
        boolean holds(DayOfWeek day, int minute) {
            boolean inHours = fromMinute < toMinute
                    ? minute >= fromMinute && minute < toMinute
                    : minute >= fromMinute || minute < toMinute;
            return inHours && days.contains(day);
        }
    }

    /** The index of the period that a minute belongs to; refused unless exactly one claims it. */
    public int periodAt(DayOfWeek day, int minute) {
        int found = -1;
        int rest = -1;
        for (int i = 0; i < periods.size(); i++) {
            List<Window> windows = periods.get(i).windows();
            if (windows.isEmpty()) rest = i;
            for (Window window : windows) {
                if (found == i || !window.holds(day, minute)) continue;
                if (found >= 0)
                    throw fault(
                            day,
                            minute,
                            "both " + periods.get(found).id() + " and "
                                    + periods.get(i).id());
                found = i;
            }
        }
        if (found < 0 && rest < 0) throw fault(day, minute, "no period");
        return found >= 0 ? found : rest;
    }

    private static RefusalException fault(DayOfWeek day, int minute, String where) {
        return Reason.BAD_TARIFF.refusal(
                day + " " + LocalTime.ofSecondOfDay(minute * 60L) + " falls in " + where,
                "Mend the time_of_use windows so that each minute has one period");
    }
}
