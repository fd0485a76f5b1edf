package org.rebill.meter.internal.period;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.meter.internal.layout.DateCells;
import org.rebill.meter.internal.layout.Role;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.table.Cells;
import org.rebill.meter.internal.table.Dates;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.RememberedRows;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Stamp;
import org.rebill.meter.internal.table.Table;

/** Reads each bill's dates as its row gives them, and then finds the days of service that the file as a whole means. */
final class BillDates {
    private static final int SHORTEST_CYCLE = 20;
    private static final int HALF_DAY = Stamp.DAY / 2;

    final Dates dates;
    private final MonthlyTable table;
    private final DateCells cells;
    private final Intake intake;
    private final Map<String, Optional<Stamp>> known = new HashMap<>();
    private final RememberedRows<Written> written;

    /** Whether rows give instants, of which the last is the next period's first. */
    private boolean instants;

    private boolean months;

    /** Whether some row may be left with no first day. It spares most files a pass through their rows. */
    private boolean anyWithoutStart;

    /** Whether some row has both its dates and its days, and whether the days of each such row leave out its first date. */
    private boolean withDays;

    private boolean daysBetweenReads = true;

    /** A row's first and last dates. */
    record Written(
            @Nullable LocalDate from,
            @Nullable LocalDate to,
            @Nullable RefusalException problem) {}

    /** What one account's dates say of a way to take them. */
    private enum Evidence {
        FOR,
        AGAINST,
        NONE
    }

    BillDates(MonthlyTable table, Intake intake) {
        this.table = table;
        this.intake = intake;
        cells = new DateCells(table.layout);
        anyWithoutStart = table.has(Role.READING) || table.has(Role.EXPORT_READING);
        written = new RememberedRows<>(
                IntStream.concat(IntStream.of(cells.columns()), IntStream.of(table.layout.indexes(Role.DAYS)))
                        .toArray(),
                this::read);
        dates = Dates.of(table.layout.dateOrder(), table.table.file());
        boolean lone = table.has(Role.PERIOD)
                || table.has(Role.MONTH)
                || table.has(Role.DATE)
                || table.has(Role.TIME)
                || table.has(Role.BILL_DATE);
        if (table.has(Role.FROM)
                ? !table.has(Role.DAYS) && !table.has(Role.PERIOD) && !areWholeMonths(Role.FROM)
                : !lone) table.require(Role.TO);
        months = isDatedOnlyBy(Role.MONTH)
                || (isDatedOnlyBy(Role.FROM) && !table.has(Role.DAYS))
                || (isDatedOnlyBy(Role.DATE)
                        && !table.has(Role.DAYS)
                        && !table.has(Role.READING)
                        && areWholeMonths(Role.DATE));
        if (cells.endsOnBillDate())
            note("each period is taken to end on its bill's date, since no column gives the day of the read.");
    }

    private void note(String text) {
        intake.note(table.table.file(), text);
    }

    private boolean isDatedOnlyBy(Role role) {
        return table.has(role)
                && Stream.of(Role.FROM, Role.TO, Role.PERIOD, Role.DATE, Role.TIME)
                        .allMatch(other -> other == role || !table.has(other));
    }

    /** Whether every date is a month's first day, or every one its last. */
    private boolean areWholeMonths(Role role) {
        List<LocalDate> days = table.table.sample().stream()
                .flatMap(row -> Stream.ofNullable(dates.date(table.cell(row, role))))
                .toList();
        return days.size() > 1
                && intake.overrides().dates != Overrides.DateMeaning.READ
                && (days.stream().allMatch(day -> day.getDayOfMonth() == 1)
                        || (role != Role.FROM
                                && days.stream().allMatch(day -> day.getDayOfMonth() == day.lengthOfMonth())));
    }

    private @Nullable Stamp stamp(String text) {
        return known.computeIfAbsent(text, unused -> {
                    Optional<Stamp> day = Optional.ofNullable(dates.stamp(text)).filter(stamp -> stamp.date() != null);
                    if (day.isEmpty()) cells.requireOrder(text, table.table, intake);
                    return day;
                })
                .orElse(null);
    }

    /** A row that is not billed may still show that the file has its days and months in two orders. */
    void requireOrder(Row row) {
        if (!dates.hasOrder()) return;
        stamp(cells.from(row));
        stamp(cells.to(row));
    }

    Written of(Row row) {
        // Whether days may be negative depends on the row's amount too.
        Written own = table.has(Role.DAYS) && table.cell(row, Role.DAYS).startsWith("-") ? read(row) : written.of(row);
        anyWithoutStart |= own.from() == null;
        return own;
    }

    private Written read(Row row) {
        String first = cells.from(row);
        String last = cells.to(row);
        Stamp from = stamp(first);
        Stamp to = stamp(last);
        if (months || (first.isEmpty() && to == null && !table.has(Role.FROM))) {
            YearMonth month = dates.month(last.isEmpty() ? first : last);
            if (month == null) return notADate(last.isEmpty() ? first : last, null, null);
            note("each row is billed as the calendar month that it names.");
            return new Written(month.atDay(1), month.atEndOfMonth(), null);
        }
        LocalDate fromDay = from == null ? null : from.date();
        LocalDate toDay = to == null ? null : to.date();
        boolean startOnly = isDatedOnlyBy(Role.FROM);
        if (from == null && ((table.has(Role.FROM) && !table.has(Role.READING)) || !first.isEmpty()))
            return notADate(first, null, toDay);
        if (to == null && !startOnly) return notADate(last, fromDay, null);
        if (from != null && to != null && (from.isWithinADay() || to.isWithinADay()) && !table.has(Role.TARIFF)) {
            instants = true;
            return new Written(dayOf(from.wall() + HALF_DAY), dayOf(to.wall() - HALF_DAY), null);
        }
        if (!table.has(Role.DAYS)) return new Written(fromDay, toDay, null);
        String count = table.cell(row, Role.DAYS).replaceFirst("[.,]0+$", "");
        // A reversal may take back its days too.
        if (count.startsWith("-")
                && intake.overrides().auditing
                && table.billed(row).getOrDefault(Workload.BILLED, "").startsWith("-")) count = count.substring(1);
        long days = count.matches("[1-9]\\d{0,2}") ? Integer.parseInt(count) : 0;
        if (fromDay != null && toDay != null) {
            withDays |= days > 0;
            daysBetweenReads &= days == 0 || days == ChronoUnit.DAYS.between(fromDay, toDay);
            return new Written(fromDay, toDay, null);
        }
        // The reading that opens a history closes no period.
        if (days == 0 && table.has(Role.READING) && toDay != null && Cells.isBlank(count))
            return new Written(null, toDay, null);
        if (days == 0)
            return new Written(
                    fromDay,
                    toDay,
                    Reason.BAD_PERIOD.refusal(
                            "The number of days is missing or not whole", "Give it, or give both from and to"));
        return toDay == null
                ? new Written(fromDay, requireNonNull(fromDay).plusDays(days - 1), null)
                : new Written(toDay.minusDays(days - 1), toDay, null);
    }

    private static LocalDate dayOf(long wall) {
        return LocalDate.ofEpochDay(Math.floorDiv(wall, Stamp.DAY));
    }

    private static Written notADate(String text, @Nullable LocalDate from, @Nullable LocalDate to) {
        return new Written(
                from,
                to,
                Reason.BAD_PERIOD.refusal("\"" + Table.shortened(text) + "\" is not a date", "Write it as YYYY-MM-DD"));
    }

    /** {@code unstarted} takes each row whose start cannot be known. */
    List<UsageRow> asService(List<UsageRow> rows, Corrections corrections, Consumer<UsageRow> unstarted) {
        return anyWithoutStart && rows.stream().anyMatch(row -> row.from() == null && row.problem() == null)
                ? sincePreviousRow(asWritten(rows, corrections), corrections, unstarted)
                : asWritten(rows, corrections);
    }

    private List<UsageRow> asWritten(List<UsageRow> rows, Corrections corrections) {
        if (instants) {
            if (!eachStartsAfter(rows, corrections, 2)) return rows;
            note("each period ends a day before the next begins, so its end is taken as its last day of service.");
            return rows.stream()
                    .map(row -> row.during(
                            row.from(), row.to() == null ? null : row.to().plusDays(1)))
                    .toList();
        }
        boolean bothEnds = table.has(Role.FROM)
                ? table.has(Role.TO)
                : table.table.sample().stream().anyMatch(row -> !cells.from(row).isEmpty());
        Overrides.DateMeaning meaning = intake.overrides().dates;
        if (!bothEnds || meaning == Overrides.DateMeaning.SERVICE) return rows;
        if (meaning == Overrides.DateMeaning.AUTO
                && !Heading.says(table.layout.heading(Role.FROM), "read|releve|lecture")) {
            boolean repeats = eachStartsAfter(rows, corrections, 0);
            if (!repeats && (!withDays || !daysBetweenReads || eachStartsAfter(rows, corrections, 1))) return rows;
            note(
                    (repeats ? "each from repeats the previous to" : "the days leave out each from")
                            + ", so these are read dates and service starts the next day. To choose, use --dates service or --dates read.");
        }
        table.ledger.readDates = true;
        return rows.stream()
                .map(row -> row.during(row.from() == null ? null : row.from().plusDays(1), row.to()))
                .toList();
    }

    /** A bill that was taken back may have had the wrong dates, so it is heard only if those that stand show nothing. */
    private boolean eachStartsAfter(List<UsageRow> rows, Corrections corrections, int days) {
        // Only an audit keeps such bills.
        if (!intake.overrides().auditing) return eachStartsAfter(rows, days);
        List<UsageRow> standing = rows.stream().filter(corrections::stands).toList();
        return eachStartsAfter(standing, days)
                || (standing.size() < rows.size() && !eachStartsAfter(standing, 1) && eachStartsAfter(rows, days));
    }

    /**
     * Whether periods begin so many days after the last one ended, but for a bill that is missing. An unreadable row is no
     * evidence, and excuses the one break that it leaves in its account's dates.
     */
    private static boolean eachStartsAfter(List<UsageRow> rows, int days) {
        // In most files the first account says no, and the rest need not be sorted.
        List<UsageRow> first = new ArrayList<>();
        for (UsageRow row : rows) {
            if (row.name().equals(rows.get(0).name())) first.add(row);
        }
        if (evidence(first, days) == Evidence.AGAINST) return false;
        boolean any = false;
        for (List<UsageRow> own :
                rows.stream().collect(Collectors.groupingBy(UsageRow::name)).values()) {
            Evidence found = evidence(own, days);
            if (found == Evidence.AGAINST) return false;
            any |= found == Evidence.FOR;
        }
        return any;
    }

    private static Evidence evidence(List<UsageRow> account, int days) {
        int excused = 0;
        List<UsageRow> readable = new ArrayList<>(account.size());
        for (UsageRow row : account) {
            if (row.from() != null && row.to() != null) readable.add(row);
            if (row.problem() != null) excused++;
        }
        readable.sort(Comparator.comparing(row -> requireNonNull(row.from())));
        Evidence found = Evidence.NONE;
        for (int i = 1; i < readable.size(); i++) {
            LocalDate previous = requireNonNull(readable.get(i - 1).to());
            if (previous.equals(readable.get(i).to())) continue;
            long after = ChronoUnit.DAYS.between(previous, readable.get(i).from());
            if (after == days) found = Evidence.FOR;
            else if (after < SHORTEST_CYCLE && --excused < 0) return Evidence.AGAINST;
        }
        return found;
    }

    /** With only read dates, each period begins after the account's previous one. */
    private List<UsageRow> sincePreviousRow(
            List<UsageRow> rows, Corrections corrections, Consumer<UsageRow> unstarted) {
        Map<String, List<UsageRow>> accounts =
                rows.stream().collect(Collectors.groupingBy(UsageRow::name, LinkedHashMap::new, Collectors.toList()));
        List<UsageRow> periods = new ArrayList<>();
        accounts.values().forEach(own -> {
            UsageRow broken = own.stream()
                    .filter(row -> row.to() == null && !corrections.isVoid(row))
                    .findFirst()
                    .orElse(null);
            TreeSet<LocalDate> reads = own.stream()
                    .filter(corrections::stands)
                    .flatMap(row -> Stream.ofNullable(row.to()))
                    .collect(Collectors.toCollection(TreeSet::new));
            List<UsageRow> started = new ArrayList<>();
            for (UsageRow row : own) {
                LocalDate before = row.to() == null ? null : reads.lower(row.to());
                if (row.to() == null || row.from() != null) periods.add(row);
                else if (broken != null)
                    periods.add(row.refused(Reason.BAD_PERIOD.refusal(
                            "This period's start depends on the date on line " + broken.line()
                                    + ", which cannot be read",
                            "Correct that row first")));
                else if (before != null)
                    (corrections.stands(row) ? started : periods).add(row.during(before.plusDays(1), row.to()));
                else if (row.problem() != null) periods.add(row);
                else unstarted.accept(row);
            }
            periods.addAll(withNoBillMissing(started));
        });
        if (periods.isEmpty()) table.require(Role.FROM);
        periods.sort(Comparator.comparingLong(UsageRow::line));
        return periods;
    }

    /** If a bill is not listed, the next would take its days and not its energy. */
    private List<UsageRow> withNoBillMissing(List<UsageRow> own) {
        if (own.size() < 3 || intake.overrides().dates == Overrides.DateMeaning.READ) return own;
        ToLongFunction<UsageRow> days = row -> new Span(requireNonNull(row.from()), requireNonNull(row.to())).days();
        long usualDays = own.stream().mapToLong(days).sorted().toArray()[(own.size() - 1) / 2];
        Exact usualKwh = own.stream()
                .map(row -> row.energy(InputNames.KWH))
                .sorted()
                .toList()
                .get(own.size() / 2);
        return own.stream()
                .map(
                        row -> days.applyAsLong(row) * 4 < usualDays * 7
                                        || row.energy(InputNames.KWH).compareTo(usualKwh.times(Exact.of(15, 1))) >= 0
                                ? row
                                : row.refused(
                                        Reason.BAD_PERIOD.refusal(
                                                "The date before this one is " + days.applyAsLong(row)
                                                        + " days earlier, where others are about " + usualDays
                                                        + ", so a bill may be missing",
                                                "Add it, or give a from or days column; if this bill does cover those days, give --dates read")))
                .toList();
    }
}
