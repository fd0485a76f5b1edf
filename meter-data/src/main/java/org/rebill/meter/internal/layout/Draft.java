package org.rebill.meter.internal.layout;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Ledger;
import org.rebill.meter.internal.source.Unit;
import org.rebill.meter.internal.table.Captions;
import org.rebill.meter.internal.table.Cells;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Quantity;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Table;

/** A layout being guessed: the roles decided so far, and what the cells show. The first role given to a column stands. */
final class Draft {
    private static final int PREVIEWED_ROWS = 12;

    final Table table;
    final Intake intake;

    /** The first rows of data. */
    List<Row> sample;

    private final Row header;
    private final @Nullable Column[] columns;
    private final BitSet given = new BitSet();

    Draft(Table table, Row header, Intake intake) {
        this.table = table;
        this.header = header;
        this.intake = intake;
        List<Row> below = table.sample();
        List<Row> data = table.sampledData();
        sample = data.isEmpty() ? below : data;
        columns = new Column[Math.max(header.cells().size(), RowFit.unheadedWidth(header, sample))];
        List<List<String>> first = new ArrayList<>();
        for (int i = 0; i < Math.min(PREVIEWED_ROWS, sample.size()); i++)
            first.add(sample.get(i).cells());
        intake.ledger().previews().putIfAbsent(table.file().name(), new Ledger.Preview(header.cells(), first));
    }

    /** The first rows of data, led by one meter's however the file is sorted. */
    List<Row> sampleLedByAMeter() {
        List<Row> led = table.sampledDataLedBy(IntStream.range(0, width())
                .filter(i -> isOpen(i)
                        ? Heading.isAccount(heading(i)) || Heading.isMeter(heading(i))
                        : column(i).role() == Role.ACCOUNT || column(i).role() == Role.METER)
                .boxed()
                .toList());
        return led.isEmpty() ? sample : led;
    }

    int width() {
        return columns.length;
    }

    String heading(int column) {
        return header.cell(column);
    }

    /** With the unit that some files give in a second header row. */
    String fullHeading(int column) {
        for (Row row : table.sheet().sample) {
            if (row.line() > header.line() + 1) break;
            if (row.line() == header.line() + 1
                    && row.cell(column).length() < 12
                    && !row.cell(column).isEmpty()
                    && !Table.isData(row)) return heading(column) + " " + row.cell(column);
        }
        return heading(column);
    }

    boolean says(int column, String pattern) {
        return Heading.says(heading(column), pattern);
    }

    boolean isOpen(int column) {
        return columns[column] == null;
    }

    /** The columns that have no role yet. */
    List<Integer> open() {
        return open(column -> true);
    }

    List<Integer> open(IntPredicate test) {
        return IntStream.range(0, width())
                .filter(this::isOpen)
                .filter(test)
                .boxed()
                .toList();
    }

    List<Integer> with(Role... roles) {
        List<Role> wanted = List.of(roles);
        return IntStream.range(0, width())
                .filter(i -> !isOpen(i) && wanted.contains(column(i).role()))
                .boxed()
                .toList();
    }

    boolean has(Role... roles) {
        return !with(roles).isEmpty();
    }

    /** Whether the user, or a saved layout, gave some column the role. */
    boolean isGiven(Role role) {
        return with(role).stream().anyMatch(given::get);
    }

    boolean isGiven(int column) {
        return given.get(column);
    }

    /** A column that has no role yet is ignored. */
    Column column(int index) {
        Column column = columns[index];
        return column != null
                ? column
                : new Column(index, heading(index), Role.IGNORE, "", null, "its heading is not known", false);
    }

    void set(int column, Role role, String why) {
        set(column, role, "", why);
    }

    void set(int column, Role role, String name, String why) {
        if (isOpen(column))
            columns[column] =
                    new Column(column, heading(column), role, name, Heading.unit(fullHeading(column)), why, false);
    }

    void give(Column column) {
        if (!isOpen(column.index())) return;
        columns[column.index()] = column;
        given.set(column.index());
    }

    void ignore(int column, String why) {
        set(column, Role.IGNORE, why);
    }

    void note(String text) {
        intake.note(table.file(), text);
    }

    /** The first cells that hold a value. */
    List<String> cells(int column) {
        return Row.column(sample, column)
                .filter(cell -> !Cells.isBlank(cell))
                .limit(100)
                .toList();
    }

    boolean mostly(int column, Predicate<String> test) {
        List<String> cells = cells(column);
        return cells.stream().filter(test).count() * 2 >= Math.max(1, cells.size());
    }

    /** What its heading says, with the unit that its cells give if the heading has none. */
    Meaning meaning(int column) {
        Meaning headed = Meaning.of(fullHeading(column));
        return headed.unit() != null
                ? headed
                : headed.in(cells(column).stream()
                        .limit(1)
                        .flatMap(cell -> Stream.ofNullable(Quantity.of(cell).unit()))
                        .findFirst()
                        .orElse(null));
    }

    boolean isNumeric(int column) {
        return mostly(column, Quantity::looksLikeOne);
    }

    /** In kWh or kW if the column has a unit. Null for a cell that is no number. */
    @Nullable
    BigDecimal value(Row row, int column) {
        Quantity quantity = Quantity.of(row.cell(column));
        BigDecimal number = table.sheet().numbers.parse(quantity.number(), row.line());
        Unit unit = quantity.unit() != null ? quantity.unit() : Heading.unit(fullHeading(column));
        return number == null || unit == null ? number : number.scaleByPowerOfTen(unit.exponent);
    }

    /** Whether a test holds for every row of the file, and not only for the sample. */
    boolean always(Predicate<Row> test) {
        if (!sample.stream().allMatch(test)) return false;
        boolean[] holds = {true};
        table.sheet().scan(row -> holds[0] = row.line() <= header.line() || passesOrIsNoData(row, test));
        return holds[0];
    }

    /** Telling data from a caption costs far more than any test, so it is left to the rows that fail. */
    private static boolean passesOrIsNoData(Row row, Predicate<Row> test) {
        try {
            return test.test(row) || !Table.isData(row);
        } catch (RefusalException e) {
            if (Table.isData(row)) throw e;
            return true;
        }
    }

    /** Whether a column tells apart rows that the decided ones do not. */
    boolean tellsApart(int column) {
        List<Integer> keys = with(
                Role.ACCOUNT,
                Role.METER,
                Role.FROM,
                Role.TO,
                Role.PERIOD,
                Role.DATE,
                Role.TIME,
                Role.BILL_DATE,
                Role.YEAR,
                Role.MONTH,
                Role.DAY,
                Role.HOUR,
                Role.MINUTE,
                Role.CHANNEL,
                Role.UNIT,
                Role.DIRECTION);
        Function<Row, List<String>> key = row -> keys.stream().map(row::cell).toList();
        List<Row> rows = sample.stream()
                .filter(row -> !Captions.isTotal(row)
                        && !String.join("", key.apply(row)).isEmpty())
                .toList();
        return rows.stream()
                        .map(row -> List.of(key.apply(row), row.cell(column)))
                        .distinct()
                        .count()
                > rows.stream().map(key).distinct().count();
    }

    /** A column that could change a bill, and whose role is not clear. */
    RefusalException doubt(int column, String cause, String roles) {
        return table.file()
                .fault(
                        header.line(),
                        cause,
                        "Say what it is with " + column(column).option("ROLE") + ", where ROLE is " + roles);
    }

    Layout layout(Layout.Rows rows, boolean foreign) {
        return new Layout(
                rows, IntStream.range(0, width()).mapToObj(this::column).toList(), null, foreign);
    }
}
