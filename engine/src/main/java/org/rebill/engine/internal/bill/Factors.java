package org.rebill.engine.internal.bill;

import java.time.YearMonth;
import java.util.Map;

/**
 * Inputs that vary by month. A row holds that month's own figure, and each version says which month a bill takes.
 *
 * @param byInput for each input, the months that have a value
 * @param lines the line of each month's row
 */
public record Factors(String file, Map<String, Map<YearMonth, String>> byInput, Map<YearMonth, Long> lines) {
    public static final Factors NONE = new Factors("", Map.of());

    public Factors(String file, Map<String, Map<YearMonth, String>> byInput) {
        this(file, byInput, Map.of());
    }
}
