package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.archive.internal.yaml.Yaml;

class SchemaTest {
    private static final ObjectMapper YAML = new ObjectMapper(new YAMLFactory());
    private static final Map<String, Schema> SCHEMAS = new HashMap<>();

    private static List<?> errors(String kind, String yaml) throws IOException {
        if (!SCHEMAS.containsKey(kind))
            SCHEMAS.put(
                    kind,
                    SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                            .getSchema(Files.readString(Path.of("tariff-archive/schema", kind + ".json"))));
        return SCHEMAS.get(kind).validate(YAML.readTree(yaml));
    }

    static void assertValid(Path folder) throws IOException {
        List<DataFile> files = DataFile.in(folder);
        assertThat(files).isNotEmpty();
        for (DataFile file : files) {
            String version = YAML.readTree(Yaml.text(file)).has("amends") ? "amendment" : "version";
            String kind = folder.endsWith("cases") ? "case" : file.stem().equals("utility") ? "utility" : version;
            assertThat(errors(kind, Yaml.text(file))).as(file.name()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tariff-archive/tariffs",
                "golden-bills/cases",
                "golden-bills/fixtures/tariffs",
                "golden-bills/fixtures/cases"
            })
    void everyShippedFileIsValid(Path folder) throws IOException {
        assertValid(folder);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gross_up:|grossup:",
                "mode: truncate|mode: chop",
                "format: 1|format: 2",
                "of: [energy]|''",
                "reduce: kwh|lessen: kwh"
            })
    void aSlipIsInvalid(String right, String wrong) throws IOException {
        String tariff = Files.readString(Path.of("golden-bills/fixtures/tariffs/example/riders/2024-01-01.yaml"));
        assertThat(errors("version", tariff.replace(right, wrong))).isNotEmpty();
    }
}
