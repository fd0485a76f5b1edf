package org.rebill.meter.internal.layout;

import java.util.List;
import java.util.function.IntPredicate;
import org.rebill.meter.internal.source.Flow;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Row;

/** Guesses the columns of a table with a row for each read or each day. */
final class ReadsGuess {
    private static final String IDENTIFIER =
            "\\bid\\b|code|meter|serial|site|premise|\\bpoint\\b|device|\\bref\\b|contrat|service|location|building";
    private static final String OF_A_METER = "meter|site|premise|\\bpoint\\b|device";

    private static final int MOST_CHANNELS = 12;

    private final Draft draft;
    private final List<DayColumns> days;

    ReadsGuess(Draft draft, List<DayColumns> days) {
        this.draft = draft;
        this.days = days;
    }

    Layout guess() {
        boolean foreign = !days.isEmpty() && dayColumns();
        if (days.isEmpty()) {
            chosenValues();
            draft.sample = draft.sampleLedByAMeter();
        }
        TimeGuess.of(draft, !days.isEmpty());
        claim(Role.ACCOUNT, column -> Heading.isAccount(draft.heading(column)) && !draft.says(column, "^utility"));
        claim(Role.METER, column -> Heading.isMeter(draft.heading(column)));
        claim(Role.ZONE, column -> draft.says(column, "time ?zone|^tz$|^((utc|gmt|tz) )?offset"));
        claim(Role.MULTIPLIER, column -> draft.says(column, "multiplier"));
        if (!days.isEmpty())
            claim(
                    Role.DAY_TOTAL,
                    column -> draft.says(column, "total") && !draft.says(column, QuantityGuess.MONEY + "|kva"));
        Descriptions.guess(draft);
        if (!draft.has(Role.METER)) unnamedMeter();
        if (days.isEmpty()) foreign = QuantityGuess.of(draft, false);
        else
            draft.open(draft::isNumeric)
                    .forEach(column -> draft.ignore(column, "the day's own columns give its reads"));
        draft.open(column -> draft.says(column, QuantityGuess.MONEY))
                .forEach(column -> draft.ignore(column, "it is money"));
        if (!foreign
                && !draft.has(
                        Role.KWH,
                        Role.KWH_PART,
                        Role.KWH_NET,
                        Role.KWH_EXPORTED,
                        Role.KWH_EXPORTED_PART,
                        Role.KW,
                        Role.KVARH,
                        Role.READING,
                        Role.EXPORT_READING))
            throw draft.table.fault(
                    "No column is named for energy, among " + draft.table.headings(),
                    "Name the one that holds it with --column HEADING=kwh");
        if (days.isEmpty()) {
            draft.with(Role.KWH).forEach(this::requireUse);
            requireNamedChannels();
            if (!foreign && draft.intake.overrides().valueColumn == null)
                new Alternatives(draft, false).requireNoNamelessNumbers();
        }
        return draft.layout(days.isEmpty() ? Layout.Rows.READS : Layout.Rows.DAYS, foreign);
    }

    private void claim(Role role, IntPredicate named) {
        if (!draft.has(role))
            draft.open(named).stream().findFirst().ifPresent(column -> draft.set(column, role, "its heading says so"));
    }

    private static Role roleOf(Meaning meaning) {
        if (meaning.unit() != null && meaning.unit().isReactive()) return Role.KVARH;
        return meaning.flow() == Flow.NET
                ? Role.KWH_NET
                : meaning.flow() == Flow.RECEIVED
                        ? Role.KWH_EXPORTED
                        : meaning.unit() != null && meaning.unit().isRate() ? Role.KW : Role.KWH;
    }

    private void chosenValues() {
        String chosen = draft.intake.overrides().valueColumn;
        if (chosen == null) return;
        int column = GivenColumns.require(draft, chosen, "--value-column");
        Meaning meaning = Meaning.of(draft.fullHeading(column));
        Role role = draft.intake.overrides().flow != null || roleOf(meaning) == Role.KW ? Role.KWH : roleOf(meaning);
        draft.give(
                new Column(column, draft.heading(column), role, "", meaning.unit(), "--value-column says so", false));
    }

    /** Each family of a day's columns takes one role. Returns whether all are of gas or water. */
    private boolean dayColumns() {
        String chosen = draft.intake.overrides().valueColumn;
        boolean foreign = true;
        for (DayColumns day : days) {
            int first = day.columns().get(0);
            Meaning meaning = Meaning.of(day.heading());
            foreign &= meaning.other() == Meaning.Other.COMMODITY;
            Role role = roleOf(meaning);
            if (!draft.isOpen(first)) role = draft.column(first).role();
            else if (meaning.other() == Meaning.Other.COMMODITY
                    || meaning.other() == Meaning.Other.MEASURE
                    || Heading.says(day.heading(), QuantityGuess.MONEY + "|quality|estimat|flag|status|actual")
                    || (chosen != null && !Heading.key(day.heading()).equals(Heading.key(chosen)))) role = Role.IGNORE;
            else if (meaning.other() != null || draft.has(role))
                throw draft.doubt(
                        first,
                        "It is not clear what the columns from " + draft.heading(first) + " on hold",
                        "kwh, kwh_exported, kwh_net, kvarh or ignore");
            if (role == Role.IGNORE
                    && draft.isOpen(first)
                    && Heading.says(day.heading(), "quality|estimat|flag|status|actual")) role = Role.ESTIMATED;
            for (int column : day.columns())
                draft.set(
                        column,
                        role,
                        role == Role.IGNORE ? "it holds no energy to bill" : "it is one of a day's intervals");
            if (day.repeatedHour() >= 0) draft.set(day.repeatedHour(), role, "it is the repeated hour of autumn");
        }
        return foreign;
    }

    /** Failing a name that says so, an identifier under which no time comes twice. */
    private void unnamedMeter() {
        List<Integer> candidates =
                draft.open(column -> Heading.says(draft.heading(column).replaceAll("\\d", " "), IDENTIFIER)
                        && Heading.unit(draft.heading(column)) == null
                        && !draft.says(column, "read|value|usage(?! point)|temp|consum|consomm|energ|amount|cost"));
        for (int column : candidates) {
            long meters = Row.column(draft.sample, column).distinct().count();
            boolean tellsApart = meters > 1 && draft.tellsApart(column);
            // A row's own number tells every row apart, and is no meter's.
            boolean eachRowItsOwn = meters == draft.sample.size()
                    && (!tellsApart
                            || (days.isEmpty()
                                    && draft.table
                                                    .ofOneOwner(List.of(column), 2)
                                                    .size()
                                            < 2));
            if (meters > 1 && !eachRowItsOwn && (tellsApart || draft.says(column, OF_A_METER))) {
                draft.set(column, Role.METER, "it tells apart reads of the same time");
                return;
            }
        }
        // A large file may not reach its second meter within the sample.
        claim(
                Role.METER,
                column -> candidates.contains(column)
                        && Row.column(draft.sample, column).distinct().count() == 1
                        && draft.says(column, OF_A_METER + "|^id$"));
    }

    /** A dial's readings taken as each interval's use would give a vast bill. */
    private void requireUse(int column) {
        if (!draft.isGiven(column)
                && Growth.of(draft, column)
                        .steadyFor(draft.says(column, "read|register|cumulative|dial|index|total") ? 7 : 49))
            throw draft.doubt(
                    column,
                    "The column " + draft.heading(column) + " only ever grows, like a dial's readings",
                    "reading if it is a counter, or kwh if it is each interval's use");
    }

    /** Rows of the same time that an unused column tells apart are no duplicates, though their values may be equal. */
    private void requireNamedChannels() {
        for (int column :
                draft.open(column -> draft.cells(column).stream().distinct().count() <= MOST_CHANNELS
                        && draft.mostly(column, cell -> cell.matches("[^.,:/$]*"))
                        && !draft.says(column, "temp|cost|rev|version|dst|repeat|\\b(id|row|line)\\b")
                        && draft.tellsApart(column)
                        && draft.sample.stream()
                                                .filter(row -> !row.cell(column)
                                                        .equals(draft.sample
                                                                .get(0)
                                                                .cell(column)))
                                                .count()
                                        * MOST_CHANNELS
                                > draft.sample.size())) {
            throw draft.table.fault(
                    "The column " + draft.column(column).label()
                            + " tells apart several series, and does not say what each holds",
                    "Write delivered, received, kVARh or a phase in its cells; or give "
                            + draft.column(column).option("meter")
                            + " if they are separate meters, or the role ignore if they repeat one another");
        }
    }
}
