package org.rebill.engine;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One billing period, first and last days included, and what is known about it.
 *
 * @param inputs measured quantities, account facts and readings, named and spelled as on the command line
 */
public record Usage(LocalDate from, LocalDate to, Map<String, String> inputs) {
    public Usage {
        inputs = Collections.unmodifiableMap(new LinkedHashMap<>(inputs));
    }

    public static Usage of(LocalDate from, LocalDate to) {
        return new Usage(from, to, Map.of());
    }

    public Usage with(String input, String value) {
        Map<String, String> more = new LinkedHashMap<>(inputs);
        more.put(input, value);
        return new Usage(from, to, more);
    }
}
