package org.rebill.cli.internal.record;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.rebill.cli.internal.gate.Verdict;

/** A record of release 1.0.0, or an edited copy of one. Paths are separated by spaces, since keys hold slashes. */
record Pinned(JsonValue json) {
    static final Path FOLDER = Path.of("cli/src/test/resources/releases/1.0.0/records");
    private static final Set<String> PACKED = BuiltInFiles.beside(null).packed();

    static Pinned named(String name) {
        try (InputStream in = Files.newInputStream(FOLDER.resolve(name + ".json"))) {
            return new Pinned(JsonValue.read(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As though a release that also holds the given built-in files now wrote {@code now}. */
    Verdict against(Pinned now, String... addedFiles) {
        Set<String> packed = new HashSet<>(PACKED);
        packed.addAll(List.of(addedFiles));
        return RecordComparison.of(json, now.json, new BuiltInFiles(packed, null));
    }

    JsonValue at(String path) {
        JsonValue value = json;
        for (String step : path.split(" ", -1))
            value = value.kind() == JsonValue.Kind.LIST ? value.items().get(Integer.parseInt(step)) : value.get(step);
        return value;
    }

    Pinned with(String path, String text) {
        return with(path, JsonValue.scalar(text));
    }

    /** One past the end of a list adds to it. */
    Pinned with(String path, JsonValue value) {
        return edit(path, (members, key) -> members.put(key, value), (items, index) -> {
            if (index == items.size()) items.add(value);
            else items.set(index, value);
        });
    }

    Pinned without(String path) {
        return edit(
                path,
                (members, key) -> assertThat(members.remove(key)).as(path).isNotNull(),
                (items, index) -> items.remove((int) index));
    }

    /** Swaps an item with the one before it. */
    Pinned movedUp(String path) {
        return edit(path, (members, key) -> {}, (items, index) -> Collections.swap(items, index, index - 1));
    }

    static JsonValue object(String... keysAndValues) {
        Map<String, JsonValue> members = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2)
            members.put(keysAndValues[i], JsonValue.scalar(keysAndValues[i + 1]));
        return JsonValue.object(members);
    }

    /** The path of every value, lists and objects included. */
    List<String> paths() {
        return paths("", json).toList();
    }

    private static Stream<String> paths(String prefix, JsonValue value) {
        Map<String, JsonValue> children = new LinkedHashMap<>(value.members());
        for (int i = 0; i < value.items().size(); i++)
            children.put(String.valueOf(i), value.items().get(i));
        return children.entrySet().stream()
                .flatMap(child -> Stream.concat(
                        Stream.of(prefix + child.getKey()), paths(prefix + child.getKey() + " ", child.getValue())));
    }

    private Pinned edit(
            String path,
            BiConsumer<Map<String, JsonValue>, String> inObject,
            BiConsumer<List<JsonValue>, Integer> inList) {
        int cut = path.lastIndexOf(' ');
        String last = path.substring(cut + 1);
        JsonValue parent = cut < 0 ? json : at(path.substring(0, cut));
        Map<String, JsonValue> members = new LinkedHashMap<>(parent.members());
        List<JsonValue> items = new ArrayList<>(parent.items());
        if (parent.kind() == JsonValue.Kind.LIST) inList.accept(items, Integer.parseInt(last));
        else inObject.accept(members, last);
        JsonValue edited = new JsonValue(parent.kind(), "", members, items);
        return cut < 0 ? new Pinned(edited) : with(path.substring(0, cut), edited);
    }
}
