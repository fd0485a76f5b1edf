package org.rebill.meter.internal.period;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
import org.rebill.meter.internal.table.Table;

/** Opens the files of a run, and tells each one's kind by its content. */
final class DataFiles {
    private static final int MOST_KEPT = 8;

    private final Intake intake;
    private final Set<Overrides.DateOrder> provenOrders = EnumSet.noneOf(Overrides.DateOrder.class);
    private final List<Table> usage = new ArrayList<>();
    private final List<InputFile> meterFiles = new ArrayList<>();
    private final List<Predicate<ReadStore>> readers = new ArrayList<>();

    DataFiles(Intake intake) {
        this.intake = intake;
    }

    /** {@code onlyReads} takes even monthly rows as reads. */
    void add(InputFile given, boolean onlyReads) {
        int before = usage.size() + meterFiles.size();
        for (InputFile file : Unpacker.open(given, intake)) classify(file, onlyReads);
        if (usage.size() + meterFiles.size() == before)
            throw given.fault(0, "It holds no table of usage or reads", "Name the file that has the data");
    }

    private void classify(InputFile file, boolean onlyReads) {

        if (!Sheet.isWorkbook(file) && Sheet.isXml(new Decoder(file, intake))) {
            meterFiles.add(file);
            readers.add(store -> GreenButton.read(file, new Decoder(file, intake), store, intake));
            return;
        }
        Sheet.of(file, DataFiles::holdsData, true, intake).forEach(sheet -> classify(sheet, onlyReads));
    }

    private void classify(Sheet sheet, boolean onlyReads) {
        InputFile file = sheet.file;
        if (file.bundled()
                && !holdsData(sheet)
                && (file.name().matches("(?i).*(\\.txt|/[^./]*)")
                        || sheet.sample.stream().noneMatch(Table::isData))) {
            intake.note(file, "this holds no table of usage, and is passed over.");
            return;
        }
        Table table = table(sheet);
        if (!onlyReads && UsageShape.recognises(table)) {
            usage.add(table);
        } else {
            meterFiles.add(file);
            if (intake.overrides().dateOrder == null)
                table.sample().stream()
                        .limit(1)
                        .flatMap(row -> row.cells().stream())
                        .filter(Dates::provesOrder)
                        .limit(1)
                        .forEach(date -> provenOrders.add(
                                Dates.MONTH_FIRST.date(date) == null
                                        ? Overrides.DateOrder.DMY
                                        : Overrides.DateOrder.MDY));
            // A folder may hold thousands of files, so most are sampled again in their turn and not kept.
            Supplier<Table> again = readers.size() < MOST_KEPT ? () -> table : reopening(file);
            readers.add(store ->
                    TableReads.read(again.get(), store, intake, (int) Math.min(TableReads.CHUNK_BYTES, file.size())));
        }
    }

    private Supplier<Table> reopening(InputFile file) {
        return () -> table(new Sheet(file, intake));
    }

    private static boolean holdsData(Sheet sheet) {
        Table table = Table.withDates(sheet);
        return table != null
                && table.sample().stream().anyMatch(Table::isData)
                && (table.header().cells().size() > 20
                        || table.header().cells().stream()
                                .anyMatch(heading -> Heading.unit(heading) != null
                                        || Heading.says(heading, "usage|consum|value|read|energy|^to$")));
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
                    "Give a table such as start,kwh or from,to,kwh, parted by commas, semicolons or tabs");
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

    List<Table> usage() {
        return usage;
    }

    /** In a folder of daily files, those from the 13th on settle the order of the rest. */
    private boolean read(int index, ReadStore store) {
        if (provenOrders.size() != 1 || !meterFiles.get(index).bundled())
            return readers.get(index).test(store);
        intake.overrides().dateOrder = provenOrders.iterator().next();
        try {
            return readers.get(index).test(store);
        } finally {
            intake.overrides().dateOrder = null;
        }
    }

    /** Every meter of the files of reads. */
    List<MeterLog> meters(ReadStore.Zones zones) {
        ReadStore store = new ReadStore(zones, intake);
        boolean anyElectric = readers.isEmpty();
        for (int i = 0; i < readers.size(); i++) {
            boolean electric = read(i, store);
            anyElectric |= electric;
            if (!electric && (!meterFiles.get(i).bundled() || (!anyElectric && i + 1 == readers.size())))
                throw meterFiles
                        .get(i)
                        .fault(
                                0,
                                "The file holds only gas or water reads, and no electricity",
                                "Download the electric service's usage");
        }
        return store.finish();
    }
}
