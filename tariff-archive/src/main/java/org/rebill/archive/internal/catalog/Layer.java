package org.rebill.archive.internal.catalog;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.engine.internal.base.Reason;

/** One source of tariff files, asked utility by utility. Ids are in lower case, however the folders are spelled. */
interface Layer {
    /** The names at its top. Some may hold no tariff. */
    Set<String> utilities();

    List<DataFile> filesOf(String utility);

    /** Cheaper than {@link #filesOf}, and may name things that are no schedule. */
    List<String> namesIn(String utility);

    default @Nullable DataFile description(String utility) {
        return filesOf(utility).stream()
                .filter(file -> file.path().matches("[^/]*/utility\\.ya?ml"))
                .findFirst()
                .orElse(null);
    }

    record Listed(Map<String, List<DataFile>> byUtility) implements Layer {
        static Listed of(List<DataFile> files) {
            return new Listed(files.stream().collect(Collectors.groupingBy(file -> Shelves.utilityOf(file.path()))));
        }

        @Override
        public Set<String> utilities() {
            return byUtility.keySet();
        }

        @Override
        public List<DataFile> filesOf(String utility) {
            return byUtility.getOrDefault(utility, List.of());
        }

        @Override
        public List<String> namesIn(String utility) {
            return filesOf(utility).stream()
                    .map(file -> file.path().toLowerCase(Locale.ROOT).split("/", -1))
                    .filter(names -> names.length > 1)
                    .map(names -> names[1])
                    .distinct()
                    .toList();
        }
    }

    /** A folder, of which only the top is listed until a utility is asked for. */
    record Folder(Path root, Map<String, List<String>> spellings, Consumer<String> notes) implements Layer {
        static Folder of(Path root, Consumer<String> notes) {
            String[] names = root.toAbsolutePath().toFile().list();
            if (names == null)
                throw Reason.BAD_FILE.refusalAt(
                        root.toString(), 0, "The folder cannot be read", "Check its permissions");
            Map<String, List<String>> spellings = new HashMap<>();
            for (String name : names) {
                if (!name.startsWith("."))
                    spellings
                            .computeIfAbsent(name.toLowerCase(Locale.ROOT), unused -> new ArrayList<>(1))
                            .add(name);
            }
            return new Folder(root, spellings, notes);
        }

        @Override
        public Set<String> utilities() {
            return spellings.keySet();
        }

        @Override
        public List<DataFile> filesOf(String utility) {
            List<DataFile> files = new ArrayList<>();
            for (String name :
                    spellings.getOrDefault(utility, List.of()).stream().sorted().toList()) {
                Path top = root.resolve(name);
                String prefix = Files.isDirectory(top) ? name + "/" : "";
                if (prefix.isEmpty() && !Files.isRegularFile(top)) continue;
                for (DataFile file : DataFile.in(top)) {
                    if (file.isYaml()) files.add(new DataFile(prefix + file.path(), file.name(), file.opener(), notes));
                }
            }
            return files;
        }

        @Override
        public @Nullable DataFile description(String utility) {
            for (String name : spellings.getOrDefault(utility, List.of())) {
                Path usual = root.resolve(name).resolve("utility.yaml");
                if (Files.isRegularFile(usual)) return DataFile.in(usual).get(0).noting(notes);
            }
            return Layer.super.description(utility);
        }

        @Override
        public List<String> namesIn(String utility) {
            List<String> found = new ArrayList<>();
            for (String name : spellings.getOrDefault(utility, List.of())) {
                // File.list makes no Path for each entry, which counts over thousands of folders.
                String[] names = new File(root.resolve(name).toString()).list();
                if (names == null) continue;
                for (String each : names) found.add(each.toLowerCase(Locale.ROOT));
            }
            return found;
        }
    }
}
