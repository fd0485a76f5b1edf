package org.rebill.archive.internal.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;

/**
 * Reads a folder of tariffs as a checkout of a git revision would have it, without touching the work tree. It reads
 * the objects themselves, since {@code git archive} drops and rewrites files as their attributes say.
 */
public final class GitRevision {
    private static final String LINK = "120000";
    private static final String SUBMODULE = "160000";
    private static final int MOST_LINKS = 40;

    private record Entry(String mode, String object) {}

    private final Path top;
    private final String revision;
    private final NavigableMap<String, Entry> entries = new TreeMap<>();
    private final Process objects;
    private final List<DataFile> files = new ArrayList<>();

    private GitRevision(Path top, String revision, String listing, Process objects) {
        this.top = top;
        this.revision = revision;
        this.objects = objects;
        for (String row : listing.split("\0", -1)) {
            String[] fields = row.split("[ \t]", 4);
            if (fields.length == 4) entries.put(fields[3], new Entry(fields[0], fields[2]));
        }
    }

    /** {@code folder} is absolute, or relative to {@code directory}. A revision that lacks it gives no files. */
    public static List<DataFile> files(Path directory, String revision, String folder) {
        Path wanted = directory.toAbsolutePath().resolve(folder).normalize();
        Path top = repository(directory, wanted);
        // Git would take a leading hyphen for an option.
        String listing =
                top == null || revision.startsWith("-") ? null : git(top, "ls-tree", "-rz", "--full-tree", revision);
        if (top == null || listing == null) throw lacking(revision, folder);
        Process objects = start(top, "cat-file", "--batch");
        try {
            GitRevision tree = new GitRevision(top, revision, listing, objects);
            String inside = requireNonNull(below(top, wanted));
            tree.collect(inside, "", inside.isEmpty() ? "" : inside + "/", List.of());
            return List.copyOf(tree.files);
        } catch (IOException e) {
            throw Reason.BAD_FILE.refusal(
                    "git cannot read all the files of " + revision,
                    "Fetch that revision whole, or compare two folders");
        } finally {
            objects.destroy();
        }
    }

    /** The day of the commit, in its committer's own zone. Null for a revision that is only a tree. */
    public static @Nullable LocalDate day(Path directory, String revision, String folder) {
        Path top =
                repository(directory, directory.toAbsolutePath().resolve(folder).normalize());
        String time = top == null || revision.startsWith("-")
                ? null
                : git(top, "log", "-1", "--no-show-signature", "--format=%cI", revision + "^{commit}", "--");
        return time == null || !time.matches("(?s)\\d{4}-.*") ? null : LocalDate.parse(time.substring(0, 10));
    }

    public static RefusalException lacking(String revision, String folder) {
        return Reason.BAD_FILE.refusal(
                revision + " is neither a folder nor a git revision that holds " + folder,
                "Check the name, or say where the tariffs are with --tariffs");
    }

    /** The top of the directory's repository if that holds the folder, or else of the folder's own. */
    private static @Nullable Path repository(Path directory, Path folder) {
        Path existing = folder;
        while (!Files.isDirectory(existing) && existing.getParent() != null) existing = existing.getParent();
        for (Path within : List.of(directory, existing)) {
            String top = git(within, "rev-parse", "--show-toplevel");
            if (top != null && below(Path.of(top.strip()), folder) != null) return Path.of(top.strip());
        }
        return null;
    }

    /** A path from the top; null if it is outside. Links inside the repository are left for the revision to resolve. */
    private static @Nullable String below(Path top, Path path) {
        Path start = requireNonNull(path.getRoot());
        for (int i = 0; ; i++) {
            try {
                Path real = start.toRealPath();
                if (real.startsWith(top.toRealPath()))
                    return top.toRealPath()
                            .relativize(real.resolve(start.relativize(path)))
                            .toString()
                            .replace(File.separatorChar, '/');
            } catch (IOException missing) {
                return null;
            }
            if (i == path.getNameCount()) return null;
            start = start.resolve(path.getName(i));
        }
    }

    /** Adds the YAML files at or below a path of the repository, which the archive knows as {@code known}. */
    private void collect(String path, String known, String shownFolder, List<String> above) throws IOException {
        String real = resolved(path);
        Entry entry = entries.get(real);
        if (entry != null) {
            if (!known.matches(".*\\.ya?ml")) return;
            byte[] bytes = bytes(entry);
            files.add(new DataFile(known, revision + ":" + shownFolder + known, () -> new ByteArrayInputStream(bytes)));
            return;
        }
        if (above.contains(real)) throw unreadable(path, "is a link to a folder that holds it");
        String prefix = real.isEmpty() ? "" : real + "/";
        List<String> names = entries.tailMap(prefix).keySet().stream()
                .takeWhile(name -> name.startsWith(prefix))
                .map(name -> name.substring(prefix.length()).split("/", 2)[0])
                .distinct()
                .filter(name -> !name.startsWith("."))
                .toList();
        List<String> trail = Stream.concat(above.stream(), Stream.of(real)).toList();
        for (String name : names) {
            // A link to a scan or a transcript may lead anywhere, since it is never read.
            if (entries.containsKey(prefix + name) && name.matches("(?i).*\\.(?!ya?ml$)[a-z]{2,4}")) continue;
            collect(prefix + name, known.isEmpty() ? name : known + "/" + name, shownFolder, trail);
        }
    }

    /** With every link in it followed. */
    private String resolved(String path) throws IOException {
        Deque<String> ahead = new ArrayDeque<>(List.of(path.split("/", -1)));
        Deque<String> behind = new ArrayDeque<>();
        for (int links = 0; !ahead.isEmpty(); ) {
            String name = ahead.removeFirst();
            if (name.isEmpty() || name.equals(".")) continue;
            if (name.equals("..")) {
                if (behind.pollLast() == null) throw unreadable(path, "is a link that leaves the repository");
                continue;
            }
            behind.addLast(name);
            Entry entry = entries.get(String.join("/", behind));
            if (entry != null && entry.mode().equals(SUBMODULE)) throw unreadable(path, "is in a submodule");
            if (entry == null || !entry.mode().equals(LINK)) continue;
            if (++links > MOST_LINKS) throw unreadable(path, "is a link that leads back to itself");
            String target = new String(bytes(entry), UTF_8);
            behind.removeLast();
            if (target.startsWith("/")) {
                target = below(top, top.resolve(target).toAbsolutePath().normalize());
                if (target == null) throw unreadable(path, "is a link that leaves the repository");
                behind.clear();
            }
            String[] steps = target.split("/", -1);
            for (int i = steps.length - 1; i >= 0; i--) ahead.addFirst(steps[i]);
        }
        return String.join("/", behind);
    }

    private RefusalException unreadable(String path, String why) {
        return Reason.BAD_FILE.refusalAt(
                revision + ":" + path,
                0,
                "This " + why + ", so the revision's tariffs cannot be read whole",
                "Commit the files themselves, or check the revision out and compare two folders");
    }

    private byte[] bytes(Entry entry) throws IOException {
        objects.getOutputStream().write((entry.object() + "\n").getBytes(UTF_8));
        objects.getOutputStream().flush();
        InputStream answer = objects.getInputStream();
        StringBuilder header = new StringBuilder();
        for (int c = answer.read(); c >= 0 && c != '\n'; c = answer.read()) header.append((char) c);
        if (!header.toString().matches("\\w+ blob \\d{1,9}")) throw new IOException(header.toString());
        byte[] bytes = answer.readNBytes(Integer.parseInt(header.substring(header.lastIndexOf(" ") + 1)));
        if (answer.read() != '\n') throw new IOException(header.toString());
        return bytes;
    }

    private static Process start(Path directory, String... arguments) {
        try {
            return new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments))
                            .toList())
                    .directory(directory.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            throw Reason.BAD_FILE.refusal("git cannot be run", "Install it, or compare two folders");
        }
    }

    private static @Nullable String git(Path directory, String... arguments) {
        Process git = start(directory, arguments);
        try {
            String output = new String(git.getInputStream().readAllBytes(), UTF_8);
            return git.waitFor() == 0 ? output : null;
        } catch (IOException e) {
            return null;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return null;
        }
    }
}
