package org.rebill.cli.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** Writes headings, paragraphs and tables that fit a screen. A failure to write is an {@link UncheckedIOException}. */
public final class TextWriter {
    /** Longer lines of prose are hard to read, however wide the screen. */
    private static final int WIDEST_PROSE = 100;

    private static final int HANGING = 4;
    private static final char MARK_ON = 1;
    private static final char MARK_OFF = 2;

    private final Writer out;
    private final Screen screen;
    private boolean begun;
    private boolean gapDue;

    public TextWriter(Writer out, Screen screen) {
        this.out = out;
        this.screen = screen;
    }

    int width() {
        return screen.width();
    }

    /** One empty line before whatever comes next, but none at the start or the end. */
    public void gap() {
        gapDue = begun;
    }

    public void heading(String text) {
        gap();
        paragraph(0, text, Style.STRONG);
    }

    public void paragraph(String text) {
        paragraph(0, text, Style.PLAIN);
    }

    public void paragraph(int indent, String text, Style style) {
        item(" ".repeat(indent), Style.PLAIN, text, style);
    }

    public void item(String lead, String text) {
        item(lead, Style.PLAIN, text, Style.PLAIN);
    }

    /** Later lines are indented as far as the lead is long. A very long lead has a line of its own. */
    public void item(String lead, Style leadStyle, String text, Style style) {
        String start = Text.plain(lead);
        int room = Math.min(width(), WIDEST_PROSE);
        if (Text.width(start) > room / 2) {
            Text.wrap(start, room).forEach(line -> emit(paint(line, leadStyle)));
            start = " ".repeat(HANGING);
        }
        String indent = " ".repeat(Text.width(start));
        for (String line : Text.wrap(Text.plain(text), room - indent.length())) {
            emit(paint(start, leadStyle) + paint(line, style));
            start = indent;
        }
    }

    /** Names and their values, with the values in a column. */
    public void facts(int indent, Map<String, String> facts) {
        int widest = facts.keySet().stream().mapToInt(Text::width).max().orElse(0);
        facts.forEach((name, value) ->
                item(" ".repeat(indent) + Text.left(name + ":", widest + 3), Style.QUIET, value, Style.PLAIN));
    }

    /** A line that tools search or parse, which is wrapped only where the width is known. */
    public void diagnostic(String lead, Style leadStyle, String text) {
        if (screen.measured()) item(lead, leadStyle, text, Style.PLAIN);
        else verbatim(lead + text);
    }

    /** A line to be copied, which is continued with backslashes as in a shell. */
    public void continued(int indent, String text) {
        String rest = Text.plain(text);
        String start = " ".repeat(indent);
        while (Text.width(start + rest) > width()) {
            String line = Text.wrap(rest, width() - start.length() - 2).get(0);
            // An option stays with its value.
            int option = line.lastIndexOf(" --");
            if (option > 0 && line.indexOf(' ', option + 1) < 0) line = line.substring(0, option);
            rest = rest.substring(line.length());
            emit(start + line + (rest.startsWith(" ") ? " \\" : "\\"));
            rest = rest.stripLeading();
            start = " ".repeat(indent + HANGING);
        }
        emit(start + rest);
    }

    /** A line to be copied, which is whole unless the width is known. */
    public void copyable(int indent, String text) {
        if (screen.measured()) continued(indent, text);
        else verbatim(" ".repeat(indent) + text);
    }

    /** Never wrapped. */
    public void verbatim(String line) {
        emit(Text.plain(line));
    }

    /** A quoted line. Its marked part is highlighted, or has carets under it where there is no colour. */
    public void quotation(int indent, String before, String marked, String after) {
        String margin = " ".repeat(indent) + paint("| ", Style.QUIET);
        // The marks take no cells, and cannot come from the text, which has lost its control characters.
        String text = Text.plain(before) + MARK_ON + Text.plain(marked) + MARK_OFF + Text.plain(after);
        List<String> lines = Text.wrap(text, Math.min(width(), WIDEST_PROSE) - indent - 2);
        boolean open = false;
        for (String line : lines) {
            int on = line.indexOf(MARK_ON);
            int off = line.indexOf(MARK_OFF);
            if (!open && on < 0) {
                emit(margin + line);
                continue;
            }
            open = off < 0;
            String head = line.substring(0, Math.max(0, on));
            String figure = line.substring(on + 1, open ? line.length() : off);
            emit(margin + head + paint(figure, Style.HIGHLIGHT) + (open ? "" : line.substring(off + 1)));
            if (!screen.colour() && !figure.isEmpty())
                emit(margin + " ".repeat(Text.width(head)) + "^".repeat(Text.width(figure)));
        }
    }

    String paint(String text, Style style) {
        return screen.colour() ? style.paint(text) : text;
    }

    void emit(String line) {
        try {
            if (gapDue) out.write('\n');
            out.write(line.stripTrailing());
            out.write('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        begun = true;
        gapDue = false;
    }
}
