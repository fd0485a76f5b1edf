package org.rebill.meter.internal.period;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.rebill.meter.internal.layout.Layout;
import org.rebill.meter.internal.layout.Layouts;
import org.rebill.meter.internal.layout.Role;
import org.rebill.meter.internal.series.BulkReads;
import org.rebill.meter.internal.series.GreenButton;
import org.rebill.meter.internal.series.MeterLog;
import org.rebill.meter.internal.series.ReadStore;
import org.rebill.meter.internal.series.TableReads;
import org.rebill.meter.internal.source.Decoder;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.source.Unpacker;
import org.rebill.meter.internal.table.Dates;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Sheet;
import org.rebill.meter.internal.table.Sheets;
import org.rebill.meter.internal.table.Table;

/** Opens the files of a run, and tells each one's kind by its content. */
final class DataFiles {
    private static final int MOST_KEPT = 8;

    /** A file of reads, which waits for the store. */
    private record Waiting(InputFile file, Function<ReadStore, GreenButton.Content> reader) {}

    private final Layouts layouts;
    private final Intake intake;
    private final Set<Overrides.DateOrder> provenOrders = EnumSet.noneOf(Overrides.DateOrder.class);
    private final List<UsageFile.Bills> usage = new ArrayList<>();
    private final List<Waiting> waiting = new ArrayList<>();
    private final List<InputFile> foreign = new ArrayList<>();
    private int tables;

    DataFiles(Layouts layouts, Intake intake) {
        this.layouts = layouts;
        this.intake = intake;
    }

    /** {@code onlyReads} takes even monthly rows as reads. */
    void add(InputFile given, boolean onlyReads) {
        int before = tables;
        for (InputFile file : Unpacker.open(given, intake)) classify(file, onlyReads);
        if (tables == before)
            throw given.fault(0, "It holds no table of usage or reads", "Name the file that has the data");
    }

    void add(BulkReads reads) {
        tables++;
        waiting.add(new Waiting(reads.source, store -> {
            reads.addTo(store);
            return GreenButton.Content.ELECTRICITY;
        }));
    }

    private void classify(InputFile file, boolean onlyReads) {
        if (!Sheets.isWorkbook(file) && Sheet.isXml(new Decoder(file, intake))) {
            tables++;
            waiting.add(new Waiting(file, store -> GreenButton.read(file, new Decoder(file, intake), store, intake)));
            return;
        }
        Sheets.ofData(file, DataFiles::holdsData, intake).forEach(sheet -> classify(sheet, onlyReads));
    }

    private void classify(Sheet sheet, boolean onlyReads) {
        InputFile file = sheet.file;
        if (file.bundled()
                && !holdsData(sheet)
                && !Table.hasDatedRows(sheet)
                && (file.name().matches("(?i).*(\\.txt|/[^./]*)")
                        || sheet.sample.stream().noneMatch(Table::isData))) {
            intake.skip(file, "it holds no table of usage");
            return;
        }
        tables++;
        Table table = table(sheet);
        Layouts.OfBills guessed = onlyReads ? null : layouts.ofBills(table);
        if (guessed != null) {
            UsageFile.Bills bills = UsageFile.read(table, guessed, intake);
            if (bills == null) foreign.add(file);
            else usage.add(bills);
            return;
        }
        table.sample().stream()
                .limit(1)
                .flatMap(row -> row.cells().stream())
                .filter(Dates::provesOrder)
                .limit(1)
                .forEach(date -> provenOrders.add(
                        Dates.MONTH_FIRST.date(date) == null ? Overrides.DateOrder.DMY : Overrides.DateOrder.MDY));
        // A folder may hold thousands of files, so most are sampled again in their turn and not kept.
        Supplier<Table> again = waiting.size() < MOST_KEPT || file.form() == InputFile.Form.NUMBERED
                ? () -> table
                : () -> table(new Sheet(file, intake));
        waiting.add(new Waiting(file, store -> read(again.get(), store, onlyReads)));
    }

    private GreenButton.Content read(Table table, ReadStore store, boolean onlyReads) {
        if (table.sample().isEmpty()) throw table.fault("The file has a header but no rows", "Add at least one");
        // In a folder of daily files, those from the 13th on give the order of the rest.
        Layout layout = layouts.ofReads(
                table,
                provenOrders.size() == 1 && table.file().bundled()
                        ? provenOrders.iterator().next()
                        : null);
        // Beside bills, the role is meant for their column of the same heading.
        if (layout.has(Role.TARIFF) && !onlyReads && usage.isEmpty())
            throw table.fault(
                    "A file of interval reads cannot give each account's tariff",
                    "Give it in an accounts file, with --accounts, and leave this column without a role");
        return TableReads.read(table, layout, layouts, store, intake, (int)
                        Math.min(TableReads.CHUNK_BYTES, table.file().size()))
                ? GreenButton.Content.ELECTRICITY
                : GreenButton.Content.OTHER_COMMODITIES;
    }

    private static boolean holdsData(Sheet sheet) {
        Table table = Table.withDates(sheet);
        return table != null
                && table.sample().stream().anyMatch(Table::isData)
                && (table.header().cells().size() > 20
                        || table.sample().stream()
                                .limit(3)
                                .flatMap(row -> row.cells().stream())
                                .anyMatch(cell -> cell.length() < 20 && Heading.unit(cell) != null)
                        || table.header().cells().stream()
                                .anyMatch(
                                        heading -> Heading.unit(heading) != null
                                                || Heading.flow(heading) != null
                                                || Heading.says(
                                                        heading,
                                                        "usage|\\buse\\b|consum|consomm|value|valeur|quantit|read|index|energ|^(to|au|fin)$")));
    }

    private static Table table(Sheet sheet) {
        if (sheet.sample.isEmpty())
            throw sheet.file.fault(0, "The file is empty", "Give it a header and at least one row");
        Table table = Table.withDates(sheet);
        if (table != null) return table;
        // The header has no word for a time, so it is the row above the data, if there is one.
        int first = 0;
        while (first < sheet.sample.size() && !Table.isData(sheet.sample.get(first))) first++;
        if (first == sheet.sample.size())
            throw sheet.file.fault(
                    sheet.sample.get(0).line(),
                    "No header or row with a date and a number is found",
                    "Give a table such as start,kwh or from,to,kwh, separated by commas, semicolons or tabs");
        if (first > 0 && sheet.sample.get(first - 1).filled().size() > 1)
            return new Table(sheet, sheet.sample.get(first - 1));
        Row data = sheet.sample.get(first);
        return new Table(
                sheet,
                new Row(
                        data.line() - 1,
                        IntStream.rangeClosed(1, data.cells().size())
                                .mapToObj(i -> "column " + i)
                                .toList()));
    }

    boolean hasReads() {
        return !waiting.isEmpty();
    }

    List<UsageFile.Bills> usage() {
        return usage;
    }

    /** Every meter of the files of reads. A file with no electricity is refused, unless it only came along with one that has. */
    List<MeterLog> meters(ReadStore.Zones zones) {
        ReadStore store = new ReadStore(zones, intake);
        List<InputFile> empty = new ArrayList<>();
        for (Waiting each : waiting) {
            GreenButton.Content content = each.reader().apply(store);
            if (content != GreenButton.Content.ELECTRICITY)
                (content == GreenButton.Content.NO_USAGE ? empty : foreign).add(each.file());
        }
        boolean anyElectric = foreign.size() + empty.size() < tables;
        for (InputFile file : foreign) {
            if (!anyElectric || (!file.bundled() && !file.form().isGrid()))
                throw file.fault(
                        0,
                        "The file holds only gas or water reads, and no electricity",
                        "Download the electric service's usage");
            intake.skip(file, "it holds only gas or water");
        }
        for (InputFile file : empty) {
            if (!anyElectric || !file.bundled())
                throw file.fault(
                        1,
                        "This XML holds no Green Button interval reads of energy",
                        "Download the usage again, with its intervals");
            intake.skip(file, "it holds no usage");
        }
        return store.finish();
    }
}
