package org.rebill.cli.manual;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a page shows of a command's output: all of it, or its first and last lines around a line of three dots. */
final class ShownOutput {
    private static final String GAP = "...";
    private static final Pattern GAP_OR_REQUEST = Pattern.compile("\\.\\.\\.(?: first (\\d+))?(?: last (\\d+))?");

    /** How many lines a cut may move, so as not to fall inside a table or a sentence. */
    private static final int REACH = 5;

    private ShownOutput() {}

    /** The shown lines if they are still true, or else about as many of the real ones. */
    static List<String> refreshed(List<String> shown, List<String> real) {
        for (int at = 0; at < shown.size(); at++) {
            Matcher gap = GAP_OR_REQUEST.matcher(shown.get(at));
            if (!gap.matches()) continue;
            if (!gap.group().equals(GAP)) return cut(real, count(gap.group(1)), count(gap.group(2)));
            int last = shown.size() - at - 1;
            return cut(real, at, last).equals(shown) ? shown : cutAtParagraphs(real, at, last);
        }
        return real;
    }

    private static int count(String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private static List<String> cutAtParagraphs(List<String> real, int first, int last) {
        return cut(
                real,
                first == 0 ? 0 : blankNear(real, first),
                last == 0 ? 0 : real.size() - 1 - blankNear(real, real.size() - 1 - last));
    }

    private static int blankNear(List<String> lines, int wanted) {
        return IntStream.range(0, lines.size())
                .filter(at -> lines.get(at).isEmpty() && Math.abs(at - wanted) <= REACH)
                .boxed()
                .min(Comparator.comparingInt(at -> Math.abs(at - wanted)))
                .orElse(wanted);
    }

    private static List<String> cut(List<String> real, int first, int last) {
        if (first + last >= real.size()) return real;
        List<String> lines = new ArrayList<>(real.subList(0, first));
        lines.add(GAP);
        lines.addAll(real.subList(real.size() - last, real.size()));
        return lines;
    }
}
