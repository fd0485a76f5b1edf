package org.rebill.archive.internal.catalog;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rebill.archive.internal.read.Amendment;
import org.rebill.archive.internal.read.Filing;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.archive.internal.yaml.Yaml;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Lists;
import org.rebill.engine.internal.base.Reason;

/** The versions of one schedule or rider, from all the folders that have any. */
final class Filings {
    private static final Comparator<Filing> OLDEST_FIRST =
            Comparator.comparing(Filing::effective).thenComparing(Filing::issued);

    private Filings() {}

    /**
     * Each version whole, oldest first. A later folder's version takes the place of one with its name or date.
     *
     * @param firstYields whether the first folder's versions are there only for a later folder to build on
     */
    static List<Filing> read(List<List<DataFile>> folders, boolean firstYields, Problems problems) {
        List<Filing> held = new ArrayList<>();
        for (List<DataFile> folder : folders) {
            Map<String, Filing> parsed = parse(folder, problems);
            if (firstYields
                    && folders.indexOf(folder) == 1
                    && parsed.values().stream().noneMatch(filing -> buildsOnOthers(filing, parsed))) held.clear();
            List<Filing> earlier = List.copyOf(held);
            Map<String, Filing> own = new LinkedHashMap<>();
            for (String id : parsed.keySet()) problems.attempt(() -> whole(id, parsed, earlier, own, new HashSet<>()));
            List<Filing> all = Lists.union(List.copyOf(own.values()), earlier);
            List<Filing> added = new ArrayList<>();
            for (Filing filing : own.values()) {
                problems.attempt(() -> {
                    requireReplaceable(filing, all);
                    for (Filing other : added) {
                        if (clash(filing, other, all)) throw twice(filing, other);
                    }
                    held.removeIf(other -> clash(filing, other, all));
                    added.add(filing);
                });
            }
            held.addAll(added);
        }
        held.sort(OLDEST_FIRST);
        return List.copyOf(held);
    }

    /**
     * An amendment of interim rates stays in force when they are replaced, but their figures do not. So from the day of the
     * later order it amends that instead.
     */
    static List<Filing> asKnownOn(List<Filing> held, LocalDate knownOn) {
        if (held.stream().allMatch(filing -> filing.replaces().isEmpty())) return held;
        List<Filing> orders = standing(held, knownOn).stream()
                .filter(filing -> !filing.replaces().isEmpty())
                .toList();
        return held.stream().map(filing -> rebased(filing, orders, held)).toList();
    }

    private static Filing rebased(Filing filing, List<Filing> orders, List<Filing> held) {
        Filing.Amends amends = filing.amends();
        if (amends == null) return filing;
        Filing base = amends.base();
        Filing order = orders.stream()
                .filter(each -> replaces(each, base, held)
                        && each.effective().isBefore(filing.effective())
                        && !isBuiltOn(each, filing))
                .findFirst()
                .orElse(base);
        Filing newBase = rebased(order, orders, held);
        return newBase.equals(base) ? filing : Amendment.of(newBase, amends.change());
    }

    private static boolean isBuiltOn(Filing later, Filing earlier) {
        return later.files().contains(earlier.file());
    }

    /** Those issued by a day, less any whose days a later one of them has taken. */
    static List<Filing> standing(List<Filing> held, LocalDate knownOn) {
        List<Filing> known = held.stream()
                .filter(filing -> !filing.issued().isAfter(knownOn))
                .toList();
        return known.stream()
                .filter(filing -> known.stream()
                        .noneMatch(other -> replaces(other, filing, held)
                                && !other.effective().isAfter(filing.effective())))
                .toList();
    }

    private static Map<String, Filing> parse(List<DataFile> folder, Problems problems) {
        Map<String, Filing> parsed = new LinkedHashMap<>();
        for (DataFile file : folder) {
            problems.attempt(() -> {
                Node root = Yaml.parse(file, problems);
                root.requireFormat();
                Filing filing = new Filing(file.stem(), root, List.of(file));
                Filing other = parsed.putIfAbsent(filing.id(), filing);
                if (other != null) throw twice(filing, other);
            });
        }
        return parsed;
    }

    private static RefusalException twice(Filing filing, Filing other) {
        return Reason.BAD_FILE.refusalAt(
                filing.file().name(),
                0,
                "This version has the same name or effective date as "
                        + other.file().name(),
                "Keep one, correct the date, or give the later order `replaces` and `issued`");
    }

    private static boolean buildsOnOthers(Filing filing, Map<String, Filing> folder) {
        return Stream.of("amends", "replaces")
                .map(key -> filing.root().text(key, ""))
                .anyMatch(id -> !id.isEmpty() && (id.equals(filing.id()) || !folder.containsKey(id)));
    }

    private static Filing whole(
            String id, Map<String, Filing> folder, List<Filing> earlier, Map<String, Filing> done, Set<String> begun) {
        Filing filing = done.get(id);
        if (filing != null) return filing;
        filing = requireNonNull(folder.get(id));
        Node amends = filing.root().find("amends");
        if (amends != null) {
            if (!begun.add(id))
                throw amends.fault("These versions amend each other in a circle", "Write the oldest one whole");
            Map<String, Filing> bases = new LinkedHashMap<>();
            earlier.forEach(base -> bases.put(base.id(), base));
            Set<String> others = new LinkedHashSet<>(folder.keySet());
            others.remove(id);
            Filing base = others.contains(amends.text())
                    ? whole(amends.text(), folder, earlier, done, begun)
                    : requireNonNull(
                            bases.get(amends.oneOf(Lists.union(List.copyOf(others), List.copyOf(bases.keySet())))));
            filing = Amendment.of(base, filing);
        }
        done.put(id, filing);
        return filing;
    }

    private static void requireReplaceable(Filing filing, List<Filing> all) {
        LocalDate issued = filing.issued();
        Node replaces = filing.root().find("replaces");
        if (replaces == null) return;
        String id = replaces.oneOf(all.stream()
                .map(Filing::id)
                .filter(other -> !other.equals(filing.id()))
                .toList());
        LocalDate before = named(id, all).orElseThrow().issued();
        if (!filing.root().has("issued") || !issued.isAfter(before))
            throw replaces.fault(
                    "This version is not issued after " + id + ", which it replaces",
                    "Give `issued` the date of its order" + (before.equals(LocalDate.MIN) ? "" : ", after " + before));
    }

    private static Optional<Filing> named(String id, List<Filing> all) {
        return all.stream().filter(filing -> filing.id().equals(id)).findFirst();
    }

    /** Directly, or by replacing one that does. */
    private static boolean replaces(Filing later, Filing earlier, List<Filing> all) {
        return !later.replaces().isEmpty()
                && (later.replaces().equals(earlier.id())
                        || named(later.replaces(), all)
                                .filter(next -> next.issued().isBefore(later.issued()) && replaces(next, earlier, all))
                                .isPresent());
    }

    private static boolean clash(Filing a, Filing b, List<Filing> all) {
        return a.id().equals(b.id())
                || (a.effective().equals(b.effective()) && !replaces(a, b, all) && !replaces(b, a, all));
    }
}
