package org.rebill.meter.internal.series;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.source.Unit;
import org.rebill.meter.internal.table.Captions;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Table;

/** The rows under one header: which series they hold, and what each row's values are. */
final class HeadedRows {
    final Row header;
    final List<Layout.ValueColumns> series;

    private final Layout layout;
    private final Captions captions;
    private final Intake intake;
    private final InputFile file;
    private final Map<String, Meaning> meanings = new HashMap<>();

    HeadedRows(Row header, Layout layout, Captions captions, Intake intake) {
        this.header = header;
        this.layout = layout;
        this.captions = captions;
        this.intake = intake;
        file = layout.table.file();
        series = layout.series(header);
    }

    /** The block that a further header begins. It may name other series, but not move the columns. */
    HeadedRows under(Row next) {
        if (next.cells().equals(header.cells())) return this;
        for (int i = 0; i < Math.max(next.width(), header.width()); i++) {
            boolean values = Heading.unit(next.cell(i)) != null && Heading.unit(header.cell(i)) != null;
            if (!next.cell(i).equals(header.cell(i))
                    && !values
                    && !(layout.times.claimed.equals(Set.of(i)) && Heading.says(next.cell(i), Table.TIME_WORDS)))
                throw file.fault(
                        next.line(),
                        "This header has other columns than the one on line " + header.line(),
                        "Put each table in a file of its own");
        }
        return new HeadedRows(next, layout, captions, intake);
    }

    /** What a row's own cells say of its values. */
    Meaning described(Row row) {
        Meaning described = Meaning.NONE;
        for (int column : layout.descriptors) described = described.or(described(row, column));
        return described;
    }

    /** A dial's readings, or each interval's highest demand, taken as its use would give a vast bill. */
    void requireIntervalValues() {
        int column = series.get(0).columns().get(0);
        Unit unit = series.get(0).meaning().unit();
        if (unit != null
                && unit.isRate()
                && intake.overrides().unit == null
                && Heading.says(header.cell(column), "max|(?<!on.|off.)peak"))
            throw layout.table.fault(
                    "The column " + header.cell(column) + " holds peaks, which do not give the energy used",
                    "Download the kWh; if these are averages, say so with --unit kw");
        if (intake.overrides().valueColumn != null || series.get(0).day() != null) return;
        List<Row> sample = layout.table.sample();
        List<BigDecimal> values = sample.stream()
                .filter(row -> row.cell(layout.meter).equals(sample.get(0).cell(layout.meter))
                        && row.cell(layout.account).equals(sample.get(0).cell(layout.account)))
                .limit(60)
                .map(row -> layout.table.sheet().numbers.parse(row.cell(column), row.line()))
                .filter(Objects::nonNull)
                .toList();
        Set<Integer> moves = IntStream.range(1, values.size())
                .mapToObj(i -> values.get(i).compareTo(values.get(i - 1)))
                .filter(move -> move != 0)
                .collect(Collectors.toSet());
        // Use itself may rise for some hours, but not for days.
        int telling = Heading.says(header.cell(column), "read|register|cumulative|dial|index|total") ? 8 : 50;
        if (moves.size() == 1 && values.stream().distinct().count() >= telling)
            throw layout.table.fault(
                    "The column " + header.cell(column) + " only ever grows, like a dial's readings",
                    "Give each interval's use, or one reading a month; if it is use, name it with --value-column");
    }

    Meaning captioned() {
        return new Meaning(captions.unit, null, captions.foreign);
    }

    private Meaning described(Row row, int column) {
        if (meanings.size() > 1000) meanings.clear();
        try {
            return meanings.computeIfAbsent(
                    column + " " + row.cell(column),
                    unused -> Heading.says(header.cell(column), "^(flow )?direction$|^flow$")
                            ? Meaning.ofDirection(row.cell(column))
                            : Meaning.of(row.cell(column)));
        } catch (RefusalException e) {
            throw Fault.first(e).at(file.name(), row.line()).refusal();
        }
    }

    void requireMultiplier(Row row) {
        boolean inRow = !row.cell(layout.multiplier).isEmpty()
                && !row.cell(layout.multiplier).matches("1(\\.0*)?");
        boolean inCaption = captions.multiplier != null && captions.multiplier.compareTo(BigDecimal.ONE) != 0;
        if ((inRow || inCaption) && intake.overrides().multiplier == null)
            throw file.fault(
                    inRow ? row.line() : captions.multiplierLine,
                    "The file gives a meter multiplier, and does not say whether its values include it",
                    "Give --multiplier 1 if they do, or the multiplier if they do not");
    }

    Meaning meaning(Layout.ValueColumns own, Meaning described, Row row) {
        Overrides given = intake.overrides();
        Meaning meaning = described.unit() != null && !layout.descriptors.isEmpty() && series.size() == 1
                ? described.or(own.meaning())
                : new Meaning(own.meaning().unit(), series.size() == 1 ? described.flow() : null, false)
                        .or(own.meaning())
                        .or(described);
        boolean hasUnitCell = layout.descriptors.stream()
                .anyMatch(column -> Heading.says(header.cell(column), "^(unit|uom)")
                        && !row.cell(column).isEmpty());
        if (hasUnitCell && described.unit() == null) meaning = new Meaning(null, meaning.flow(), false);
        else meaning = meaning.or(captioned());
        boolean reactive = meaning.unit() != null && meaning.unit().isReactive();
        if (!reactive)
            meaning = new Meaning(given.unit, series.size() == 1 || meaning.flow() == null ? given.flow : null, false)
                    .or(meaning);
        if (meaning.unit() == null)
            throw file.fault(
                    hasUnitCell ? row.line() : header.line(),
                    "The unit of " + Table.shortened(header.cell(own.columns().get(0))) + " is not known",
                    "Give it with --unit: wh, kwh, mwh, or kw for an average");
        return meaning;
    }

    boolean isMarkedMissing(Row row) {
        return layout.quality.stream()
                .anyMatch(column -> Heading.says(row.cell(column), "^(missing|no data|not available)$"));
    }

    int quality(Row row) {
        for (int column : layout.quality) {
            String cell = row.cell(column);
            if (Heading.marksEstimate(cell)
                    || (!cell.isEmpty()
                            && Heading.says(header.cell(column), "estimat")
                            && Heading.says(cell, "^(y|yes|true)$"))) return PackedReads.ESTIMATED;
        }
        return 0;
    }
}
