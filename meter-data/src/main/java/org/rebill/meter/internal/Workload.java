package org.rebill.meter.internal;

import java.util.List;
import java.util.Map;
import org.rebill.engine.internal.bill.Request;

/** The periods to bill, and what the user should know about how the files were read. */
public record Workload(List<Request> requests, List<String> notes, Map<String, Map<String, String>> statedByRow) {
    static String key(String file, long line) {
        return file + ":" + line;
    }

    /** What the row says of the bill as issued: {@code billed}, {@code billed_LINE} and {@code estimated}, with folded names. */
    public Map<String, String> stated(Request request) {
        return statedByRow.getOrDefault(key(request.file(), request.line()), Map.of());
    }
}
