package org.rebill.archive.internal.yaml;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Place;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;

/** A YAML scalar, list or mapping, with its place. Accessors refuse, by line, what is not of the expected shape. */
public final class Node {
    final String file;
    final int line;
    final @Nullable Node parent;
    /** The key in the parent mapping, or the position from 1 in the parent list. */
    final String key;

    @Nullable
    String scalar;

    @Nullable
    List<Node> items;

    @Nullable
    Map<String, Node> entries;

    /** Null for a node that stands where it was parsed. */
    @Nullable
    Node printed;

    /** Null unless this is a copy made in writing out a rider or a charge for each period. */
    @Nullable
    Node stated;

    Node(String file, int line, @Nullable Node parent, String key) {
        this.file = file;
        this.line = line;
        this.parent = parent;
        this.key = key;
    }

    public String key() {
        return key;
    }

    public int line() {
        return line;
    }

    public @Nullable Node parent() {
        return parent;
    }

    /** This node in the file that holds it, where it has its citation. */
    public Node printed() {
        return requireNonNullElse(printed, this);
    }

    /** This node in its own version, amendments applied, where it has its path and its clause. */
    public Node stated() {
        return requireNonNullElse(stated, this);
    }

    public boolean isMapping() {
        return entries != null;
    }

    /** For a node that may be no scalar. */
    public String textOr(String otherwise) {
        return requireNonNullElse(scalar, otherwise);
    }

    public boolean isBlank() {
        return scalar != null && scalar.isEmpty();
    }

    public boolean isScalar() {
        return scalar != null;
    }

    public boolean isList() {
        return items != null;
    }

    public boolean isEmptyList() {
        return items != null && items.isEmpty();
    }

    public Collection<Node> children() {
        return entries != null ? entries.values() : requireNonNullElse(items, List.of());
    }

    /** The keys and ids that lead here. A figure has one path whether or not it is written with a citation. */
    public String path() {
        if (parent == null) return key;
        String above = parent.path();
        return key.equals("value") ? above : (above.isEmpty() ? "" : above + ".") + text("id", key);
    }

    public Place place() {
        return new Place(file, line);
    }

    public RefusalException fault(String cause, String remedy) {
        return Reason.BAD_FILE.refusalAt(file, line, cause, remedy);
    }

    public boolean has(String name) {
        return find(name) != null;
    }

    public @Nullable Node find(String name) {
        return entries == null ? null : entries.get(name);
    }

    public Node get(String name) {
        Node child = find(name);
        if (child == null)
            throw entries == null
                    ? shape("a mapping with " + name)
                    : fault("The key " + name + " is missing", "Add it");
        return child;
    }

    public <T> @Nullable T optional(String name, Function<Node, T> read) {
        Node child = find(name);
        return child == null ? null : read.apply(child);
    }

    public String text() {
        if (scalar == null) throw shape("a single value");
        return scalar;
    }

    public String text(String name, String otherwise) {
        Node child = find(name);
        return child == null ? otherwise : child.text();
    }

    public List<Node> items() {
        if (items == null) throw shape("a list");
        return items;
    }

    public List<Node> items(String name) {
        return has(name) ? get(name).items() : List.of();
    }

    public Collection<Node> entries() {
        if (entries == null) throw shape("a mapping of keys to values");
        return entries.values();
    }

    public Collection<Node> entries(String name) {
        return has(name) ? get(name).entries() : List.of();
    }

    public List<String> texts(String name) {
        return items(name).stream().map(Node::text).toList();
    }

    public boolean flag(String name) {
        return has(name)
                && get(name).oneOf(List.of("yes", "no", "true", "false")).matches("yes|true");
    }

    public String oneOf(Collection<String> options) {
        if (!options.contains(text()))
            throw fault("\"" + text() + "\" is not known here", Spelling.suggest(text(), options));
        return text();
    }

    /** A constant, written in lower case with hyphens. */
    public <E extends Enum<E>> E oneOf(List<E> constants, Function<E, String> spelling) {
        List<String> spellings = constants.stream().map(spelling).toList();
        return constants.get(spellings.indexOf(oneOf(spellings)));
    }

    public <E extends Enum<E>> E constant(Class<E> type) {
        return oneOf(List.of(type.getEnumConstants()), Spelling::of);
    }

    public Exact number() {
        Exact number = Exact.parse(text());
        if (number == null)
            throw fault(
                    "\"" + text() + "\" is not a number",
                    "Write a plain decimal such as 1234.5, with no commas or currency sign");
        return number;
    }

    public int whole(int least, int most) {
        if (text().matches("\\d{1,9}")) {
            int number = Integer.parseInt(text());
            if (number >= least && number <= most) return number;
        }
        throw fault("\"" + text() + "\" is out of range", "Write a whole number from " + least + " to " + most);
    }

    public LocalDate date() {
        try {
            return LocalDate.parse(text());
        } catch (DateTimeException e) {
            throw fault("\"" + text() + "\" is not a date", "Write it as YYYY-MM-DD");
        }
    }

    public ZoneId zone() {
        try {
            return ZoneId.of(text());
        } catch (DateTimeException e) {
            throw fault(
                    "\"" + text() + "\" is not a time zone",
                    "Write a name such as America/Chicago, or an offset such as \"-06:00\"");
        }
    }

    /** Refuses a file of any format version but the one that this release reads. */
    public void requireFormat() {
        if (!get("format").text().equals("1"))
            throw get("format")
                    .fault(
                            "Format " + get("format").text() + " is not one that this release reads",
                            "Use a newer rebill, or format 1");
    }

    /** A stand-in scalar at this node's place. */
    public Node withText(String text) {
        Node node = new Node(file, line, parent, key);
        node.scalar = text;
        node.printed = printed;
        node.stated = stated;
        return node;
    }

    private RefusalException shape(String wanted) {
        return fault(
                (parent == null && key.isEmpty()
                                ? "The file"
                                : parent != null && parent.items != null ? "Item " + key : key)
                        + " must be " + wanted,
                "Check its indentation and brackets");
    }
}
