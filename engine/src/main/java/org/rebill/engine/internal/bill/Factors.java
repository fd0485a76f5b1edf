package org.rebill.engine.internal.bill;

import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.Map;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Version;

/**
 * Inputs that vary by month. A row holds that month's own figure, and the tariff says which month a bill takes.
 *
 * @param byInput for each input, the months that have a value
 */
public record Factors(String file, Map<String, Map<YearMonth, String>> byInput) {
    public static final Factors NONE = new Factors("", Map.of());

    /** The given inputs, and the cycle's factors where they give none. */
    Map<String, String> addTo(Map<String, String> given, Version version, YearMonth cycle) {
        if (byInput.isEmpty()) return given;
        Map<String, String> all = new LinkedHashMap<>(given);
        byInput.forEach((name, months) -> {
            Input input = version.inputs().get(name);
            if (input == null || given.containsKey(name)) return;
            YearMonth month = cycle.minusMonths(requireNonNullElse(input.monthsBack(), 0));
            String value = months.get(month);
            if (value == null)
                throw Reason.MISSING_INPUT.refusal(
                        file + " has no " + name + " for " + month + ", which the " + cycle + " cycle takes",
                        "Add that month's row, or give " + name + " on the usage row");
            all.put(name, value);
        });
        return all;
    }
}
