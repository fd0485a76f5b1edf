package org.rebill.cli.internal.text;

import java.util.List;

/** One column of a {@link Table}, measured against its cells. */
final class Column {
    private static final int NARROWEST_PROSE = 14;

    final String heading;
    final boolean numeric;
    final int index;

    /** With nothing wrapped. */
    final int widest;

    /** With text wrapped, but no word broken. */
    final int narrow;

    final int narrowest;

    /** The most cells that follow the units digit of a number. */
    private final int tail;

    Column(String heading, boolean numeric, int index, List<String> cells) {
        this.heading = heading;
        this.numeric = numeric;
        this.index = index;
        int longestTail = 0;
        for (String cell : numeric ? cells : List.<String>of()) longestTail = Math.max(longestTail, tailOf(cell));
        tail = longestTail;
        int content = 0;
        int word = 0;
        for (String cell : cells) {
            content = Math.max(content, Text.width(aligned(cell)));
            word = Math.max(word, Text.longestWord(cell));
        }
        widest = Math.max(content, Text.width(heading));
        narrowest = Math.max(Text.longestWord(heading), numeric ? content : Math.min(content, NARROWEST_PROSE));
        narrow = Math.max(narrowest, word);
    }

    /** Text wraps, under its own indent. A number never does. */
    List<String> lines(String cell, int width) {
        if (numeric) return List.of(Text.right(aligned(cell), width));
        String text = cell.stripLeading();
        String indent = " ".repeat(Math.min(cell.length() - text.length(), width / 2));
        return Text.wrap(text, width - indent.length()).stream()
                .map(line -> Text.left(indent + line, width))
                .toList();
    }

    List<String> headingLines(int width) {
        return Text.wrap(heading, width).stream()
                .map(line -> numeric ? Text.right(line, width) : Text.left(line, width))
                .toList();
    }

    private String aligned(String cell) {
        int own = numeric ? tailOf(cell) : -1;
        return own < 0 ? cell : cell + " ".repeat(tail - own);
    }

    /** Negative for a word, a date or a time, which stands at the right edge. */
    private static int tailOf(String cell) {
        int at = 0;
        while (at < cell.length() && !isDigit(cell.charAt(at))) at++;
        if (at == cell.length()) return -1;
        while (at < cell.length() && (isDigit(cell.charAt(at)) || cell.charAt(at) == ',')) at++;
        return cell.startsWith("-", at) || cell.startsWith(":", at) ? -1 : Text.width(cell.substring(at));
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
