package org.rebill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.rebill.cli.internal.command.Rebill;

/** One run of the command, in this process. */
public record Run(int status, String out, String err) {
    public static Run of(String... args) {
        return in(Map.of(), args);
    }

    static Run line(String words) {
        return of(words.strip().split(" +", -1));
    }

    static Run in(Map<String, String> environment, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Rebill.run(args, out, err, environment);
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    public static List<CSVRecord> records(String csv) throws IOException {
        try (CSVParser rows = CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(csv))) {
            return rows.getRecords();
        }
    }

    /** What was printed, however it was wrapped and spaced. */
    public String words() {
        return out.replaceAll("\\s+", " ");
    }

    /** The first value of a key in the JSON that was printed. */
    public String json(String key) {
        Matcher value = Pattern.compile("\"" + key + "\" : \"?([^\",\n]*)").matcher(out);
        return value.find() ? value.group(1) : "";
    }
}
