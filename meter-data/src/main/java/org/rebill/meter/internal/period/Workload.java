package org.rebill.meter.internal.period;

import java.util.List;
import java.util.Map;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Schedule;

/** The periods to bill, and for some the amounts of the bill as issued. */
public record Workload(List<Request> requests, Map<String, Map<String, String>> billedByRow) {
    /** The same periods under another schedule. */
    public List<Request> under(Schedule other) {
        return requests.stream()
                .map(request -> Workloads.withEveryPeriod(request.under(other)))
                .toList();
    }

    /** A feed may have all its summaries on one line. */
    static String key(Request request) {
        return request.file() + ":" + request.line() + ":" + request.to() + ":" + request.account();
    }

    /** {@code billed} and {@code billedLINE}, with folded names. */
    public Map<String, String> billed(Request request) {
        return billedByRow.getOrDefault(key(request), Map.of());
    }
}
