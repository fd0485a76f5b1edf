package org.rebill.cli.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.engine.internal.base.Reason;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Unpacker;

/** Refuses an output that would replace a file which the run reads, by whatever name or link it is reached. */
final class InputGuard {
    /** Null if there is nothing to lose: no file yet, or a terminal or a pipe, which can be both read and written. */
    private final @Nullable Path output;

    InputGuard(@Nullable Path output) {
        this.output = output != null && Files.isRegularFile(output) ? output : null;
    }

    /** Data files, and folders of which every file is read. */
    InputGuard data(List<Path> paths) {
        if (output == null) return this;
        for (Path path : paths) {
            try {
                for (Path file : Files.isDirectory(path) ? Unpacker.filesIn(path) : List.of(path))
                    requireOther(file.toString().equals("-") ? Path.of("/dev/stdin") : file, output);
            } catch (IOException e) {
                throw InputFile.of(path).unreadable(e);
            }
        }
        return this;
    }

    /** The tariffs or cases in a folder. Its other files are not read, and may be replaced. */
    InputGuard yaml(@Nullable Path folder) {
        if (output == null || folder == null || !Files.exists(folder)) return this;
        return data(
                DataFile.in(folder).stream().map(file -> Path.of(file.name())).toList());
    }

    /**
     * As {@link #yaml}, but walks the folder only for an output that could be a tariff by its own name or by a hard link.
     * One that a symbolic link makes a tariff is caught by {@link #tariffs}.
     */
    InputGuard archive(@Nullable Path folder) {
        if (output == null) return this;
        try {
            boolean isPlain = !output.toRealPath().toString().matches("(?is).*\\.ya?ml")
                    && Files.getAttribute(output, "unix:nlink").equals(1);
            return isPlain ? this : yaml(folder);
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException cannotTell) {
            return yaml(folder);
        }
    }

    /** The files of the utilities that the run has used. */
    void tariffs(Stream<DataFile> files) {
        if (output != null) data(files.map(file -> Path.of(file.name())).toList());
    }

    private static void requireOther(Path input, Path output) throws IOException {
        if (Files.exists(input) && Files.isSameFile(input, output))
            throw Reason.BAD_FILE.refusalAt(
                    output.toString(), 0, "The output would replace an input", "Give the output another name");
    }
}
