package org.rebill.meter.internal.period;

import java.util.List;
import java.util.Map;
import org.rebill.engine.internal.replay.Request;

/** The periods to bill, and for some the amounts of the bill as issued. */
public record Workload(List<Request> requests, Map<String, Map<String, String>> billedByRow) {
    /** A feed may have all its summaries on one line. */
    static String key(Request request) {
        return request.file() + ":" + request.line() + ":" + request.to() + ":" + request.account();
    }

    /** {@code billed} and {@code billedLINE}, with folded names. */
    public Map<String, String> billed(Request request) {
        return billedByRow.getOrDefault(key(request), Map.of());
    }
}
