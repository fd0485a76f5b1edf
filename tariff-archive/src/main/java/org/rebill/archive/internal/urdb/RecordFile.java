package org.rebill.archive.internal.urdb;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.csv.CSVException;
import org.rebill.archive.internal.yaml.Encoding;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;

/**
 * A download from OpenEI in any of its forms, gzipped or not, read a record at a time.
 *
 * @param progress told how many of the file's bytes have been read
 */
public record RecordFile(Path path, Consumer<String> notes, LongConsumer progress) {
    /** Enough to hold any one record. */
    private static final int LOOK_AHEAD = 1 << 20;

    /** Takes what a file holds. */
    interface Sink {
        void accept(RateRecord record);

        /** A row or a line that makes no record. Those after it can still be read. */
        void unreadable(String label, Fault why);
    }

    /** Refused if the file as a whole is unsound, as when it was cut short. */
    void read(Sink sink) {
        String name = path.toString();
        try (BufferedReader text = StreamedText.of(
                unzipped(counted(Files.newInputStream(path))), () -> notes.accept(Encoding.guessed(name)))) {
            text.mark(LOOK_AHEAD);
            CharBuffer start = CharBuffer.allocate(LOOK_AHEAD);
            while (start.hasRemaining() && text.read(start) >= 0) {}
            text.reset();
            String head = start.flip().toString().stripLeading();
            if (head.isEmpty()) throw Reason.BAD_FILE.refusalAt(name, 1, "The file is empty", "Fetch it again");
            if (head.startsWith("PK"))
                throw Reason.BAD_FILE.refusalAt(
                        name,
                        0,
                        "This is a zip file or a workbook",
                        "Give the CSV or JSON that OpenEI offers, gzipped or not");
            if (JsonRecords.hasOneToALine(head)) JsonRecords.readLines(text, name, sink);
            else if (head.startsWith("{") || head.startsWith("[")) JsonRecords.read(text, name, sink);
            else CsvRecords.read(text, head.lines().findFirst().orElse(""), name, sink);
        } catch (NoSuchFileException e) {
            throw Reason.BAD_FILE.refusalAt(name, 0, "There is no such file", "Check its path");
        } catch (IOException e) {
            throw unreadable(e);
        } catch (UncheckedIOException e) {
            throw unreadable(requireNonNull(e.getCause()));
        }
    }

    private RefusalException unreadable(IOException e) {
        boolean damaged = e instanceof EOFException || e instanceof ZipException || e instanceof CSVException;
        return Reason.BAD_FILE.refusalAt(
                path.toString(),
                0,
                (damaged ? "The file is damaged or cut short (" : "The file cannot be read (") + e.getMessage() + ")",
                damaged ? "Fetch it again" : "Check its path and permissions");
    }

    private InputStream counted(InputStream in) {
        return new FilterInputStream(in) {
            private long count;

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int read = super.read(into, offset, length);
                count += Math.max(0, read);
                progress.accept(count);
                return read;
            }

            /** A pipe cannot say, and gzip looks for a further member only if something may follow. */
            @Override
            public int available() {
                return 1;
            }
        };
    }

    private static InputStream unzipped(InputStream raw) throws IOException {
        InputStream in = new BufferedInputStream(raw, 1 << 16);
        in.mark(2);
        boolean isGzip = Arrays.equals(in.readNBytes(2), new byte[] {0x1f, (byte) 0x8b});
        in.reset();
        return isGzip ? new GZIPInputStream(in, 1 << 16) : in;
    }
}
