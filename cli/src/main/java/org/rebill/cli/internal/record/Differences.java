package org.rebill.cli.internal.record;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What differs between a record and today's result: each failure, and the remarks by topic. */
final class Differences {
    private static final int MOST_FAILURES_SHOWN = 40;
    private static final int MOST_EXAMPLES = 3;

    private final List<String> failures = new ArrayList<>();
    private final Map<String, List<String>> remarks = new LinkedHashMap<>();

    void fail(String text) {
        failures.add(text);
    }

    void remark(String topic, String text) {
        remarks.computeIfAbsent(topic, unused -> new ArrayList<>()).add(text);
    }

    boolean failed() {
        return !failures.isEmpty();
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        if (failed()) {
            lines.add("Changes that fail the record:");
            addSome(failures, MOST_FAILURES_SHOWN, "  ", lines);
            lines.add("");
        }
        if (!remarks.isEmpty()) {
            lines.add("Remarks, which do not fail the record:");
            remarks.forEach((topic, texts) -> {
                lines.add("  " + topic + " (" + texts.size() + "):");
                addSome(texts, MOST_EXAMPLES, "    ", lines);
            });
            lines.add("");
        }
        return lines;
    }

    String conclusion() {
        int remarked = remarks.values().stream().mapToInt(List::size).sum();
        return (failed() ? "The record no longer holds. Changes: " + failures.size() + "." : "The record holds.")
                + (remarked == 0 ? "" : " Remarks: " + remarked + ".");
    }

    private static void addSome(List<String> texts, int most, String indent, List<String> lines) {
        texts.stream().limit(most).forEach(text -> lines.add(indent + text));
        if (texts.size() > most) lines.add(indent + "and " + (texts.size() - most) + " more");
    }
}
