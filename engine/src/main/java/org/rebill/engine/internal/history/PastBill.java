package org.rebill.engine.internal.history;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Spelling;

/**
 * What one period hands on. What a refused period could not settle is kept as unknown, so that only the bills which ask
 * for it are refused in turn.
 *
 * @param place how a message names the period; made into words only if one does
 * @param values recalled values by name; one that the bill had no way to record has no entry
 * @param balances by name; one that is zero has no entry
 * @param annual the period's part in an annual minimum, or null if none applied
 */
public record PastBill(
        Span span,
        Object place,
        State state,
        Map<String, Recorded> values,
        Map<String, Recorded> balances,
        AnnualYear.@Nullable Share annual) {

    /** How much is known of the period. */
    public enum State {
        BILLED,
        REFUSED,
        /** Refused before anything was known but roughly its dates. */
        UNREAD
    }

    public static PastBill unread(Span span, Object place) {
        return new PastBill(span, place, State.UNREAD, Map.of(), Map.of(), null);
    }

    @Nullable
    Recorded value(String name) {
        return known(name, values.get(name));
    }

    @Nullable
    Recorded balance(String name) {
        return known(name, balances.get(name));
    }

    private @Nullable Recorded known(String name, @Nullable Recorded recorded) {
        if (state == State.UNREAD || (recorded != null && recorded.isUnknown())) throw needed(name);
        return recorded;
    }

    RefusalException needed(String what) {
        return Reason.HISTORY.refusal(
                "This bill depends on " + place
                        + (state == State.BILLED ? ", which lacks an input" : ", which was refused")
                        + ", for its " + Spelling.words(what),
                "Correct that period first");
    }
}
