package org.rebill.meter.internal.layout;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.rebill.engine.RefusalException;
import org.rebill.meter.internal.source.Flow;
import org.rebill.meter.internal.source.Unit;
import org.rebill.meter.internal.table.Cells;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Quantity;
import org.rebill.meter.internal.table.Row;

/** Decides among columns that could each hold the same quantity. Two are added only if they are parts of it. */
final class Alternatives {
    private static final String ENERGY_ROLES =
            "kwh for all the energy delivered, kwh_part for a share that adds to others, kwh_exported, kwh_net or ignore";

    private static final String NAMELESS =
            "^((ch|chan|channel|col|column|field|data|reg|series|var|item|unnamed)\\W*([a-z]|\\d+)?|[a-z]\\d*)?$";

    private final Draft draft;
    private final boolean bills;

    Alternatives(Draft draft, boolean bills) {
        this.draft = draft;
        this.bills = bills;
    }

    private String label(int column) {
        return draft.column(column).label();
    }

    void settleEnergy(Role role, List<Integer> all) {
        List<Integer> wholes = new ArrayList<>(all);
        Role partRole = role == Role.KWH ? Role.KWH_PART : role == Role.KWH_EXPORTED ? Role.KWH_EXPORTED_PART : null;
        boolean soleValue = draft.intake.overrides().valueColumn != null && draft.isGiven(role);
        if (partRole != null && !soleValue) wholes.removeAll(settleParts(role, partRole, all));
        if (draft.isGiven(role)) {
            int chosen = draft.with(role).get(0);
            for (int other : wholes) {
                if (explains(role, chosen, other)) continue;
                draft.ignore(other, "another column is named as " + role.spelled());
                draft.note("the column " + label(other) + " holds energy, and is not used, since " + label(chosen)
                        + " is named as " + role.spelled() + ".");
            }
            return;
        }
        if (wholes.isEmpty()) return;
        if (wholes.size() > 2 && partRole != null && settleUnnamedParts(role, partRole, wholes)) return;
        int best = wholes.size() == 1
                ? wholes.get(0)
                : Collections.max(
                        wholes,
                        Comparator.comparing(this::rank)
                                .thenComparing(this::filled)
                                .thenComparing(column -> -column));
        if (draft.meaning(best).other() == Meaning.Other.HEAT_UNITS)
            throw draft.table.fault(
                    "The energy of " + label(best)
                            + " is in Btu or joules, which does not give back the meter's kWh exactly",
                    "Download it in kWh; or convert it, and write kWh as its unit");
        if (draft.says(best, "bank|balance|carr(y|ied)|loss|adjust|credit") && !ignoreIfEmpty(best))
            throw draft.doubt(
                    best, "The column " + label(best) + " holds energy that may not be the meter's own", ENERGY_ROLES);
        List<Integer> parts = partRole == null ? List.of() : draft.with(partRole);
        // A lone part has nothing else to add up with.
        if (partRole != null
                && parts.size() == 1
                && draft.isGiven(parts.get(0))
                && draft.column(parts.get(0)).name().isEmpty()
                && !draft.says(best, "total")) draft.set(best, partRole, "it adds up with " + label(parts.get(0)));
        draft.set(
                best,
                role,
                wholes.size() == 1 && !isPlain(best) ? "it is the only column that could be" : "its heading says so");
        for (int other : wholes) {
            if (other != best && !explains(role, best, other))
                throw draft.doubt(
                        other,
                        "The columns " + label(best) + " and " + label(other) + " each hold energy, and differ",
                        ENERGY_ROLES + "; " + label(best) + " may need its role too");
        }
    }

    /** Returns the columns that are parts. */
    private List<Integer> settleParts(Role role, Role partRole, List<Integer> all) {
        List<Integer> parts = all.stream()
                .filter(column -> !PartNames.inHeading(draft.heading(column)).isEmpty())
                .toList();
        int count = parts.size() + draft.with(partRole).size();
        if (count == 1 && parts.size() == 1) {
            int part = parts.get(0);
            if (draft.meaning(part).part().isEmpty()) return List.of();
            if (draft.meaning(part).unit() == null && !bills && all.size() > 1)
                draft.ignore(part, "it names a period, and no unit");
            else if (all.size() == 1 && !draft.has(role))
                throw draft.doubt(
                        part,
                        "The column " + label(part) + " holds one part of the energy, and no column holds the rest",
                        role.spelled() + " if it is all of it, kw if it is demand, or ignore");
        }
        parts.forEach(column -> draft.set(column, partRole, "its heading names a period, tier or phase"));
        return parts;
    }

    /** Columns of any names are parts if one of them is always the others' sum. */
    private boolean settleUnnamedParts(Role role, Role partRole, List<Integer> columns) {
        for (int total : columns) {
            List<Integer> parts =
                    columns.stream().filter(column -> column != total).toList();
            if (!draft.says(total, "total|sum|^\\W*kwh\\W*$")
                    || !draft.sample.stream()
                            .allMatch(row -> Parts.agree(
                                    number(row, total),
                                    parts.stream()
                                            .map(part -> number(row, part))
                                            .reduce(BigDecimal::add)
                                            .orElseThrow(),
                                    columns.size()))) continue;
            draft.set(total, role, "it is the sum of other columns");
            parts.forEach(part -> draft.set(part, partRole, "it adds up with others to " + label(total)));
            return true;
        }
        return false;
    }

    private BigDecimal number(Row row, int column) {
        return requireNonNullElse(draft.value(row, column), BigDecimal.ZERO);
    }

    /** Whether a heading has no word that could make it a share of the energy, or something else. */
    private boolean isPlain(int column) {
        return Heading.words(draft.heading(column))
                .replaceAll(
                        "\\b([km]?w ?h?|kvarh?|total|electric\\w*|usage|use[d]?|energ\\w+|consum\\w+|consomm\\w+|deliver\\w+|import\\w*|export\\w*|receiv\\w+|generat\\w+|net|meter\\w*|actual|bill\\w*|quantity|value|interval|in|of)\\b|\\W",
                        "")
                .isEmpty();
    }

    private int rank(int column) {
        Meaning meaning = draft.meaning(column);
        return (filled(column) > 0 ? 128 : 0)
                + (meaning.other() == null && !draft.says(column, "lead|bank|balance|loss") ? 64 : 0)
                + (meaning.unit() != null ? 32 : 0)
                + (meaning.unit() == null || !meaning.unit().isRate() ? 16 : 0)
                + (meaning.unit() != null && meaning.unit().isReactive()
                        ? (meaning.flow() == Flow.RECEIVED ? 0 : 8)
                        : draft.says(column, "import|export|(to|from).(the.)?grid")
                                ? 12
                                : meaning.flow() != null && !draft.says(column, "consum|generat") ? 8 : 0)
                + (Heading.key(draft.heading(column)).matches("kwh?") ? 4 : 0)
                + (QuantityGuess.isAsBilled(draft, column) ? 0 : 2)
                + (meaning.unit() == Unit.MWH ? 0 : 1);
    }

    private long filled(int column) {
        return Row.column(draft.sample, column).filter(Quantity::looksLikeOne).count();
    }

    /** Gives the other column a role if something shows that it cannot change the bill. */
    private boolean explains(Role role, int best, int other) {
        Meaning meaning = draft.meaning(other);
        if (ignoreIfEmpty(other) || ignoreIfSame(best, other)) return true;
        if (role == Role.KWH
                && draft.has(Role.KWH_NET)
                && ignoreIfSame(draft.with(Role.KWH_NET).get(0), other)) return true;
        if (role == Role.KWH && !draft.has(Role.KWH_NET) && draft.has(Role.KWH_EXPORTED)) {
            int exports = draft.with(Role.KWH_EXPORTED).get(0);
            if (draft.sample.stream()
                    .allMatch(row -> Parts.agree(
                            number(row, other),
                            number(row, best).subtract(number(row, exports).abs()),
                            3))) draft.set(other, Role.KWH_NET, "it is delivered less received energy");
        }
        if (role == Role.KVARH) draft.ignore(other, label(best) + " gives the lagging kVARh");
        else if (meaning.other() == Meaning.Other.HEAT_UNITS) draft.ignore(other, "it is the energy in other units");
        else if (draft.says(other, "consum|generat")
                && draft.says(best, "import|export|(to|from).(the.)?grid|deliver|receiv|inflow|outflow")
                && !draft.says(other, "deliver|receiv"))
            draft.ignore(other, "it counts energy behind the meter, and " + label(best) + " what crossed it");
        else if (meaning.unit() == null && meaning.flow() == null && !draft.says(other, "usage|energ|\\buse|load"))
            draft.ignore(other, "it names no unit, and " + label(best) + " does");
        else if (!bills && isCoarser(best, other))
            draft.ignore(other, "it is the energy of " + label(best) + " in longer reads");
        else if (bills
                && Heading.key(draft.heading(best)).equals("kwh")
                && isPlain(other)
                && !Heading.key(draft.heading(other)).equals("kwh")
                && draft.isOpen(other)) {
            draft.ignore(other, "the column " + label(best) + " has the input's own name");
            draft.note("the column " + label(other) + " differs from " + label(best)
                    + ", which is the one billed. To choose, use --column.");
        }
        return !draft.isOpen(other);
    }

    boolean ignoreIfEmpty(int column) {
        if (!draft.always(
                row -> Cells.isBlank(row.cell(column)) || row.cell(column).matches("[0.,]+"))) return false;
        draft.ignore(column, "it is empty or zero in every row");
        return true;
    }

    private boolean ignoreIfSame(int best, int other) {
        if (!draft.always(row -> row.cell(other).isEmpty()
                || row.cell(other).equals(row.cell(best))
                || Parts.agree(number(row, best), number(row, other), 1))) return false;
        // Two phases or two meters may well be alike, and still count twice.
        if (!isPlain(other) && !isPlain(best)) return false;
        draft.ignore(other, "it repeats " + label(best) + " in every row");
        return true;
    }

    /** Columns of one energy at two lengths of read have the same sum. */
    private boolean isCoarser(int best, int other) {
        Function<Integer, BigDecimal> sum = column ->
                draft.sample.stream().map(row -> number(row, column)).reduce(BigDecimal.ZERO, BigDecimal::add);
        return filled(other) * 2 <= filled(best)
                && sum.apply(other)
                                .subtract(sum.apply(best))
                                .abs()
                                .movePointRight(1)
                                .compareTo(sum.apply(best))
                        < 0;
    }

    /** On a bill, "Generation" may be the supplier's charge on the very energy that was delivered. */
    void requireGenerationIsNoSupply() {
        for (int column : draft.with(Role.KWH_EXPORTED)) {
            if (draft.isGiven(column) || !draft.says(column, "generat")) continue;
            for (int delivered : draft.with(Role.KWH)) {
                if (draft.says(delivered, "delivery|distribution")
                        || (bills
                                && draft.sample.stream()
                                        .allMatch(row -> row.cell(column).equals(row.cell(delivered)))))
                    throw draft.doubt(
                            column,
                            "The column " + label(column) + " may be exports, or the supply of the energy in "
                                    + label(delivered),
                            "kwh_exported or ignore");
            }
        }
    }

    void settleDemand(List<Integer> all) {
        List<Integer> wholes = new ArrayList<>();
        // "Peak kW" is the highest demand of all, unless another period stands beside it.
        boolean byPeriod = draft.has(Role.KW_PART)
                || all.stream().anyMatch(column -> draft.says(column, "\\b(on|off|mid)\\b|(on|off|mid)peak|shoulder"));
        for (int column : all) {
            if (Heading.flow(draft.heading(column)) == Flow.RECEIVED)
                draft.ignore(column, "it is the peak or the rate of exports, whose energy alone is priced");
            else if (draft.says(column, "contract|ratchet|\\bmin(imum)?\\b|threshold|capacity|souscrite"))
                draft.ignore(column, "it is a term of service, and no tariff in use has an input of its name");
            else if (!bills && !draft.meaning(column).part().isEmpty() && byPeriod)
                draft.ignore(column, "the reads give each period's demand");
            else if (byPeriod
                    && draft.meaning(column).part().startsWith("period:")
                    && !QuantityGuess.isAsBilled(draft, column))
                draft.set(column, Role.KW_PART, "its heading names a period");
            else wholes.add(column);
        }
        if (wholes.isEmpty()) return;
        int best = draft.has(Role.KW)
                ? draft.with(Role.KW).get(0)
                : Collections.max(
                        wholes,
                        Comparator.comparing((Integer column) -> !bills && draft.says(column, "max|peak"))
                                .thenComparing(column -> filled(column) > 0)
                                .thenComparing(column -> !QuantityGuess.isAsBilled(draft, column))
                                .thenComparing(this::rank));
        if (draft.isOpen(best)
                && QuantityGuess.isAsBilled(draft, best)
                && !draft.has(Role.KW_PART, Role.KW_READING)
                && filled(best) > 0) takeBilledDemand(best);
        if (!QuantityGuess.isAsBilled(draft, best)) draft.set(best, Role.KW, "its heading says so");
        for (int other : wholes) {
            if (!draft.isOpen(other)) continue;
            if (QuantityGuess.isAsBilled(draft, other))
                draft.ignore(other, "it is the demand as billed, which the tariff works out from the metered kW");
            else if (!bills || draft.isGiven(Role.KW)) draft.ignore(other, label(best) + " gives the demand");
            else if (!ignoreIfEmpty(other)
                    && !draft.always(row -> number(row, best).compareTo(number(row, other)) == 0))
                throw draft.doubt(
                        other,
                        "The columns " + label(best) + " and " + label(other) + " each hold demand, and differ",
                        "kw, another of the tariff's inputs, or ignore");
            else draft.ignore(other, "it repeats " + label(best) + " in every row");
        }
    }

    /** A ratchet applied twice changes little, but a power factor would raise the demand again. */
    private void takeBilledDemand(int column) {
        if (draft.with(Role.INPUT).stream()
                .anyMatch(input -> draft.column(input).name().matches(".*(factor|kva).*")))
            throw draft.doubt(
                    column,
                    "The column " + label(column)
                            + " may already be adjusted for the power factor, and no column gives the metered kW",
                    "kw if it is not, or ignore");
        draft.set(column, Role.KW, "no column gives the metered demand");
        draft.note("the column " + label(column)
                + " is taken as the metered kW, though it may include a ratchet or a minimum.");
    }

    void settleDials(Role role, List<Integer> columns) {
        boolean repeated = !bills
                && (role == Role.EXPORT_READING
                        ? draft.has(Role.KWH_EXPORTED, Role.KWH_EXPORTED_PART, Role.KWH_NET)
                        : draft.has(Role.KWH, Role.KWH_PART, Role.KWH_NET));
        boolean ofParts = columns.size() > 1
                && columns.stream()
                        .allMatch(column ->
                                !PartNames.inHeading(draft.heading(column)).isEmpty());
        for (int column : columns) {
            if (repeated || (ofParts && draft.has(Role.KWH, Role.KWH_PART)))
                draft.ignore(column, "it is the register of energy that another column gives");
            else if (draft.isGiven(role)) draft.ignore(column, "another column is named as " + role.spelled());
            else if (draft.always(row -> row.cell(column).isEmpty())) draft.ignore(column, "it is empty");
            else if (!draft.has(role) || ofParts)
                draft.set(
                        column, role, bills ? "its heading says so" : "its heading says so, and its values only grow");
            else
                throw draft.doubt(
                        column,
                        "The columns " + label(draft.with(role).get(0)) + " and " + label(column)
                                + " each hold a meter's readings",
                        "reading, previous_reading, export_reading, previous_export_reading, kw_reading or ignore");
        }
    }

    /** A heading that says nothing, such as "Channel 2", may stand over exports or demand. A row's own number does not. */
    void requireNoNamelessNumbers() {
        if (draft.has(Role.UNIT, Role.KWH_EXPORTED)
                && !draft.has(Role.KWH, Role.KWH_PART, Role.KWH_NET, Role.READING)
                && (bills || !draft.has(Role.KW))) {
            List<Integer> unknown = draft.open(draft::isNumeric);
            if (!unknown.isEmpty())
                throw draft.doubt(
                        unknown.get(0),
                        "No column is named for the energy delivered, and " + label(unknown.get(0)) + " could hold it",
                        "kwh or ignore");
        }
        List<Integer> late = draft.open(this::hasNamelessNumbersLater);
        if (!late.isEmpty()) throw namelessNumbers(late.get(0));
        for (int column : draft.open(column -> isNameless(draft, column))) {
            List<String> cells = draft.cells(column);
            boolean labels = cells.stream().allMatch(cell -> cell.matches("\\d+"))
                    && ((cells.size() > 2
                                    && cells.stream().distinct().count() == 1
                                    && !draft.heading(column).matches(".*\\d"))
                            || IntStream.range(0, cells.size())
                                    .allMatch(i -> cells.get(i).equals(String.valueOf(i))
                                            || cells.get(i).equals(String.valueOf(i + 1))));
            if (!labels && !ignoreIfEmpty(column)) throw namelessNumbers(column);
        }
    }

    /** A channel may be empty until the first meter that has it, far below the sample. */
    private boolean hasNamelessNumbersLater(int column) {
        return !draft.heading(column).isEmpty()
                && draft.says(column, NAMELESS)
                && draft.cells(column).isEmpty()
                && !draft.always(row -> row.cell(column).isEmpty()
                        || !Quantity.looksLikeOne(row.cell(column))
                        || row.cell(column).matches("[0.,]+"));
    }

    private RefusalException namelessNumbers(int column) {
        return draft.doubt(
                column,
                "The column " + label(column) + " holds numbers, and does not say of what",
                "kwh, kwh_exported, kwh_part, kw, any other role or input, or ignore");
    }

    static boolean isNameless(Draft draft, int column) {
        return draft.says(column, NAMELESS) && draft.isNumeric(column);
    }
}
