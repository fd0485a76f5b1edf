package org.rebill.meter.internal.period;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Schedule;

/**
 * The periods to bill, and for some the amounts of the bill as issued.
 *
 * @param billedAlike by identity, for the requests whose place and dates do not tell them apart
 * @param withOwnTariff the accounts whose schedule a file gives, rather than the run
 */
public record Workload(
        List<Request> requests,
        Map<String, Map<String, String>> billedByRow,
        IdentityHashMap<Request, Map<String, String>> billedAlike,
        Set<String> withOwnTariff) {
    static final String BILLED = "billed";
    static final String CANCELLED = "cancelled";
    static final String DIAL_KWH = "dial_kwh";

    /** The same periods under another schedule. */
    public static List<Request> under(Schedule other, List<Request> requests) {
        return requests.stream()
                .map(request -> Workloads.withEveryPeriod(request.under(other)))
                .toList();
    }

    /** A feed may have all its summaries on one line. */
    static String key(Request request) {
        return request.file() + ":" + request.line() + ":" + request.to() + ":" + request.account();
    }

    /**
     * The row's own cells: {@code billed}, {@code billedLINE} with a folded name, {@code tax}, {@code late_fee},
     * {@code previous_balance} and {@code other_charges}; and for an audit {@code cancelled} and {@code dial_kwh}. An
     * amount is a plain decimal, or the cell's text if it is no number.
     */
    public Map<String, String> billed(Request request) {
        Map<String, String> own = billedAlike.get(request);
        return own != null ? own : billedByRow.getOrDefault(key(request), Map.of());
    }
}
