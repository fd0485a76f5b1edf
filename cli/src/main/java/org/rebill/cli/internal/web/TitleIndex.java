package org.rebill.cli.internal.web;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.catalog.Search;
import org.rebill.engine.RefusalException;

/** The names of the archive's utilities and the titles of its schedules, kept so that a keystroke reads no file. */
public final class TitleIndex {
    /** {@code searched} is its utility's name, its id and all its titles, in lower case. */
    public record Entry(String id, String title, String utility, String searched) {}

    record Utility(String id, String name, List<Entry> schedules) {}

    private final Supplier<Catalog> archive;
    private CompletableFuture<List<Utility>> latest;
    private CompletableFuture<List<Utility>> next;

    TitleIndex(Supplier<Catalog> archive) {
        this.archive = archive;
        next = CompletableFuture.supplyAsync(() -> read(archive.get()));
        latest = next;
    }

    /**
     * A small archive is read each time. A large one answers as it was last read, and is read again behind the scenes when
     * a search begins, which is when it has no words yet.
     */
    List<Utility> utilities(List<String> words) {
        Catalog catalog = archive.get();
        return catalog.isLarge() ? kept(catalog, words.isEmpty()).join() : read(catalog);
    }

    private synchronized CompletableFuture<List<Utility>> kept(Catalog catalog, boolean again) {
        if (next.isDone()) {
            latest = next;
            boolean failed = next.isCompletedExceptionally();
            if (again || failed) next = CompletableFuture.supplyAsync(() -> read(catalog));
            if (failed) latest = next;
        }
        return latest;
    }

    static Stream<Entry> schedules(List<Utility> utilities, List<String> words) {
        return utilities.stream()
                .flatMap(utility -> utility.schedules.stream())
                .filter(entry -> words.stream().allMatch(entry.searched::contains));
    }

    private static List<Utility> read(Catalog catalog) {
        return catalog.utilityFolders().parallelStream()
                .map(id -> read(catalog, id))
                .filter(utility -> !utility.schedules.isEmpty())
                .toList();
    }

    private static Utility read(Catalog catalog, String utility) {
        try {
            String name = Search.name(catalog, utility);
            return new Utility(
                    utility,
                    name,
                    catalog.idsOf(utility).stream()
                            .map(id -> entry(id, Search.titles(catalog, id), name))
                            .toList());
        } catch (RefusalException unreadableFolder) {
            return new Utility(utility, utility, List.of());
        }
    }

    private static Entry entry(String id, List<String> titles, String utility) {
        return new Entry(
                id,
                titles.isEmpty() ? id : titles.get(titles.size() - 1),
                utility,
                Search.plain(utility + " " + id + " " + String.join(" ", titles)));
    }
}
