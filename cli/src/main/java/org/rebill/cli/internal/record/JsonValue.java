package org.rebill.cli.internal.record;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Parsed JSON. A scalar keeps its text, so no number passes through a double. What does not apply is empty. */
record JsonValue(Kind kind, String text, Map<String, JsonValue> members, List<JsonValue> items) {
    enum Kind {
        SCALAR,
        OBJECT,
        LIST
    }

    // With a key given twice, a person could read one value while the other is verified.
    static final JsonFactory STRICT = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();
    private static final JsonValue EMPTY = scalar("");

    static JsonValue scalar(String text) {
        return new JsonValue(Kind.SCALAR, text, Map.of(), List.of());
    }

    static JsonValue object(Map<String, JsonValue> members) {
        return new JsonValue(Kind.OBJECT, "", members, List.of());
    }

    static JsonValue list(List<JsonValue> items) {
        return new JsonValue(Kind.LIST, "", Map.of(), items);
    }

    static JsonValue read(InputStream in) throws IOException {
        try (JsonParser json = STRICT.createParser(in)) {
            if (json.nextToken() == null) throw new JsonParseException(json, "empty");
            JsonValue value = read(json);
            if (json.nextToken() != null) throw new JsonParseException(json, "more follows the value");
            return value;
        }
    }

    /** The value that begins at the current token. */
    static JsonValue read(JsonParser json) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            List<JsonValue> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) items.add(read(json));
            return list(items);
        }
        if (json.currentToken() != JsonToken.START_OBJECT) return scalar(json.getText());
        Map<String, JsonValue> members = new LinkedHashMap<>();
        while (json.nextToken() != JsonToken.END_OBJECT) {
            String key = json.currentName();
            // Format 1 leaves out a key with no value, so null means the same.
            if (json.nextToken() != JsonToken.VALUE_NULL) members.put(key, read(json));
        }
        return object(members);
    }

    boolean has(String key) {
        return members.containsKey(key);
    }

    /** An empty value if there is no such key. */
    JsonValue get(String key) {
        return members.getOrDefault(key, EMPTY);
    }

    String text(String key) {
        return get(key).text();
    }
}
