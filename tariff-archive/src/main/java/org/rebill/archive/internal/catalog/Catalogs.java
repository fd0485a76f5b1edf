package org.rebill.archive.internal.catalog;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lets rebill's other modules reach the catalog of a public {@code Archive}, which has no method that shows it. */
public final class Catalogs {
    private static volatile @Nullable Function<Object, Catalog> opener;

    private Catalogs() {}

    /** {@code Archive} calls this as it is loaded, and so before there is one to open. */
    public static void openWith(Function<Object, Catalog> way) {
        opener = way;
    }

    public static Catalog of(Object archive) {
        return requireNonNull(opener).apply(archive);
    }
}
