package org.rebill.cli.internal.view;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;

/** A JSON object under construction. Decimals are strings, so that no reader takes them for doubles. */
public final class Json {
    private final Map<String, Object> members = new LinkedHashMap<>();

    /** A null value is left out. An {@code Iterable} is an array, read only as it is written. */
    Json with(String name, @Nullable Object value) {
        if (value != null) members.put(name, value);
        return this;
    }

    static void document(Provenance provenance, Json body, Writer out) throws IOException {
        Json document = new Json()
                .with("format", 1)
                .with("rebill", provenance.release())
                .with("arguments", provenance.arguments())
                .with("sha256", provenance.sha256());
        document.members.putAll(body.members);
        write(document, out);
    }

    static void write(Object document, Writer out) throws IOException {
        JsonGenerator json = new JsonFactory().createGenerator(out);
        json.setHighestNonEscapedChar('~')
                .setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
        write(document, json);
        json.writeRaw('\n');
        json.flush();
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Json object) {
            write(object.members, json);
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : map.entrySet()) {
                json.writeFieldName(String.valueOf(member.getKey()));
                write(member.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof Iterable<?> items) {
            json.writeStartArray();
            for (Object item : items) write(item, json);
            json.writeEndArray();
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof Integer || value instanceof Long) {
            json.writeNumber(((Number) value).longValue());
        } else {
            json.writeString(value instanceof Exact exact ? exact.toPlain() : value.toString());
        }
    }
}
