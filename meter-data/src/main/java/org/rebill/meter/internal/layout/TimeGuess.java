package org.rebill.meter.internal.layout;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Table;

/** Finds, by their values, the columns that say when each read was. */
public final class TimeGuess {
    private static final String BOOKKEEPING =
            "revis|updat|creat|modif|publish|export|download|insert|load|bill|process|generated|due"
                    + "|install|connect|activat|enrol|opened|move.?in";
    public static final String END = "\\bend|\\bto\\b|stop|finish|until|through|^he$|\\bfin\\b";
    public static final String START = "start|begin|from|debut";

    /** A number of an hour, which may be marked as the second pass of the autumn hour. */
    public static final String COUNT = "(?i)\\d{1,4} ?(x|\\*|b|dst)?";

    private final Draft draft;

    /** Whether the start's, at 0, and the end's, at 1, are found. */
    private final boolean[] dated = new boolean[2];

    private final boolean[] timed = new boolean[2];
    private boolean ranged;

    private TimeGuess(Draft draft) {
        this.draft = draft;
    }

    static void of(Draft draft, boolean rowForEachDay) {
        new TimeGuess(draft).guess(rowForEachDay);
    }

    private @Nullable TimeForm form(int column) {
        return TimeForm.of(
                draft.sample,
                column,
                !draft.isOpen(column)
                        || (draft.says(column, Table.TIME_WORDS) && Heading.unit(draft.heading(column)) == null));
    }

    private void guess(boolean rowForEachDay) {
        String chosen = draft.intake.overrides().timeColumn;
        if (chosen != null) {
            int column = GivenColumns.require(draft, chosen, "--time-column");
            draft.set(
                    column,
                    roleOf(column, requireNonNullElse(TimeForm.of(draft.sample, column, true), TimeForm.MOMENT)),
                    "--time-column says so");
        }
        List<Integer> given = draft.with(Role.FROM, Role.TO, Role.DATE, Role.TIME, Role.PERIOD);
        given.forEach(column -> mark(draft.column(column).role(), requireNonNullElse(form(column), TimeForm.TIME)));
        if (!hasDate()) dateParts();
        for (int column : draft.open(column -> !draft.says(column, BOOKKEEPING + "|duration|length"))) {
            TimeForm form = form(column);
            if (form == null) continue;
            Role role = roleOf(column, form);
            int end = role == Role.TO ? 1 : 0;
            boolean taken = form.isRange() ? ranged : form == TimeForm.DATE ? dated[end] : timed[end];
            // A column that the user names is only completed by others.
            boolean completes = role == Role.TO
                    || (form == TimeForm.TIME && !timed[1])
                    || (form == TimeForm.DATE && !dated[1])
                    || (role == Role.FROM && chosen == null);
            for (int other : draft.with(role)) {
                if (Heading.key(draft.heading(other)).equals(Heading.key(draft.heading(column)))
                        && !draft.always(row -> row.cell(other).equals(row.cell(column))))
                    throw draft.table.fault(
                            "The column " + draft.column(column).label()
                                    + " is there twice, with other times, as when two tables stand side by side",
                            "Put one below the other, or each in a file of its own");
            }
            if (taken || (!given.isEmpty() && !completes)) {
                draft.ignore(column, "another column gives the time");
            } else {
                draft.set(column, role, "its cells are " + (form == TimeForm.DATE ? "dates" : "times"));
                mark(role, form);
            }
        }
        if (!hasDate())
            throw draft.table.fault(
                    "No column holds dates that can be read, among " + draft.table.headings(),
                    "Name it with --column HEADING=start or --time-column, and write dates such as 2004-03-01 00:15");
        if (!timed[0] && !timed[1] && !ranged && !rowForEachDay) counters();
        for (int column : draft.open(column -> draft.says(column, "duration|length|^minutes$|duree"))) {
            if (!draft.has(Role.DURATION)
                    && draft.sample.stream().allMatch(row -> row.cell(column).matches("\\d{1,5}")))
                draft.set(column, Role.DURATION, "its heading says so");
        }
    }

    private boolean hasDate() {
        return dated[0] || dated[1] || ranged;
    }

    private Role roleOf(int column, TimeForm form) {
        if (form.isRange()) return Role.PERIOD;
        if (draft.says(column, START)) return Role.FROM;
        return draft.says(column, END) ? Role.TO : form == TimeForm.DATE ? Role.DATE : Role.TIME;
    }

    private void mark(Role role, TimeForm form) {
        int end = role == Role.TO ? 1 : 0;
        ranged |= form.isRange();
        dated[end] |= form.hasDate();
        timed[end] |= form.hasTime();
    }

    private void dateParts() {
        Map<Role, Integer> parts = new EnumMap<>(Role.class);
        Map.of(
                        Role.YEAR,
                        "^(year|yr|yyyy|annee)$",
                        Role.MONTH,
                        "^(month|mo|mon|mm|mois)$",
                        Role.DAY,
                        "^(day|dd|jour)( of month)?$")
                .forEach((role, names) -> Stream.concat(
                                draft.with(role).stream(),
                                draft
                                        .open(column -> draft.says(column, names)
                                                && (role != Role.DAY || draft.isNumeric(column)))
                                        .stream())
                        .findFirst()
                        .ifPresent(column -> parts.put(role, column)));
        if (parts.size() < 3) return;
        parts.forEach((role, column) -> draft.set(column, role, "its heading says so"));
        dated[0] = true;
    }

    /** Columns that count the day's hours or intervals, and the minutes or intervals within an hour. */
    private void counters() {
        List<Integer> counting = draft.open(column -> Heading.unit(draft.heading(column)) == null
                && draft.says(column, "hour|heure|^h[er]$|^hh$|period|interval|time|slot|^min(ute)?\\b|quarter")
                && !draft.says(column, "length|duration|value|usage")
                && draft.sample.stream()
                                        .filter(row -> row.cell(column).matches(COUNT))
                                        .count()
                                * 10
                        >= draft.sample.size() * 9L
                && !draft.always(
                        row -> row.cell(column).equals(draft.sample.get(0).cell(column))));
        List<Integer> hoursFirst = counting.stream()
                .sorted(Comparator.comparing(
                        column -> !draft.says(column, "hour|heure|^h[erh]$") || draft.says(column, "quarter")))
                .toList();
        for (int column : hoursFirst) {
            if (!draft.has(Role.HOUR)) draft.set(column, Role.HOUR, "it numbers the day's hours or intervals");
            else if (!draft.has(Role.MINUTE) && draft.tellsApart(column))
                draft.set(column, Role.MINUTE, "it places each read within its hour");
        }
    }
}
