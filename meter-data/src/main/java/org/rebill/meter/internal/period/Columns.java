package org.rebill.meter.internal.period;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Unit;
import org.rebill.meter.internal.table.Dates;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Numbers;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Table;

/** The columns of a usage, accounts or factors file by what they hold, with cells in their plain form. */
final class Columns {
    final Table table;
    /** The columns that hold a tariff's inputs. */
    final Map<Integer, String> inputs = new LinkedHashMap<>();

    private final Map<Field, Integer> fields = new EnumMap<>(Field.class);
    private final Map<Integer, String> billedLines = new LinkedHashMap<>();
    private final Set<String> lists = new HashSet<>();
    private final Intake intake;
    private final @Nullable Unit headedUnit;
    private final boolean demandInMw;

    /** A near miss of a name is refused, because passing over it would give a plausible wrong bill. */
    Columns(Table table, Set<Field> wanted, Tariffs tariffs, Intake intake) {
        this.table = table;
        this.intake = intake;
        for (int i = 0; i < table.header().cells().size(); i++) {
            String heading = table.header().cell(i);
            Field field = isTariffCalledRate(i) ? Field.TARIFF : Field.of(heading);
            if (field != null && wanted.contains(field)) claim(field, i);
            else if (wanted.contains(Field.BILLED) && Heading.key(heading).startsWith("billed"))
                billedLines.put(i, Spelling.fold(heading));
            else if (!heading.isEmpty()) input(i, heading, wanted, tariffs.inputNames());
        }
        inputs.values().stream().filter(tariffs::isList).forEach(lists::add);
        Unit named = Heading.unit(heading(Field.KWH));
        headedUnit = named != null ? named : intake.overrides().unit;
        demandInMw = Heading.unit(heading(Field.KW)) == Unit.MW;
    }

    /** A column of that name may as well hold a price. */
    private boolean isTariffCalledRate(int column) {
        return Heading.key(table.header().cell(column)).equals("rate")
                && table.sample().stream().anyMatch(row -> row.cell(column).matches("(?i)[a-z].*"));
    }

    /** The month that a row names, with its year if that has a column of its own. */
    String monthText(Row row) {
        String month = cell(row, has(Field.MONTH) ? Field.MONTH : Field.DATE);
        return has(Field.YEAR) && month.matches("\\d{1,2}|\\p{Alpha}+") ? month + "-" + cell(row, Field.YEAR) : month;
    }

    private void claim(Field field, int column) {
        Integer other = fields.putIfAbsent(field, column);
        if (other == null || field == Field.EVENT) return;
        if (!Heading.key(table.header().cell(other))
                        .equals(Heading.key(table.header().cell(column)))
                && (isOwnName(field, other) || isOwnName(field, column))) {
            ignore(isOwnName(field, other) ? column : other);
            if (isOwnName(field, column)) fields.put(field, column);
            return;
        }
        throw twice(other, column);
    }

    private boolean isOwnName(Field field, int column) {
        return Heading.key(table.header().cell(column)).equals(Heading.key(field.name()));
    }

    private RefusalException twice(int first, int second) {
        String name = table.header().cell(first);
        return table.fault(
                "The column " + table.header().cell(second) + " is there twice"
                        + (name.equalsIgnoreCase(table.header().cell(second)) ? "" : ", also as " + name),
                "Keep one");
    }

    private void input(int column, String heading, Set<Field> wanted, Set<String> inputNames) {
        Set<String> known = new LinkedHashSet<>(inputNames);
        for (Field field : List.of(Field.ACCOUNT, Field.TARIFF, Field.FROM, Field.BILLED, Field.MULTIPLIER)) {
            if (wanted.contains(field)) known.add(field.name().toLowerCase(Locale.ROOT));
        }
        String key = Heading.key(heading.replaceFirst("(?i)\\((mills.*|kva|kw|y(es)?/no?)\\)$", ""));
        String name = known.stream()
                .filter(each ->
                        Heading.key(each).equals(key) || Heading.key(each).equals(Heading.key(heading)))
                .findFirst()
                .orElse(key.equals("pf") && known.contains("power_factor") ? "power_factor" : null);
        if (name != null) {
            inputs.forEach((other, taken) -> {
                if (taken.equals(name)) throw twice(other, column);
            });
            inputs.put(column, name);
            return;
        }
        String nearest = Spelling.nearest(heading.replaceFirst(" *\\(.*\\)$", ""), known);
        if (nearest != null)
            throw Reason.UNKNOWN_INPUT.refusalAt(
                    table.file().name(),
                    table.header().line(),
                    "There is no input named " + heading,
                    "Did you mean " + nearest + "? Rename the column");
        ignore(column);
    }

    private void ignore(int column) {
        intake.note(
                table.file(),
                "the column " + Table.shortened(table.header().cell(column)) + " is not known, and is ignored.");
    }

    boolean has(Field field) {
        return fields.containsKey(field);
    }

    void require(Field field) {
        if (!has(field))
            throw table.fault(
                    "There is no column named " + field.name().toLowerCase(Locale.ROOT) + " among " + table.headings(),
                    "Add it, or rename the one that holds it");
    }

    String heading(Field field) {
        return cell(table.header(), field);
    }

    String cell(Row row, Field field) {
        return row.cell(fields.getOrDefault(field, -1));
    }

    /** The rows of data: without repeated headers, totals and lone captions. */
    void forEach(Consumer<Row> action) {
        forEach(action, caption -> {});
    }

    void forEach(Consumer<Row> action, Consumer<Row> captions) {
        long[] count = {0};
        table.forEach(row -> {
            if (row.cells().equals(table.header().cells())) return;
            if (isFooter(row)) {
                intake.note(
                        table.file(), "line " + row.line() + " is taken for a caption or a total, and is not billed.");
                captions.accept(row);
                return;
            }
            count[0]++;
            action.accept(row);
        });
        if (count[0] == 0) throw table.fault("The file has a header but no rows", "Add at least one");
    }

    private boolean isFooter(Row row) {
        for (Field dated : List.of(Field.FROM, Field.TO, Field.DATE, Field.PERIOD, Field.MONTH)) {
            if (!cell(row, dated).isEmpty()
                    && Character.isDigit(cell(row, dated).charAt(0))) return false;
        }
        List<String> cells = row.filled();
        boolean units = has(Field.TO)
                && cell(row, Field.TARIFF).isEmpty()
                && row.line() == table.header().line() + 1
                && cells.stream().noneMatch(cell -> cell.matches(".*\\d.*"));
        return units
                || Heading.says(cells.get(0), "^((grand|sub) ?)?(totals?|sum|average)\\W*$")
                || (cells.size() == 2 && !has(Field.ACCOUNT) && Heading.isAccount(cells.get(0)))
                || (cells.size() == 1
                        && table.header().width() > 1
                        && Heading.says(cells.get(0), "^[#*=-]|\\S+ \\S+ \\S|: "));
    }

    /** Refuses a row whose cells may have slipped into other columns. */
    void requireFit(Row row) {
        if (row.cells().size() < table.header().width()
                || row.width() > table.header().cells().size())
            throw row.misfit(table.header()).refusal();
    }

    /** Null for an empty cell. */
    @Nullable
    BigDecimal number(Row row, Field field) {
        String cell = cell(row, field);
        BigDecimal number = table.sheet().numbers.parse(cell);
        if (number == null && !cell.isEmpty())
            throw Reason.BAD_INPUT.refusal(
                    heading(field) + " is \"" + Table.shortened(cell) + "\", which is not a number",
                    "Write a decimal such as 1234.5");
        return number;
    }

    /** The row's inputs. An empty cell is not given. */
    Map<String, String> inputs(Row row, Dates dates) {
        Map<String, String> given = new LinkedHashMap<>();
        for (Field field : List.of(Field.KWH, Field.KW, Field.KWH_EXPORTED)) {
            if (!cell(row, field).isEmpty()) given.put(field.name().toLowerCase(Locale.ROOT), measured(row, field));
        }
        inputs.forEach((column, name) -> {
            String cell = row.cell(column);
            if (cell.isEmpty()) return;
            String plain = lists.contains(name) ? cell : plain(cell);
            YearMonth month = plain.equals(cell)
                            && cell.length() > "m/yy".length()
                            && !Numbers.looksLikeOne(cell)
                            && !cell.endsWith("%")
                    ? dates.month(cell)
                    : null;

            given.put(name, month == null ? plain : month.toString());
        });
        // A million rows are held at once, and most give one input.
        return given.size() == 1 ? Map.copyOf(given) : given;
    }

    private String measured(Row row, Field field) {
        String cell = cell(row, field);
        String symbol = field == Field.KW ? "kw" : "kwh";
        boolean suffixed = cell.regionMatches(true, cell.length() - symbol.length(), symbol, 0, symbol.length());
        BigDecimal number = table.sheet()
                .numbers
                .parse(
                        suffixed
                                ? cell.substring(0, cell.length() - symbol.length())
                                        .strip()
                                : cell);
        if (number == null) return cell;
        if (field == Field.KW && demandInMw)
            return number.scaleByPowerOfTen(Unit.MW.exponent).toPlainString();
        return (field == Field.KWH && !suffixed ? number.scaleByPowerOfTen(energyUnit(row).exponent) : number)
                .toPlainString();
    }

    Unit energyUnit(Row row) {
        Unit unit = cell(row, Field.UNIT).isEmpty() ? headedUnit : Heading.unit(cell(row, Field.UNIT));
        if (unit == null || unit.isRate() || unit.isReactive())
            throw Reason.BAD_INPUT.refusal(
                    "The unit of " + heading(Field.KWH) + " is "
                            + (cell(row, Field.UNIT).isEmpty() ? "not known" : cell(row, Field.UNIT)),
                    cell(row, Field.UNIT).isEmpty()
                            ? "Give it with --unit kwh, or name the column kwh"
                            : "Keep only the rows of electric energy");
        return unit;
    }

    /** A number as a plain decimal, with any percent sign; other text as it is. */
    private String plain(String cell) {
        boolean percent = cell.endsWith("%");
        BigDecimal number = table.sheet()
                .numbers
                .parse(percent ? cell.substring(0, cell.length() - 1).strip() : cell);
        return number == null ? cell : number.toPlainString() + (percent ? "%" : "");
    }

    /** What the row says of the bill as issued: {@code billed}, and {@code billedLINE} for each line. */
    Map<String, String> billed(Row row) {
        if (!has(Field.BILLED) && billedLines.isEmpty()) return Map.of();
        Map<String, String> amounts = new LinkedHashMap<>();
        if (!cell(row, Field.BILLED).isEmpty()) amounts.put("billed", amount(cell(row, Field.BILLED)));
        billedLines.forEach((column, name) -> {
            if (!row.cell(column).isEmpty()) amounts.put(name, amount(row.cell(column)));
        });
        return amounts;
    }

    /** Accountants write a credit as 12.00 CR, and nothing as a dash. */
    private String amount(String cell) {
        try {
            return cell.matches("\\$ *-") ? "0" : plain(cell.replaceFirst("(?i)^(.*\\d) ?CR$", "($1)"));
        } catch (RefusalException ambiguous) {
            return cell;
        }
    }

    boolean isEstimated(Row row) {
        String flag = cell(row, Field.ESTIMATED);
        return Heading.marksEstimate(flag)
                || Heading.marksEstimate(cell(row, Field.EVENT))
                || (!flag.isEmpty()
                        && Heading.says(heading(Field.ESTIMATED), "^est")
                        && Heading.says(flag, "^(y|yes|true|1|x)$"));
    }
}
