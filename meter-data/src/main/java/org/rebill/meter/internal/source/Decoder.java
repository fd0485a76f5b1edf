package org.rebill.meter.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** The one place where a file's bytes become text. */
public final class Decoder {
    private static final Charset CODE_PAGE = Charset.forName("windows-1252");

    private final InputFile file;
    private final Intake intake;
    private final byte[] head;
    private @Nullable Charset charset;

    /** Counts characters, so that a line with no end is refused before it fills the memory. */
    public static final class Limited extends FilterReader {
        private long sinceBreak;
        private long total;

        private Limited(Reader in) {
            super(in);
        }

        /** Starts the count of a new row or tag. */
        public void nextItem() {
            sinceBreak = 0;
        }

        public boolean isOverLimit() {
            // The parsers read a little ahead.
            return sinceBreak > Limits.LINE + (1 << 14);
        }

        public long total() {
            return total;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            sinceBreak += count;
            total += count;
            if (isOverLimit()) throw new IOException("a row, tag or text is over " + Limits.LINE + " characters long");
            return count;
        }
    }

    public Decoder(InputFile file, Intake intake) {
        this.file = file;
        this.intake = intake;
        head = file.head(1 << 16);
        if (head.length > 1 && (head[0] & 0xfe) == 0xfe && (head[1] & 0xfe) == 0xfe) charset = StandardCharsets.UTF_16;
        else if (head.length > 3 && head[0] == 0 && head[2] == 0) charset = StandardCharsets.UTF_16BE;
        else if (head.length > 3 && head[1] == 0 && head[3] == 0) charset = StandardCharsets.UTF_16LE;
    }

    /** Whether each ASCII character is one byte. */
    public boolean isByteWide() {
        return charset == null || !charset.name().startsWith("UTF-16");
    }

    /** The start of the file. Only one with other than ASCII there is read through to settle its encoding. */
    public String head() {

        String text = new String(head, StandardCharsets.US_ASCII);
        if (!isByteWide() || text.indexOf('\uFFFD') >= 0) text = new String(head, charset());
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    public boolean isWhollyInHead() {
        return head.length < 1 << 16;
    }

    public Charset charset() {
        if (charset != null) return charset;
        try (Reader strict = Files.newBufferedReader(file.path(), UTF_8)) {
            strict.transferTo(Writer.nullWriter());
            charset = UTF_8;
        } catch (CharacterCodingException e) {
            // Text that is not Unicode could be in any code page, so the guess is reported.
            intake.note(
                    file, "it is not UTF-8, and is read as " + CODE_PAGE + ". If names look wrong, save it as UTF-8.");
            charset = CODE_PAGE;
        } catch (IOException e) {
            throw file.unreadable(e);
        }
        return charset;
    }

    public Limited open(long fromByte) throws IOException {
        InputStream in = Files.newInputStream(file.path());
        in.skipNBytes(fromByte);
        return limited(new InputStreamReader(in, charset()));
    }

    /** Without any byte-order mark. */
    public static Limited limited(Reader raw) throws IOException {
        BufferedReader text = new BufferedReader(raw, 1 << 16);
        text.mark(1);
        if (text.read() != '\uFEFF') text.reset();
        return new Limited(text);
    }
}
