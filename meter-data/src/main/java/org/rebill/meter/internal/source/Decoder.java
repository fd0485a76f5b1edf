package org.rebill.meter.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** The one place where a file's bytes become text. */
public final class Decoder {
    private static final Charset CODE_PAGE = Charset.forName("windows-1252");

    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final InputFile file;
    private final Intake intake;
    private final byte[] head;
    private volatile @Nullable Charset charset;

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

    /** Null if nothing has yet needed it. */
    public @Nullable Charset settledCharset() {
        return charset;
    }

    public Charset charset() {
        Charset known = charset;
        if (known != null) return known;
        try {
            requireUtf8();
            charset = UTF_8;
        } catch (CharacterCodingException e) {
            // Text that is not Unicode could be in any code page, so the guess is reported.
            intake.note(
                    file, "it is not UTF-8, and is read as " + CODE_PAGE + ". If names look wrong, save it as UTF-8.");
            charset = CODE_PAGE;
        } catch (IOException e) {
            throw file.unreadable(e);
        }
        return requireNonNull(charset);
    }

    private void requireUtf8() throws IOException {
        CharsetDecoder strict = UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
        CharBuffer chars = CharBuffer.allocate(bytes.capacity());
        try (FileChannel in = FileChannel.open(file.path())) {
            for (boolean more = true; more; bytes.compact()) {
                more = in.read(bytes) >= 0;
                bytes.flip();
                bytes.position(asciiPrefix(bytes.array(), 0, bytes.limit()));
                CoderResult result = strict.reset().decode(bytes, chars.clear(), !more);
                if (result.isError()) result.throwException();
            }
        }
    }

    /** Where the first byte that is not ASCII stands; the end, if there is none. */
    static int asciiPrefix(byte[] bytes, int from, int to) {
        int at = from;
        while (at + Long.BYTES <= to && ((long) WORD.get(bytes, at) & 0x8080808080808080L) == 0) at += Long.BYTES;
        while (at < to && bytes[at] >= 0) at++;
        return at;
    }

    public Limited open(long fromByte) throws IOException {
        InputStream in = Files.newInputStream(file.path());
        in.skipNBytes(fromByte);
        return limited(charset != null ? new InputStreamReader(in, charset) : new AsciiFirstReader(in, this::charset));
    }

    /** Without any byte-order mark. */
    public static Limited limited(Reader raw) throws IOException {
        BufferedReader text = new BufferedReader(raw, 1 << 12);
        text.mark(1);
        if (text.read() != '\uFEFF') text.reset();
        return new Limited(text);
    }
}
