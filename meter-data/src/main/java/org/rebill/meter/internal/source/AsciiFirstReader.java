package org.rebill.meter.internal.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads ASCII as it comes, and asks for the encoding only on meeting anything else, since settling it takes a whole pass. */
final class AsciiFirstReader extends Reader {
    private final InputStream in;
    private final Supplier<Charset> encoding;
    private final byte[] bytes = new byte[1 << 16];
    private int position;
    private int limit;
    private @Nullable Reader rest;

    AsciiFirstReader(InputStream in, Supplier<Charset> encoding) {
        this.in = in;
        this.encoding = encoding;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (rest != null) return rest.read(into, offset, length);
        if (position == limit) {
            position = 0;
            limit = in.readNBytes(bytes, 0, bytes.length);
            if (limit == 0) return -1;
            if (Decoder.asciiPrefix(bytes, 0, limit) < limit) {
                rest = new InputStreamReader(
                        new SequenceInputStream(new ByteArrayInputStream(bytes, 0, limit), in), encoding.get());
                return rest.read(into, offset, length);
            }
        }
        int count = Math.min(length, limit - position);
        for (int i = 0; i < count; i++) into[offset + i] = (char) bytes[position + i];
        position += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
