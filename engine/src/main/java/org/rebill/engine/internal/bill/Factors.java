package org.rebill.engine.internal.bill;

import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Inputs;
import org.rebill.engine.internal.tariff.Version;

/**
 * Inputs that vary by month. A row holds that month's own figure, and each version says which month a bill takes.
 *
 * @param byInput for each input, the months that have a value
 */
public record Factors(String file, Map<String, Map<YearMonth, String>> byInput) {
    public static final Factors NONE = new Factors("", Map.of());

    /** The given inputs, and the cycle's factors where they give none. A month that the file lacks is reported. */
    Inputs addTo(Inputs given, Version version, YearMonth cycle, Consumer<Fault> missing) {
        if (byInput.isEmpty()) return given;
        Map<String, String> all = new LinkedHashMap<>(given.texts());
        byInput.forEach((name, months) -> {
            Input input = version.inputs().get(name);
            if (input == null || given.texts().containsKey(name)) return;
            YearMonth month = cycle.minusMonths(requireNonNullElse(input.monthsBack(), 0));
            String value = months.get(month);
            if (value != null) all.put(name, value);
            else
                missing.accept(Reason.MISSING_INPUT.problem(
                        file + " has no " + name + " for " + month + ", which the " + cycle + " cycle takes",
                        "Add that month's row, or give " + name + " on the usage row"));
        });
        return new Inputs(all, given.quantities());
    }
}
