package org.rebill.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublicApiAloneTest {
    /** A class file names every class that it uses, whether or not its source imports it. */
    @Test
    void theAdapterUsesNothingInternal() throws IOException {
        Pattern internal = Pattern.compile("org[/.]rebill[/.][\\w/.]*internal");
        try (Stream<Path> files = Files.walk(Path.of("spark/target/classes"))) {
            List<Path> classes =
                    files.filter(file -> file.toString().endsWith(".class")).toList();
            assertThat(classes).anyMatch(file -> file.endsWith("SparkBiller.class"));
            for (Path file : classes)
                assertThat(internal.matcher(Files.readString(file, ISO_8859_1)).find())
                        .as(file.toString())
                        .isFalse();
        }
    }
}
