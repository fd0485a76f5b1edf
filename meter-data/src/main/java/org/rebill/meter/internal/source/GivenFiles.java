package org.rebill.meter.internal.source;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The only files that a run may read, for a run on uploads. It stands in for a working folder, which Java cannot give
 * to a thread. Messages and records show the names, and never where the files are kept.
 *
 * @param byName where each is kept, by the name that the run's arguments give it
 * @param folder for the run's temporary files; its owner removes it
 */
public record GivenFiles(Map<String, Path> byName, Path folder) {
    private static final ThreadLocal<GivenFiles> CURRENT = new ThreadLocal<>();

    public <T> T confine(Supplier<T> run) {
        CURRENT.set(this);
        try {
            return run.get();
        } finally {
            CURRENT.remove();
        }
    }

    /** Outside a confined run, the path itself. Inside one, a name that was not given leads to no file. */
    public static Path locate(Path named) {
        GivenFiles given = CURRENT.get();
        return given == null ? named : given.byName.getOrDefault(named.toString(), given.folder.resolve("absent"));
    }

    static @Nullable Path scratch() {
        GivenFiles given = CURRENT.get();
        return given == null ? null : given.folder;
    }
}
