package org.rebill.meter.internal.layout;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Ledger;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.source.Unit;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Table;

/** Makes the one guess of a table's layout that every command uses, and enters it in the ledger. */
public final class Layouts {
    /** A table of bills, with the inputs of the tariffs that it is billed under. */
    public record OfBills(Layout layout, TariffInputs inputs) {}

    private final TariffInputs inputs;
    private final Intake intake;
    private final Set<Layout> made = new LinkedHashSet<>();

    public Layouts(TariffInputs inputs, Intake intake) {
        this.inputs = inputs;
        this.intake = intake;
    }

    /** Null if the rows are reads or days. */
    public @Nullable OfBills ofBills(Table table) {
        if (isPlain(table) || !DayColumns.of(table).isEmpty()) return null;
        Draft draft = new Draft(table, table.header(), intake);
        Layout.Rows saved = GivenColumns.apply(draft, false, inputs);
        if (saved != null ? saved != Layout.Rows.BILLS : !RowKinds.areBills(draft)) return null;
        String chosen = intake.overrides().valueColumn;
        if (chosen != null) {
            int column = GivenColumns.require(draft, chosen, "--value-column");
            draft.give(new Column(
                    column,
                    draft.heading(column),
                    Role.KWH,
                    "",
                    Heading.unit(draft.heading(column)),
                    "--value-column says so",
                    false));
        }
        BillsGuess guess = new BillsGuess(draft, EnumSet.allOf(Role.class), inputs);
        Layout layout = guess.bills();
        if (!layout.foreign()) layout = layout.with(new DateCells(layout).firstOrderOfBills(table, intake));
        return new OfBills(entered(table, layout), guess.inputs());
    }

    /** The plain form, with times of day, leaves nothing to tell. */
    private boolean isPlain(Table table) {
        List<String> headings = table.header().cells();
        if (!intake.overrides().columns.isEmpty()
                || !(headings.equals(List.of("start", "kwh")) || headings.equals(List.of("account", "start", "kwh"))))
            return false;
        return Row.column(table.sample(), headings.size() - 2)
                .limit(3)
                .anyMatch(cell -> cell.length() > 15 && !cell.startsWith("00:00", 11));
    }

    /** {@code likely} is the order of dates in the files beside it, if they prove one. */
    public Layout ofReads(Table table, Overrides.@Nullable DateOrder likely) {
        Draft draft = new Draft(table, table.header(), intake);
        GivenColumns.apply(draft, false, inputs);
        Layout layout = new ReadsGuess(draft, DayColumns.of(table)).guess();
        if (layout.foreign()) return entered(table, layout);
        // --reads may name a file of bills.
        boolean bills = layout.has(Role.FROM)
                && layout.has(Role.TO)
                && layout.rows() == Layout.Rows.READS
                && RowKinds.areBills(draft);
        return entered(
                table,
                layout.with(
                        bills
                                ? new DateCells(layout).orderOfBills(table, intake)
                                : DateCells.orderOfReads(table, layout, likely, intake)));
    }

    /** Under a further header of the same table, which may name other series but not move the columns. */
    public Layout under(Table table, Layout first, Row header) {
        Draft draft = new Draft(table, header, intake);
        for (Column column : first.columns()) {
            String heading = header.cell(column.index());
            boolean timed = List.of(Role.FROM, Role.TO, Role.DATE, Role.TIME, Role.PERIOD)
                    .contains(column.role());
            if (heading.equals(column.heading())
                    || (timed
                            && Heading.says(heading, Table.TIME_WORDS)
                            && first.all(Role.FROM, Role.TO, Role.DATE, Role.TIME, Role.PERIOD)
                                            .size()
                                    == 1)) {
                if (column.index() < draft.width()) draft.give(column);
            } else if (Heading.unit(column.heading()) == null
                    || (Heading.unit(heading) == null && !Heading.isForeign(heading))) {
                throw table.file()
                        .fault(
                                header.line(),
                                "This header has other columns than the one on line "
                                        + table.header().line(),
                                "Put each table in a file of its own");
            }
        }
        List<Integer> changed = draft.open();
        GivenColumns.apply(draft, true, inputs);
        // A block of peaks is no fault beside one of energy.
        draft.open(column -> draft.says(column, "max|peak") && Heading.unit(draft.heading(column)) == Unit.KW)
                .forEach(column -> draft.set(column, Role.KW, "its heading says so"));
        boolean foreign = QuantityGuess.of(draft, false);
        Ledger.Entry entry = intake.ledger().of(table.file());
        changed.stream()
                .map(draft::column)
                .map(Layouts::item)
                .filter(item -> !entry.items.contains(item))
                .forEach(entry.items::add);
        return draft.layout(first.rows(), foreign).with(first.dateOrder());
    }

    public Layout ofSideFile(Table table, Layout.Rows rows) {
        Draft draft = new Draft(table, table.header(), intake);
        GivenColumns.apply(draft, true, inputs);
        Set<Role> wanted = rows == Layout.Rows.ACCOUNTS
                ? EnumSet.of(Role.ACCOUNT, Role.TARIFF, Role.FROM)
                : EnumSet.of(Role.MONTH, Role.DATE, Role.YEAR);
        return entered(table, new BillsGuess(draft, wanted, inputs).sideFile(rows));
    }

    /** The role that a heading of a monthly file suggests by itself. */
    public @Nullable Role suggestedBy(String heading) {
        for (Overrides.NamedColumn named : intake.overrides().columns) {
            if (Heading.key(named.heading()).equals(Heading.key(heading))) return FieldNames.of(named.role());
        }
        return FieldNames.of(heading);
    }

    /** Each that has been guessed, once. */
    public List<Layout> made() {
        return List.copyOf(made);
    }

    /** "x100" may say that the figures are hundreds, or that they have been multiplied. */
    private void requireNoScale(Table table, Layout layout) {
        for (Column column :
                layout.all(Role.KWH, Role.KWH_PART, Role.KWH_EXPORTED, Role.KWH_NET, Role.KW, Role.READING)) {
            boolean multiplied = layout.rows() != Layout.Rows.BILLS || column.role() == Role.READING;
            if (!column.named()
                    && !(multiplied && intake.overrides().multiplier != null)
                    && Heading.says(
                            column.heading(),
                            "(\\bx|\u00d7|\\*) ?(?!1\\b)\\d|thousand(?!.watt)|hundreds|milliers|(?<!\\d)000s?\\b|\\b1,?000s?\\b")
                    && !Heading.says(column.heading(), "^x\\d"))
                throw table.fault(
                        "The heading " + column.label() + " gives a scale for its figures",
                        multiplied
                                ? "Give it with --multiplier, or --multiplier 1 if they include it"
                                : "Write the figures in full; or give " + column.option("mwh")
                                        + " if they are thousands of kWh");
        }
    }

    private Layout entered(Table table, Layout layout) {
        requireNoScale(table, layout);
        if (!layout.foreign()) made.add(layout);
        Ledger.Entry entry = intake.ledger().of(table.file());
        entry.outcome = layout.rows().words
                + (table.header().line() > 0
                        ? ", below the header on line " + table.header().line()
                        : "");
        entry.items.clear();
        layout.columns().stream()
                .filter(column -> !column.heading().isEmpty()
                        || Row.column(table.sample(), column.index()).findAny().isPresent())
                .map(Layouts::item)
                .forEach(entry.items::add);
        List<String> unused = layout.all(Role.IGNORE).stream()
                .filter(column -> !column.why().startsWith("--") && entry.items.contains(item(column)))
                // Other parts of the input may fill it, and use it.
                .filter(column -> intake.overrides().extent == Overrides.Extent.WHOLE
                        || Row.column(table.sample(), column.index()).findAny().isPresent())
                .map(Column::label)
                .toList();
        if (!unused.isEmpty() && !layout.foreign())
            intake.note(
                    table.file(),
                    "these columns are not used: " + unused.stream().limit(10).collect(Collectors.joining(", "))
                            + (unused.size() > 10 ? " and more." : "."));
        return layout;
    }

    private static Ledger.Item item(Column column) {
        return new Ledger.Item(
                column.heading().isEmpty() ? column.label() : column.heading(), column.spelledRole(), column.why());
    }
}
