package org.rebill.cli.internal.command;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.rebill.archive.internal.yaml.DataFile;

/**
 * Prints the notes on YAML and JSON files as they are read, since one may explain the refusal that follows. Each is
 * printed once, however often its file is read.
 */
final class FileNotes implements Consumer<String> {
    private final Consumer<String> warn;
    private final Set<String> printed = ConcurrentHashMap.newKeySet();

    FileNotes(Consumer<String> warn) {
        this.warn = warn;
    }

    List<DataFile> on(List<DataFile> files) {
        return files.stream().map(file -> file.noting(this)).toList();
    }

    @Override
    public void accept(String note) {
        if (printed.add(note)) warn.accept("note: " + note);
    }
}
