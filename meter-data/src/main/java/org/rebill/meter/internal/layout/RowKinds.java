package org.rebill.meter.internal.layout;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.table.Cells;
import org.rebill.meter.internal.table.Dates;
import org.rebill.meter.internal.table.Numbers;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Stamp;
import org.rebill.meter.internal.table.Table;
import org.rebill.meter.internal.table.TimeRange;

/** Tells a table of bills or dial readings from one of intervals, by how far apart its dates are. */
final class RowKinds {
    private static final int SAMPLED = 60;

    /** Rows this many days apart are no daily reads with gaps. */
    private static final int SHORTEST_BILL = 5;

    /** No account has so many bills a day. */
    private static final int TIMES_A_DAY = 4;

    private final Draft draft;
    private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
    private final List<Row> sample;
    private final List<Row> rows;

    private RowKinds(Draft draft, List<Row> sample) {
        this.sample = sample;
        this.draft = draft;
        rows = sample.subList(0, Math.min(SAMPLED, sample.size()));
        for (int i = 0; i < draft.width(); i++) {
            Role role = draft.isOpen(i)
                    ? FieldNames.of(draft.heading(i))
                    : draft.column(i).role();
            boolean timeOfDay = (role == Role.FROM || role == Role.TO) && TimeForm.of(rows, i, true) == TimeForm.TIME;
            if (role != null && !timeOfDay) columns.putIfAbsent(role, i);
        }
    }

    static boolean areBills(Draft draft) {
        RowKinds first = new RowKinds(draft, draft.sample);
        if (!first.areBills()) return false;
        if (first.lastForDays() || first.showsSeveralDays()) return true;
        // In a fleet's reads that are sorted by time, the first rows may all be of one midnight.
        return new RowKinds(draft, draft.sampleLedByAMeter()).areBills();
    }

    private boolean showsSeveralDays() {
        List<Row> own = ofFirstOwner();
        return IntStream.range(0, draft.width())
                .anyMatch(column -> draft.mostly(column, Table::holdsDate)
                        && days(own, column, Dates.MONTH_FIRST).size() > 1);
    }

    private boolean isHeaded(String pattern) {
        return IntStream.range(0, draft.width())
                .anyMatch(column -> FieldNames.matches(FieldNames.key(draft.heading(column)), pattern));
    }

    private boolean areBills() {
        if (lastForDays()) return !areLongReads();
        List<Integer> dated = Stream.of(Role.TO, Role.PERIOD, Role.DATE, Role.TIME, Role.FROM, Role.BILL_DATE)
                .flatMap(role -> Stream.ofNullable(columns.get(role)))
                .toList();
        int lead = !dated.isEmpty()
                ? dated.get(0)
                : draft.open(column -> draft.mostly(column, Table::holdsDate)).stream()
                        .findFirst()
                        .orElse(-1);
        List<LocalDate> monthFirst = days(lead, Dates.MONTH_FIRST);
        List<LocalDate> dayFirst = days(lead, Dates.DAY_FIRST);
        Overrides.DateOrder order = draft.intake.overrides().dateOrder;
        List<LocalDate> likelier = order != null
                ? days(lead, Dates.of(order, draft.table.file()))
                : monthFirst.size() >= dayFirst.size() ? monthFirst : dayFirst;
        boolean withinDays = hasTimesOfDay();
        // One date a row, day after day, is a meter's reads whatever stands beside it.
        boolean daily =
                dated.size() == 1 && likelier.size() > 2 && usualStep(likelier) == 1 && !areFirstsOfMonths(dayFirst);
        if (columns.containsKey(Role.TARIFF)
                && !daily
                && (!withinDays || (isHeaded("tariff") && !hasManyTimesADay(lead)))) return true;
        if (withinDays)
            return usualStep(likelier) >= SHORTEST_BILL
                    && likelier.size() * 2 > ofFirstOwner().size()
                    && !fillTheirDays(lead, likelier.equals(monthFirst) ? Dates.MONTH_FIRST : Dates.DAY_FIRST);
        if (isHeaded("from|to|billed|(previous|prior|prev)read(ing)?") || draft.has(Role.BILLED, Role.PREVIOUS_READING))
            return true;
        if (rows.stream()
                        .anyMatch(row ->
                                row.cell(columns.getOrDefault(Role.DAYS, -1)).matches("[1-9]\\d"))
                && !isHeaded("jour")) return true;
        if (likelier.isEmpty())
            return ((columns.containsKey(Role.MONTH) || columns.containsKey(Role.PERIOD))
                            && !isHeaded("day|jour")
                            && !draft.has(Role.DAY))
                    || (lead >= 0 && draft.mostly(lead, Table::holdsDate));
        if (columns.containsKey(Role.TO)
                || columns.containsKey(Role.PERIOD)
                || dated.equals(List.of(columns.getOrDefault(Role.BILL_DATE, -1)))
                || isHeaded("(current|present|meter|dial|kwh)*read(ing)?|dial|register")
                || draft.has(Role.READING)) return usualStep(likelier) != 1;
        if (order != null || monthFirst.size() != dayFirst.size()) return usualStep(likelier) >= SHORTEST_BILL;
        // 1/1, 2/1, 3/1 are three months, or three days of January.
        if (areFirstsOfMonths(monthFirst) || (dayFirst.size() == 12 && areFirstsOfMonths(dayFirst))) return true;
        return Math.min(usualStep(monthFirst), usualStep(dayFirst)) >= SHORTEST_BILL;
    }

    private static boolean areFirstsOfMonths(List<LocalDate> days) {
        return days.size() > 1 && days.stream().allMatch(day -> day.getDayOfMonth() == 1);
    }

    /** Whether each row has both its ends, with times of day, and they are days apart under either order. */
    private boolean lastForDays() {
        int from = columns.getOrDefault(Role.FROM, -1);
        int to = columns.getOrDefault(Role.TO, -1);
        if (from < 0 || to < 0 || rows.isEmpty()) return false;
        boolean any = false;
        for (Row row : rows) {
            for (Dates order : List.of(Dates.MONTH_FIRST, Dates.DAY_FIRST)) {
                LocalDate first = order.date(row.cell(from));
                LocalDate last = order.date(row.cell(to));
                if (first == null || last == null) continue;
                if (Math.abs(ChronoUnit.DAYS.between(first, last)) < 2) return false;
                any = true;
            }
        }
        return any;
    }

    /** Instants that follow one another, with nothing but energy beside them, are a meter's reads however long they are. */
    private boolean areLongReads() {
        Set<String> starts =
                Row.column(rows, columns.getOrDefault(Role.FROM, -1)).collect(Collectors.toSet());
        return hasTimesOfDay()
                && !columns.containsKey(Role.TARIFF)
                && !isHeaded("from|to")
                && (rows.size() == 1
                        || Row.column(rows, columns.getOrDefault(Role.TO, -1)).anyMatch(starts::contains))
                && IntStream.range(0, draft.width())
                        .noneMatch(column -> draft.says(
                                column, QuantityGuess.MONEY + "|bill(ed)?$|total$|demand|\\bkw\\b|peak|read(ing)?$"));
    }

    private boolean hasTimesOfDay() {
        if (draft.has(Role.HOUR)) return true;
        for (int i = 0; i < draft.width(); i++) {
            int column = i;
            if (draft.says(column, "peak|demand|max|creat|updat|modif")
                    || draft.column(column).role() == Role.INPUT) continue;
            if (draft.says(
                            column,
                            "^(hour|hr|he|heure|interval|slot|(settlement )?period|time)\\W*(end\\w*|begin\\w*|no|number)?$")
                    && draft.mostly(column, cell -> cell.matches(TimeGuess.COUNT))
                    && Row.column(sample, column)
                                    .filter(cell -> !Cells.isBlank(cell))
                                    .limit(100)
                                    .distinct()
                                    .count()
                            > 1
                    && !draft.has(Role.BILLED)
                    && !isHeaded("from|to")) return true;
            boolean named = columns.containsValue(column)
                    ? draft.says(column, Table.TIME_WORDS) || !draft.isOpen(column)
                    : draft.says(column, "time|stamp|epoch");
            if (Row.column(rows, column)
                    .flatMap(cell -> TimeRange.split(cell).stream())
                    .filter(cell -> named || !Numbers.looksLikeOne(cell))
                    .flatMap(cell -> Stream.ofNullable(Dates.either(cell)))
                    .anyMatch(Stamp::isWithinADay)) return true;
        }
        return false;
    }

    /** By the whole sample, since the first rows of reads in no order may lie as far apart as bills do. */
    private boolean fillTheirDays(int lead, Dates order) {
        List<LocalDate> days = days(allOfFirstOwner(), lead, order);
        return days.size() > SAMPLED && usualStep(days) < SHORTEST_BILL;
    }

    private boolean hasManyTimesADay(int lead) {
        List<Row> own = allOfFirstOwner();
        List<Integer> timed = Stream.concat(
                        Stream.of(Role.FROM, Role.TO, Role.PERIOD, Role.DATE, Role.TIME, Role.HOUR)
                                .flatMap(role -> Stream.ofNullable(columns.get(role))),
                        draft
                                .open(column -> draft.says(column, "time|hour(?!s)|heure(?!s)|^h[er]$|interval")
                                        && !draft.says(column, "peak|demand|max|kwh|usage"))
                                .stream())
                .toList();
        long times = own.stream()
                .map(row -> timed.stream().map(row::cell).toList())
                .distinct()
                .count();
        int days = Math.max(
                days(own, lead, Dates.MONTH_FIRST).size(),
                days(own, lead, Dates.DAY_FIRST).size());
        return days > 0 && times >= (long) days * TIMES_A_DAY;
    }

    private List<Row> ofFirstOwner() {
        return allOfFirstOwner().stream().limit(SAMPLED).toList();
    }

    private List<Row> allOfFirstOwner() {
        List<Integer> owner = Stream.of(Role.ACCOUNT, Role.METER)
                .flatMap(role -> Stream.ofNullable(columns.get(role)))
                .toList();
        return Row.likeTheFirst(sample, owner);
    }

    /** The first account's, in order. */
    private List<LocalDate> days(int column, Dates order) {
        return days(ofFirstOwner(), column, order);
    }

    private static List<LocalDate> days(List<Row> rows, int column, Dates order) {
        return rows.stream()
                .flatMap(row -> Stream.ofNullable(
                        order.date(TimeRange.split(row.cell(column)).get(0))))
                .distinct()
                .sorted()
                .toList();
    }

    /** The median, in days; 0 for a single day. */
    private static long usualStep(List<LocalDate> days) {
        long[] steps = IntStream.range(1, days.size())
                .mapToLong(i -> ChronoUnit.DAYS.between(days.get(i - 1), days.get(i)))
                .sorted()
                .toArray();
        return steps.length == 0 ? 0 : steps[steps.length / 2];
    }
}
