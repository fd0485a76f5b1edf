package org.rebill.archive;

import java.io.ByteArrayInputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.catalog.Catalogs;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.engine.Tariff;

/**
 * The tariffs at hand. Safe to share between threads. Its serial form holds the files of the folders that were added,
 * so another machine needs only the same release of rebill.
 */
public final class Archive implements Serializable {
    private static final long serialVersionUID = 1;

    static {
        Catalogs.openWith(archive -> ((Archive) archive).catalog());
    }

    private record Folder(String name, List<DataFile> files) {}

    private final transient Catalog whole;
    private final transient List<Folder> folders;
    private final transient @Nullable LocalDate knownOn;

    private Archive(Catalog whole, List<Folder> folders, @Nullable LocalDate knownOn) {
        this.whole = whole;
        this.folders = folders;
        this.knownOn = knownOn;
    }

    public static Archive builtIn() {
        return new Archive(Catalog.builtIn(), List.of(), null);
    }

    /**
     * This archive with a folder's versions added, or put in the place of those with the same name or date.
     *
     * @throws org.rebill.engine.RefusalException listing every problem in the folder's files
     */
    public Archive with(Path folder) {
        return with(new Folder(folder.toString(), DataFile.in(folder)));
    }

    private Archive with(Folder folder) {
        return new Archive(
                whole.with(folder.name(), folder.files()),
                Stream.concat(folders.stream(), Stream.of(folder)).toList(),
                knownOn);
    }

    /** This archive as it stood on a day: without the versions issued since. */
    public Archive knownOn(LocalDate day) {
        return new Archive(whole, folders, day);
    }

    private Catalog catalog() {
        return whole.knownOn(knownOn);
    }

    /** Every {@code utility/schedule}, sorted. */
    public List<String> ids() {
        return catalog().ids();
    }

    /**
     * Case is ignored, and a unique ending is enough.
     *
     * @throws org.rebill.engine.RefusalException if no tariff matches, or several do
     */
    public Tariff tariff(String id) {
        return catalog().find(id);
    }

    private Object writeReplace() {
        return new Shipped(
                folders.stream()
                        .map(folder -> new ShippedFolder(
                                folder.name(),
                                folder.files().stream()
                                        .map(file -> new ShippedFile(file.path(), file.name(), file.bytes()))
                                        .toList()))
                        .toList(),
                knownOn);
    }

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record ShippedFile(String path, String name, byte[] bytes) implements Serializable {
        DataFile opened() {
            return new DataFile(path, name, () -> new ByteArrayInputStream(bytes));
        }
    }

    private record ShippedFolder(String name, List<ShippedFile> files) implements Serializable {}

    private record Shipped(
            List<ShippedFolder> folders, @Nullable LocalDate knownOn) implements Serializable {
        private Object readResolve() {
            Archive archive = builtIn();
            for (ShippedFolder folder : folders)
                archive = archive.with(new Folder(
                        folder.name(),
                        folder.files().stream().map(ShippedFile::opened).toList()));
            return knownOn == null ? archive : archive.knownOn(knownOn);
        }
    }
}
