package org.rebill.cli.internal.record;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A record in a temporary file reads as it does in memory. */
class JsonFileTest {
    private static final String RECORD = """
            {"format":1, "none":null, "empty":[ ], "mixed":[1,2.50 ,"é",true,[3],{},7],
             "bills" : [ {"account":"Café", "lines":[{"amount":"1.00"}]},{"account":"]"}
             ]}""";

    private static JsonFile stored(byte[] bytes) {
        JsonFile file = new JsonFile(0);
        file.write(bytes, 0, bytes.length);
        return file;
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-32LE,true", "windows-1252,false"})
    void inAnyEncoding(String encoding, boolean marked) throws IOException {
        try (JsonFile file = stored(((marked ? "\ufeff" : "") + RECORD).getBytes(Charset.forName(encoding)))) {
            assertThat(file.parse("record.json", note -> {}))
                    .isEqualTo(JsonValue.read(new ByteArrayInputStream(RECORD.getBytes(UTF_8))));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"bills\":[{\"a\":1,\"a\":2}]}",
                "{\"bills\":[{\"a\":1}",
                "{\"bills\":[1,",
                "{\"a\":1} {}",
                "[1, 2]"
            })
    void whatIsNoRecordIsRefusedBeforeAnyRowIsAskedFor(String text) {
        try (JsonFile file = stored(text.getBytes(UTF_8))) {
            assertThatIOException().isThrownBy(file::parse);
        }
    }

    @Test
    void listsAreTheSameBytesOnlyToTheLast() throws IOException {
        String rows = "{\"total\":1},".repeat(20_000);
        try (JsonFile file =
                stored(("{\"a\":[" + rows + "1],\"b\":[" + rows + "1],\"c\":[" + rows + "2]}").getBytes(UTF_8))) {
            JsonValue lists = file.parse();
            assertThat(JsonFile.areSameBytes(
                            lists.get("a").items(), lists.get("b").items()))
                    .isTrue();
            assertThat(JsonFile.areSameBytes(
                            lists.get("a").items(), lists.get("c").items()))
                    .isFalse();
        }
    }
}
