package org.rebill.engine.internal.claim;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.tariff.Currency;

/**
 * Rates of interest, and how they accrue.
 *
 * @param rates in percent a year, each from its day until the next
 * @param file where dated rates were read; empty for a fixed rate
 */
public record Interest(NavigableMap<LocalDate, BigDecimal> rates, Method method, String file) {
    /** Days and months in a year, times 100 for the percent. */
    private static final BigDecimal BY_DAY = BigDecimal.valueOf(36_500);

    private static final BigDecimal BY_MONTH = BigDecimal.valueOf(1_200);

    public enum Method {
        SIMPLE,
        MONTHLY
    }

    /** The interest on one unit of money, as a fraction that is never rounded, and its arithmetic. */
    record Accrual(BigDecimal above, BigDecimal below, String working) {
        /** Rounded once, with ties away from zero. */
        BigDecimal on(BigDecimal amount, Currency currency) {
            BigDecimal unit = currency.unit().toDecimal();
            return currency.decimal(Exact.of(amount.multiply(above)
                    .divide(below.multiply(unit), 0, RoundingMode.HALF_UP)
                    .multiply(unit)));
        }
    }

    private record Days(BigDecimal percent, long count) {}

    /** What a balance is multiplied by. */
    private record Growth(BigDecimal above, BigDecimal below, String working) {}

    public Interest {
        if (rates.isEmpty()) throw new IllegalArgumentException("there is no rate");
        rates = Collections.unmodifiableNavigableMap(new TreeMap<>(rates));
    }

    public static Interest fixed(BigDecimal percent, Method method) {
        return new Interest(new TreeMap<>(Map.of(LocalDate.MIN, percent)), method, "");
    }

    /** Completes "interest is ...". */
    public String description() {
        return (method == Method.SIMPLE ? "simple" : "compounded monthly") + ", at "
                + (file.isEmpty() ? percent(rates.firstEntry().getValue()) + " a year" : "the rates in " + file);
    }

    /** The interest on one unit of money, to so many digits. */
    public BigDecimal onOne(LocalDate from, LocalDate to, MathContext digits) {
        Accrual accrual = between(from, to);
        return accrual.above().divide(accrual.below(), digits);
    }

    /** The first day counts and the last does not. Refused if the rates begin too late. */
    Accrual between(LocalDate from, LocalDate to) {
        if (!from.isBefore(to)) return new Accrual(BigDecimal.ZERO, BigDecimal.ONE, "0 days");
        if (from.isBefore(rates.firstKey()))
            throw Reason.BAD_INPUT.refusalAt(
                    file,
                    0,
                    "The rates of interest begin on " + rates.firstKey() + ", but a bill of " + from
                            + " is in the claim",
                    "Add a row with the rate in force on " + from);
        if (method == Method.MONTHLY) return compounded(from, to);
        List<Days> days = days(from, to);
        return new Accrual(
                percentDays(days), BY_DAY, days.size() == 1 ? terms(days, 365) : "(" + terms(days, 365) + ")");
    }

    private Accrual compounded(LocalDate from, LocalDate to) {
        List<Growth> steps = new ArrayList<>();
        // Each month is counted from the first day, so that a 31st does not drift to the 28th.
        while (!from.plusMonths(steps.size() + 1L).isAfter(to))
            steps.add(month(days(from.plusMonths(steps.size()), from.plusMonths(steps.size() + 1L))));
        List<Days> rest = days(from.plusMonths(steps.size()), to);
        if (!rest.isEmpty()) steps.add(new Growth(BY_DAY.add(percentDays(rest)), BY_DAY, terms(rest, 365)));

        BigDecimal above = BigDecimal.ONE;
        BigDecimal below = BigDecimal.ONE;
        List<String> factors = new ArrayList<>();
        for (int i = 0; i < steps.size(); ) {
            Growth step = steps.get(i);
            int times = 0;
            for (; i < steps.size() && steps.get(i).working().equals(step.working()); i++) times++;
            above = above.multiply(step.above().pow(times));
            below = below.multiply(step.below().pow(times));
            factors.add("(1 + " + step.working() + ")" + (times > 1 ? "^" + times : ""));
        }
        return new Accrual(above.subtract(below), below, "(" + String.join(" x ", factors) + " - 1)");
    }

    /** A twelfth of the year's rate, which is the mean by days if it changes in the month. */
    private static Growth month(List<Days> days) {
        if (days.size() == 1)
            return new Growth(
                    BY_MONTH.add(days.get(0).percent()),
                    BY_MONTH,
                    percent(days.get(0).percent()) + "/12");
        long length = days.stream().mapToLong(Days::count).sum();
        BigDecimal below = BY_MONTH.multiply(BigDecimal.valueOf(length));
        return new Growth(below.add(percentDays(days)), below, "(" + terms(days, length) + ")/12");
    }

    private List<Days> days(LocalDate from, LocalDate to) {
        List<Days> days = new ArrayList<>();
        for (LocalDate day = from; day.isBefore(to); ) {
            BigDecimal rate = requireNonNull(rates.floorEntry(day)).getValue();
            LocalDate change = rates.higherKey(day);
            LocalDate end = change == null || change.isAfter(to) ? to : change;
            long count = ChronoUnit.DAYS.between(day, end);
            if (!days.isEmpty() && days.get(days.size() - 1).percent().compareTo(rate) == 0)
                count += days.remove(days.size() - 1).count();
            days.add(new Days(rate, count));
            day = end;
        }
        return days;
    }

    private static BigDecimal percentDays(List<Days> days) {
        return days.stream()
                .map(some -> some.percent().multiply(BigDecimal.valueOf(some.count())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static String terms(List<Days> days, long outOf) {
        return days.stream()
                .map(some -> percent(some.percent()) + " x " + some.count() + "/" + outOf)
                .collect(Collectors.joining(" + "));
    }

    private static String percent(BigDecimal rate) {
        return rate.stripTrailingZeros().toPlainString() + "%";
    }
}
