package org.rebill.archive.internal.urdb;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.read.Filing;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.archive.internal.yaml.Yaml;
import org.rebill.engine.RefusalException;

/**
 * A version that an earlier import wrote. Its first line holds a digest of the rest, which shows whether the user has
 * edited it since, and whether the record has changed.
 *
 * @param schedule as {@code utility/schedule}
 * @param digest of the text as it was imported; empty if the first line is gone
 */
record HeldRecord(DataFile file, String schedule, String label, String digest, boolean edited) {
    private static final String STAMP = "# Imported. A later import replaces this file only while it is unedited: ";
    private static final Pattern SOURCE = Pattern.compile("(?m)^source: \"?urdb-([^\\s\"]+)");
    private static final Pattern DIGEST = Pattern.compile("(?m)^" + Pattern.quote(STAMP) + "(\\p{XDigit}+)\n");

    static String stamped(String text) {
        return STAMP + digestOf(text) + "\n" + text;
    }

    static String digestOf(String text) {
        return DataFile.ofText("", text).sha256().substring(0, 16);
    }

    /** Null for a file that is not from a record. Line endings that git has changed are no edit. */
    static @Nullable HeldRecord of(DataFile file) {
        String text = new Problems().attempt(() -> Yaml.text(file), "").replace("\r\n", "\n");
        Matcher source = SOURCE.matcher(text);
        if (file.path().split("/", -1).length != 3 || !source.find()) return null;
        Matcher stamp = DIGEST.matcher(text);
        String digest = stamp.find() ? stamp.group(1) : "";
        return new HeldRecord(
                file,
                file.path().substring(0, file.path().lastIndexOf('/')),
                source.group(1),
                digest,
                !digestOf(stamp.replaceFirst("")).equals(digest));
    }

    String utility() {
        return schedule.substring(0, schedule.indexOf('/'));
    }

    /** For a record that this download lacks. Null if the file no longer says. */
    @Nullable
    RateIdentity identity() {
        try {
            Filing filing = new Filing(file.stem(), Yaml.parse(file, new Problems()), List.of(file));
            Map<String, String> traits = new HashMap<>();
            String supersedes = "";
            for (Node term : filing.root().items("terms")) {
                String[] parts = term.text("text", "").split(": ", 2);
                if (parts.length == 2 && RateIdentity.TRAITS.contains(parts[0])) traits.put(parts[0], parts[1]);
                if (parts[0].startsWith(VersionWriter.SUPERSEDES))
                    supersedes = parts[0].substring(VersionWriter.SUPERSEDES.length())
                            .replace(".", "");
            }
            return new RateIdentity(
                    label,
                    supersedes,
                    filing.root().text("title", ""),
                    filing.effective().equals(LocalDate.MIN) ? null : filing.effective(),
                    filing.until().orElse(null),
                    traits);
        } catch (RefusalException broken) {
            return null;
        }
    }
}
