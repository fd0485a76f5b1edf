package org.rebill.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.rebill.cli.internal.text.Screen;

/**
 * Finds out whether a stream is a terminal, and how wide. The launcher says both in system properties, since a shell
 * learns them in a millisecond; under {@code java -jar} they are asked of the system.
 */
final class Screens {
    static final int OUTPUT = 1;
    static final int ERROR = 2;

    private Screens() {}

    /** For results, which fit {@code COLUMNS} even in a pipe. */
    static Screen ofOutput(OutputStream out, Map<String, String> environment) {
        return isStandardOutput(out) && isTerminal(OUTPUT)
                ? Screen.ofTerminal(environment, () -> width(OUTPUT))
                : Screen.ofFile(environment);
    }

    /** For messages, each of which stays one line unless a person is reading. */
    static Screen ofErrors(OutputStream err, Map<String, String> environment) {
        return err.equals(System.err) && isTerminal(ERROR)
                ? Screen.ofTerminal(environment, () -> width(ERROR))
                : Screen.ofFile(Map.of());
    }

    private static boolean isStandardOutput(OutputStream out) {
        try {
            return out instanceof FileOutputStream file && file.getFD().equals(FileDescriptor.out);
        } catch (IOException e) {
            return false;
        }
    }

    /** Java can tell only whether input and output both are; Linux says it of each stream. */
    @SuppressWarnings("SystemConsoleNull") // Its replacement needs Java 22.
    static boolean isTerminal(int stream) {
        String terminals = System.getProperty("rebill.terminals");
        if (terminals != null) return terminals.contains(String.valueOf(stream));
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/" + stream))
                    .toString()
                    .matches("/dev/(pts/\\d+|tty\\w*)");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return System.console() != null;
        }
    }

    /** 0 if it is not known. */
    private static synchronized int width(int stream) {
        String size = System.getProperty("rebill.size");
        if (size == null) {
            size = askSize(stream);
            // A run may write thousands of messages.
            System.setProperty("rebill.size", size);
        }
        return size.matches("\\d+ \\d{1,6}") ? Integer.parseInt(size.substring(size.indexOf(' ') + 1)) : 0;
    }

    /** Rows and columns. */
    private static String askSize(int stream) {
        try {
            Process stty = new ProcessBuilder("stty", "size")
                    .redirectInput(new File("/dev/fd/" + stream))
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return new String(stty.getInputStream().readAllBytes(), UTF_8).strip();
        } catch (IOException noStty) {
            return "";
        }
    }
}
