package org.rebill.fleet.internal;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.rebill.meter.internal.source.InputFile;

/** A small file's name and bytes, which can travel to a machine that does not have it. */
public final class HeldFile implements Serializable {
    private static final long serialVersionUID = 1;

    private final String name;
    private final byte[] bytes;

    public HeldFile(Path path) {
        name = path.toString();
        try {
            bytes = Files.readAllBytes(path);
        } catch (IOException e) {
            throw new InputFile(name, path, false).unreadable(e);
        }
    }

    /** The readers want a file, so one is made for as long as they take. */
    public <T> T read(Function<InputFile, T> reader) {
        try {
            Path copy = Files.createTempFile("rebill", ".tmp");
            try {
                return reader.apply(new InputFile(name, Files.write(copy, bytes), false));
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw new InputFile(name, Path.of(""), false).unreadable(e);
        }
    }
}
