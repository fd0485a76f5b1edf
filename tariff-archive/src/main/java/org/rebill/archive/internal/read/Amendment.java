package org.rebill.archive.internal.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Trees;
import org.rebill.engine.internal.base.Lists;
import org.rebill.engine.internal.base.Spelling;

/** Applies a file that states only what changed to the version that it amends. */
public final class Amendment {
    /** What is said of one filing, and so does not pass to the next. A printed total adds up its own sheet's prices. */
    private static final Set<String> NOT_HANDED_ON = Set.of(
            "source",
            "cite",
            "effective",
            "first_cycle_from",
            "issued",
            "replaces",
            "undoes",
            "known_through",
            "replaced",
            "original",
            "totals");

    /** Mappings whose keys are the tariff's own names. */
    private static final Set<String> OF_NAMES = Set.of(
            "sources",
            "inputs",
            "prices",
            "events",
            "readings",
            "seasons",
            "quantities",
            "conditions",
            "carry",
            "table");

    /** Half of an old one with half of a new one would say what no sheet does. */
    private static final Set<String> STATED_WHOLE = Set.of("cite", "when", "unless", "if", "round");

    private static final Set<String> LISTED_BY_ID = Set.of("charges", "fees", "notes", "periods");
    private static final Set<String> RULES =
            Set.of("amount", "price", "blocks", "percent", "discount", "minimum", "annual_minimum");
    private static final String REMOVED = "removed";

    private Amendment() {}

    public static Filing of(Filing base, Filing change) {
        Map<String, Node> kept = Trees.entriesOf(base.root());
        kept.keySet().removeAll(NOT_HANDED_ON);
        if (change.root().has("replaces")) kept.remove("interim");
        Node until = kept.get("until");
        if (until != null && Filing.scalar(until).date().isBefore(change.effective()))
            kept.keySet().removeAll(Set.of("until", "successor"));
        Sources.requireSame(base.root(), change.root());
        Node whole = Trees.mapping(change.root(), merged(kept, change.root(), false));
        return new Filing(
                change.id(),
                Trees.restated(whole, ""),
                Lists.union(change.files(), base.files()),
                new Filing.Amends(base, change));
    }

    private static Map<String, Node> merged(Map<String, Node> entries, Node change, boolean ofNames) {
        for (Node entry : change.entries()) {
            Node old = entries.get(entry.key());
            if (entry.textOr("").equals(REMOVED)) {
                if (old == null)
                    throw entry.fault(
                            "The amended version has no " + entry.key() + " to remove",
                            Spelling.suggest(entry.key(), entries.keySet()));
                entries.remove(entry.key());
            } else if (old == null
                    || (ofNames ? change.key().equals("conditions") : STATED_WHOLE.contains(entry.key())))
                entries.put(entry.key(), entry);
            else entries.put(entry.key(), merged(old, entry, ofNames ? "" : entry.key()));
        }
        return entries;
    }

    /** {@code keyword} is the key that they stand under, unless that is one of the tariff's own names. */
    private static Node merged(Node old, Node change, String keyword) {
        if (old.isList() && change.isList() && LISTED_BY_ID.contains(keyword)) return byId(old, change);
        if (isByPosition(old, change)) return byPosition(old, change);
        if (!old.isMapping()) return change;
        boolean ofNames = OF_NAMES.contains(keyword);
        boolean inPart = change.isMapping()
                && change.entries().stream()
                        .anyMatch(entry -> old.has(entry.key()) && isByPosition(old.get(entry.key()), entry));
        if (!change.isMapping() || (!ofNames && !inPart && (old.has("value") || ValueReader.isOperation(change))))
            return ofNames ? change : inPlaceOf(old, change);
        // A clause that is inferred stays so until an amendment cites it afresh.
        Node cite = old.find("cite");
        boolean staysInferred = !ofNames
                && !change.has("cite")
                && cite != null
                && cite.text("evidence", "").equals("inferred");
        return Trees.mapping(staysInferred ? old : change, merged(Trees.entriesOf(old), change, ofNames));
    }

    private static boolean isByPosition(Node old, Node change) {
        return old.isList()
                && change.isMapping()
                && change.entries().stream().allMatch(entry -> entry.key().matches("\\d+"));
    }

    /** A new value may or may not be meant to be rounded and prorated as the old was, so it must say. */
    private static Node inPlaceOf(Node old, Node change) {
        if (!ValueReader.isOperation(old)) return change;
        Map<String, Node> entries = change.isMapping() ? Trees.entriesOf(change) : new LinkedHashMap<>();
        for (String key : List.of("round", "prorated")) {
            if (old.has(key) && !change.has(key))
                throw change.fault(
                        "The value that this replaces has " + key,
                        "Repeat it, or write {value: ..., " + key + ": removed}");
            if (change.has(key) && change.get(key).textOr("").equals(REMOVED)) entries.remove(key);
        }
        return change.isMapping() ? Trees.mapping(change, entries) : change;
    }

    private static Node byPosition(Node old, Node change) {
        List<Node> items = new ArrayList<>(old.items());
        for (Node entry : change.entries()) {
            int index = entry.withText(entry.key()).whole(1, items.size()) - 1;
            items.set(index, merged(items.get(index), entry, ""));
        }
        return Trees.list(change, items);
    }

    private static Node byId(Node old, Node change) {
        List<Node> items = new ArrayList<>(old.items());
        Set<String> seen = new HashSet<>();
        for (Node item : change.items()) {
            String id = item.has("rider")
                    ? item.get("rider").text()
                    : item.get("id").text();
            String kind = item.has("rider") ? "rider" : "charge";
            if (!seen.add(kind + " " + id)) throw item.fault(id + " is amended twice", "Put its changes together");
            int index = indexOfSame(item, id, items);
            if (item.flag(REMOVED)) {
                items.remove(index >= 0 ? index : indexOf(item.withText(id), items));
                continue;
            }
            Node whole = index < 0 ? item : merged(items.remove(index), item, "");
            requireOneRule(whole, item);
            Map<String, Node> entries = Trees.entriesOf(whole);
            entries.keySet().removeAll(Set.of("before", "after", REMOVED));
            if (item.has("before")) index = indexOf(item.get("before"), items);
            else if (item.has("after")) index = indexOf(item.get("after"), items) + 1;
            // Otherwise a mistyped id would add a second charge, and a tax would miss a new one.
            else if (index < 0 && change.key().equals("charges"))
                throw item.fault(
                        "The amended version has no " + kind + " " + id,
                        "If it is new, place it with `after: ID` or `before: ID`. " + Spelling.suggest(id, ids(items)));
            items.add(index < 0 ? items.size() : index, Trees.mapping(whole, entries));
        }
        return Trees.list(change, items);
    }

    private static void requireOneRule(Node whole, Node change) {
        if (!requireNonNull(change.parent()).key().equals("charges")
                || RULES.stream().noneMatch(change::has)) return;
        for (Node entry : whole.entries()) {
            if (RULES.contains(entry.key()) && !change.has(entry.key()))
                throw change.fault(
                        "The amended version works this charge out by its " + entry.key(),
                        "Change that, or add `" + entry.key() + ": removed`");
        }
    }

    private static List<String> ids(List<Node> items) {
        return items.stream()
                .map(item -> item.text("rider", item.text("id", "")))
                .toList();
    }

    /** A charge and a rider may share a name, as when the one becomes the other. */
    private static int indexOfSame(Node item, String id, List<Node> items) {
        List<String> ids = ids(items);
        for (int i = 0; i < items.size(); i++) {
            if (ids.get(i).equals(id) && items.get(i).has("rider") == item.has("rider")) return i;
        }
        return -1;
    }

    private static int indexOf(Node id, List<Node> items) {
        return ids(items).indexOf(id.oneOf(ids(items)));
    }
}
