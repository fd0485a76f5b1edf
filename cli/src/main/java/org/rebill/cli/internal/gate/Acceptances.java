package org.rebill.cli.internal.gate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.diff.Leap;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.archive.internal.yaml.Yaml;
import org.rebill.engine.internal.base.Reason;

/** The implausible moves that an analyst has checked against the sheet, each with the reason. */
public record Acceptances(Map<String, String> reasons) {
    public static Acceptances read(@Nullable Path file, Consumer<String> notes) {
        Map<String, String> reasons = new HashMap<>();
        if (file == null) return new Acceptances(reasons);
        List<String> lines = Yaml.text(
                        new DataFile(file.toString(), file.toString(), () -> Files.newInputStream(file), notes))
                .lines()
                .toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            if (line.isEmpty() || line.startsWith("#")) continue;
            // As diff prints a move that is too long for the terminal.
            while (line.endsWith("\\") && i + 1 < lines.size() && isContinued(line, lines.get(i + 1)))
                line = line.substring(0, line.length() - 1) + lines.get(++i).strip();
            String[] parts = line.split("\\s+#\\s*", 2);
            if (parts.length < 2 || parts[1].isEmpty() || parts[1].equals("REASON"))
                throw Reason.BAD_FILE.refusalAt(
                        file.toString(),
                        i + 1L,
                        "This move is accepted with no reason",
                        "End the line with a space, # and where the new figure is confirmed");
            reasons.put(spaced(parts[0]), parts[1]);
        }
        return new Acceptances(reasons);
    }

    /** A reason may itself end in a backslash. */
    private static boolean isContinued(String line, String next) {
        return !next.isBlank() && !line.matches(".*\\s#\\s*[^\\s\\\\].*");
    }

    @Nullable
    String reasonFor(Leap leap) {
        return reasons.get(spaced(leap.key()));
    }

    private static String spaced(String key) {
        return key.replaceAll("\\s+", " ");
    }
}
