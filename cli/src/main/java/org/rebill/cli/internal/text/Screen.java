package org.rebill.cli.internal.text;

import java.util.Map;
import java.util.function.IntSupplier;

/**
 * What text is laid out for.
 *
 * @param measured whether a terminal or {@code COLUMNS} gave the width; if not, a program may well be reading
 */
public record Screen(int width, boolean measured, boolean colour) {
    private static final int USUAL_WIDTH = 80;
    private static final int NARROWEST = 40;

    /** A file or a pipe. */
    public static Screen ofFile(Map<String, String> environment) {
        int columns = columns(environment);
        return new Screen(usable(columns), columns > 0, false);
    }

    /** {@code realWidth} is asked only if {@code COLUMNS} is not set, and gives 0 if it cannot tell. */
    public static Screen ofTerminal(Map<String, String> environment, IntSupplier realWidth) {
        int columns = columns(environment);
        String kind = environment.getOrDefault("TERM", "");
        return new Screen(
                usable(columns > 0 ? columns : realWidth.getAsInt()),
                true,
                environment.getOrDefault("NO_COLOR", "").isEmpty() && !kind.isEmpty() && !kind.equals("dumb"));
    }

    private static int columns(Map<String, String> environment) {
        String columns = environment.getOrDefault("COLUMNS", "").strip();
        return columns.matches("\\d{1,6}") ? Integer.parseInt(columns) : 0;
    }

    private static int usable(int columns) {
        return columns == 0 ? USUAL_WIDTH : Math.max(NARROWEST, columns);
    }
}
