package org.rebill.archive.internal.diff;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.read.FiledFigure;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.engine.internal.tariff.Charge;

/** What changed between two archives, in the tariffs' own terms. */
public final class ArchiveDiff {
    private static final Set<String> WORDING = Set.of(
            "cite",
            "label",
            "title",
            "why",
            "text",
            "as",
            "line",
            "sheet",
            "section",
            "source",
            "sources",
            "terms",
            "exempt",
            "cause",
            "remedy",
            "missing",
            "if_absent",
            "left_over",
            "name",
            "unit",
            "known_through");

    /**
     * One difference. A side that lacks the thing has empty text.
     *
     * @param rewritesPast whether it can alter a bill under a version that was already in the archive
     */
    public record Change(
            String tariff,
            String version,
            String what,
            String before,
            String after,
            String citation,
            boolean rewritesPast) {}

    private record Entry(String what, String text, String citation, boolean affectsBills) {}

    private ArchiveDiff() {}

    public static List<Change> between(Catalog before, Catalog after) {
        List<Change> changes = new ArrayList<>();
        for (String id : union(before.ids(), after.ids())) {
            Map<String, FiledVersion> older = versions(before, id);
            Map<String, FiledVersion> newer = versions(after, id);
            for (String name : union(older.keySet(), newer.keySet())) {
                FiledVersion was = older.get(name);
                FiledVersion is = newer.get(name);
                if (was == null)
                    changes.add(new Change(
                            id,
                            name,
                            "new version",
                            "",
                            start(requireNonNull(is)),
                            is.version().source(),
                            isBackdated(is, older.values())));
                else if (is == null)
                    changes.add(new Change(
                            id,
                            name,
                            "version removed",
                            start(was),
                            "",
                            was.version().source(),
                            true));
                else compare(id, name, entries(was), entries(is), changes);
            }
        }
        return changes;
    }

    /** A new version takes over days that are on record if it begins by the time of the latest known. */
    private static boolean isBackdated(FiledVersion added, Collection<FiledVersion> held) {
        LocalDate start = requireNonNullElse(added.version().effective(), LocalDate.MIN);
        boolean afterFirst = held.stream()
                .anyMatch(
                        old -> !start.isBefore(requireNonNullElse(old.version().effective(), LocalDate.MIN)));
        return afterFirst
                && held.stream()
                        .flatMap(old -> Stream.of(
                                old.version().effective(),
                                old.version().utility().knownThrough()))
                        .anyMatch(day -> day != null && !start.isAfter(day));
    }

    private static String start(FiledVersion filed) {
        return "from " + requireNonNullElse(filed.version().effective(), "an unknown date");
    }

    private static void compare(
            String id, String version, Map<String, Entry> before, Map<String, Entry> after, List<Change> changes) {
        for (String path : union(before.keySet(), after.keySet())) {
            Entry was = before.get(path);
            Entry is = after.get(path);
            String old = was == null ? "" : was.text();
            String now = is == null ? "" : is.text();
            Entry shown = is != null ? is : requireNonNull(was);
            if (!old.equals(now))
                changes.add(new Change(id, version, shown.what(), old, now, shown.citation(), shown.affectsBills()));
        }
    }

    private static Map<String, Entry> entries(FiledVersion filed) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (FiledFigure figure : filed.figures())
            entries.put(
                    figure.path(),
                    new Entry(figure.title(), figure.text(), figure.citation().place(), true));
        collect(filed.root(), "", true, entries);
        collect(filed.utilityFile().root(), "utility.", true, entries);
        // The order of charges decides what `of: all` takes in.
        entries.put(
                "order",
                new Entry(
                        "charges, in order",
                        filed.version().charges().stream().map(Charge::id).collect(Collectors.joining(", ")),
                        "",
                        true));
        return entries;
    }

    private static void collect(Node node, String prefix, boolean affectsBills, Map<String, Entry> entries) {
        if (node.isScalar() && !node.key().equals("id")) {
            String path = prefix + node.path();
            entries.putIfAbsent(
                    path,
                    new Entry(
                            path.replaceFirst("^charges\\.", "").replace('.', ' '),
                            node.text(),
                            "",
                            affectsBills || node.key().equals("evidence")));
        }
        for (Node child : node.children())
            collect(child, prefix, affectsBills && !WORDING.contains(child.key()), entries);
    }

    private static Map<String, FiledVersion> versions(Catalog catalog, String id) {
        Map<String, FiledVersion> versions = new LinkedHashMap<>();
        if (catalog.ids().contains(id))
            catalog.filed(catalog.find(id))
                    .forEach(filed -> versions.put(filed.version().id(), filed));
        return versions;
    }

    private static Set<String> union(Collection<String> a, Collection<String> b) {
        Set<String> both = new LinkedHashSet<>(a);
        both.addAll(b);
        return both;
    }
}
