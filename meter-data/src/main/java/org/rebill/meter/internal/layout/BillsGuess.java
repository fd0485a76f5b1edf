package org.rebill.meter.internal.layout;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.tariff.AccountInputs;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.meter.internal.source.Unit;
import org.rebill.meter.internal.table.Captions;
import org.rebill.meter.internal.table.Dates;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Table;

/** Guesses the columns of a table of bills, of dial readings, of accounts or of factors. */
final class BillsGuess {
    private static final String OWN_NAME = "it has that name";
    private static final String OWNER =
            "site|building|property|location|premise|facility|name|address|customer|place|service|\\bid\\b";

    private final Draft draft;
    private final Set<Role> wanted;
    private TariffInputs inputs;

    BillsGuess(Draft draft, Set<Role> wanted, TariffInputs inputs) {
        this.draft = draft;
        this.wanted = wanted;
        this.inputs = inputs;
    }

    /** Whether a role's own name is that of its column even if a tariff has an input so named. */
    static boolean isKeptName(Role role) {
        return List.of(Role.ACCOUNT, Role.TARIFF, Role.FROM, Role.TO, Role.BILLED, Role.IGNORE)
                .contains(role);
    }

    private String key(int column) {
        return FieldNames.key(draft.heading(column));
    }

    /** The inputs of the tariffs that the run and the table name. */
    TariffInputs inputs() {
        return inputs;
    }

    Layout bills() {
        ownNames();
        fields();
        startByItsValues();
        billedLines();
        StatementParts.guess(draft, column -> inputNamed(column, inputs.nearby()) != null);
        Descriptions.guess(draft);
        boolean foreign = QuantityGuess.of(draft, true);
        foreign |= new Captions(draft.table).foreign
                && !draft.isGiven(Role.KWH)
                && draft.with(Role.KWH, Role.KWH_PART, Role.READING).stream()
                        .allMatch(column -> draft.column(column).unit() == null);
        billed();
        for (int column : draft.open(column -> draft.says(column, OWNER)
                && !draft.says(column, QuantityGuess.MONEY + "|bill|invoice|statement|consumption|\\brow"))) {
            if (!draft.has(Role.ACCOUNT) && draft.tellsApart(column))
                draft.set(column, Role.ACCOUNT, "it tells apart rows of the same dates");
        }
        otherInputs();
        if (!foreign) new Alternatives(draft, true).requireNoNamelessNumbers();
        return draft.layout(Layout.Rows.BILLS, foreign);
    }

    Layout sideFile(Layout.Rows rows) {
        ownNames();
        fields();
        otherInputs();
        return draft.layout(rows, false);
    }

    /** A tariff's own name for an input outranks any common name of something else. */
    private void ownNames() {
        for (Role role : wanted) {
            if (isKeptName(role) && role != Role.IGNORE) claim(role, Heading.key(role.name()), OWN_NAME);
        }
        if (wanted.contains(Role.TARIFF)) {
            field(Role.TARIFF);
            // A column of this name may as well hold a price.
            for (int column : draft.open(column -> key(column).equals("rate")
                    && draft.cells(column).stream().anyMatch(cell -> cell.matches("(?i)[a-z].*")))) {
                if (!draft.has(Role.TARIFF)) draft.set(column, Role.TARIFF, "it holds names, and not prices");
            }
            draft.with(Role.TARIFF)
                    .forEach(column -> inputs = inputs.and(
                            Row.column(draft.table.sample(), column).distinct().toList()));
            if (draft.has(Role.TARIFF) && hasColumnOfNoTariff()) addLaterTariffs();
        }
        boolean bills = wanted.contains(Role.BILLED);
        Set<String> own = bills ? inputs.own() : inputs.all();
        for (int column : draft.open()) {
            String name = inputNamed(column, own);
            if (name == null
                    || (bills
                            && List.of(InputNames.KWH, InputNames.KW, InputNames.KWH_EXPORTED)
                                    .contains(name))) continue;
            if (!bills
                    || inputs.isAnyInUse()
                    || draft.heading(column).equals(name)
                    || (!Measure.isName(name) && FieldNames.of(name) == null))
                input(column, name, bills ? GivenColumns.roleOfInput(name) : Role.INPUT);
        }
    }

    private boolean hasColumnOfNoTariff() {
        Set<String> known = new LinkedHashSet<>(List.of(InputNames.KWH, InputNames.KW));
        if (inputs.isAnyInUse()) known.addAll(inputs.own());
        return !draft.open(column -> inputNamed(column, known) == null).isEmpty();
    }

    /** A column may be the input of a tariff that no sampled row names. Only then is a pass over the file worth it. */
    private void addLaterTariffs() {
        List<Integer> columns = draft.with(Role.TARIFF);
        Set<String> ids = new LinkedHashSet<>();
        draft.table.sheet().scan(row -> {
            for (int column : columns) {
                String id = row.cell(column);
                if (row.line() > draft.table.header().line() && !id.isEmpty()) ids.add(id);
            }
            return true;
        });
        inputs = inputs.and(ids);
    }

    private @Nullable String inputNamed(int column, Set<String> names) {
        String heading = draft.heading(column);
        String whole = Heading.key(heading);
        String bare = Heading.key(heading.replaceFirst("(?i)\\((mills.*|kva|kw|y(es)?/no?)\\)$", ""));
        String usual = whole.equals("pf")
                ? "powerfactor"
                : Heading.says(heading, "^((peak|max\\w*|actual|metered|demand)\\W*)*kva\\W*(demand)?$") ? "kva" : bare;
        for (String key : List.of(whole, usual)) {
            for (String name : names) {
                if (Heading.key(name).equals(key)) return name;
            }
        }
        return null;
    }

    private void input(int column, String name, Role role) {
        List<Input> declared = inputs.declared(name);
        // A column headed "Final bill" may as well hold the amount.
        if (name.equals(AccountInputs.FINAL_BILL)
                && declared.isEmpty()
                && draft.mostly(column, cell -> cell.matches(".*\\d.*") && !cell.matches("[01]"))) return;
        if (!declared.isEmpty()
                && declared.stream().allMatch(input -> input.type() == Input.Type.NUMBER)
                && !draft.isNumeric(column)
                && draft.mostly(column, cell -> Heading.unit(cell) != null)) return;
        boolean dollars = draft.heading(column).contains("$") || draft.mostly(column, cell -> cell.contains("$"));
        if (dollars
                && !declared.isEmpty()
                && declared.stream()
                        .allMatch(input -> input.type() != Input.Type.NUMBER
                                || !input.unit().matches("(?i)|.*(dollar|\\$|usd).*")))
            throw draft.doubt(
                    column,
                    "The column " + draft.heading(column) + " holds dollars, and the input " + name + " does not",
                    "billed_LINE if it is a line of the bill, or ignore");
        for (int other : draft.with(role)) {
            if (!draft.column(other).name().equals(name)) continue;
            if (!draft.isGiven(other)) throw twice(other, column, name);
            draft.ignore(column, "another column is named as " + name);
        }
        draft.set(column, role, name, "a tariff has an input of that name");
    }

    private RefusalException twice(int first, int second, String role) {
        String name = draft.heading(first);
        boolean same = name.equalsIgnoreCase(draft.heading(second));
        return draft.table.fault(
                "The column " + draft.heading(second) + " is there twice" + (same ? "" : ", also as " + name),
                same ? "Keep one" : "Choose one, as with " + draft.column(first).option(role));
    }

    private void fields() {
        for (Role role : FieldNames.PATTERNS.keySet()) {
            if (!wanted.contains(role)) continue;
            // A finer date makes a coarser one needless.
            boolean needless = wanted.contains(Role.BILLED)
                    && switch (role) {
                        case PERIOD, DATE -> draft.has(Role.TO) || draft.has(Role.PERIOD);
                        case YEAR, MONTH -> draft.has(Role.FROM, Role.TO, Role.PERIOD, Role.DATE);
                        default -> false;
                    };
            if (!needless) field(role);
        }
    }

    private void field(Role role) {
        for (String pattern : requireNonNull(FieldNames.PATTERNS.get(role)))
            claim(role, pattern, "its heading says so");
    }

    private void claim(Role role, String pattern, String why) {
        if (draft.has(role)) return;
        List<Integer> found = draft.open(column -> FieldNames.matches(key(column), pattern) && suits(role, column));
        if (found.isEmpty()) return;
        int best = Collections.max(
                found,
                Comparator.comparing((Integer column) -> key(column).equals(Heading.key(role.name()))
                        ? Long.MAX_VALUE
                        : draft.cells(column).stream().distinct().count()));
        for (int other : found) {
            boolean identifies = role == Role.ACCOUNT || role == Role.METER;
            boolean outranked =
                    key(best).equals(Heading.key(role.name())) && !key(other).equals(key(best));
            if (other != best
                    && !outranked
                    && !(identifies && !key(other).equals(key(best)))
                    && !draft.always(
                            row -> row.cell(other).isEmpty() || row.cell(other).equals(row.cell(best))))
                throw twice(Math.min(best, other), Math.max(best, other), role.spelled());
        }
        draft.set(best, role, why);
    }

    /** A heading alone can mislead: "Start Time" may hold no date, and "Period" a time of use. */
    private boolean suits(Role role, int column) {
        if (role != Role.BILLED && draft.heading(column).contains("$")) return false;
        if (draft.cells(column).isEmpty()) return true;
        return switch (role) {
            case FROM, TO ->
                !draft.mostly(
                        column,
                        cell -> Optional.ofNullable(Dates.either(cell))
                                .filter(stamp -> stamp.date() == null)
                                .isPresent());
            case DATE -> !draft.mostly(column, cell -> cell.length() < 3 || cell.matches("\\p{L}+"));
            case PERIOD -> draft.mostly(column, cell -> Table.holdsDate(cell) || Dates.MONTH_FIRST.month(cell) != null);
            case DAYS -> draft.isNumeric(column);
            default -> true;
        };
    }

    /** With one date a row, a column of any name gives the start if it holds the dates of the rows before, or the days since. */
    private void startByItsValues() {
        List<Integer> ends = draft.with(Role.TO, Role.DATE, Role.BILL_DATE);
        if (ends.isEmpty() || draft.has(Role.FROM, Role.PERIOD, Role.DAYS)) return;
        for (Dates order : List.of(Dates.MONTH_FIRST, Dates.DAY_FIRST)) {
            Set<LocalDate> days = Row.column(draft.sample, ends.get(0))
                    .flatMap(cell -> Stream.ofNullable(order.date(cell)))
                    .collect(Collectors.toSet());
            for (int column : draft.open(each -> Heading.unit(draft.heading(each)) == null)) {
                for (Role role : List.of(Role.FROM, Role.DAYS)) {
                    long following = draft.sample.stream()
                            .filter(row -> {
                                LocalDate to = order.date(row.cell(ends.get(0)));
                                String cell = row.cell(column);
                                LocalDate from = role == Role.FROM
                                        ? order.date(cell)
                                        : to != null && cell.matches("\\d{1,3}")
                                                ? to.minusDays(Integer.parseInt(cell))
                                                : null;
                                return to != null
                                        && from != null
                                        && from.plusDays(1).isBefore(to)
                                        && (days.contains(from)
                                                || (role == Role.FROM && days.contains(from.minusDays(1))));
                            })
                            .count();
                    if (following > (draft.says(column, "da[ty]|jour") ? 0 : 2)
                            && following * 2 >= draft.sample.size()
                            && !draft.has(Role.FROM, Role.DAYS)
                            && !draft.says(column, "\\bdue\\b|paid|payment"))
                        draft.set(
                                column,
                                role,
                                role == Role.FROM
                                        ? "its dates follow the previous row's end"
                                        : "it holds the days since the previous row");
                }
            }
        }
    }

    /** "Billed energy" may be the dollars of that line, or its kWh. */
    private void billedLines() {
        for (int column : draft.open(column -> key(column).startsWith("billed")
                && FieldNames.BILLED.stream().noneMatch(names -> FieldNames.matches(key(column), names)))) {
            String heading = draft.heading(column);
            boolean couldBeQuantity = Heading.says(heading, "^billed\\W*(demand|energy|usage|use|consumption)\\W*$")
                    && !heading.matches("[a-z_]+")
                    && !heading.contains("$");
            if (Heading.unit(heading) != null && !Heading.says(heading, QuantityGuess.MONEY)) continue;
            if (Heading.says(heading, "kva|therm|\\bdays\\b")) continue;
            if (couldBeQuantity && !draft.mostly(column, cell -> cell.matches(".*\\$.*"))) {
                if (!draft.mostly(column, cell -> cell.matches(".*\\d[.,]\\d\\d\\)?")) || equalsAnother(column))
                    continue;
                if (draft.open(other -> other != column
                                && Heading.unit(draft.heading(other))
                                        == (draft.says(column, "demand") ? Unit.KW : Unit.KWH))
                        .isEmpty())
                    throw draft.doubt(
                            column,
                            "The column " + heading + " could hold dollars or a quantity",
                            "kw, kwh, " + Heading.words(heading).replace(' ', '_') + " for dollars, or ignore");
            }
            draft.set(
                    column,
                    Role.BILLED_LINE,
                    Heading.words(heading)
                            .replaceAll("[^\\p{L}\\d]+", " ")
                            .strip()
                            .replace(' ', '_'),
                    "its heading names a line of the bill");
        }
    }

    private boolean equalsAnother(int column) {
        return draft.open(other -> other != column && Heading.unit(draft.heading(other)) != null).stream()
                .anyMatch(other -> draft.sample.stream()
                        .anyMatch(row -> !row.cell(column).matches("[0.,]*")
                                && row.cell(other).equals(row.cell(column))));
    }

    private void billed() {
        boolean withGas =
                IntStream.range(0, draft.width()).anyMatch(column -> Heading.isForeign(draft.heading(column)));
        for (int tier = 1; tier < FieldNames.BILLED.size() && !draft.has(Role.BILLED); tier++) {
            String names = FieldNames.BILLED.get(tier);
            List<Integer> headed = draft.open(column -> FieldNames.matches(key(column), names)
                    && (draft.isNumeric(column)
                            || draft.cells(column).isEmpty()
                            || draft.mostly(column, cell -> cell.matches("(?i).*\\d ?CR|\\$ *-"))));
            if (headed.isEmpty()) continue;
            List<Integer> found = currentCharges(headed);
            int first = found.get(0);
            String doubt = withGas && tier > 1
                    ? "it may include gas or water"
                    : found.size() > 1
                                    && !draft.always(row -> found.stream()
                                            .allMatch(column -> row.cell(column).equals(row.cell(first))))
                            ? "another column could be the bill's amount too"
                            : "";
            if (doubt.isEmpty()) {
                draft.set(first, Role.BILLED, "its heading says so");
            } else {
                found.forEach(column -> draft.ignore(column, doubt));
                draft.note("the column " + draft.heading(first) + " is not taken as the amount billed, since " + doubt
                        + ". If it is, give " + draft.column(first).option("billed") + ".");
                return;
            }
        }
    }

    /** Where tax or a balance explains why two totals differ, the current charges are the nearer to the tariff's bill. */
    private List<Integer> currentCharges(List<Integer> totals) {
        List<Integer> current = totals.stream()
                .filter(column -> draft.says(column, "current|\\bnew\\b"))
                .toList();
        return current.isEmpty() || !draft.has(Role.TAX, Role.LATE_FEE, Role.PREVIOUS_BALANCE, Role.OTHER_CHARGES)
                ? totals
                : current;
    }

    /** A near miss of a name is refused, because skipping it would give a plausible wrong bill. */
    private void otherInputs() {
        for (int column : draft.open(column -> !draft.heading(column).isEmpty())) {
            String name = inputNamed(column, inputs.nearby());
            if (name != null && !Measure.isName(name)) {
                input(column, name, Role.INPUT);
                continue;
            }
            if (FieldNames.of(draft.heading(column)) != null) {
                draft.ignore(column, "another column is a better match");
                continue;
            }
            Set<String> known = new LinkedHashSet<>(wanted.contains(Role.BILLED) ? inputs.own() : inputs.all());
            Stream.of(Role.ACCOUNT, Role.TARIFF, Role.FROM, Role.BILLED, Role.MULTIPLIER)
                    .filter(role -> wanted.contains(role) && !draft.has(role))
                    .forEach(role -> known.add(role.spelled()));
            IntStream.range(0, draft.width())
                    .forEach(other -> known.remove(draft.column(other).spelledRole()));
            String nearest = draft.says(column, "^(amount|charges?|fee)$")
                    ? null
                    : Spelling.nearest(draft.heading(column).replaceFirst(" *\\(.*\\)$", ""), known);
            if (nearest != null)
                throw Reason.UNKNOWN_INPUT.refusalAt(
                        draft.table.file().name(),
                        draft.table.header().line(),
                        "There is no input named " + draft.heading(column),
                        "Did you mean " + nearest + "? If so, and its figures are in that input's own unit, give "
                                + draft.column(column).option(nearest) + ", and if not, "
                                + draft.column(column).option("ignore"));
            if (draft.says(column, QuantityGuess.MONEY)) draft.ignore(column, "it is money, and not the bill's amount");
        }
    }
}
