package org.rebill.engine.internal.replay;

import java.util.List;
import org.rebill.engine.Note;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.tariff.AccountInputs;
import org.rebill.engine.internal.tariff.Facts;

/**
 * Finds the periods that the user marks as final. A mark from {@code --set} or an accounts file is on every row, so of
 * marked periods that follow one another only the last is final.
 */
final class FinalBills {
    private FinalBills() {}

    /** {@code byDate} holds the places of the requests, in date order. */
    static boolean isFinal(List<Request> requests, List<Integer> byDate, int position) {
        return isMarked(requests.get(byDate.get(position)))
                && (position + 1 == byDate.size() || !isMarked(requests.get(byDate.get(position + 1))));
    }

    /** Whether the input is there, and is the engine's rather than the tariff's own. */
    static boolean isGiven(Request request) {
        return request.inputs().containsKey(AccountInputs.FINAL_BILL)
                && (request.schedule() == null
                        || request.schedule().accountInputs().hasFinalBill());
    }

    private static boolean isMarked(Request request) {
        try {
            return isGiven(request) && saysYes(request);
        } catch (RefusalException refusedWhenBilled) {
            return false;
        }
    }

    /** Refuses what is neither yes nor no. */
    static boolean saysYes(Request request) {
        return Facts.isYes(AccountInputs.FINAL_BILL, request.inputs().getOrDefault(AccountInputs.FINAL_BILL, "no"));
    }

    /** For a period that is marked, and is not final. */
    static Request unmarked(Request request) {
        return request.with(
                AccountInputs.FINAL_BILL,
                "no",
                new Note(
                        "not-final",
                        "The next period is marked as the final bill too, so this one is not taken as final."));
    }
}
