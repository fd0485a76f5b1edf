package org.rebill.archive.internal.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.rebill.archive.internal.yaml.DataFile;

/**
 * What may differ between two archives, by their files' bytes. Nothing else need be parsed to compare them.
 *
 * @param wholly whether the utility's own file or a rider differs, or a file is out of place
 * @param schedules those whose own files differ; all of them, if {@code wholly}
 */
public record Differing(String utility, boolean wholly, Set<String> schedules) {
    /** By utility, and only those that differ. */
    public static List<Differing> between(Catalog before, Catalog after) {
        Set<String> utilities = new TreeSet<>(before.utilityFolders());
        utilities.addAll(after.utilityFolders());
        return List.copyOf(utilities).parallelStream()
                .map(id -> of(id, before.shelves().of(id), after.shelves().of(id)))
                .filter(each -> each.wholly || !each.schedules.isEmpty())
                .toList();
    }

    private static Differing of(String utility, Shelf was, Shelf is) {
        boolean wholly = !same(was.shared(), is.shared()) || !same(was.misplaced(), is.misplaced());
        Set<String> ids = new TreeSet<>(was.schedules().keySet());
        ids.addAll(is.schedules().keySet());
        if (!wholly) ids.removeIf(id -> same(was.filesOf(id), is.filesOf(id)));
        return new Differing(utility, wholly, ids);
    }

    private static boolean same(List<DataFile> was, List<DataFile> is) {
        return was.size() == is.size()
                && IntStream.range(0, was.size())
                        .allMatch(i -> was.get(i).path().equals(is.get(i).path())
                                && Arrays.equals(was.get(i).bytes(), is.get(i).bytes()));
    }
}
