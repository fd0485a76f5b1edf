package org.rebill.archive.internal.yaml;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.rebill.engine.internal.base.Reason;

/** Reads YAML and JSON as text and lines. A tree model would take 010 for 8, no for false and decimals for doubles. */
public final class Yaml {
    private static final int DEEPEST = 60;
    private static final YAMLFactory FACTORY = new YAMLFactory();

    private Yaml() {}

    /** Faults that leave the rest readable go to {@code problems}; a syntax error is thrown. */
    public static Node parse(DataFile file, Problems problems) {
        return parse(file, text(file), problems);
    }

    /** The value at which a parser stands, within a file too large to read whole. {@code line} turns the parser's lines into the file's. */
    public static Node value(JsonParser parser, String file, String key, IntUnaryOperator line, Problems problems)
            throws IOException {
        return read(parser, new Node(file, line.applyAsInt(line(parser)), null, key), line, problems, 0);
    }

    /** Text as a scalar that reads back the same. */
    public static String quoted(String text) {
        if (text.matches("\\w[\\w./% -]*(?<! )") && !text.equalsIgnoreCase("null")) return text;
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            boolean unprintable = Character.isISOControl(c)
                    || c == 0x2028
                    || c == 0x2029
                    || (c >= 0xD800 && c <= 0xDFFF)
                    || (c >= 0xFEFF && c <= 0xFFFF);
            if (unprintable) quoted.append(String.format(Locale.ROOT, "\\u%04x", c));
            else quoted.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
        });
        return quoted.append('"').toString();
    }

    private static Node parse(DataFile file, String text, Problems problems) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            if (parser.nextToken() == null)
                throw Reason.BAD_FILE.refusalAt(file.name(), 1, "The file is empty", "Begin it with `format: 1`");
            Node root = read(
                    parser, new Node(file.name(), line(parser), null, ""), IntUnaryOperator.identity(), problems, 0);
            if (parser.nextToken() != null)
                throw Reason.BAD_FILE.refusalAt(
                        file.name(), line(parser), "The file holds a second document", "Keep one to a file");
            return root;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String detail = e.getOriginalMessage()
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith(" "))
                    .collect(Collectors.joining("; "));
            throw Reason.BAD_FILE.refusalAt(
                    file.name(),
                    at == null ? 0 : at.getLineNr(),
                    "This is not valid YAML (" + detail + ")",
                    "Check the indentation, brackets and quotes");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(DataFile file) {
        byte[] bytes = file.bytes();
        String text = new String(bytes, Encoding.of(bytes, file.name(), file.notes()));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static Node read(JsonParser parser, Node node, IntUnaryOperator lines, Problems problems, int depth)
            throws IOException {
        if (depth > DEEPEST)
            throw node.fault("This is nested more than " + DEEPEST + " deep", "Name the inner values as quantities");
        if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias())
            throw node.fault("YAML aliases are not read", "Write the value out, or name it as a quantity");
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, Node> entries = new LinkedHashMap<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                Node child = new Node(node.file, lines.applyAsInt(line(parser)), node, parser.currentName());
                parser.nextToken();
                Node earlier = entries.putIfAbsent(child.key, read(parser, child, lines, problems, depth + 1));
                if (earlier != null)
                    problems.add(child.fault(
                            "The key " + child.key + " is given twice, first on line " + earlier.line, "Keep one"));
            }
            node.entries = entries;
        } else if (token == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(
                        parser,
                        new Node(node.file, lines.applyAsInt(line(parser)), node, String.valueOf(items.size() + 1)),
                        lines,
                        problems,
                        depth + 1));
            }
            node.items = items;
        } else {
            node.scalar = token == JsonToken.VALUE_NULL ? "" : parser.getText();
        }
        return node;
    }

    private static int line(JsonParser parser) {
        return parser.currentTokenLocation().getLineNr();
    }
}
