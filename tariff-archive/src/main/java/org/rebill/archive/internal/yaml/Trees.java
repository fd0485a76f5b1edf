package org.rebill.archive.internal.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Builds trees out of other trees' nodes. Each copy still knows its file, its line and the node that it came from. */
public final class Trees {
    private Trees() {}

    /** A mapping that stands for {@code like}. */
    public static Node mapping(Node like, Map<String, Node> entries) {
        Node node = shell(like, null, "");
        node.entries = new LinkedHashMap<>();
        for (Map.Entry<String, Node> entry : entries.entrySet())
            node.entries.put(entry.getKey(), copy(entry.getValue(), node, entry.getKey(), true, Node::text));
        return node;
    }

    public static Node mapping(Node like, String key, Node value) {
        return mapping(like, Map.of(key, value));
    }

    /** A list that stands for {@code like}. */
    public static Node list(Node like, List<Node> items) {
        Node node = shell(like, null, "");
        node.items = new ArrayList<>();
        for (Node item : items)
            node.items.add(copy(item, node, String.valueOf(node.items.size() + 1), true, Node::text));
        return node;
    }

    /** A mapping's entries, to change and build another from. None for null. */
    public static Map<String, Node> entriesOf(@Nullable Node mapping) {
        Map<String, Node> entries = new LinkedHashMap<>();
        if (mapping != null) mapping.entries().forEach(entry -> entries.put(entry.key, entry));
        return entries;
    }

    /** A copy that is a version in its own right, whose paths begin with {@code name}. */
    public static Node restated(Node root, String name) {
        return copy(root, null, name, false, Node::text);
    }

    /** A copy with other text for its scalars. */
    public static Node reworded(Node node, Function<Node, String> text) {
        return copy(node, null, "", true, text);
    }

    /** A copy with each node put through a change, the innermost first. */
    public static Node changed(Node node, BiFunction<String, Node, Node> change) {
        Node inner = node;
        if (node.isList())
            inner = list(
                    node,
                    node.items().stream().map(item -> changed(item, change)).toList());
        else if (node.isMapping()) {
            Map<String, Node> entries = entriesOf(node);
            entries.replaceAll((key, entry) -> changed(entry, change));
            inner = mapping(node, entries);
        }
        return change.apply(node.key, inner);
    }

    /** Whether two nodes say the same, citations aside. */
    public static boolean agree(@Nullable Node a, @Nullable Node b) {
        return a == null ? b == null : (b != null && content(a).equals(content(b)));
    }

    private static Object content(Node node) {
        if (node.isList()) return node.items().stream().map(Trees::content).toList();
        if (!node.isMapping()) return node.text();
        return node.entries().stream()
                .filter(entry -> !entry.key.equals("cite"))
                .collect(Collectors.toMap(Node::key, Trees::content));
    }

    private static Node shell(Node like, @Nullable Node parent, String key) {
        Node node = new Node(like.file, like.line, parent, key);
        node.printed = like.printed();
        node.stated = like.stated();
        return node;
    }

    private static Node copy(
            Node from, @Nullable Node parent, String key, boolean keepsStated, Function<Node, String> text) {
        Node node = shell(from, parent, key);
        if (!keepsStated) node.stated = null;
        if (from.items != null)
            node.items = from.items.stream()
                    .map(item -> copy(item, node, item.key, keepsStated, text))
                    .toList();
        else if (from.entries != null) {
            Map<String, Node> entries = new LinkedHashMap<>();
            from.entries.forEach((name, entry) -> entries.put(name, copy(entry, node, name, keepsStated, text)));
            node.entries = entries;
        } else node.scalar = text.apply(from);
        return node;
    }
}
