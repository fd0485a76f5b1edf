package org.rebill.meter.internal.period;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.rebill.engine.internal.base.Reason;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.table.Heading;

/** Finds each period's first day of service, where a file gives read dates. */
record PeriodStarts(Columns columns, Intake intake) {
    /** With only read dates, an account's earliest row gives a start and no period. */
    List<UsageRow> sincePreviousRow(List<UsageRow> rows) {
        Map<String, TreeSet<LocalDate>> reads = new HashMap<>();
        for (UsageRow row : rows) {
            if (row.to() != null)
                reads.computeIfAbsent(row.name(), unused -> new TreeSet<>()).add(row.to());
        }
        Set<String> broken = rows.stream()
                .filter(row -> row.to() == null)
                .map(UsageRow::name)
                .collect(Collectors.toSet());
        List<UsageRow> periods = new ArrayList<>();
        for (UsageRow row : rows) {
            LocalDate before = row.to() == null
                    ? null
                    : requireNonNull(reads.get(row.name())).lower(row.to());
            if (row.to() == null) periods.add(row);
            else if (broken.contains(row.name()))
                periods.add(row.refused(Reason.BAD_PERIOD.refusal(
                        "This period's start depends on a read date that cannot be read", "Mend that row first")));
            else if (before != null) periods.add(row.startingOn(before.plusDays(1)));
            else
                intake.note(
                        columns.table.file(),
                        "an account's earliest row has no start, and is not billed. A from column would give it one.");
        }
        if (periods.isEmpty()) columns.require(Field.FROM);
        return periods;
    }

    List<UsageRow> afterReadDates(List<UsageRow> rows) {
        Overrides.DateMeaning meaning = intake.overrides().dates;
        if (meaning == Overrides.DateMeaning.SERVICE) return rows;
        if (meaning == Overrides.DateMeaning.AUTO && !Heading.says(columns.heading(Field.FROM), "read")) {
            if (!eachFromRepeatsATo(rows)) return rows;
            intake.note(
                    columns.table.file(),
                    "each from repeats the previous to, so these are read dates and service starts the next day. --dates service or --dates read settles it.");
        }
        return rows.stream()
                .map(row ->
                        row.startingOn(row.from() == null ? null : row.from().plusDays(1)))
                .toList();
    }

    /** An unreadable row is no evidence, and excuses the one break that it leaves in its account's dates. */
    private static boolean eachFromRepeatsATo(List<UsageRow> rows) {
        Map<String, Integer> excused = new HashMap<>();
        List<UsageRow> readable = new ArrayList<>();
        for (UsageRow row : rows) {
            if (row.problem() == null) readable.add(row);
            else excused.merge(row.name(), 1, Integer::sum);
        }
        readable.sort(Comparator.comparing(row -> requireNonNull(row.from())));
        Map<String, LocalDate> lastTo = new HashMap<>();
        boolean any = false;
        for (UsageRow row : readable) {
            LocalDate previous = lastTo.put(row.name(), row.to());
            if (previous == null) continue;
            if (previous.equals(row.from())) any = true;
            else if (excused.merge(row.name(), -1, Integer::sum) < 0) return false;
        }
        return any;
    }
}
