package org.rebill.archive.internal.urdb;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.archive.internal.yaml.Yaml;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Place;
import org.rebill.engine.internal.base.Reason;

/** Reads records from JSON: bare, in a list, in an answer of the API, or any of those on each line. */
final class JsonRecords {
    static final JsonFactory JSON = new JsonFactory();
    private static final Pattern LABEL = Pattern.compile("\"(?:label|\\$oid)\"\\s*:\\s*\"(\\w+)\"");

    private final JsonParser parser;
    private final String file;
    private final IntUnaryOperator lines;
    private final RecordFile.Sink sink;

    private JsonRecords(JsonParser parser, String file, IntUnaryOperator lines, RecordFile.Sink sink) {
        this.parser = parser;
        this.file = file;
        this.lines = lines;
        this.sink = sink;
    }

    /** The first line may be the damaged one, so the second can tell too. */
    static boolean hasOneToALine(String head) {
        List<String> first = head.lines()
                .filter(line -> !line.isBlank())
                .limit(2)
                .map(String::stripTrailing)
                .toList();
        return first.size() == 2
                && first.get(1).startsWith("{")
                && ((first.get(0).startsWith("{") && first.get(0).endsWith("}"))
                        || (first.get(1).endsWith("}")
                                && !first.get(0).endsWith("[")
                                && !first.get(0).startsWith("[")));
    }

    static void read(Reader text, String file, RecordFile.Sink sink) throws IOException {
        try (JsonParser parser = JSON.createParser(text)) {
            new JsonRecords(parser, file, IntUnaryOperator.identity(), sink).all();
        }
    }

    static void readLines(BufferedReader text, String file, RecordFile.Sink sink) throws IOException {
        int number = 0;
        for (String line = text.readLine(); line != null; line = text.readLine()) readLine(line, ++number, file, sink);
    }

    static void readLine(String json, int number, String file, RecordFile.Sink sink) throws IOException {
        try (JsonParser parser = JSON.createParser(json)) {
            new JsonRecords(parser, file, own -> number, sink).all();
        } catch (RefusalException e) {
            Matcher label = LABEL.matcher(json);
            sink.unreadable(label.find() ? label.group(1) : "", Fault.first(e));
        }
    }

    private void all() throws IOException {
        try {
            while (parser.nextToken() != null) {
                if (parser.currentToken() == JsonToken.START_ARRAY) list();
                else one();
            }
        } catch (JsonProcessingException e) {
            throw Reason.BAD_FILE.refusalAt(
                    file,
                    lines.applyAsInt(parser.currentLocation().getLineNr()),
                    e instanceof JsonEOFException || e.getOriginalMessage().contains("end-of-input")
                            ? "The JSON is cut short"
                            : "This is not valid JSON ("
                                    + e.getOriginalMessage()
                                            .lines()
                                            .findFirst()
                                            .orElse("")
                                            .replaceFirst(": enable `.*", "")
                                    + ")",
                    "Fetch it again, or check its brackets and quotes");
        }
    }

    private void list() throws IOException {
        while (parser.nextToken() != JsonToken.END_ARRAY) one();
    }

    private void one() throws IOException {
        Place place =
                new Place(file, lines.applyAsInt(parser.currentTokenLocation().getLineNr()));
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            parser.skipChildren();
            sink.unreadable(
                    "",
                    Reason.BAD_FILE
                            .problem("This is not a record of a rate", "Fetch it again")
                            .at(file, place.line()));
            return;
        }
        List<Node> fields = new ArrayList<>();
        boolean isAnswer = false;
        Fault fault = null;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            if (parser.nextToken() == JsonToken.START_ARRAY && key.equals("items")) {
                isAnswer = true;
                list();
            } else {
                Problems problems = new Problems();
                fields.add(Yaml.value(parser, file, key, lines, problems));
                if (fault == null && !problems.all().isEmpty())
                    fault = problems.all().get(0);
            }
        }
        if (fields.stream().anyMatch(field -> field.key().equals("error")))
            throw Reason.BAD_FILE.refusalAt(
                    file, place.line(), "This is the API's report of an error, not a rate", "Fetch the record again");
        if (isAnswer) return;
        RateRecord record = new RateRecord(place, fields);
        if (fault == null) sink.accept(record);
        else sink.unreadable(record.label(), fault);
    }
}
