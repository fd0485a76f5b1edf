package org.rebill.meter.internal.period;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.meter.internal.layout.Column;
import org.rebill.meter.internal.layout.Layouts;
import org.rebill.meter.internal.layout.Meaning;
import org.rebill.meter.internal.layout.Role;
import org.rebill.meter.internal.layout.RowMarks;
import org.rebill.meter.internal.series.EnergyBalance;
import org.rebill.meter.internal.source.Flow;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Ledger;
import org.rebill.meter.internal.table.Captions;
import org.rebill.meter.internal.table.Cells;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.RememberedRows;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Sheets;
import org.rebill.meter.internal.table.Table;

/** Reads a file with a row for each bill, or for each reading of a meter's dials, by its layout. */
public final class UsageFile {
    /**
     * What a file holds.
     *
     * @param unstarted the rows that are not billed, since nothing says when they began
     * @param periodsMatched whether its time-of-use periods were matched to a tariff's by their common names
     * @param unmultiplied whether it has dials, and nothing gives their multiplier
     */
    public record Bills(
            InputFile file,
            List<UsageRow> rows,
            List<UsageRow> unstarted,
            boolean periodsMatched,
            boolean unmultiplied) {}

    /**
     * What a row's words say of it.
     *
     * @param problem why it cannot be used, if that is so
     * @param skipped why it is left out; else empty
     */
    private record Description(
            Meaning meaning,
            @Nullable RefusalException problem,
            boolean cancelled,
            String skipped,
            boolean estimated,
            boolean unitUnknown) {}

    private final MonthlyTable table;
    private final InputFile file;
    private final Intake intake;
    private final Captions captions;
    private final RowMarks marks;
    private final RowMeasures measures;
    private final BillDates dates;
    private final boolean dials;
    private final List<UsageRow> periods = new ArrayList<>();
    private final List<Registers.Read> reads = new ArrayList<>();
    private final List<String> meters = new ArrayList<>();
    private final List<Row> totals = new ArrayList<>();
    private final Map<String, String> knownNames = new HashMap<>();
    private final NamedTexts.Pool texts = new NamedTexts.Pool();
    private final RememberedRows<Description> descriptions;
    private final RememberedRows<Map<String, String>> figures;
    private final RememberedRows<Map<String, String>> amounts;
    private long headerDescribed;
    private boolean anyUnfinished;
    private String lastAccount = "";
    private long foreignHeader;
    private Corrections corrections = Corrections.NONE;

    /** Whether some row is not of delivered energy as a whole, so that a bill may take several and no total can be checked. */
    private boolean mixed;

    private UsageFile(Table source, Layouts.OfBills guessed, Intake intake) {
        this.intake = intake;
        file = source.file();
        table = new MonthlyTable(source, guessed.layout(), guessed.inputs(), intake);
        captions = new Captions(source);
        marks = new RowMarks(table.layout, file, intake);
        measures = new RowMeasures(table, captions, guessed.inputs(), intake);
        dates = new BillDates(table, intake);
        dials = table.has(Role.READING) || table.has(Role.EXPORT_READING);
        int[] describing = table.layout.indexes(Role.UNIT, Role.DIRECTION, Role.CHANNEL);
        descriptions = new RememberedRows<>(
                IntStream.concat(
                                IntStream.of(describing),
                                IntStream.of(table.layout.indexes(Role.ESTIMATED, Role.NOTES, Role.VOID)))
                        .toArray(),
                this::describe);
        figures = new RememberedRows<>(
                IntStream.concat(IntStream.of(describing), IntStream.concat(measures.columns(), table.inputColumns()))
                        .toArray(),
                this::figures);
        amounts = new RememberedRows<>(table.billedColumns(), row -> texts.copyOf(table.billed(row)));
        if (!dials && (table.has(Role.MULTIPLIER) || captions.multiplier != null))
            intake.note(file, "its kWh are taken to include the multiplier, since it has no readings.");
        if (Sheets.isOfExports(file) && !table.has(Role.KWH_EXPORTED))
            throw source.fault(
                    "The sheet's name says that it holds exports",
                    "Put them beside each bill's kWh as a kwh_exported column, and choose that sheet with --sheet");
    }

    /** Null if it holds only gas or water. */
    public static @Nullable Bills read(Table table, Layouts.OfBills guessed, Intake intake) {
        return guessed.layout().foreign() ? null : new UsageFile(table, guessed, intake).read();
    }

    private @Nullable Bills read() {
        table.table.titles().stream()
                .filter(Captions::isTotal)
                .filter(title -> title.width() > 2)
                .forEach(totals::add);
        table.forEach(this::row, other -> {
            dates.requireOrder(other);
            if (Table.isHeader(other)) furtherHeader(other);
            if (table.isTotal(other)) totals.add(other);
            else captions.read(other);
            forgetMeanings();
            intake.note(
                    file,
                    "rows such as line "
                            + Stream.of(Ledger.TOTAL, Ledger.CAPTION)
                                    .flatMap(reason -> Stream.ofNullable(table.ledger.skipped.get(reason)))
                                    .mapToLong(Ledger.SkippedRows::firstLine)
                                    .min()
                                    .orElseThrow()
                            + " are taken for captions or totals, and are not billed.");
        });
        if (periods.isEmpty()) {
            if (table.ledger.skipped.containsKey(Meaning.Other.COMMODITY.words)) return null;
            throw file.fault(
                    0,
                    intake.overrides().meter != null
                            ? "There is no meter " + intake.overrides().meter
                            : "No row is a bill of electricity",
                    "See what `rebill reads` finds in the file");
        }
        checkTotals();
        List<UsageRow> rows = meters.isEmpty() ? periods : SideBySide.byMeter(periods, meters, dials);
        if (intake.overrides().auditing) corrections = new Corrections(periods);
        if (dials) rows = fromDials(rows);
        if (mixed || dials) rows = joined(rows);
        if (mixed || dials || anyUnfinished)
            rows = rows.stream().map(this::finished).toList();
        List<UsageRow> unstarted = new ArrayList<>();
        List<UsageRow> billed = dates.asService(rows, corrections, unstarted::add);
        if (dials && table.has(Role.KW))
            billed = billed.stream().map(this::withPossibleDemand).toList();
        account(rows, billed, unstarted);
        boolean unmultiplied = dials
                && !table.has(Role.MULTIPLIER)
                && captions.multiplier == null
                && intake.overrides().multiplier == null;
        if (unmultiplied && billed.stream().anyMatch(row -> row.billed().containsKey(Workload.DIAL_KWH)))
            intake.note(
                    file,
                    "some kWh differ from the readings. If the meter has a multiplier, give it with --multiplier.");
        return new Bills(
                file,
                billed,
                unstarted,
                mixed
                        || table.layout.all(Role.KWH_PART).stream()
                                .anyMatch(part -> part.name().isEmpty()),
                unmultiplied);
    }

    private List<UsageRow> fromDials(List<UsageRow> rows) {
        List<Registers.Read> all = IntStream.range(0, rows.size())
                .mapToObj(i -> reads.get(i).as(rows.get(i)))
                .toList();
        Function<List<Registers.Read>, List<UsageRow>> measure = run -> Registers.periods(run, table, measures, intake);
        return intake.overrides().auditing
                ? CorrectedReadings.periods(all, table, corrections, measure)
                : measure.apply(all);
    }

    /** A table of gas may follow that of electricity. */
    private void furtherHeader(Row header) {
        if (header.cells().stream().noneMatch(Heading::isForeign)
                || header.cells().stream().anyMatch(heading -> Heading.unit(heading) != null))
            throw file.fault(
                    header.line(),
                    "This header has other columns than the one on line "
                            + table.table.header().line(),
                    "Put each table in a file of its own");
        foreignHeader = header.line();
    }

    /** A caption or a header changes what the rows below it mean. */
    private void forgetMeanings() {
        headerDescribed = table.lastHeader;
        descriptions.forget();
        figures.forget();
    }

    private Description describe(Row row) {
        Meaning described = Meaning.NONE;
        RefusalException problem = null;
        try {
            described = marks.meaning(row)
                    .or(new Meaning(
                            null,
                            captions.flow == Flow.DELIVERED ? null : captions.flow,
                            "",
                            foreignHeader > table.lastHeader
                                            || (captions.foreign
                                                    && table.layout.all(Role.KWH, Role.KWH_PART).stream()
                                                            .allMatch(column -> column.unit() == null))
                                    ? Meaning.Other.COMMODITY
                                    : null));
            marks.requireUsable(row, described);
        } catch (RefusalException e) {
            problem = e;
        }
        boolean cancelled = Cells.isYes(table.cell(row, Role.VOID)) || marks.isVoid(row);
        String skipped = cancelled && !intake.overrides().auditing
                ? Ledger.VOID
                : described.other() == Meaning.Other.COMMODITY || described.other() == Meaning.Other.MEASURE
                        ? described.other().words
                        : "";
        mixed |= cancelled
                || !skipped.isEmpty()
                || (!described.equals(Meaning.NONE)
                        && !measures.key(InputNames.KWH, described).equals(InputNames.KWH));
        return new Description(
                described,
                problem,
                cancelled,
                skipped,
                skipped.isEmpty() && marks.isEstimated(row),
                described.unit() == null
                        && intake.overrides().unit == null
                        && !marks.unknownUnit(row).isEmpty());
    }

    private boolean isOfAnotherMeter(Row row) {
        String chosen = intake.overrides().meter;
        return chosen != null && table.has(Role.METER) && !chosen.equals(table.cell(row, Role.METER));
    }

    private void row(Row row) {
        if (isOfAnotherMeter(row)) {
            mixed = true;
            dates.requireOrder(row);
            table.ledger.skip(row.line(), "of another meter than --meter names");
            return;
        }
        if (headerDescribed != table.lastHeader) forgetMeanings();
        Description described = descriptions.of(row);
        // A refusal names its own line.
        if (described.problem() != null) described = describe(row);
        if (!described.skipped().isEmpty()) {
            dates.requireOrder(row);
            table.ledger.skip(row.line(), described.skipped());
            if (intake.overrides().meter == null)
                intake.note(
                        file,
                        "rows " + (described.meaning().other() == null ? "" : "of ") + described.skipped()
                                + " are left out.");
            return;
        }
        UsageRow period = period(row, described);
        if (described.cancelled()) period = period.stating(Workload.CANCELLED, "yes");
        periods.add(period);
        if (dials || table.has(Role.METER)) meters.add(name(row, Role.METER));
        if (dials)
            reads.add(new Registers.Read(
                    period, row, table.cell(row, Role.METER), described.meaning(), captions.multiplier));
    }

    /** A million rows name fewer tariffs and meters, so each name is kept once. */
    private String name(Row row, Role role) {
        return table.has(role) ? knownNames.computeIfAbsent(table.cell(row, role), text -> text) : "";
    }

    private UsageRow period(Row row, Description described) {
        String account = dials && !table.has(Role.ACCOUNT) ? "" : table.account();
        if (!table.has(Role.ACCOUNT) && !captions.account.isEmpty()) account = captions.account;
        boolean unnamed = account.isEmpty() && !lastAccount.isEmpty();
        if (!account.isEmpty()) lastAccount = account;
        BillDates.Written written = dates.of(row);
        Map<String, String> inputs = Map.of();
        Fault problem = null;
        try {
            table.requireFit(row);
            if (unnamed)
                throw Reason.BAD_INPUT.refusal(
                        "This row names no account, and rows above it do", "Give the account on every row");
            if (written.problem() != null) throw written.problem();
            if (described.problem() != null) throw described.problem();
            if (described.unitUnknown())
                throw Reason.BAD_INPUT.refusal(
                        "The unit " + marks.unknownUnit(row) + " is not known",
                        "If it is one of electric energy, give it with --unit; otherwise remove the row");
            inputs = figures.of(row);
        } catch (RefusalException e) {
            problem = Fault.first(e);
        }
        return new UsageRow(
                row.line(),
                account,
                account,
                name(row, Role.TARIFF),
                written.from(),
                written.to(),
                inputs,
                amounts.of(row),
                described.estimated(),
                problem);
    }

    private Map<String, String> figures(Row row) {
        Map<String, String> all = new LinkedHashMap<>();
        measures.read(row, descriptions.of(row).meaning(), all);
        all.putAll(table.inputs(row, dates.dates));
        anyUnfinished |= !RowMeasures.areFinished(all);
        return texts.copyOf(all);
    }

    private void checkTotals() {
        if (totals.isEmpty()
                || mixed
                || intake.overrides().ignoreTotals
                || periods.stream().anyMatch(row -> row.problem() != null)) return;
        List<Column> columns = table.layout.all(Role.KWH, Role.KWH_NET);
        String figure =
                measures.key(columns.isEmpty() || table.has(Role.KWH) ? InputNames.KWH : RowMeasures.NET, Meaning.NONE);
        List<BillTotals.Figure> rows = periods.stream()
                .filter(row -> row.inputs().containsKey(figure))
                .map(row -> new BillTotals.Figure(
                        row.line(),
                        row.account(),
                        requireNonNull(row.to()).getYear(),
                        new BigDecimal(row.inputs().get(figure))))
                .toList();
        Meaning usual = table.table.sample().stream()
                .filter(row -> row.line() == periods.get(0).line())
                .findFirst()
                .map(marks::meaning)
                .orElse(Meaning.NONE);
        List<BillTotals.Figure> stated = new ArrayList<>();
        for (Row total : totals) {
            Map<String, String> own = new HashMap<>();
            try {
                measures.read(total, usual, own);
            } catch (RefusalException noFigure) {
                // A label or a remark may stand in any column of a total's row.
            }
            if (own.containsKey(figure))
                stated.add(new BillTotals.Figure(total.line(), "", 0, new BigDecimal(own.get(figure))));
        }
        if (!rows.isEmpty()) BillTotals.check(stated, rows, file);
    }

    /** A bill may have a row, or a register, for each direction or period. */
    private List<UsageRow> joined(List<UsageRow> rows) {
        List<UsageRow> bills = new ArrayList<>();
        Map<List<Object>, Integer> places = new HashMap<>();
        for (UsageRow row : rows) {
            List<Object> key =
                    Arrays.asList(row.name(), row.from(), row.to() == null ? row.line() : row.to(), issue(row));
            Integer place = places.get(key);
            UsageRow both = place == null ? null : bills.get(place).joinedTo(row);
            if (both != null && place != null) {
                bills.set(place, both);
            } else {
                places.put(key, bills.size());
                bills.add(row);
            }
        }
        return bills;
    }

    /** Unless rows say that they are parts, an audit takes each that has an amount for a bill of its own. */
    private Object issue(UsageRow row) {
        return intake.overrides().auditing && !marks.vary() && row.billed().containsKey(Workload.BILLED)
                ? row.line()
                : corrections.issue(row);
    }

    private UsageRow finished(UsageRow row) {
        try {
            return row.problem() != null
                    ? row
                    : row.with(texts.copyOf(measures.finish(row.inputs(), corrections.isVoid(row))));
        } catch (RefusalException e) {
            return row.refused(e);
        }
    }

    /** Beside dials, a column of demand may be the demand dial's own reading, before the multiplier. */
    private UsageRow withPossibleDemand(UsageRow row) {
        Exact kw = Exact.parse(row.inputs().getOrDefault(InputNames.KW, "0"));
        if (row.from() == null
                || row.to() == null
                || corrections.isVoid(row)
                || kw == null
                || kw.signum() == 0
                || kw.times(Exact.of(25L * new Span(row.from(), row.to()).days()))
                                .compareTo(row.energy(InputNames.KWH))
                        >= 0) return row;
        return row.refused(Reason.BAD_INPUT.refusal(
                "A demand of " + kw + " kW cannot deliver " + row.energy(InputNames.KWH) + " kWh in this period",
                "If it is the demand dial's reading, give "
                        + table.layout.all(Role.KW).get(0).option("kw_reading")));
    }

    private void account(List<UsageRow> read, List<UsageRow> billed, List<UsageRow> unstarted) {
        for (UsageRow row : unstarted) table.ledger.skip(row.line(), BillsSummary.UNSTARTED);
        if (!unstarted.isEmpty())
            intake.note(
                    file,
                    "an account's earliest row has no start, and is not billed: "
                            + unstarted.get(0).energy(InputNames.KWH) + " kWh to "
                            + unstarted.get(0).to() + " on line "
                            + unstarted.get(0).line()
                            + (unstarted.size() > 1 ? ", and " + (unstarted.size() - 1) + " more" : "")
                            + ". A from or days column would give it one.");
        long refused = billed.stream()
                .filter(row -> row.problem() != null)
                .mapToLong(UsageRow::line)
                .distinct()
                .count();
        table.ledger.refuse(refused);
        table.ledger.use(periods.size() - unstarted.size() - refused);
        if (billed.equals(read)) return;
        Function<List<UsageRow>, Exact> kwh =
                rows -> rows.stream().map(row -> row.energy(InputNames.KWH)).reduce(Exact.ZERO, Exact::plus);
        new EnergyBalance(
                        "delivered",
                        kwh.apply(read),
                        Map.of(BillsSummary.UNSTARTED, kwh.apply(unstarted)),
                        kwh.apply(billed))
                .checked(file);
    }
}
