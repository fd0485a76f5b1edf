package org.rebill.engine.internal.bill;

import java.time.YearMonth;
import java.util.Map;

/**
 * Inputs that vary by month. A row holds that month's own figure, and each version says which month a bill takes.
 *
 * @param byInput for each input, the months that have a value
 */
public record Factors(String file, Map<String, Map<YearMonth, String>> byInput) {
    public static final Factors NONE = new Factors("", Map.of());
}
