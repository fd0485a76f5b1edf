package org.rebill.engine.internal.bill;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Step;

/**
 * An account's earlier periods, newest first. What a refused period could not settle is kept as unknown, so that
 * only the bills which ask for it are refused in turn.
 *
 * @param place how a message names the period; made into words only if one does
 * @param values recalled values and balances by name; an absent value has no entry
 * @param balances the names of the balances that are not zero
 * @param blind whether nothing at all is known of the period
 * @param annual the period's part in an annual minimum, or null if none applied
 */
record History(
        @Nullable History earlier,
        YearMonth cycle,
        YearMonth firstCycle,
        Object place,
        Map<String, Step> values,
        List<String> balances,
        Set<String> unknown,
        boolean blind,
        boolean refused,
        AnnualTrueUp.@Nullable Share annual) {
    static History blind(@Nullable History earlier, YearMonth cycle, Object place) {
        return new History(
                earlier, cycle, firstCycle(earlier, cycle), place, Map.of(), List.of(), Set.of(), true, true, null);
    }

    static YearMonth firstCycle(@Nullable History earlier, YearMonth cycle) {
        return earlier == null ? cycle : earlier.firstCycle;
    }

    @Nullable
    Step value(String name) {
        if (blind || unknown.contains(name)) throw needed(name);
        return values.get(name);
    }

    RefusalException needed(String what) {
        return Reason.HISTORY.refusal(
                "This bill depends on " + place + (refused ? ", which was refused" : ", which lacks an input")
                        + ", for the value of `" + what + "`",
                "Mend that period first");
    }
}
