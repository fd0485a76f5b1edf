package org.rebill.cli.internal.record;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.Encoding;
import org.rebill.engine.internal.base.Reason;

/**
 * A record of any size. It is written here whole, and moves to a private temporary file once it is large. Then a row of
 * one of its own lists, such as a bill, is parsed only when it is asked for.
 */
final class JsonFile extends OutputStream {
    static final int MOST_IN_MEMORY = 1 << 20;

    private static final int CHUNK = 1 << 16;

    private final int mostInMemory;
    private ByteArrayOutputStream memory = new ByteArrayOutputStream();
    private @Nullable FileChannel file;

    JsonFile(int mostInMemory) {
        this.mostInMemory = mostInMemory;
    }

    /** Failure to write or read the temporary file, which is no fault of the record. */
    private static RuntimeException noRoom(IOException cause) {
        return Reason.BAD_FILE.refusal(
                "A temporary file cannot be written (" + cause.getMessage() + ")",
                "Free some space, or name another folder with REBILL_OPTS=-Djava.io.tmpdir=DIR");
    }

    @Override
    public void write(int one) {
        write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
        try {
            if (file == null && memory.size() + length > mostInMemory) {
                // Where the system allows, the name goes at once, so that not even a killed run leaves the file.
                file = FileChannel.open(
                        Files.createTempFile("rebill", ".json"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
                memory.writeTo(Channels.newOutputStream(file));
                memory = new ByteArrayOutputStream();
            }
            if (file == null) memory.write(bytes, from, length);
            else for (ByteBuffer rest = ByteBuffer.wrap(bytes, from, length); rest.hasRemaining(); ) file.write(rest);
        } catch (IOException e) {
            throw noRoom(e);
        }
    }

    /** Of a user's file, which may be in any encoding. A guess at that goes to {@code notes}. */
    JsonValue parse(String name, Consumer<String> notes) throws IOException {
        Charset encoding = Encoding.of(bytes(), name, notes);
        if (encoding.equals(Encoding.CODE_PAGE)) recode(new InputStreamReader(bytes(), encoding));
        else if (file != null) {
            // The parser tells the forms of Unicode apart by itself, but it counts bytes only in UTF-8.
            Charset form = unicodeForm(read(0, 4));
            if (!form.equals(UTF_8)) recode(new InputStreamReader(bytes(), form));
        }
        return parse();
    }

    JsonValue parse() throws IOException {
        if (file == null) return JsonValue.read(bytes());
        try (JsonParser json = JsonValue.STRICT.createParser(bytes())) {
            if (json.nextToken() != JsonToken.START_OBJECT) throw new JsonParseException(json, "no object");
            Map<String, JsonValue> members = new LinkedHashMap<>();
            while (json.nextToken() != JsonToken.END_OBJECT) {
                String key = json.currentName();
                JsonToken token = json.nextToken();
                if (token == JsonToken.START_ARRAY) members.put(key, JsonValue.list(index(json)));
                else if (token != JsonToken.VALUE_NULL) members.put(key, JsonValue.read(json));
            }
            if (json.nextToken() != null) throw new JsonParseException(json, "more follows the value");
            return JsonValue.object(members);
        }
    }

    /** By the byte order mark, or else by the zeros in the first character, which is ASCII. */
    private static Charset unicodeForm(byte[] first) {
        if (first[0] == 0 && first[1] == 0) return Charset.forName("UTF-32BE");
        if (first[2] == 0 && first[3] == 0) return Charset.forName("UTF-32LE");
        if (first[0] == 0 || first[0] == (byte) 0xfe) return UTF_16;
        return first[0] == (byte) 0xff ? UTF_16 : first[1] == 0 ? UTF_16LE : UTF_8;
    }

    private void recode(Reader text) throws IOException {
        FileChannel original = file;
        file = null;
        memory = new ByteArrayOutputStream();
        try (original) {
            Writer utf8 = new OutputStreamWriter(this, UTF_8);
            text.transferTo(utf8);
            utf8.flush();
        }
    }

    /** From the start. Closing it leaves the file open. */
    private InputStream bytes() throws IOException {
        if (file == null) return new ByteArrayInputStream(memory.toByteArray());
        return new FilterInputStream(Channels.newInputStream(file.position(0))) {
            @Override
            public void close() {}
        };
    }

    private StoredRows index(JsonParser json) throws IOException {
        LongStream.Builder starts = LongStream.builder();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            starts.add(json.currentTokenLocation().getByteOffset());
            json.skipChildren();
        }
        return new StoredRows(
                starts.add(json.currentTokenLocation().getByteOffset()).build().toArray());
    }

    private byte[] read(long from, int length) {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        try {
            while (bytes.hasRemaining()) {
                if (requireNonNull(file).read(bytes, from + bytes.position()) < 0) throw new EOFException();
            }
        } catch (IOException e) {
            throw noRoom(e);
        }
        return bytes.array();
    }

    /** Whether two lists are stored, and in the same bytes, which spares parsing either. False says nothing. */
    static boolean areSameBytes(List<JsonValue> one, List<JsonValue> other) {
        if (!(one instanceof StoredRows a) || !(other instanceof StoredRows b) || a.length() != b.length())
            return false;
        for (long at = 0; at < a.length(); at += CHUNK) {
            if (!Arrays.equals(a.chunk(at), b.chunk(at))) return false;
        }
        return true;
    }

    @Override
    public void close() {
        try {
            if (file != null) file.close();
        } catch (IOException e) {
            throw noRoom(e);
        }
    }

    private final class StoredRows extends AbstractList<JsonValue> {
        /** Of each row, and then of the closing bracket. */
        private final long[] starts;

        StoredRows(long[] starts) {
            this.starts = starts;
        }

        @Override
        public int size() {
            return starts.length - 1;
        }

        @Override
        public JsonValue get(int index) {
            Objects.checkIndex(index, size());
            // The byte before it becomes a bracket, since the comma that follows a row is allowed only in a list.
            byte[] row = read(starts[index] - 1, Math.toIntExact(starts[index + 1] - starts[index] + 2));
            row[0] = '[';
            try (JsonParser json = JsonValue.STRICT.createParser(row)) {
                json.nextToken();
                json.nextToken();
                return JsonValue.read(json);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        long length() {
            return starts[size()] - starts[0];
        }

        byte[] chunk(long at) {
            return read(starts[0] + at, (int) Math.min(CHUNK, length() - at));
        }
    }
}
