package org.rebill.meter.internal.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Ledger;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.source.Unit;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Table;

/** Gives columns the roles that the user names, by option or in a saved layout. Options come first. */
public final class GivenColumns {
    private static final Map<String, Role> OTHER_SPELLINGS = Map.ofEntries(
            Map.entry("start", Role.FROM),
            Map.entry("end", Role.TO),
            Map.entry("timestamp", Role.TIME),
            Map.entry("interval", Role.HOUR),
            Map.entry("delivered", Role.KWH),
            Map.entry("received", Role.KWH_EXPORTED),
            Map.entry("net", Role.KWH_NET),
            Map.entry("previous", Role.PREVIOUS_READING),
            Map.entry("flow", Role.DIRECTION),
            Map.entry("commodity", Role.CHANNEL));

    private GivenColumns() {}

    /** Returns what the rows were in the saved layout that fits the table, if one does. */
    static Layout.@Nullable Rows apply(Draft draft, boolean sideFile, TariffInputs inputs) {
        Overrides given = draft.intake.overrides();
        for (Overrides.NamedColumn named : given.columns) {
            for (int column : find(draft, named.heading(), !sideFile))
                draft.give(column(draft, column, named, "--column says so", inputs));
        }
        if (sideFile) return null;
        if (given.meterColumn != null)
            draft.give(column(
                    draft,
                    require(draft, given.meterColumn, "--meter-column"),
                    new Overrides.NamedColumn(given.meterColumn, "meter"),
                    "--meter-column says so",
                    inputs));
        Overrides.SavedTable saved = given.tables.stream()
                .max(Comparator.comparing(
                        table -> shared(draft, table) * 1000 - table.columns().size()))
                .orElse(null);
        if (saved == null) return null;
        List<String> lacking = saved.columns().stream()
                .filter(column -> !column.role().matches("ignore|notes")
                        && find(draft, column.heading(), true).isEmpty())
                .map(Overrides.NamedColumn::heading)
                .toList();
        if (!lacking.isEmpty())
            throw draft.table.fault(
                    "The saved layout has the column " + Table.shortened(lacking.get(0)) + ", which is not among "
                            + draft.table.headings(),
                    "Correct the layout, or leave --layout out and see what `rebill reads` finds in this file");
        for (Overrides.NamedColumn named : saved.columns()) {
            // Two columns with one heading are listed in their order.
            List<Integer> alike = find(draft, named.heading(), true);
            alike.stream()
                    .filter(draft::isOpen)
                    .findFirst()
                    .ifPresent(column -> draft.give(column(draft, column, named, "the saved layout says so", inputs)));
        }
        if (draft.open().stream().anyMatch(column -> !draft.heading(column).isEmpty()))
            draft.note("these columns are not in the saved layout, and are guessed: "
                    + draft.open().stream()
                            .map(column -> draft.column(column).label())
                            .limit(10)
                            .collect(Collectors.joining(", "))
                    + ".");
        return Layout.Rows.valueOf(saved.rows().toUpperCase(Locale.ROOT));
    }

    private static long shared(Draft draft, Overrides.SavedTable table) {
        return table.columns().stream()
                .filter(column -> !find(draft, column.heading(), true).isEmpty())
                .count();
    }

    /** By heading, as it is written or without case and punctuation; or else by its number from 1. */
    private static List<Integer> find(Draft draft, String name, boolean byNumber) {
        for (UnaryOperator<String> form : List.<UnaryOperator<String>>of(text -> text, Heading::key)) {
            String wanted = form.apply(name);
            List<Integer> found = IntStream.range(0, draft.width())
                    .filter(i ->
                            !wanted.isEmpty() && form.apply(draft.heading(i)).equals(wanted))
                    .boxed()
                    .toList();
            if (!found.isEmpty()) return found;
        }
        String number = name.replaceFirst("^column ", "");
        return byNumber && number.matches("[1-9]\\d{0,3}") && Integer.parseInt(number) <= draft.width()
                ? List.of(Integer.parseInt(number) - 1)
                : List.of();
    }

    static int require(Draft draft, String name, String option) {
        List<Integer> found = find(draft, name, true);
        if (found.isEmpty())
            throw draft.table.fault(
                    "There is no column named " + name + " among " + draft.table.headings(),
                    "Give " + option + " a heading, or a number from 1");
        return found.get(0);
    }

    /** Refuses a --column that no file of the run had a use for. */
    public static void requireAllFound(Intake intake) {
        for (Overrides.NamedColumn named : intake.overrides().columns) {
            List<Ledger.Item> items = intake.ledger().entries().stream()
                    .flatMap(entry -> entry.items.stream())
                    .toList();
            boolean numbered = named.heading().matches("(column )?[1-9]\\d{0,3}")
                    && items.stream().anyMatch(item -> item.why().startsWith("--column"));
            if (!numbered
                    && items.stream().noneMatch(item -> Heading.key(item.name()).equals(Heading.key(named.heading()))))
                throw Reason.BAD_INPUT.refusal(
                        "No file has a column named " + named.heading(),
                        "Give --column a heading as `rebill reads` shows it, or a number from 1");
        }
    }

    private static Column column(Draft draft, int index, Overrides.NamedColumn named, String why, TariffInputs inputs) {
        String typed = named.role();
        String key = Heading.key(typed);
        String heading = draft.heading(index);
        Unit unit = Heading.unit(draft.fullHeading(index));
        if (List.of("wh", "mwh", "w", "mw").contains(key))
            return new Column(
                    index,
                    heading,
                    key.endsWith("h") ? Role.KWH : Role.KW,
                    key,
                    Unit.valueOf(key.toUpperCase(Locale.ROOT)),
                    why,
                    true);
        if (key.equals(Heading.key(Column.AVERAGE_KW)))
            return new Column(index, heading, Role.KWH, "", unit != null && unit.isRate() ? unit : Unit.KW, why, true);
        Role role = Stream.of(Role.values())
                .filter(each -> each != Role.INPUT
                        && each != Role.BILLED_LINE
                        && Heading.key(each.name()).equals(key))
                .findFirst()
                .orElse(null);
        if (role == null
                || role.isStatementPart()
                || (inputs.isAnyInUse() && !Measure.isName(role.spelled()) && !BillsGuess.isKeptName(role))) {
            Optional<String> input = named(key, inputs.own());
            if (input.isEmpty() && role == null && !OTHER_SPELLINGS.containsKey(key) && !key.startsWith("billed"))
                input = named(key, inputs.all());
            if (input.isPresent())
                return new Column(index, heading, roleOfInput(input.get()), input.get(), unit, why, true);
        }
        if (role == null) role = OTHER_SPELLINGS.get(key);
        if (role != null) {
            // The user's word outranks a heading that names another kind of unit.
            boolean misnamed = unit != null
                    && (role == Role.KW
                            ? !unit.isRate() || unit.isReactive()
                            : role == Role.KVARH
                                    ? !unit.isReactive()
                                    : unit.isReactive() || (unit.isRate() && role == Role.KWH));
            return new Column(index, heading, role, "", misnamed ? null : unit, why, true);
        }
        if (key.startsWith("billed")) return new Column(index, heading, Role.BILLED_LINE, typed, null, why, true);
        Set<String> roles = new TreeSet<>(inputs.own());
        Stream.of(Role.values())
                .filter(each -> each != Role.INPUT && each != Role.BILLED_LINE)
                .forEach(each -> roles.add(each.spelled()));
        throw Reason.UNKNOWN_INPUT.refusalAt(
                named.file(),
                named.line(),
                "There is no role or input named " + typed + ", for the column "
                        + draft.column(index).label(),
                Spelling.suggest(typed, roles));
    }

    private static Optional<String> named(String key, Set<String> names) {
        return names.stream().filter(name -> Heading.key(name).equals(key)).findFirst();
    }

    /** An input that is one period's share of a measure is a part of it. */
    static Role roleOfInput(String name) {
        if (name.equals(InputNames.KWH_BEFORE_CHANGE) || !Measure.isName(name)) return Role.INPUT;
        if (name.startsWith(InputNames.KWH_EXPORTED + "_")) return Role.KWH_EXPORTED_PART;
        return name.startsWith("kwh_") ? Role.KWH_PART : name.startsWith("kw_") ? Role.KW_PART : Role.INPUT;
    }
}
