package org.rebill.archive.internal.urdb;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Spelling;

/** One record of the OpenEI Utility Rate Database. Field names ignore case, and it remembers which were asked for. */
final class RateRecord {
    /** Limits this large stand for none. */
    private static final BigDecimal UNLIMITED = BigDecimal.TEN.pow(12);

    final Node node;
    private final Map<String, Node> fields = new LinkedHashMap<>();
    private final Set<String> asked = new HashSet<>();

    RateRecord(Node node) {
        this.node = node;
        for (Node field : node.entries()) {
            if (!field.isBlank() && !field.isEmptyList()) fields.put(field.key().toLowerCase(Locale.ROOT), field);
        }
    }

    /** The first of a field's names, old or new, that the record has. */
    @Nullable
    Node find(String... names) {
        asked.addAll(List.of(names));
        return Stream.of(names)
                .map(fields::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    Node require(String name, String neededBy) {
        Node field = find(name);
        if (field == null)
            throw node.fault(
                    "The record has " + neededBy + " but no " + name, "Complete it from the utility's own sheet");
        return field;
    }

    String text(String... names) {
        Node field = find(names);
        return field == null ? "" : field.text().strip();
    }

    /** Null for one that is absent or zero. */
    @Nullable
    BigDecimal amount(String... names) {
        Node field = find(names);
        return field == null || number(field).signum() == 0 ? null : number(field);
    }

    List<Node> unasked() {
        return fields.entrySet().stream()
                .filter(field -> !asked.contains(field.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    String label() {
        return text("label");
    }

    String supersedes() {
        return text("supersedes", "supercedes");
    }

    /** By UTC, since the database's midnights are those of UTC or of zones west of it. */
    @Nullable
    LocalDate day(String name) {
        Node field = find(name);
        if (field == null) return null;
        LocalDate day = field.text().matches("\\d{4}-\\d\\d-\\d\\d.*")
                ? field.withText(field.text().substring(0, 10)).date()
                : LocalDate.ofEpochDay(Math.floorDiv(
                        number(field).min(UNLIMITED).max(UNLIMITED.negate()).longValue(), 86_400));
        if (!Span.isHeld(day))
            throw field.fault(
                    name + " is outside the years " + Span.YEARS, "Give it in seconds from 1970, or as YYYY-MM-DD");
        return day;
    }

    static BigDecimal number(Node node) {
        if (!node.text().matches("-?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][-+]?\\d{1,2})?"))
            throw node.fault(node.key() + " is \"" + node.text() + "\", which is not a number", "Correct the record");
        return new BigDecimal(node.text());
    }

    /** Null for a tier with no upper limit. */
    static @Nullable BigDecimal limit(Node tier) {
        Node max = tier.find("max");
        return max == null || max.isBlank() || number(max).compareTo(UNLIMITED) >= 0 ? null : number(max);
    }

    /** An index into a structure of so many periods. Some records write it as 1.0. */
    static int index(Node node, int periods) {
        int index = node.withText(node.text().replaceFirst("\\.0*$", "")).whole(0, 9999);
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
