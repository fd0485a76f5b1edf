package org.rebill.cli.internal.web;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;

/** The files of one audit. Each is kept under a number, and its own name is only ever a label. */
public final class Uploads {
    public static final int MOST_MEGABYTES = 100;
    public static final int MOST_FILES = 40;
    private static final int LONGEST_NAME = 200;

    /** What a file is for. {@code hints} are words in a name that suggest it. */
    public enum Purpose {
        USAGE("", "Bills or usage", "bill|usage"),
        READS("--reads", "Interval reads to go with the bills", ""),
        FACTORS("--factors", "Monthly factors, such as fuel", "factor|fuel"),
        ACCOUNTS("--accounts", "Accounts and their tariffs", "accounts"),
        PRICES("--prices", "Prices by day or hour", "prices"),
        INTEREST("--interest", "Interest rates", "interest"),
        LAYOUT("--layout", "A saved layout", "\\.ya?ml$");

        final String option;
        public final String label;
        private final String hints;

        Purpose(String option, String label, String hints) {
            this.option = option;
            this.label = label;
            this.hints = hints;
        }

        private static Purpose suggestedBy(String name) {
            return Stream.of(values())
                    .filter(purpose -> !purpose.hints.isEmpty()
                            && Pattern.compile(purpose.hints, Pattern.CASE_INSENSITIVE)
                                    .matcher(name)
                                    .find())
                    .findFirst()
                    .orElse(USAGE);
        }
    }

    public record Upload(int number, String name, long bytes, Purpose purpose) {
        public String field() {
            return "file." + number;
        }

        public String size() {
            return bytes < 1 << 20 ? ((bytes + 1023) >> 10) + " KB" : ((bytes + (1 << 19)) >> 20) + " MB";
        }

        Upload as(Purpose other) {
            return new Upload(number, name, bytes, other);
        }
    }

    private final PrivateFolder folder;
    private final Map<String, Upload> byName = new LinkedHashMap<>();
    private int added;

    Uploads(PrivateFolder folder) {
        this.folder = folder;
    }

    static RefusalException tooMuch() {
        return Reason.BAD_FILE.refusal(
                "The page takes up to " + MOST_FILES + " files and " + MOST_MEGABYTES + " MB for one audit",
                "Put the files in a zip, or audit fewer accounts at a time");
    }

    /**
     * A file takes the place of an earlier one with its name, as a corrected copy should. Those that come together with
     * one name are from different folders, so all are kept.
     *
     * @param told is given a sentence for each file that is renamed or replaced
     */
    void add(List<Batch.Arrival> files, Consumer<String> told) {
        Set<String> taken = new HashSet<>(byName.keySet());
        files.forEach(file -> taken.add(label(file.name())));
        Set<String> seen = new HashSet<>();
        for (Batch.Arrival file : files) {
            String sent = label(file.name());
            String name = seen.add(sent) ? sent : numbered(sent, taken);
            boolean replaces = byName.containsKey(name);
            add(name, file.bytes(), file.content().get());
            if (replaces)
                told.accept("The new " + name + " has replaced the earlier one. To use both, rename one and add both.");
            else if (!name.equals(sent))
                told.accept("Another file is named " + sent + ", so it is called " + name + " here.");
        }
    }

    /** As "bills (2).csv", with the first number that is free, which it then takes. */
    private static String numbered(String name, Set<String> taken) {
        int end = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        for (int copy = 2; ; copy++) {
            String other = name.substring(0, end) + " (" + copy + ")" + name.substring(end);
            if (taken.add(other)) return other;
        }
    }

    private void add(String name, long bytes, InputStream content) {
        List<Upload> others =
                all().stream().filter(upload -> !upload.name.equals(name)).toList();
        if (others.size() >= MOST_FILES
                || others.stream().mapToLong(Upload::bytes).sum() + bytes > (long) MOST_MEGABYTES << 20)
            throw tooMuch();
        Upload earlier = byName.get(name);
        Upload upload = new Upload(++added, name, bytes, earlier == null ? Purpose.suggestedBy(name) : earlier.purpose);
        try (content) {
            Files.copy(content, path(upload));
        } catch (IOException e) {
            path(upload).toFile().delete();
            throw PrivateFolder.unwritable();
        }
        byName.put(name, upload);
        if (earlier != null) path(earlier).toFile().delete();
    }

    /** A name is only a hint, and there is nothing to audit without usage. */
    void ensureUsage() {
        if (all().stream().noneMatch(upload -> upload.purpose == Purpose.USAGE))
            all().stream()
                    .max(Comparator.comparing(Upload::bytes))
                    .ifPresent(largest -> byName.put(largest.name, largest.as(Purpose.USAGE)));
    }

    /** The file's name as an argument in its own folder, where a record of the run is verified. */
    private static String label(String sent) {
        String name = sent.substring(Math.max(sent.lastIndexOf('/'), sent.lastIndexOf('\\')) + 1)
                .replaceAll("\\p{Cntrl}", "_");
        try {
            if (!name.matches("\\.*") && name.length() <= LONGEST_NAME)
                return (name.startsWith("-") ? Path.of(".", name) : Path.of(name)).toString();
        } catch (InvalidPathException e) {
            throw badName();
        }
        throw badName();
    }

    private static RefusalException badName() {
        return Reason.BAD_FILE.refusal(
                "A file has a name that cannot be used", "Give it a short, plain name, and add it again");
    }

    /** Gives each file the purpose that the form chose, or removes it. */
    void assign(Form form) {
        for (Upload upload : all()) {
            String chosen = form.get(upload.field());
            if (chosen.equals("remove")) {
                byName.remove(upload.name);
                path(upload).toFile().delete();
            }
            for (Purpose purpose : Purpose.values()) {
                if (purpose.name().equals(chosen)) byName.put(upload.name, upload.as(purpose));
            }
        }
    }

    List<Upload> all() {
        return List.copyOf(byName.values());
    }

    Map<String, Path> paths() {
        return all().stream().collect(Collectors.toMap(Upload::name, this::path));
    }

    private Path path(Upload upload) {
        return folder.path().resolve(String.valueOf(upload.number));
    }

    List<String> arguments(boolean auditing) {
        return all().stream()
                .filter(upload -> auditing || upload.purpose != Purpose.INTEREST)
                .map(upload ->
                        upload.purpose == Purpose.USAGE ? upload.name : upload.purpose.option + "=" + upload.name)
                .toList();
    }

    void delete() {
        folder.close();
    }
}
