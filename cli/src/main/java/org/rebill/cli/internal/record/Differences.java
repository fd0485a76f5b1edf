package org.rebill.cli.internal.record;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What differs between a record and today's result: each failure, and the remarks by topic. */
final class Differences {
    private static final int MOST_FAILURES_SHOWN = 40;
    private static final int MOST_EXAMPLES = 3;

    /** Counts texts, and keeps only those that are shown, since every bill of a fleet may differ. */
    private static final class Tally {
        private final int most;
        private final List<String> first = new ArrayList<>();
        private long count;

        Tally(int most) {
            this.most = most;
        }

        void add(String text) {
            if (count++ < most) first.add(text);
        }

        void addTo(List<String> lines, String indent) {
            first.forEach(text -> lines.add(indent + text));
            if (count > most) lines.add(indent + "and " + (count - most) + " more");
        }
    }

    private final Tally failures = new Tally(MOST_FAILURES_SHOWN);
    private final Map<String, Tally> remarks = new LinkedHashMap<>();

    void fail(String text) {
        failures.add(text);
    }

    void remark(String topic, String text) {
        remarks.computeIfAbsent(topic, unused -> new Tally(MOST_EXAMPLES)).add(text);
    }

    boolean failed() {
        return failures.count > 0;
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        if (failed()) {
            lines.add("Changes that fail the record:");
            failures.addTo(lines, "  ");
            lines.add("");
        }
        if (!remarks.isEmpty()) {
            lines.add("Remarks, which do not fail the record:");
            remarks.forEach((topic, texts) -> {
                lines.add("  " + topic + " (" + texts.count + "):");
                texts.addTo(lines, "    ");
            });
            lines.add("");
        }
        return lines;
    }

    String conclusion() {
        long remarked =
                remarks.values().stream().mapToLong(texts -> texts.count).sum();
        return (failed() ? "The record no longer holds. Changes: " + failures.count + "." : "The record holds.")
                + (remarked == 0 ? "" : " Remarks: " + remarked + ".");
    }
}
