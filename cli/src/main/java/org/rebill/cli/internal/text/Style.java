package org.rebill.cli.internal.text;

/** The few ways in which text stands out. Each only repeats what the words say, so nothing is lost without colour. */
public enum Style {
    PLAIN(""),
    STRONG("1"),
    QUIET("2"),
    BAD("31"),
    GOOD("32"),
    CAUTION("33"),
    HIGHLIGHT("1;7");

    private final String code;

    Style(String code) {
        this.code = code;
    }

    String paint(String text) {
        return this == PLAIN || text.isBlank() ? text : "\033[" + code + "m" + text + "\033[0m";
    }
}
