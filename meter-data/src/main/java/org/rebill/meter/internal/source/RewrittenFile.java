package org.rebill.meter.internal.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** The plain CSV that is made from a file of records, and the account of the records that are not in it. */
final class RewrittenFile implements AutoCloseable {
    static final String INTERVALS = "account,meter,start,end,channel,value,estimated";
    static final String PERIODS = "account,meter,from,to,kwh,kwh_exported,estimated";

    private static final int MOST_NAMED = 8;

    enum Channel {
        DELIVERED("kWh delivered"),
        RECEIVED("kWh received"),
        NET("kWh net"),
        REACTIVE("kVARh");

        private final String label;

        Channel(String label) {
            this.label = label;
        }
    }

    record Series(String account, String meter, Channel channel) {}

    private final InputFile csv;
    private final Intake intake;
    private final Writer out;
    private final StringBuilder row = new StringBuilder();
    private final Set<String> skippedSeries = new LinkedHashSet<>();
    private boolean moreSkipped;
    private boolean hasRows;

    RewrittenFile(InputFile source, String header, Intake intake) throws IOException {
        this.intake = intake;
        csv = new InputFile(source.name(), Unpacker.temporary(), source.bundled(), InputFile.Form.NUMBERED);
        out = Files.newBufferedWriter(csv.path());
        out.write("0," + header + "\r\n");
    }

    /** A null value is a missing read. */
    void interval(long line, Series series, String start, String end, @Nullable BigDecimal value, boolean estimated) {
        write(
                line,
                series.account(),
                series.meter(),
                start,
                end,
                series.channel().label,
                plain(value),
                mark(estimated));
    }

    void period(
            long line,
            String account,
            String meter,
            LocalDate from,
            LocalDate to,
            @Nullable BigDecimal kwh,
            @Nullable BigDecimal exported,
            boolean estimated) {
        write(line, account, meter, from, to, plain(kwh), plain(exported), mark(estimated));
    }

    private static String plain(@Nullable BigDecimal value) {
        return value == null ? "" : value.stripTrailingZeros().toPlainString();
    }

    private static String mark(boolean estimated) {
        return estimated ? "yes" : "";
    }

    private void write(Object... cells) {
        try {
            row.setLength(0);
            CSVFormat.DEFAULT.printRecord(row, cells);
            out.append(row);
            hasRows = true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void skip(long line, String reason) {
        intake.ledger().of(csv).skip(line, reason);
    }

    /** Skips a record of a series that is not billed, and names the series in the file's note. */
    void skipSeries(long line, String name, String reason) {
        skip(line, reason);
        String entry = name + " (" + reason + ")";
        if (skippedSeries.size() < MOST_NAMED) skippedSeries.add(entry);
        else moreSkipped |= !skippedSeries.contains(entry);
    }

    /** Null if the file has no reads, and is skipped since others lie beside it. */
    @Nullable
    InputFile finish() {
        String skipped = String.join(", ", skippedSeries) + (moreSkipped ? " and others" : "");
        if (hasRows) {
            if (!skipped.isEmpty()) intake.note(csv, "these series are skipped: " + skipped + ".");
            return csv;
        }
        String lack = "holds no reads of electric energy" + (skipped.isEmpty() ? "" : ", only " + skipped);
        if (!csv.bundled())
            throw csv.fault(0, "The file " + lack, "Ask the sender for the kWh of each interval or period");
        intake.skip(csv, "it " + lack);
        return null;
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
