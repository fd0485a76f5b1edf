package org.rebill.archive.internal.diff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.Node;

/** The same key or item in two files. Either may lack it, but not both. */
record Pairing(@Nullable Node was, @Nullable Node is) {
    Node either() {
        return is != null ? is : requireNonNull(was);
    }

    /** Of two mappings or two lists, in the newer one's order, and then what it has lost. */
    List<Pairing> children() {
        List<Node> older = new ArrayList<>(was == null ? List.of() : was.children());
        List<Node> newer = is == null ? List.of() : List.copyOf(is.children());
        Map<Node, Node> partners = new HashMap<>();
        for (Function<Node, String> mark : marks(older.size() == newer.size())) {
            for (Node item : newer) {
                String own = mark.apply(item);
                if (own.isEmpty() || partners.containsKey(item)) continue;
                for (int i = 0; i < older.size(); i++) {
                    if (!mark.apply(older.get(i)).equals(own)) continue;
                    partners.put(item, older.remove(i));
                    break;
                }
            }
        }
        List<Pairing> pairs = new ArrayList<>();
        newer.forEach(item -> pairs.add(new Pairing(partners.get(item), item)));
        older.forEach(item -> pairs.add(new Pairing(item, null)));
        return pairs;
    }

    /** What tells that two items are the same one, best first. */
    private List<Function<Node, String>> marks(boolean sameLength) {
        if (either().isMapping()) return List.of(item -> "." + item.key());
        if (either().key().equals("dated") && !sameLength) return List.of(item -> text(item.find("from")));
        Function<Node, String> position = item -> name(item).isEmpty() ? item.key() : "";
        if (either().key().matches("blocks|bands"))
            return List.of(item -> item.has("size") || item.has("up_to") ? "" : "open", position);
        return List.of(Pairing::name, item -> text(item.find("label")), position);
    }

    static String name(Node item) {
        return item.has("id") ? text(item.find("id")) : text(item.find("rider"));
    }

    /** Of a scalar, bare or with a citation; otherwise empty. */
    static String text(@Nullable Node node) {
        return node == null ? "" : node.has("value") ? text(node.find("value")) : node.textOr("");
    }
}
