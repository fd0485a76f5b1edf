package org.rebill.meter.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.replay.Request;
import org.rebill.meter.internal.period.Workload;
import org.rebill.meter.internal.source.InputFile;

class TableTest extends RunFixture {
    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
    void decodesWhatSpreadsheetsSave(Charset charset, boolean marked) {
        String text = (marked ? "\uFEFF" : "") + "account,from,to\r\nPeña,2004-01-01,2004-01-31\r\n";
        assertThat(read(file("in.csv", text.getBytes(charset))).requests())
                .extracting(Request::account)
                .containsExactly("Peña");
    }

    @ParameterizedTest
    @ValueSource(strings = {",", "\t", ";"})
    void findsTheDelimiterAndTrimsCells(String delimiter) {
        Workload workload = read("from,to,kwh\n 2004-01-01 ,2004-01-31, 12.5 ".replace(",", delimiter));
        assertThat(periods(workload)).containsExactly("2004-01-01 2004-01-31");
        assertThat(workload.requests().get(0).inputs()).isEqualTo(Map.of("kwh", "12.5"));
    }

    @Test
    void lineNumbersCountBlankRowsAndQuotedBreaks() {
        assertThat(read(
                                "",
                                "account,from,to",
                                ",,",
                                "\"two",
                                "lines\",2004-01-01,2004-01-31",
                                "",
                                "b,2004-01-01,2004-01-31")
                        .requests())
                .extracting(Request::line)
                .containsExactly(4L, 7L);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|is empty",
                "from,to|no rows",
                "from,kwh|no column named to",
                "from,to,kwh,KWH/2004-01-01,2004-01-31,1,2|each hold energy",
                "from,to/\"open,1|in.csv:2: This row is not valid CSV"
            })
    void aFaultInTheWholeFileIsThrown(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aMissingFileIsRefusedByName() {
        assertThatThrownBy(() -> read(new InputFile("gone.csv", folder.resolve("gone.csv"), false)))
                .hasMessageStartingWith("gone.csv: There is no such file");
    }
}
