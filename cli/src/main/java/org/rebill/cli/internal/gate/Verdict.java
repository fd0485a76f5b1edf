package org.rebill.cli.internal.gate;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rebill.cli.internal.text.Style;
import org.rebill.cli.internal.text.TextWriter;

/** A gate command's report, line by line, and whether it found something. */
public record Verdict(List<String> lines, boolean failed) {
    /** An indent, or a word such as FAIL with two spaces after it. */
    private static final Pattern LEAD = Pattern.compile(" +|[A-Za-z]+ {2,}");

    public void write(TextWriter out) {
        lines.forEach(line -> write(line, out));
    }

    static void write(String line, TextWriter out) {
        Matcher found = LEAD.matcher(line);
        String lead = found.lookingAt() ? found.group() : "";
        Style style = switch (lead.strip()) {
            case "FAIL", "UNNOTICED" -> Style.BAD;
            case "accepted" -> Style.GOOD;
            default -> Style.CAUTION;
        };
        out.diagnostic(lead, style, line.substring(lead.length()));
    }
}
