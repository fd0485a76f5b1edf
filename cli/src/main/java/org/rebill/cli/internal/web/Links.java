package org.rebill.cli.internal.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Makes a command's advice followable in the page: each option that it names becomes a link to that option's field.
 *
 * @param page the address of the form; empty on the form's own page
 * @param fields whose options are replaced by their labels
 * @param others links for the options that are no single field, by option
 */
public record Links(String page, List<Field> fields, Map<String, Message.Piece> others) {
    static final Links NONE = new Links("", List.of(), Map.of());

    private static final Pattern MENTION = Pattern.compile(
            "--column (?<quote>[\"']?)(?<heading>[^=]{1,80}?)=(?<role>\\w+)\\k<quote>(?:, where ROLE is [^;.]*)?"
                    + "|--(?:set )?(?<needed>\\w+)[= ][A-Z-]+,(?<or> or)? a \\k<needed> column"
                    + "|(?<reads>interval reads)(?! and)"
                    + "|--set (?<input>\\w+)(?:=(?<value>[^\\s,;]*[^\\s,;.]|\\.\\.\\.))?"
                    + "|'?(?<![\\w-])(?<option>--[a-z][a-z-]*[a-z])(?:[= ](?:N|FILE|DATE|NAME|ID|ZONE|TARIFF|COLUMN|YYYY-MM-DD)\\b| (?<given>\\d(?:[\\d.-]*\\d)?)\\b)?'?"
                    + "|`rebill (?<command>reads|show|list)[^`]*`");

    public List<Message.Piece> in(String text) {
        List<Message.Piece> pieces = new ArrayList<>();
        Matcher mention = MENTION.matcher(text);
        int done = 0;
        while (mention.find()) {
            Message.Piece link = link(mention);
            if (link == null) continue;
            pieces.add(new Message.Piece(text.substring(done, mention.start()), ""));
            boolean opens = mention.start() == 0 || text.startsWith("? ", mention.start() - 2);
            pieces.add(opens ? link.capitalized() : link);
            done = mention.end();
        }
        pieces.add(new Message.Piece(text.substring(done), ""));
        return pieces;
    }

    private Message.@Nullable Piece link(Matcher mention) {
        if (mention.group("command") != null)
            return mention.group("command").equals("reads")
                    ? option("--column")
                    : others.isEmpty() ? null : new Message.Piece("the Tariffs page", "/tariffs");
        if (mention.group("needed") != null) return needed(mention.group("needed"), mention.group("or") != null);
        if (mention.group("reads") != null) {
            Message.Piece reads = hasColumns() ? null : option("--reads");
            return reads == null ? null : new Message.Piece("interval reads (under Audit bills)", reads.address());
        }
        if (mention.group("heading") != null) {
            if (!hasColumns()) return null;
            String role = mention.group("role");
            if (role.equals("ROLE")) {
                String heading = mention.group("heading");
                return new Message.Piece(
                        "the list beside "
                                + (heading.equals("HEADING")
                                        ? "it"
                                        : heading.matches("\\d+")
                                                ? "column " + heading
                                                : "\u201c" + heading + "\u201d"),
                        page + "#columns");
            }
            return new Message.Piece(
                    (mention.group("heading").equals("HEADING")
                                    ? "a column"
                                    : "the column \u201c" + mention.group("heading") + "\u201d")
                            + " read as \u201c" + ColumnRoles.label(role) + "\u201d",
                    page + "#columns");
        }
        boolean isInput = mention.group("input") != null;
        Message.Piece field = option(isInput ? "--set=" + mention.group("input") : mention.group("option"));
        String value = mention.group(isInput ? "value" : "given");
        return field == null || value == null || value.matches("[A-Z.-]+")
                ? field
                : new Message.Piece(field.text() + " set to " + value, field.address());
    }

    private boolean hasColumns() {
        return others.containsKey("--column");
    }

    /** Of the option and the column that could give an input, only what this page has. */
    private Message.@Nullable Piece needed(String input, boolean last) {
        Message.Piece field = option("--set=" + input);
        if (!hasColumns()) return field;
        String column = "a " + input + " column";
        return field == null
                ? new Message.Piece(column, page + "#columns")
                : new Message.Piece(field.text() + (last ? ", or " : ", ") + column, field.address());
    }

    private Message.@Nullable Piece option(String option) {
        for (Field field : fields) {
            if (field.option().equals(option))
                return new Message.Piece("\u201c" + field.label() + "\u201d", page + "#" + field.id());
        }
        Message.Piece other = others.get(option);
        return other == null || !other.address().startsWith("#")
                ? other
                : new Message.Piece(other.text(), page + other.address());
    }
}
