package org.rebill.archive;

import java.nio.file.Path;
import java.util.List;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.engine.Tariff;

/** The tariffs at hand. Safe to share between threads. */
public final class Archive {
    private final Catalog catalog;

    private Archive(Catalog catalog) {
        this.catalog = catalog;
    }

    public static Archive builtIn() {
        return new Archive(Catalog.builtIn());
    }

    /**
     * This archive with a folder's versions added, or put in the place of those with the same name or date.
     *
     * @throws org.rebill.engine.RefusalException listing every problem in the folder's files
     */
    public Archive with(Path folder) {
        return new Archive(catalog.with(folder));
    }

    /** Every {@code utility/schedule}, sorted. */
    public List<String> ids() {
        return catalog.ids();
    }

    /**
     * Case is ignored, and a unique ending is enough.
     *
     * @throws org.rebill.engine.RefusalException if no tariff matches, or several do
     */
    public Tariff tariff(String id) {
        return catalog.find(id);
    }
}
