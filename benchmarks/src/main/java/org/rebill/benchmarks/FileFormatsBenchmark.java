package org.rebill.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.meter.internal.period.Meters;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.source.Progress;

/** A meter-year of 5-minute reads, from a file to checked reads, beside the XML parser that only walks the same file. */
public class FileFormatsBenchmark extends Timed {
    private static final int MINUTES = 5;
    private static final long FIRST = Loads.MONTHS.get(0).start(Loads.ZONE);

    @Param({"xml", "xlsx"})
    public String format = "";

    private Path file = Path.of("");

    @Setup
    public void write() throws IOException {
        file = Files.createTempFile("rebill", "." + format);
        long[] values = Loads.year(0, MINUTES);
        if (format.equals("xml")) writeGreenButton(values);
        else writeWorkbook(values);
        Exact written = Exact.of(BigDecimal.valueOf(Arrays.stream(values).sum(), Reads.SCALE));
        Exact read = reads().total(Reads.Channel.DELIVERED, 0, values.length);
        if (!read.equals(written)) throw new IllegalStateException(read + " kWh were read of " + written);
    }

    private void writeGreenButton(long[] values) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(
                    "<feed xmlns='http://www.w3.org/2005/Atom'><entry><content><ReadingType xmlns='http://naesb.org/espi'>"
                            + "<flowDirection>1</flowDirection><powerOfTenMultiplier>0</powerOfTenMultiplier><uom>72</uom>"
                            + "</ReadingType></content></entry><entry><content><IntervalBlock xmlns='http://naesb.org/espi'>\n");
            for (int i = 0; i < values.length; i++)
                out.write("<IntervalReading><timePeriod><duration>" + MINUTES * 60 + "</duration><start>" + start(i)
                        + "</start></timePeriod><value>" + values[i] / 1000 + "</value></IntervalReading>\n");
            out.write("</IntervalBlock></content></entry></feed>\n");
        }
    }

    private void writeWorkbook(long[] values) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "rebill", "1.0")) {
            Worksheet sheet = book.newWorksheet("Reads");
            sheet.value(0, 0, "Start");
            sheet.value(0, 1, "kWh");
            for (int i = 0; i < values.length; i++) {
                sheet.value(
                        i + 1,
                        0,
                        Instant.ofEpochSecond(start(i)).atZone(Loads.ZONE).toLocalDateTime());
                sheet.style(i + 1, 0).format("yyyy-mm-dd hh:mm").set();
                sheet.value(i + 1, 1, BigDecimal.valueOf(values[i] / 1000, 3));
            }
        }
    }

    private static long start(int read) {
        return FIRST + read * 60L * MINUTES;
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public Reads reads() {
        Intake intake = new Intake(new Overrides(), new HashSet<>(), Progress.NONE);
        return Meters.single(List.of(InputFile.of(file)), Loads.ZONE, intake).reads();
    }

    @Benchmark
    public long plainParser() throws IOException, XMLStreamException {
        if (format.equals("xml")) return walk(Files.newInputStream(file));
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return walk(zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")));
        }
    }

    private static long walk(InputStream in) throws IOException, XMLStreamException {
        try (in) {
            XMLStreamReader xml = XMLInputFactory.newDefaultFactory().createXMLStreamReader(in);
            long letters = 0;
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.CHARACTERS)
                    letters += xml.getText().length();
            }
            return letters;
        }
    }
}
