package org.rebill.meter.internal.series;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Numbers;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Table;

/** What each column of a table of reads holds, inferred from its heading and its values. */
final class Layout {
    private static final String NOT_ENERGY =
            "cost|price|credit|amount|charge|\\$|dollar|usd|\\brate\\b|temp|factor|\\bpf\\b|kva ?h?\\b|volt|amp|multiplier|produc|carbon|co2|\\bid\\b";
    private static final String QUANTITY =
            "usage|value|consum|quantity|energy|reading|\\bread\\b|\\buse\\b|load|demand|units|volume|import|export|generat|\\bnet\\b|deliver|receiv";
    private static final String QUALITY = "quality|estimat|flag|status|note|read(ing)? type|actual|^a/e$|^e/a$";
    private static final String IDENTIFIER = "\\bid\\b|code|meter|serial|site|premise|point|device|\\bref\\b";

    /** A series of values: one column, a column for each time-of-use period, or a day's. */
    record ValueColumns(
            List<Integer> columns,
            Meaning meaning,
            @Nullable DayColumns day) {}

    final Table table;
    final TimeColumns times;
    final int account;
    final int meter;
    final int zone;
    final int multiplier;
    /** A day's own total, in a file with a row for each. */
    final int total;

    final List<Integer> quality = new ArrayList<>();
    /** Columns whose cells give each row's unit or direction. */
    final List<Integer> descriptors = new ArrayList<>();

    private final List<Row> sample;
    private final List<DayColumns> days;
    private final Set<Integer> claimed = new HashSet<>();
    private final Intake intake;

    Layout(Table table, boolean timesAreEnds, Intake intake) {
        this.table = table;
        this.intake = intake;
        sample = table.sample().stream().filter(Table::isData).toList();
        days = DayColumns.of(table);
        for (DayColumns day : days) {
            claimed.addAll(day.columns());
            claimed.add(day.repeatedHour());
        }
        times = new TimeColumns(table, claimed, timesAreEnds, intake);
        claimed.addAll(times.claimed);
        account = claim(heading -> Heading.isAccount(heading) && !Heading.says(heading, "^utility"));
        zone = claim(heading -> Heading.says(heading, "time ?zone|^tz$"));
        multiplier = claim(heading -> Heading.says(heading, "multiplier"));
        total = days.isEmpty()
                ? -1
                : claim(heading -> Heading.says(heading, "total") && !Heading.says(heading, NOT_ENERGY + "|kvar"));
        for (int i = 0; i < table.header().cells().size(); i++) {
            if (claimed.contains(i) || isNumeric(i)) continue;
            if (Heading.says(table.header().cell(i), QUALITY) && !describes(i)) quality.add(i);
            else if (describes(i)) descriptors.add(i);
        }
        claimed.addAll(quality);
        claimed.addAll(descriptors);
        meter = meterColumn();
        claimed.add(meter);
    }

    private int claim(Predicate<String> named) {
        for (int i = 0; i < table.header().cells().size(); i++) {
            if (!claimed.contains(i) && named.test(table.header().cell(i))) {
                claimed.add(i);
                return i;
            }
        }
        return -1;
    }

    private Stream<String> cells(int column) {
        return Row.column(sample, column);
    }

    private boolean isNumeric(int column) {
        return cells(column).limit(50).filter(Numbers::looksLikeOne).count() * 2
                >= Math.max(1, cells(column).limit(50).count());
    }

    private boolean describes(int column) {
        String heading = table.header().cell(column);
        if (Heading.says(heading, "tariff|\\brate\\b|address|name|location|utility|source|site")) return false;
        return Heading.says(
                        heading, "^(units?|uom|unit of measure(ment)?|type|commodity|channel|(flow )?direction|flow)$")
                || cells(column)
                        .distinct()
                        .limit(20)
                        .anyMatch(
                                cell -> cell.length() < 40 && !Meaning.of(cell).equals(Meaning.NONE));
    }

    /** Failing a name that says so, an identifier under which no time comes twice. */
    private int meterColumn() {
        String chosen = intake.overrides().meterColumn;
        if (chosen != null) return table.column(chosen, "--meter-column");
        int named = claim(Heading::isMeter);
        if (named >= 0) return named;
        List<Integer> candidates = IntStream.range(0, table.header().cells().size())
                .filter(i -> !claimed.contains(i)
                        && Heading.says(table.header().cell(i).replaceAll("\\d", " "), IDENTIFIER)
                        && Heading.unit(table.header().cell(i)) == null)
                .boxed()
                .toList();
        if (candidates.isEmpty()) return -1;
        long alone = distinctKeys(-1);
        for (int column : candidates) {
            long meters = cells(column).distinct().count();
            // A row's own number tells every row apart, and is no meter's.
            boolean eachRowItsOwn = meters == sample.size() && (days.isEmpty() || alone > 1);
            if (meters > 1
                    && !eachRowItsOwn
                    && (distinctKeys(column) > alone
                            || Heading.says(table.header().cell(column), "meter|site|premise|point|device")))
                return column;
        }
        // A large file may not reach its second meter within the sample.
        return candidates.stream()
                .filter(column -> cells(column).distinct().count() == 1
                        && Heading.says(table.header().cell(column), "meter|site|premise|point|device|^id$"))
                .findFirst()
                .orElse(-1);
    }

    private long distinctKeys(int column) {
        return sample.stream()
                .map(row -> List.of(
                        times.text(row),
                        row.cell(account),
                        row.cell(column),
                        descriptors.stream().map(row::cell).toList()))
                .distinct()
                .count();
    }

    /** The series under a header: the table's own, or that of a later block. */
    List<ValueColumns> series(Row header) {
        List<ValueColumns> found = new ArrayList<>();
        for (DayColumns day : days) {
            if (!Heading.says(day.heading(), NOT_ENERGY + "|" + QUALITY))
                found.add(new ValueColumns(day.columns(), Meaning.of(day.heading()), day));
        }
        String chosen = intake.overrides().valueColumn;
        if (chosen != null && days.isEmpty()) {
            int column = table.column(chosen, "--value-column");
            return List.of(new ValueColumns(List.of(column), Meaning.of(header.cell(column)), null));
        }
        if (chosen != null)
            found.removeIf(series ->
                    !Heading.key(requireNonNull(series.day()).heading()).equals(Heading.key(chosen)));
        List<ValueColumns> unnamed = new ArrayList<>();
        for (int i = 0; days.isEmpty() && i < header.cells().size(); i++) {
            String heading = header.cell(i);
            ValueColumns series = new ValueColumns(List.of(i), Meaning.of(heading + " " + unitBelow(header, i)), null);
            if (claimed.contains(i) || Heading.says(heading, NOT_ENERGY)) continue;
            if (series.meaning().unit() != null
                    || series.meaning().foreign()
                    || (Heading.says(heading, QUANTITY) && isNumeric(i))) found.add(series);
            else if (isNumeric(i)) unnamed.add(series);
        }
        if (found.isEmpty() && unnamed.size() == 1) return unnamed;
        if (found.isEmpty())
            throw table.fault(
                    "No column is named for energy, among " + table.headings(),
                    "Name the one that holds it with --value-column");
        return new Rivals(table, sample).choose(found, header);
    }

    /** Some files give the units in a second header row. */
    private String unitBelow(Row header, int column) {
        return table.sample().stream()
                .limit(1)
                .filter(row -> row.line() == header.line() + 1
                        && !Table.isData(row)
                        && row.cell(column).length() < 12)
                .map(row -> row.cell(column))
                .findFirst()
                .orElse("");
    }

    /** Headings that nothing reads. */
    List<String> ignored(List<ValueColumns> series) {
        return IntStream.range(0, table.header().cells().size())
                .filter(i -> !claimed.contains(i)
                        && !table.header().cell(i).isEmpty()
                        && series.stream().noneMatch(own -> own.columns().contains(i)))
                .mapToObj(i -> Table.shortened(table.header().cell(i)))
                .toList();
    }

    String description(List<ValueColumns> series) {
        Function<Integer, String> name =
                column -> Table.shortened(table.header().cell(column));
        return "a row for each " + (days.isEmpty() ? "read" : "day") + ", below the header on line "
                + table.header().line()
                + "; times in " + times.claimed.stream().map(name).collect(Collectors.joining(", "))
                + "; values in "
                + series.stream()
                        .map(own -> name.apply(own.columns().get(0))
                                + (own.day() == null
                                        ? ""
                                        : " to "
                                                + name.apply(own.columns()
                                                        .get(own.columns().size() - 1))))
                        .collect(Collectors.joining(", "))
                + (meter < 0 ? "" : "; meters in " + name.apply(meter));
    }
}
