package org.rebill.cli.internal.web;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;

/** A temporary folder that only this user can open, and that is removed whole. */
record PrivateFolder(Path path) implements AutoCloseable {
    private static final int MOST_TRIES = 5;

    static PrivateFolder create() {
        try {
            return new PrivateFolder(Files.createTempDirectory("rebill-serve"));
        } catch (IOException e) {
            throw unwritable();
        }
    }

    PrivateFolder inner() {
        try {
            return new PrivateFolder(Files.createTempDirectory(path, ""));
        } catch (IOException e) {
            throw unwritable();
        }
    }

    static RefusalException unwritable() {
        return Reason.BAD_FILE.refusal(
                "The temporary folder cannot be written", "Check its permissions and its free space");
    }

    @Override
    public void close() {
        // A run that is still going may add a file while the rest are being deleted.
        for (int i = 0; i < MOST_TRIES && Files.exists(path); i++) delete(path.toFile());
    }

    private static void delete(File file) {
        File[] inside = file.listFiles();
        if (inside != null) Stream.of(inside).forEach(PrivateFolder::delete);
        file.delete();
    }
}
