package org.rebill.cli.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What was typed, by field name. Only the names that a page asks for are ever read. */
public record Form(Map<String, String> values) {
    static final Form EMPTY = new Form(Map.of());

    static Form of(Map<String, List<String>> parameters) {
        Map<String, String> values = new LinkedHashMap<>();
        parameters.forEach((name, all) -> {
            if (!all.isEmpty() && !all.get(0).isBlank())
                values.put(name, all.get(0).strip());
        });
        return new Form(values);
    }

    public String get(String name) {
        return values.getOrDefault(name, "");
    }

    public boolean fills(Field.Group group) {
        return group.fields().stream().anyMatch(field -> values.containsKey(field.name()));
    }

    List<String> arguments(List<Field> fields) {
        return fields.stream()
                .flatMap(field -> field.arguments(get(field.name())))
                .toList();
    }

    /** Whether the text has every word that was typed in the field. */
    boolean wordsAreIn(String name, String text) {
        String folded = text.toLowerCase(Locale.ROOT);
        return Stream.of(get(name).toLowerCase(Locale.ROOT).split("\\s+", -1)).allMatch(folded::contains);
    }

    Form with(String name, String value) {
        Map<String, String> changed = new LinkedHashMap<>(values);
        changed.put(name, value);
        return new Form(changed);
    }

    public String query() {
        return values.entrySet().stream()
                .map(value ->
                        URLEncoder.encode(value.getKey(), UTF_8) + "=" + URLEncoder.encode(value.getValue(), UTF_8))
                .collect(Collectors.joining("&", "?", ""));
    }
}
