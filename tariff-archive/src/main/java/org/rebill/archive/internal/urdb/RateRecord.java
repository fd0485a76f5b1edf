package org.rebill.archive.internal.urdb;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Trees;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Place;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;

/** One record of the OpenEI Utility Rate Database. Its fields go by the API's names, and it remembers which were asked for. */
final class RateRecord {
    private static final Pattern NUMBER =
            Pattern.compile("-?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][-+]?\\d{1,2})?");

    final Place place;
    private final Map<String, Node> fields = new TreeMap<>();
    private final Set<String> asked = new HashSet<>();

    RateRecord(Place place, List<Node> given) {
        this.place = place;
        for (Node wrapped : given) {
            Node field = unwrapped(wrapped);
            if (field.isBlank() || field.isEmptyList()) continue;
            Node earlier = fields.putIfAbsent(FieldSpellings.apiName(wrapped.key()), field);
            // Under a name that nothing asks for, it is reported like any field that is not understood.
            if (earlier != null && !Trees.agree(earlier, field))
                fields.put("second " + FieldSpellings.apiName(wrapped.key()), field);
        }
    }

    /** The bulk download writes ids, dates and some numbers as {@code {"$date": 1}}. */
    static Node unwrapped(Node node) {
        Node only = node.isMapping() && node.entries().size() == 1
                ? node.entries().iterator().next()
                : node;
        return !only.equals(node) && only.key().startsWith("$") ? unwrapped(only) : node;
    }

    RefusalException fault(String cause, String remedy) {
        return Reason.BAD_FILE.refusalAt(place.file(), place.line(), cause, remedy);
    }

    @Nullable
    Node find(String name) {
        asked.add(name);
        return fields.get(name);
    }

    Node require(String name, String neededBy) {
        Node field = find(name);
        if (field == null)
            throw fault("The record has " + neededBy + " but no " + name, "Complete it from the utility's own sheet");
        return field;
    }

    String text(String name) {
        Node field = find(name);
        return field == null ? "" : field.text().strip();
    }

    /** For what only names the record, where a value of the wrong shape is no reason to refuse it. */
    String words(String name) {
        Node field = fields.get(name);
        return field == null ? "" : field.textOr("").strip().replaceAll("\\s+", " ");
    }

    /** Null for one that is absent or zero. */
    @Nullable
    BigDecimal amount(String name) {
        Node field = find(name);
        return field == null || number(field).signum() == 0 ? null : number(field);
    }

    Map<String, Node> unasked() {
        Map<String, Node> rest = new TreeMap<>(fields);
        rest.keySet().removeAll(asked);
        return rest;
    }

    String label() {
        return words("label");
    }

    String supersedes() {
        return words("supersedes");
    }

    @Nullable
    LocalDate day(String name) {
        Node field = find(name);
        return field == null ? null : RecordDates.day(name, field);
    }

    /** The last day on which an editor changed it, or null. A date that cannot be read is no reason to refuse a rate. */
    @Nullable
    LocalDate revised() {
        return Stream.of("revisions", "latest_update", "dateupdated", "date_updated")
                .flatMap(name -> Stream.ofNullable(fields.get(name)))
                .flatMap(field -> field.isList() ? field.items().stream() : Stream.of(field))
                .flatMap(RateRecord::dayOfRevision)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    private static Stream<LocalDate> dayOfRevision(Node revision) {
        try {
            Node date = revision.isMapping() && revision.has("date") ? revision.get("date") : revision;
            return Stream.ofNullable(RecordDates.day("revisions", unwrapped(date)));
        } catch (RefusalException unreadable) {
            return Stream.empty();
        }
    }

    static BigDecimal number(Node wrapped) {
        Node node = unwrapped(wrapped);
        if (!NUMBER.matcher(node.text()).matches())
            throw node.fault(
                    wrapped.key() + " is \"" + node.text() + "\", which is not a number", "Correct the record");
        return new BigDecimal(node.text());
    }

    /** An index into a structure of so many periods. Some records write it as 1.0. */
    static int index(Node node, int periods) {
        String text = unwrapped(node).text();
        int index = text.length() == 1 && text.charAt(0) >= '0' && text.charAt(0) <= '9'
                ? text.charAt(0) - '0'
                : node.withText(text.replaceFirst("\\.0*$", "")).whole(0, 9999);
        if (index >= periods)
            throw node.fault(
                    "The schedule uses period " + index + ", and the record has prices for only "
                            + Spelling.count(periods, "period") + ", counted from 0",
                    "Complete it from the utility's own sheet");
        return index;
    }

    static List<Node> exactly(int count, Node list) {
        if (list.items().size() != count)
            throw list.fault(
                    "This list has " + list.items().size() + " items, and needs " + count, "Complete the record");
        return list.items();
    }
}
