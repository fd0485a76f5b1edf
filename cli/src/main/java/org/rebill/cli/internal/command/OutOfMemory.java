package org.rebill.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Says once that the heap is full, whichever thread finds it so. The message is ready, since there may be no room to make one. */
final class OutOfMemory {
    private static final byte[] MESSAGE =
            ("rebill: The input does not fit in memory. Give Java more, as with REBILL_OPTS=-Xmx8g, or split a file of bills by account."
                            + System.lineSeparator())
                    .getBytes(UTF_8);

    private static final int MOST_CAUSES = 8;

    private final OutputStream err;
    private final ProgressLine progress;
    private boolean isReported;

    OutOfMemory(Terminal terminal) {
        err = terminal.err();
        progress = terminal.progress();
    }

    /** A class that could not be set up for want of memory fails later with only the error's name. */
    static boolean caused(Throwable failure) {
        Throwable cause = failure;
        for (int i = 0; cause != null && i < MOST_CAUSES; i++, cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError
                    || (cause instanceof LinkageError
                            && String.valueOf(cause.getMessage()).contains("OutOfMemoryError"))) return true;
        }
        return false;
    }

    synchronized void report() {
        if (isReported) return;
        isReported = true;
        try {
            progress.close();
            err.write(MESSAGE);
        } catch (IOException | OutOfMemoryError unsaid) {
            // The exit status still tells of it.
        }
    }
}
