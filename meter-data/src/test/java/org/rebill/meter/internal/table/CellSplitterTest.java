package org.rebill.meter.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The splitter against Commons CSV, on seeded text that is mostly what trips a parser. */
class CellSplitterTest {
    private static final String INVALID = "not valid";
    private static final List<String> PIECES = List.of(
            ",",
            ",",
            ";",
            "\t",
            "|",
            "\"",
            "\"",
            "\"\"",
            "\"a,b\"",
            "\"7\"",
            " ",
            "\n",
            "\n",
            "\r",
            "\r\n",
            "a",
            "7",
            "2005-01-31",
            "0123456789abcdef",
            "1123456789abcdef",
            "\u00e9",
            "\u2003",
            "\u00a0",
            "\0",
            "\ufffe",
            "'",
            "\\");

    @ParameterizedTest
    @ValueSource(chars = {',', ';', '\t', '|'})
    void cellsAndLinesAreThoseOfCommonsCsv(char delimiter) throws IOException {
        int invalid = 0;
        for (int seed = 0; seed < 10_000; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            StringBuilder text = new StringBuilder();
            for (int left = random.nextInt(40); left > 0; left--)
                text.append(PIECES.get(random.nextInt(PIECES.size())));
            List<String> expected = reference(text.toString(), delimiter);
            int atOnce = seed % 2 == 0 ? Integer.MAX_VALUE : random.nextInt(1, 30);
            assertThat(split(trickle(text.toString(), atOnce), delimiter))
                    .as("seed %d", seed)
                    .isEqualTo(expected);
            if (expected.contains(INVALID)) invalid++;
        }
        assertThat(invalid).isBetween(100, 5_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\"", "a longer name than is kept "})
    void moreCellsThanAreRememberedStayApart(String affix) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < 30_000; row++)
            text.append(affix + random.nextInt(9_000) + affix + "," + random.nextInt(9_000) + "-2005-01-31\r\n");
        assertThat(split(new StringReader(text.toString()), ',')).isEqualTo(reference(text.toString(), ','));
    }

    private static List<String> split(Reader text, char delimiter) {
        CellSplitter splitter = new CellSplitter(text, delimiter, delimiter != '\t', cell -> "<" + cell + ">");
        List<String> rows = new ArrayList<>();
        long line = 0;
        try {
            for (List<String> cells = splitter.next(); cells != null; cells = splitter.next()) {
                rows.add(line + ": " + cells);
                line = splitter.lineBreaks();
            }
        } catch (IOException e) {
            rows.add(INVALID);
        }
        return rows;
    }

    private static List<String> reference(String text, char delimiter) throws IOException {
        CSVParser parser = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(delimiter != '\t')
                .setTrailingData(true)
                .get()
                .parse(new StringReader(text));
        List<String> rows = new ArrayList<>();
        long line = 0;
        try {
            for (CSVRecord record : parser) {
                rows.add(line + ": "
                        + record.stream().map(cell -> "<" + cell + ">").toList());
                line = parser.getCurrentLineNumber();
            }
        } catch (UncheckedIOException e) {
            rows.add(INVALID);
        }
        return rows;
    }

    /** So that the buffer ends anywhere. */
    private static Reader trickle(String text, int atOnce) {
        return new FilterReader(new StringReader(text)) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                return super.read(buffer, offset, Math.min(length, atOnce));
            }
        };
    }
}
