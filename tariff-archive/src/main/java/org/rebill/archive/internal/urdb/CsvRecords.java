package org.rebill.archive.internal.urdb;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.rebill.engine.internal.base.Reason;

/** Reads the bulk CSV, which has a column for each tier's each figure, by putting every row back into the API's form. */
final class CsvRecords {
    private static final Pattern TIER = Pattern.compile("(\\w+)/period(\\d{1,3})/tier(\\d{1,3})([a-z]\\w*)");
    private static final Pattern MONTH = Pattern.compile("(flatdemandmonth|lookbackmonth)_?([a-z]{3}|\\d\\d?)");
    private static final Pattern DAY_FIRST = Pattern.compile("(1[3-9]|[23]\\d)/\\d\\d?/\\d+( .*)?");
    private static final List<String> MONTHS =
            List.of("jan feb mar apr may jun jul aug sep oct nov dec".split(" ", -1));

    private final List<String> headings;
    private final Map<String, String> fields = new LinkedHashMap<>();
    private final Map<String, TreeMap<Integer, TreeMap<Integer, Map<String, String>>>> structures =
            new LinkedHashMap<>();
    private final Map<String, String[]> byMonth = new LinkedHashMap<>();

    private CsvRecords(List<String> headings) {
        this.headings = headings;
    }

    static void read(Reader text, String firstLine, String file, RecordFile.Sink sink) throws IOException {
        char separator = firstLine.contains(",") ? ',' : firstLine.contains("\t") ? '\t' : ';';
        try (CSVParser parser = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .get()
                .parse(text)) {
            Iterator<CSVRecord> rows = parser.iterator();
            List<String> headings = rows.next().stream()
                    .map(heading -> heading.strip().toLowerCase(Locale.ROOT))
                    .toList();
            if (!headings.contains("label"))
                throw Reason.BAD_FILE.refusalAt(
                        file,
                        1,
                        "This is neither JSON nor OpenEI's CSV, which has a column headed label",
                        "Fetch it again from OpenEI");
            for (long line = parser.getCurrentLineNumber() + 1;
                    rows.hasNext();
                    line = parser.getCurrentLineNumber() + 1) {
                CSVRecord row = rows.next();
                if (row.stream().allMatch(String::isBlank)) continue;
                requireMonthFirst(row, headings, file, line);
                int label = headings.indexOf("label");
                if (row.size() == headings.size())
                    JsonRecords.readLine(new CsvRecords(headings).json(row), (int) line, file, sink);
                else
                    sink.unreadable(
                            label < row.size() ? row.get(label) : "",
                            Reason.BAD_FILE
                                    .problem(
                                            "This row has " + row.size() + " cells under " + headings.size()
                                                    + " headings",
                                            "Fetch the file again")
                                    .at(file, line));
            }
        }
    }

    /** One such date shows that the others, which could be read either way, have been turned about too. */
    private static void requireMonthFirst(CSVRecord row, List<String> headings, String file, long line) {
        for (String heading : List.of("startdate", "enddate", "latest_update")) {
            int column = headings.indexOf(heading);
            if (column >= 0
                    && column < row.size()
                    && DAY_FIRST.matcher(row.get(column)).matches())
                throw Reason.BAD_FILE.refusalAt(
                        file,
                        line,
                        "The date " + row.get(column) + " has its day first, so a spreadsheet has rewritten this file",
                        "Import it as it was downloaded");
        }
    }

    private String json(CSVRecord row) throws IOException {
        for (int column = 0; column < headings.size(); column++) {
            if (!row.get(column).isBlank() && !headings.get(column).isEmpty())
                add(headings.get(column), row.get(column).strip());
        }
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JsonRecords.JSON.createGenerator(text)) {
            json.writeStartObject();
            for (Map.Entry<String, String> field : fields.entrySet()) {
                json.writeFieldName(field.getKey());
                // Lists are as Python prints them, with 1L and True.
                String list = field.getValue().startsWith("[")
                        ? field.getValue().replace("L", "").toLowerCase(Locale.ROOT)
                        : "";
                if (list.replace("true", "").replace("false", "").matches("[\\[\\]\\d,. -]+")) json.writeRawValue(list);
                else json.writeString(field.getValue());
            }
            for (Map.Entry<String, String[]> field : byMonth.entrySet()) {
                json.writeFieldName(field.getKey());
                json.writeArray(field.getValue(), 0, MONTHS.size());
            }
            for (String name : structures.keySet()) writeStructure(name, json);
            json.writeEndObject();
        }
        return text.toString();
    }

    private void add(String heading, String cell) {
        Matcher tier = TIER.matcher(heading);
        Matcher month = MONTH.matcher(heading);
        int index = !month.matches()
                ? -1
                : month.group(2).matches("\\d+")
                        ? Integer.parseInt(month.group(2)) - (headings.contains(month.group(1) + "0") ? 0 : 1)
                        : MONTHS.indexOf(month.group(2));
        if (tier.matches())
            structures
                    .computeIfAbsent(tier.group(1), unused -> new TreeMap<>())
                    .computeIfAbsent(Integer.valueOf(tier.group(2)), unused -> new TreeMap<>())
                    .computeIfAbsent(Integer.valueOf(tier.group(3)), unused -> new LinkedHashMap<>())
                    .put(tier.group(4), cell);
        else if (index >= 0 && index < MONTHS.size())
            byMonth.computeIfAbsent(
                            month.group(1) + "s",
                            unused -> Collections.nCopies(MONTHS.size(), "").toArray(String[]::new))[index] = cell;
        else fields.put(heading, cell);
    }

    /** A period or a tier with no cell keeps its place, so that the later ones keep their numbers. */
    private void writeStructure(String name, JsonGenerator json) throws IOException {
        TreeMap<Integer, TreeMap<Integer, Map<String, String>>> periods = requireNonNull(structures.get(name));
        json.writeArrayFieldStart(name);
        for (int period = 0; period <= periods.lastKey(); period++) {
            TreeMap<Integer, Map<String, String>> tiers = periods.getOrDefault(period, new TreeMap<>());
            json.writeStartArray();
            for (int tier = 0; !tiers.isEmpty() && tier <= tiers.lastKey(); tier++) {
                json.writeStartObject();
                for (Map.Entry<String, String> figure :
                        tiers.getOrDefault(tier, Map.of()).entrySet())
                    json.writeStringField(figure.getKey(), figure.getValue());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }
}
