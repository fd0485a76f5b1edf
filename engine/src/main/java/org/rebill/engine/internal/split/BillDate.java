package org.rebill.engine.internal.split;

import java.time.DateTimeException;
import java.time.LocalDate;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Inputs;

/** Tells whether a bill was rendered by a day. Its date is asked for only where the period leaves that in doubt. */
final class BillDate {
    /** A bill is taken to follow its last day of service by no more than this. */
    private static final int LONGEST_DELAY_DAYS = 60;

    private BillDate() {}

    /** Whether the bill for a period was rendered on or after a day. */
    static boolean reaches(LocalDate day, Span period, Inputs inputs) {
        String text = inputs.texts().get(InputNames.BILL_DATE);
        if (text != null) return !rendered(text, period).isBefore(day);
        if (!period.to().isBefore(day)) return true;
        if (period.to().plusDays(LONGEST_DELAY_DAYS).isBefore(day)) return false;
        throw Reason.MISSING_INPUT.refusal(
                "Rates changed for bills rendered from " + day + ", so this bill needs its bill date",
                "Give --set " + InputNames.BILL_DATE + "=YYYY-MM-DD, or a " + InputNames.BILL_DATE + " column");
    }

    private static LocalDate rendered(String text, Span period) {
        String given = "The bill date is \"" + text + "\", which is ";
        try {
            LocalDate day = LocalDate.parse(text.strip());
            if (!day.isBefore(period.to())) return day;
        } catch (DateTimeException e) {
            throw Reason.BAD_INPUT.refusal(given + "not a date", "Write " + InputNames.BILL_DATE + " as YYYY-MM-DD");
        }
        throw Reason.BAD_INPUT.refusal(
                given + "before the period ends on " + period.to(),
                "Give as " + InputNames.BILL_DATE + " the day on which this bill was rendered");
    }
}
