package org.rebill.engine.internal.laws.reference;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rebill.engine.internal.laws.model.Days;
import org.rebill.engine.internal.laws.model.Round;

/** Where each of an account's billing months ends. */
final class ReadCalendar {
    private static final int LEEWAY = 5;

    private final List<Days> bills;
    private final int readDay;
    private final YearMonth first;
    private final Map<YearMonth, LocalDate> ends = new HashMap<>();

    ReadCalendar(List<Days> bills) {
        this.bills = bills;
        Days opening = bills.get(0);
        int months = Math.max(1, (int) Fraction.of(opening.count() * 48L, 1461)
                .rounded(new Round("1", RoundingMode.HALF_UP))
                .above()
                .longValueExact());
        List<Integer> reads =
                bills.stream().limit(12).map(bill -> dayOf(bill.to())).toList();
        List<Integer> all = Stream.concat(
                        reads.stream(), Stream.of(dayOf(opening.from().minusDays(1))))
                .toList();
        readDay = Collections.min(
                reads,
                Comparator.comparingInt(day -> all.stream()
                        .mapToInt(other -> Math.min(Math.floorMod(day - other, 31), Math.floorMod(other - day, 31)))
                        .sum()));
        YearMonth read = monthRead(opening.to());
        first = (due(read).isBefore(opening.from()) ? YearMonth.from(opening.to()) : read).minusMonths(months - 1L);
    }

    private static int dayOf(LocalDate read) {
        return read.plusDays(1).getDayOfMonth() == 1 ? 31 : read.getDayOfMonth();
    }

    LocalDate end(YearMonth month) {
        if (!ends.containsKey(month)) ends.put(month, findEnd(month));
        return ends.get(month);
    }

    private LocalDate findEnd(YearMonth month) {
        if (month.plusMonths(1).equals(first)) return bills.get(0).from().minusDays(1);
        if (month.isBefore(first)) return due(month);
        return nearest(month, Days::to)
                .or(() -> finalBillEnding(month))
                .or(() -> nearest(month, bill -> bill.from().minusDays(1)))
                .orElse(due(month));
    }

    private Optional<LocalDate> finalBillEnding(YearMonth month) {
        Days last = bills.get(bills.size() - 1);
        boolean early = YearMonth.from(last.to()).equals(month) && last.to().isBefore(due(month));
        return early && end(month.minusMonths(1)).isBefore(last.from()) ? Optional.of(last.to()) : Optional.empty();
    }

    /** A tie goes to the later. */
    private Optional<LocalDate> nearest(YearMonth month, Function<Days, LocalDate> read) {
        return bills.stream()
                .map(read)
                .filter(day -> monthRead(day).equals(month))
                .reduce((earlier, later) -> apart(earlier, due(month)) < apart(later, due(month)) ? earlier : later);
    }

    private YearMonth monthRead(LocalDate read) {
        YearMonth own = YearMonth.from(read);
        return Stream.of(own.minusMonths(1), own.plusMonths(1))
                .filter(month -> apart(read, due(month)) <= LEEWAY)
                .findFirst()
                .orElse(own);
    }

    private LocalDate due(YearMonth month) {
        return month.atDay(Math.min(readDay, month.lengthOfMonth()));
    }

    private static long apart(LocalDate one, LocalDate other) {
        return Math.abs(one.toEpochDay() - other.toEpochDay());
    }

    Days days(YearMonth month) {
        return new Days(end(month.minusMonths(1)).plusDays(1), end(month));
    }

    YearMonth monthOf(LocalDate day) {
        YearMonth month = YearMonth.from(day).minusMonths(1);
        while (end(month).isBefore(day)) month = month.plusMonths(1);
        return month;
    }
}
