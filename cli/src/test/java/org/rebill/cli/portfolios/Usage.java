package org.rebill.cli.portfolios;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What one bill is worked from.
 *
 * @param numbers measures and numeric inputs, by the name of their column
 * @param facts the yes-no inputs that hold
 * @param fuel the factor that the bill takes, in mills
 */
record Usage(
        LocalDate from,
        LocalDate to,
        Map<String, BigDecimal> numbers,
        Set<String> facts,
        BigDecimal fuel,
        boolean fee) {
    static final List<String> ENERGY = List.of("kwh", "kwh_peak", "kwh_off_peak");
    static final List<String> METERED = List.of("kwh", "kwh_peak", "kwh_off_peak", "kw");

    boolean has(String column) {
        return numbers.containsKey(column);
    }

    BigDecimal get(String column) {
        return numbers.getOrDefault(column, BigDecimal.ZERO);
    }

    BigDecimal kwh() {
        return ENERGY.stream().map(this::get).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    Usage with(String column, BigDecimal value) {
        Map<String, BigDecimal> changed = new TreeMap<>(numbers);
        changed.put(column, value);
        return new Usage(from, to, changed, facts, fuel, fee);
    }

    Usage times(List<String> columns, BigDecimal factor) {
        Usage scaled = this;
        for (String column : columns)
            if (has(column)) scaled = scaled.with(column, get(column).multiply(factor));
        return scaled;
    }

    /** As a meter shows it: whole kWh, and tenths of a kW. */
    Usage rounded() {
        Usage shown = this;
        for (String column : METERED)
            if (has(column))
                shown = shown.with(column, get(column).setScale(column.equals("kw") ? 1 : 0, RoundingMode.HALF_UP));
        return shown;
    }

    Usage without(String fact) {
        Set<String> rest = facts.stream().filter(other -> !other.equals(fact)).collect(Collectors.toSet());
        return new Usage(from, to, numbers, rest, fuel, fee);
    }

    Usage withFuel(BigDecimal mills) {
        return new Usage(from, to, numbers, facts, mills, fee);
    }

    Usage withFee() {
        return new Usage(from, to, numbers, facts, fuel, true);
    }
}
