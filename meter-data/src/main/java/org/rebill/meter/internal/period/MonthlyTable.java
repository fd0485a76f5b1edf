package org.rebill.meter.internal.period;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.meter.internal.layout.Column;
import org.rebill.meter.internal.layout.Layout;
import org.rebill.meter.internal.layout.Meaning;
import org.rebill.meter.internal.layout.Role;
import org.rebill.meter.internal.layout.RowFit;
import org.rebill.meter.internal.layout.TariffInputs;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Ledger;
import org.rebill.meter.internal.table.Captions;
import org.rebill.meter.internal.table.Cells;
import org.rebill.meter.internal.table.Dates;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Numbers;
import org.rebill.meter.internal.table.Quantity;
import org.rebill.meter.internal.table.RememberedRows;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Table;

/** A table of bills, accounts or factors, whose cells are read by its layout. */
final class MonthlyTable {
    private static final Role[] DATED = {
        Role.FROM, Role.TO, Role.DATE, Role.TIME, Role.PERIOD, Role.MONTH, Role.BILL_DATE
    };

    final Table table;
    final Layout layout;
    final Ledger.Entry ledger;

    /** The line of the table's own header, where it last stood. */
    long lastHeader;

    private final TariffInputs known;
    private final boolean claiming;
    private final RowFit fit;
    private final List<Column> inputs;
    private final List<Column> amounts;
    private final List<Column> statementParts;
    private final InputDates inputDates;
    private final RememberedRows<Boolean> dated;
    private final Set<String> lists = new HashSet<>();

    /** By each role's ordinal; -1 if no column has it. */
    private final int[] firstColumns;

    /** A million rows name fewer accounts, so each name is kept once. */
    private final Map<String, String> accounts = new HashMap<>();

    private String account = "";

    /** Settled on first use, since it loads the whole archive. */
    private @Nullable Boolean takesBillDate;

    MonthlyTable(Table table, Layout layout, TariffInputs known, Intake intake) {
        this.table = table;
        this.layout = layout;
        this.known = known;
        claiming = intake.overrides().claiming;
        ledger = intake.ledger().of(table.file());
        fit = new RowFit(table, table.header(), layout);
        inputs = layout.rows() == Layout.Rows.BILLS
                ? layout.all(Role.INPUT)
                : layout.all(Role.INPUT, Role.KWH, Role.KW, Role.KWH_EXPORTED, Role.KWH_PART, Role.KW_PART);
        amounts = layout.all(Role.BILLED, Role.BILLED_LINE);
        statementParts = layout.columns().stream()
                .filter(column -> column.role().isStatementPart())
                .toList();
        inputDates = new InputDates(
                table,
                inputs.stream()
                        .filter(column -> known.mayBe(Input.Type.DATE, column.spelledRole()))
                        .toList(),
                intake);
        inputs.stream()
                .map(Column::spelledRole)
                .filter(name -> known.mayBe(Input.Type.LIST, name))
                .forEach(lists::add);
        dated = new RememberedRows<>(layout.indexes(DATED), this::isDated);
        firstColumns = Stream.of(Role.values()).mapToInt(layout::index).toArray();
    }

    boolean has(Role role) {
        return firstColumn(role) >= 0;
    }

    /** Each row asks a dozen times, and an EnumMap would box the answer. */
    @SuppressWarnings("EnumOrdinal")
    private int firstColumn(Role role) {
        return firstColumns[role.ordinal()];
    }

    String cell(Row row, Role role) {
        return row.cell(firstColumn(role));
    }

    /** That of the row being handed over, or its meter if the table has no accounts. */
    String account() {
        return account;
    }

    void require(Role role) {
        if (!has(role))
            throw table.fault(
                    "There is no column named " + role.spelled() + " among " + table.headings(),
                    "Add it, or name the one that holds it with --column HEADING=" + role.spelled());
    }

    /** Refuses a row whose cells may have slipped into other columns. */
    void requireFit(Row row) {
        fit.require(row);
    }

    /** Hands over the rows of data, and apart from them the totals and captions. */
    void forEach(Consumer<Row> action, Consumer<Row> others) {
        table.titles().forEach(title -> ledger.skip(title.line(), Ledger.HEADING));
        if (table.header().line() > 0) ledger.skip(table.header().line(), Ledger.HEADING);
        long[] count = {0};
        table.forEach(row -> {
            String reason = isPlainlyData(row)
                    ? ""
                    : row.cells().equals(table.header().cells())
                            ? Ledger.HEADING
                            : isTotal(row) ? Ledger.TOTAL : isCaption(row) ? Ledger.CAPTION : "";
            if (reason.isEmpty()) {
                count[0]++;
                String name = cell(row, has(Role.ACCOUNT) ? Role.ACCOUNT : Role.METER);
                if (!name.equals(account)) account = requireNonNullElse(accounts.putIfAbsent(name, name), name);
                action.accept(row);
            } else {
                ledger.skip(row.line(), reason);
                if (reason.equals(Ledger.HEADING)) lastHeader = row.line();
                else others.accept(row);
            }
        });
        if (count[0] == 0) throw table.fault("The file has a header but no rows", "Add at least one");
    }

    /** As nearly every row is: dated, with a first cell that cannot say "total" or "sum", and is no heading. */
    private boolean isPlainlyData(Row row) {
        String label = row.cell(0);
        for (int i = 1; i < label.length(); i++) {
            int letter = label.charAt(i) | ' ';
            int before = label.charAt(i - 1) | ' ';
            if ((before == 't' && letter == 'a') || (before == 'u' && letter == 'm')) return false;
        }
        return !label.isEmpty() && !label.equals(table.header().cell(0)) && row.width() > 1 && dated.of(row);
    }

    private boolean isDated(Row row) {
        for (Role role : DATED) {
            String cell = cell(row, role);
            if (!cell.isEmpty() && (Character.isDigit(cell.charAt(0)) ? !cell.contains("ota") : Table.holdsDate(cell)))
                return true;
        }
        return false;
    }

    /** An account may be called Total Wine, so a row with dates is a total only by a bare word, or by that beside an account's name. */
    boolean isTotal(Row row) {
        boolean dated = isDated(row);
        String label = row.cell(0).isEmpty() ? row.filled().get(0) : row.cell(0);
        String lower = label.toLowerCase(Locale.ROOT);
        if (dated && !lower.contains("tota") && !lower.contains("sum")) return false;
        if (isBareSum(row)
                || (dated ? List.of(label) : row.filled())
                        .stream().anyMatch(cell -> Heading.says(cell, "^" + Captions.TOTAL + "\\W*$"))) return true;
        String rest =
                label.replaceFirst("(?i)^(sub.?)?totals?\\W+((for|of) )?(account )?|\\W+(sub.?)?totals?\\W*$", "");
        return !rest.equals(label) && (accounts.containsKey(rest) || (!dated && layout.rows() == Layout.Rows.BILLS));
    }

    /** Sums with no label, under their columns. */
    private boolean isBareSum(Row row) {
        return layout.rows() == Layout.Rows.BILLS
                && cell(row, Role.ACCOUNT).isEmpty()
                && cell(row, Role.METER).isEmpty()
                && Stream.of(DATED).allMatch(role -> cell(row, role).isEmpty())
                && row.filled().stream().allMatch(Quantity::looksLikeOne);
    }

    private boolean isCaption(Row row) {
        if (isDated(row) && row.width() > 1) return false;
        List<String> cells = row.filled();
        boolean units = has(Role.TO)
                && cell(row, Role.TARIFF).isEmpty()
                && row.line() == table.header().line() + 1
                && cells.stream().noneMatch(cell -> cell.matches(".*\\d.*"));
        boolean beside = layout.columns().stream()
                .allMatch(column -> row.cell(column.index()).isEmpty()
                        || column.role() == Role.NOTES
                        || ((column.role() == Role.IGNORE || column.role().isStatementPart()) && column.index() > 0));
        return units
                || beside
                || (layout.rows() == Layout.Rows.BILLS
                        && cells.size() > 2
                        && Table.isHeader(row)
                        && cells.stream().noneMatch(cell -> cell.matches(".*\\d\\d.*")))
                || (cells.size() == 1 && Meaning.isBare(cells.get(0)))
                || Heading.says(
                        cells.get(0), "^(monthly |daily )?(average|avg|mean|moyenne|min(imum)?|max(imum)?|count)\\W*$")
                || (cells.size() == 1
                        && row.cell(0).length() > 2
                        && !has(Role.ACCOUNT)
                        && !row.cell(0).matches(".*\\d.*"))
                || (cells.size() == 2
                        && !has(Role.ACCOUNT)
                        && (Heading.isAccount(cells.get(0)) || Heading.says(cells.get(0), "multiplier")))
                || (cells.size() == 1
                        && table.header().width() > 1
                        && Heading.says(cells.get(0), "^[#*=-]|\\S+ \\S+ \\S|: "));
    }

    /** Null for an empty cell. Any unit in the cell is not heeded. */
    @Nullable
    BigDecimal number(Row row, Column column) {
        String cell = row.cell(column.index());
        try {
            BigDecimal number = table.sheet().numbers.parse(Quantity.of(cell).number());
            if (number == null && !Cells.isBlank(cell))
                throw Reason.BAD_INPUT.refusal(
                        column.label() + " is \"" + Table.shortened(cell) + "\", which is not a number",
                        cell.startsWith("a formula")
                                ? "Open the workbook in a spreadsheet program and save it again"
                                : "Write a decimal such as 1234.5");
            return number;
        } catch (RefusalException e) {
            throw Fault.first(e).at(table.file().name(), row.line()).refusal();
        }
    }

    /** The row's inputs other than energy and demand. An empty cell is not given. */
    Map<String, String> inputs(Row row, Dates dates) {
        Map<String, String> given = new LinkedHashMap<>();
        for (Column column : inputs) {
            String cell = row.cell(column.index());
            if (cell.isEmpty()
                    || ((cell.equalsIgnoreCase("n/a") || cell.equalsIgnoreCase("not available"))
                            && !known.mayBe(Input.Type.CHOICE, column.name()))) continue;
            LocalDate date = inputDates.read(column, cell, dates);
            if (date != null) {
                given.put(column.spelledRole(), date.toString());
                continue;
            }
            String plain = lists.contains(column.name()) ? cell : plain(cell);
            YearMonth month = plain.equals(cell)
                            && cell.length() > "m/yy".length()
                            && !Numbers.looksLikeOne(cell)
                            && !cell.endsWith("%")
                    ? dates.month(cell)
                    : null;
            given.put(column.spelledRole(), month == null ? plain : month.toString());
        }
        String rendered = cell(row, Role.BILL_DATE);
        if (!Cells.isBlank(rendered) && takesBillDate())
            given.put(InputNames.BILL_DATE, Objects.toString(dates.date(rendered), rendered));
        return given;
    }

    /** A number as a plain decimal, with any percent sign; other text as it is. */
    private String plain(String cell) {
        boolean percent = cell.endsWith("%");
        BigDecimal number = table.sheet()
                .numbers
                .parse(percent ? cell.substring(0, cell.length() - 1).strip() : cell);
        return number == null ? cell : number.toPlainString() + (percent ? "%" : "");
    }

    /** All that {@link #billed} reads. */
    int[] billedColumns() {
        return Stream.concat(amounts.stream(), statementParts.stream())
                .mapToInt(Column::index)
                .toArray();
    }

    /** All that {@link #inputs} reads. */
    IntStream inputColumns() {
        return IntStream.concat(inputs.stream().mapToInt(Column::index), IntStream.of(layout.indexes(Role.BILL_DATE)));
    }

    private boolean takesBillDate() {
        if (takesBillDate == null) takesBillDate = claiming || known.readBillDate();
        return takesBillDate;
    }

    /** What the row says of the bill as issued, as {@link Workload#billed} gives it. */
    Map<String, String> billed(Row row) {
        if (amounts.isEmpty() && statementParts.isEmpty()) return Map.of();
        Map<String, String> stated = new LinkedHashMap<>();
        for (Column column : amounts) {
            if (!Cells.isBlank(row.cell(column.index())))
                stated.put(Spelling.fold(column.spelledRole()), amount(row.cell(column.index())));
        }
        for (Column column : statementParts) {
            if (Cells.isBlank(row.cell(column.index()))) continue;
            String amount = amount(row.cell(column.index()));
            // A payment lowers the balance, with whichever sign it is written.
            if (column.role() == Role.PAYMENTS)
                stated.merge(
                        Role.PREVIOUS_BALANCE.spelled(),
                        Exact.parse(amount) == null
                                ? amount
                                : new BigDecimal(amount).abs().negate().toPlainString(),
                        MonthlyTable::sum);
            else stated.merge(column.role().spelled(), amount, MonthlyTable::sum);
        }
        return stated;
    }

    /** Text that is no number is kept, so that the audit can say that it is unreadable. */
    private static String sum(String one, String other) {
        if (Exact.parse(one) == null) return one;
        return Exact.parse(other) == null
                ? other
                : new BigDecimal(one).add(new BigDecimal(other)).toPlainString();
    }

    /** Accountants write a credit as 12.00 CR, and nothing as a dash. A workbook's formula keeps digits that no bill shows. */
    private String amount(String cell) {
        try {
            String plain = Character.isDigit(cell.charAt(cell.length() - 1))
                    ? plain(cell)
                    : cell.matches("\\$ *-+|-+ *\\$")
                            ? "0"
                            : plain(cell.replaceFirst("(?i)^(.*\\d(?: ?\\$)?) ?CR$", "($1)"));
            return table.file().form().isGrid() && plain.matches("-?\\d+\\.\\d{" + (known.decimals() + 1) + ",}")
                    ? new BigDecimal(plain)
                            .setScale(known.decimals(), RoundingMode.HALF_UP)
                            .toPlainString()
                    : plain;
        } catch (RefusalException ambiguous) {
            return cell;
        }
    }
}
