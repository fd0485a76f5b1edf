package org.rebill.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.HashSet;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;
import org.rebill.meter.internal.layout.Layouts;
import org.rebill.meter.internal.layout.TariffInputs;
import org.rebill.meter.internal.series.MeterLog;
import org.rebill.meter.internal.series.ReadStore;
import org.rebill.meter.internal.series.TableReads;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.source.Progress;
import org.rebill.meter.internal.table.Sheet;
import org.rebill.meter.internal.table.Table;

/** Reads a file of plain rows: by the byte-level reader, by the general one that takes odd rows, and by Commons CSV with OffsetDateTime. */
public class ParsingBenchmark extends Timed {
    private static final int METERS_A_FILE = 10;

    private Path file = Path.of("");

    @Setup
    public void write() throws IOException {
        file = Files.createTempFile("rebill", ".csv");
        Loads.writeReads(file, ReadsLayout.PLAIN, METERS_A_FILE, false);
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    private List<MeterLog> read(int chunkBytes) {
        Intake intake = new Intake(new Overrides(), new HashSet<>(), Progress.NONE);
        ReadStore store = new ReadStore(meter -> Loads.ZONE, intake);
        Table table = requireNonNull(Table.withDates(new Sheet(InputFile.of(file), intake)));
        Layouts layouts = new Layouts(TariffInputs.NONE, intake);
        TableReads.read(table, layouts.ofReads(table, null), layouts, store, intake, chunkBytes);
        return store.finish();
    }

    @Benchmark
    public List<MeterLog> byteLevel() {
        return read(TableReads.CHUNK_BYTES);
    }

    @Benchmark
    public List<MeterLog> general() {
        return read(0);
    }

    @Benchmark
    public void plainCommonsCsv(Blackhole results) throws IOException {
        try (CSVParser rows = CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
            for (CSVRecord row : rows) {
                results.consume(OffsetDateTime.parse(row.get(1)).toEpochSecond());
                results.consume(new BigDecimal(row.get(2)));
            }
        }
    }
}
