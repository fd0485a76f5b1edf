package org.rebill.meter.internal.series;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.meter.internal.layout.Column;
import org.rebill.meter.internal.layout.DayColumns;
import org.rebill.meter.internal.layout.Layout;
import org.rebill.meter.internal.layout.Meaning;
import org.rebill.meter.internal.layout.Role;
import org.rebill.meter.internal.layout.RowFit;
import org.rebill.meter.internal.layout.RowMarks;
import org.rebill.meter.internal.source.Flow;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.source.Unit;
import org.rebill.meter.internal.table.Captions;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Quantity;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Sheets;
import org.rebill.meter.internal.table.Table;

/** The rows under one header: which series they hold, and what each row's values are. */
final class HeadedRows {
    final Row header;
    final Layout layout;
    final List<ValueColumns> series;
    final RowMarks marks;
    final RowFit fit;

    private final Captions captions;
    private final Intake intake;
    private final InputFile file;
    private final int multiplier;

    /** How many series could be of energy used, leaving out kVARh and any peaks beside them. */
    private final long ofEnergy;

    private final boolean hasDeliveredEnergy;

    HeadedRows(Table table, Row header, Layout layout, Captions captions, Intake intake) {
        this.header = header;
        this.layout = layout;
        this.captions = captions;
        this.intake = intake;
        file = table.file();
        List<DayColumns> days = layout.rows() == Layout.Rows.DAYS ? DayColumns.of(table) : List.of();
        series = ValueColumns.of(layout, days);

        marks = new RowMarks(layout, file, intake);
        fit = new RowFit(table, header, layout);
        multiplier = layout.index(Role.MULTIPLIER);
        hasDeliveredEnergy = series.stream()
                .anyMatch(own -> List.of(Role.KWH, Role.KWH_NET, Role.READING).contains(own.role()));
        ofEnergy = series.stream()
                .filter(own -> own.role() != Role.KVARH && (own.role() != Role.KW || !hasDeliveredEnergy))
                .count();
    }

    /** The column under which a footer has its total; -1 if there is none. */
    int totalColumn() {
        return layout.has(Role.DAY_TOTAL)
                ? layout.index(Role.DAY_TOTAL)
                : series.isEmpty() ? -1 : series.get(0).first().index();
    }

    boolean holdsAValue(Row row) {
        return series.stream()
                .flatMap(own -> own.parts().columns.stream())
                .anyMatch(column -> Quantity.looksLikeOne(row.cell(column.index())));
    }

    /** Whether a series gives each read's highest demand beside its energy. */
    boolean isOfPeaks(ValueColumns own) {
        return own.role() == Role.KW
                && (hasDeliveredEnergy
                        || (intake.overrides().unit == null
                                && !own.first().named()
                                && Heading.says(own.first().heading(), "max|peak")));
    }

    void requireMultiplier(Row row) {
        boolean inRow = !row.cell(multiplier).isEmpty() && !row.cell(multiplier).matches("1([.,]0*)?");
        boolean inCaption = captions.multiplier != null && captions.multiplier.compareTo(BigDecimal.ONE) != 0;
        if ((inRow || inCaption) && intake.overrides().multiplier == null)
            throw file.fault(
                    inRow ? row.line() : captions.multiplierLine,
                    "The file gives a meter multiplier, and does not say whether its values include it",
                    "Give --multiplier 1 if they do, or the multiplier if they do not");
    }

    /** From the user, the row, the heading, the titles and the sheet's name, in that order. Its unit is null if only cells give one. */
    Meaning meaning(ValueColumns own, Meaning described, Row row) {
        Unit headed = own.unit();
        if (own.role() == Role.KVARH) return Meaning.NONE.in(headed != null ? headed : Unit.KVARH);
        if (isOfPeaks(own)) return new Meaning(headed != null ? headed : Unit.KW, described.flow(), "", null);
        Overrides given = intake.overrides();
        boolean alone = ofEnergy <= 1;
        Unit unit = described.unit() != null && (alone || headed == null) ? described.unit() : headed;
        String unknown = marks.unknownUnit(row);
        if (!unknown.isEmpty() && described.unit() == null) unit = null;
        else if (unit == null) unit = captions.unit != null ? captions.unit : unitBeside(own);
        if (unit != null && unit.isReactive()) return Meaning.NONE.in(unit);
        if (given.unit == null && unit != null) requireSheetAgrees(own, unit);
        if (given.unit != null) unit = given.unit;
        if (unit == null && own.first().named() && unknown.isEmpty()) unit = own.role() == Role.KW ? Unit.KW : Unit.KWH;
        if (unit == null && !unknown.isEmpty())
            throw file.fault(
                    row.line(),
                    "The unit " + unknown + " is not known",
                    "If it is one of electric energy, give it with --unit: wh, kwh, mwh, or kw for an average");
        Flow flow = alone && described.flow() != null
                ? described.flow()
                : own.flow() != null ? own.flow() : described.flow();
        // "Consumption" heads the column of every block alike.
        if (alone
                && described.flow() == null
                && captions.flow != null
                && (flow == null || Heading.says(own.first().heading(), "consum|consomm"))) flow = captions.flow;
        if (flow == null && Sheets.isOfExports(file)) flow = Flow.RECEIVED;
        if (given.flow != null && (flow == null || (alone && described.flow() == null))) flow = given.flow;
        return new Meaning(unit, flow, described.part(), null);
    }

    /** "Generation" beside "Usage (kWh)" is in kWh too. */
    private @Nullable Unit unitBeside(ValueColumns own) {
        if (own.role() == Role.KW) return null;
        return series.stream()
                .filter(other -> other.role() != Role.KW && other.role() != Role.KVARH)
                .flatMap(other -> Stream.ofNullable(other.unit()))
                .findFirst()
                .orElse(null);
    }

    private void requireSheetAgrees(ValueColumns own, Unit unit) {
        Unit named = Heading.unit(Sheets.nameOf(file));
        if (named != null
                && !named.isReactive()
                && named.isRate() != unit.isRate()
                && !own.first().named())
            throw file.fault(
                    header.line(),
                    "The sheet's name says " + named.symbol + ", and its columns say " + unit.symbol,
                    "Say which it holds with --unit kwh or --unit kw");
    }

    RefusalException unitNotKnown(Column column) {
        return file.fault(
                header.line(),
                "The unit of " + column.label() + " is not known",
                "Give it with --unit: wh, kwh, mwh, or kw for an average");
    }
}
