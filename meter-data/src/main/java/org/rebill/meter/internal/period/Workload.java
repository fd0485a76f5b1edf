package org.rebill.meter.internal.period;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Schedule;

/**
 * The periods to bill, and for some the amounts of the bill as issued.
 *
 * @param withOwnTariff the accounts whose schedule a file gives, rather than the run
 */
public record Workload(List<Request> requests, IssuedBills issued, Set<String> withOwnTariff) {
    static final String BILLED = "billed";
    static final String CANCELLED = "cancelled";
    static final String DIAL_KWH = "dial_kwh";

    /** The same periods under another schedule. */
    public static List<Request> under(Schedule other, List<Request> requests) {
        return requests.stream()
                .map(request -> Workloads.withEveryPeriod(request.under(other)))
                .toList();
    }

    /**
     * The row's own cells: {@code billed}, {@code billedLINE} with a folded name, {@code tax}, {@code late_fee},
     * {@code previous_balance} and {@code other_charges}; and for an audit {@code cancelled} and {@code dial_kwh}. An
     * amount is a plain decimal, or the cell's text if it is no number.
     */
    public Map<String, String> billed(Request request) {
        return issued.of(request, requests);
    }
}
