package org.rebill.meter.internal.period;

import java.util.List;
import java.util.Map;
import org.rebill.engine.internal.replay.Request;

/** The periods to bill, and for some the amounts of the bill as issued, by file and line. */
public record Workload(List<Request> requests, Map<String, Map<String, String>> billedByRow) {
    static String key(String file, long line) {
        return file + ":" + line;
    }

    /** {@code billed} and {@code billedLINE}, with folded names. */
    public Map<String, String> billed(Request request) {
        return billedByRow.getOrDefault(key(request.file(), request.line()), Map.of());
    }
}
