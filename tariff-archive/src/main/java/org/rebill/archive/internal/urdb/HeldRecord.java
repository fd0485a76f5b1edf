package org.rebill.archive.internal.urdb;

import java.time.DateTimeException;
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
 * @param revised when the record that it was made from had last been changed, if that is known
 * @param cutBy the later record, not imported, at whose start it ends
 */
record HeldRecord(
        DataFile file,
        String schedule,
        String label,
        String digest,
        boolean edited,
        @Nullable LocalDate revised,
        @Nullable RateIdentity cutBy) {
    private static final String STAMP = "# Imported. A later import replaces this file only while it is unedited: ";
    private static final String REVISED = ", as revised on ";
    private static final Pattern CUT =
            Pattern.compile("(?m)^until: \\{value: ([\\d-]+), section: \"?" + VersionWriter.START_OF + "([\\w.-]+)");
    private static final Pattern SOURCE = Pattern.compile("(?m)^source: \"?urdb-([^\\s\"]+)");
    private static final Pattern DIGEST =
            Pattern.compile("(?m)^" + Pattern.quote(STAMP) + "(\\p{XDigit}+)(?:" + REVISED + "([\\d-]+))?\n");

    /** The day is outside the digest, since some forms of a record do not give it. */
    static String stamped(ImportedRate rate) {
        return STAMP + digestOf(rate.text()) + (rate.revised() == null ? "" : REVISED + rate.revised()) + "\n"
                + rate.text();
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
        LocalDate revised = digest.isEmpty() ? null : day(stamp.group(2));
        Matcher cut = CUT.matcher(text);
        LocalDate last = cut.find() ? day(cut.group(1)) : null;
        return new HeldRecord(
                file,
                file.path().substring(0, file.path().lastIndexOf('/')),
                source.group(1),
                digest,
                !digestOf(stamp.replaceFirst("")).equals(digest),
                revised,
                last == null ? null : new RateIdentity(cut.group(2), "", "", last.plusDays(1), null, Map.of()));
    }

    private static @Nullable LocalDate day(@Nullable String text) {
        try {
            return text == null ? null : LocalDate.parse(text);
        } catch (DateTimeException edited) {
            return null;
        }
    }

    boolean isNewerThan(ImportedRate rate) {
        return revised != null && rate.revised() != null && revised.isAfter(rate.revised());
    }

    boolean isOlderThan(ImportedRate rate) {
        return rate.revised() != null && (revised == null || revised.isBefore(rate.revised()));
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
            for (Node limit : filing.root().items("eligibility")) {
                Node when = limit.find("when");
                Node cite = limit.find("cite");
                if (when != null && cite != null && RateIdentity.SIZES.contains(cite.text("section", "")))
                    traits.put(cite.text("section", ""), when.text("below", when.text("above", "")));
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
