package org.rebill.cli.internal.gate;

import java.util.List;

/** A piece of what {@code diff} says, before it is laid out as text, Markdown or a page. */
public sealed interface Passage {
    record Heading(String text) implements Passage {}

    record Sentences(String text) implements Passage {}

    record Warning(String what, String text) implements Passage {}

    /** An implausible move, which fails the run unless it is accepted. */
    record Judged(boolean accepted, String text) implements Passage {
        public String line() {
            return (accepted ? "accepted  " : "FAIL  ") + text;
        }
    }

    /** The last columns, so many of them, hold numbers. */
    record Rows(List<String> header, int numbers, List<List<String>> rows) implements Passage {}

    /** Lines for the user to put in a file as they stand. */
    record ToCopy(List<String> lines) implements Passage {}
}
