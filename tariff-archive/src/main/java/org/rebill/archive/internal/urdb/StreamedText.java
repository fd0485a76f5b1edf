package org.rebill.archive.internal.urdb;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.rebill.archive.internal.yaml.Encoding;

/** Decodes a stream that cannot be looked through first. What is not UTF-8 is taken for the Windows code page. */
final class StreamedText extends Reader {
    private final InputStream in;
    private final Runnable onGuess;
    private final CharsetDecoder strict = UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).limit(0);
    private final CharBuffer chars = CharBuffer.allocate(1 << 16).limit(0);

    private StreamedText(InputStream in, Runnable onGuess) {
        this.in = in;
        this.onGuess = onGuess;
    }

    /** Without any byte order mark. */
    static BufferedReader of(InputStream raw, Runnable onGuess) throws IOException {
        InputStream in = new BufferedInputStream(raw);
        in.mark(2);
        byte[] mark = in.readNBytes(2);
        boolean isUtf16 = mark.length == 2 && (mark[0] & mark[1] & 0xfe) == 0xfe;
        in.reset();
        BufferedReader text = new BufferedReader(
                isUtf16 ? new InputStreamReader(in, StandardCharsets.UTF_16) : new StreamedText(in, onGuess));
        text.mark(1);
        if (text.read() != '\uFEFF') text.reset();
        return text;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        for (boolean more = true; !chars.hasRemaining(); ) {
            if (!more) return -1;
            more = decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    private boolean decodeMore() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        bytes.position(bytes.position() + Math.max(0, count)).flip();
        chars.clear();
        while (strict.reset().decode(bytes, chars, count < 0).isError()) {
            onGuess.run();
            chars.put(new String(new byte[] {bytes.get()}, Encoding.CODE_PAGE));
        }
        chars.flip();
        return count >= 0;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
