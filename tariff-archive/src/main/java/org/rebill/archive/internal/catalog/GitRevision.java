package org.rebill.archive.internal.catalog;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.engine.internal.base.Reason;

/** Reads a folder of tariffs as it stood at a git revision, without touching the work tree. */
public final class GitRevision {
    private GitRevision() {}

    /** {@code folder} is relative to {@code directory}, which lies in the repository. */
    public static List<DataFile> files(Path directory, String revision, String folder) {
        // Git would take a leading hyphen for an option.
        byte[] zip =
                revision.startsWith("-") ? null : git(directory, "archive", "--format=zip", revision, "--", folder);
        if (zip == null) {
            throw Reason.BAD_FILE.refusal(
                    revision + " is neither a folder nor a git revision that holds " + folder,
                    "Check the name, or say where the tariffs are with --tariffs");
        }
        String prefix = (Path.of(folder).normalize() + "/")
                .replace(File.separatorChar, '/')
                .replaceFirst("^/$", "");
        List<DataFile> files = new ArrayList<>();
        try (ZipInputStream entries = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
                if (!entry.getName().startsWith(prefix)) continue;
                byte[] bytes = entries.readAllBytes();
                files.add(new DataFile(
                        entry.getName().substring(prefix.length()),
                        revision + ":" + entry.getName(),
                        () -> new ByteArrayInputStream(bytes)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return files.stream().filter(DataFile::isYaml).toList();
    }

    private static byte @Nullable [] git(Path directory, String... arguments) {
        List<String> command =
                Stream.concat(Stream.of("git"), Stream.of(arguments)).toList();
        try {
            Process git = new ProcessBuilder(command)
                    .directory(directory.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            byte[] output = git.getInputStream().readAllBytes();
            return git.waitFor() == 0 ? output : null;
        } catch (IOException e) {
            throw Reason.BAD_FILE.refusal("git cannot be run", "Install it, or compare two folders");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return null;
        }
    }
}
