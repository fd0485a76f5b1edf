package org.rebill.meter.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;

/**
 * A file to read, and its name as the user knows it.
 *
 * @param bundled whether it was found in a folder or an archive, where other kinds of file may lie beside it
 * @param form whether rebill rewrote it as CSV from another format
 */
public record InputFile(String name, Path path, boolean bundled, Form form) {
    public enum Form {
        /** As the user gave it. */
        TEXT,
        /**
         * A workbook's sheet or a web page's table, a line for each row. No cell can have slipped into another's
         * column. A cell that was stored as a number begins with {@link #NUMBER_MARK}, and has a decimal point
         * whatever the text beside it uses.
         */
        GRID,
        /** A grid whose dates, where they are bare numbers, count from 1904. */
        GRID_1904,
        /** Rewritten from records of another shape. Each row's first cell is the line that it came from. */
        NUMBERED;

        public boolean isGrid() {
            return this == GRID || this == GRID_1904;
        }
    }

    /** A noncharacter, so no user's text holds it. */
    public static final char NUMBER_MARK = '\uFDD0';

    public InputFile(String name, Path path, boolean bundled) {
        this(name, path, bundled, Form.TEXT);
    }

    /** {@code -} stands for standard input. */
    public static InputFile of(Path path) {
        return new InputFile(
                path.toString().equals("-") ? "standard input" : path.toString(), GivenFiles.locate(path), false);
    }

    public RefusalException fault(long line, String cause, String remedy) {
        return Reason.BAD_FILE.refusalAt(name, line, cause, remedy);
    }

    public RefusalException unreadable(IOException e) {
        if (e instanceof NoSuchFileException) return fault(0, "There is no such file", "Check its path");
        return fault(
                0,
                "The file cannot be read ("
                        + (e instanceof AccessDeniedException ? "permission is denied" : e.getMessage()) + ")",
                "Check that it is whole and readable, and that the temporary folder has room");
    }

    public byte[] head(int bytes) {
        try (InputStream in = Files.newInputStream(path)) {
            return in.readNBytes(bytes);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    public long size() {
        try {
            return Files.size(path);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }
}
