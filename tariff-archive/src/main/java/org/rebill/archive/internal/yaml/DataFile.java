package org.rebill.archive.internal.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.rebill.engine.internal.base.Reason;

/**
 * A YAML file of a folder or of the jar.
 *
 * @param path below the folder, with forward slashes
 * @param name as messages show it
 * @param notes told of a guess at the encoding, each time that the text is read
 */
public record DataFile(String path, String name, Callable<InputStream> opener, Consumer<String> notes) {
    private static final int LARGEST = 2 << 20;
    private static final Map<String, List<DataFile>> PACKED = new ConcurrentHashMap<>();

    public DataFile(String path, String name, Callable<InputStream> opener) {
        this(path, name, opener, note -> {});
    }

    public DataFile noting(Consumer<String> listener) {
        return new DataFile(path, name, opener, listener);
    }

    /** The YAML files below a folder, or the one file named. */
    public static List<DataFile> in(Path folder) {
        if (Files.isRegularFile(folder))
            return List.of(new DataFile(
                    String.valueOf(folder.getFileName()), folder.toString(), () -> Files.newInputStream(folder)));
        return below(folder).stream().filter(DataFile::isYaml).toList();
    }

    /** A remark on each file below a folder that is not read only because of the capitals in its ending. */
    public static List<String> skippedIn(Path folder) {
        if (!Files.isDirectory(folder)) return List.of();
        return below(folder).stream()
                .filter(file -> !file.isYaml() && isYaml(file.path.toLowerCase(Locale.ROOT)))
                .map(file -> file.name + " is not read. To have it read, end its name in .yaml, in lower case.")
                .toList();
    }

    private static List<DataFile> below(Path folder) {
        if (!Files.isDirectory(folder))
            throw Reason.BAD_FILE.refusalAt(folder.toString(), 0, "There is no such folder", "Check the path");
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> new DataFile(
                            folder.relativize(file).toString().replace(File.separatorChar, '/'),
                            file.toString(),
                            () -> Files.newInputStream(file)))
                    .sorted(Comparator.comparing(DataFile::path))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw Reason.BAD_FILE.refusalAt(
                    folder.toString(),
                    0,
                    "The folder cannot be read (" + e.getMessage() + ")",
                    "Check its permissions");
        }
    }

    /** The files that the build packed from a module's data folder. */
    public static List<DataFile> packed(String folder) {
        return PACKED.computeIfAbsent(folder, DataFile::listPacked);
    }

    private static List<DataFile> listPacked(String folder) {
        String root = "org/rebill/data/" + folder + "/";
        ClassLoader loader = DataFile.class.getClassLoader();
        try {
            URL url = requireNonNull(loader.getResource(root), root);
            List<String> paths;
            if (url.openConnection() instanceof JarURLConnection jar) {
                // The build writes the list, since a walk of the jar's thousands of entries would slow every start.
                JarFile packed = jar.getJarFile();
                try (InputStream list = packed.getInputStream(
                        requireNonNull(packed.getEntry("org/rebill/data/" + folder + ".txt"), folder))) {
                    paths = new String(list.readAllBytes(), UTF_8)
                            .lines()
                            .sorted()
                            .toList();
                }
            } else {
                paths = in(Path.of(url.toURI())).stream().map(DataFile::path).toList();
            }
            return paths.stream()
                    .map(path -> new DataFile(
                            path, folder + "/" + path, () -> requireNonNull(loader.getResourceAsStream(root + path))))
                    .filter(DataFile::isYaml)
                    .toList();
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot list the packed " + folder, e);
        }
    }

    public boolean isYaml() {
        return isYaml(path);
    }

    private static boolean isYaml(String path) {
        return (path.endsWith(".yaml") || path.endsWith(".yml")) && !path.startsWith(".") && !path.contains("/.");
    }

    /** The file's name without folder or ending. */
    public String stem() {
        return path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
    }

    public static DataFile ofText(String path, String text) {
        return new DataFile(path, path, () -> new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    public byte[] bytes() {

        byte[] bytes;
        try (InputStream in = opener.call()) {
            bytes = in.readNBytes(LARGEST + 1);
        } catch (NoSuchFileException e) {
            throw Reason.BAD_FILE.refusalAt(name, 0, "There is no such file", "Check its path");
        } catch (Exception e) {
            throw Reason.BAD_FILE.refusalAt(
                    name, 0, "The file cannot be read (" + e.getMessage() + ")", "Check its permissions");
        }
        if (bytes.length > LARGEST)
            throw Reason.BAD_FILE.refusalAt(
                    name, 0, "The file is over " + (LARGEST >> 20) + " MB", "Keep one version or case to a file");
        return bytes;
    }

    public String sha256() {
        try {
            return sha256(new ByteArrayInputStream(bytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String sha256(InputStream in) throws IOException {
        try {
            DigestInputStream digesting = new DigestInputStream(in, MessageDigest.getInstance("SHA-256"));
            digesting.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digesting.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
