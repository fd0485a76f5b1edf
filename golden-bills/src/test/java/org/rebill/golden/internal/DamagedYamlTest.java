package org.rebill.golden.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.check.Lint;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.archive.internal.yaml.Yaml;
import org.rebill.engine.RefusalException;

/** Any tariff or case gives a result or an error that names its file. */
class DamagedYamlTest {
    private static final int ROUNDS = Integer.getInteger("rebill.rounds", 400);
    private static final List<String> PIECES = List.of(
            "",
            "0",
            "-1",
            "99999999999999999999",
            "1e999999999",
            "[]",
            "{}",
            "[[",
            "*a",
            "&a x",
            "~",
            "kwh",
            "all",
            "zero",
            "0%",
            "24:00",
            "\"",
            "\n",
            "\t",
            ": ",
            "9999-12-31");

    /** Replaces one word or removes one line, which reaches further than damage that breaks the syntax. */
    private static DataFile damaged(DataFile file, Random random) {
        String text = Yaml.text(file);
        var places = Pattern.compile(random.nextInt(4) == 0 ? ".*\n" : "[\\w.%-]+")
                .matcher(text)
                .results()
                .toList();
        var place = places.get(random.nextInt(places.size()));
        String piece = random.nextInt(3) == 0
                ? places.get(random.nextInt(places.size())).group()
                : PIECES.get(random.nextInt(PIECES.size()));
        byte[] bytes = (text.substring(0, place.start()) + piece + text.substring(place.end())).getBytes(UTF_8);
        return new DataFile(file.path(), file.name(), () -> new ByteArrayInputStream(bytes));
    }

    private static int refusals(List<DataFile> files, Consumer<DataFile> reading) {
        Random random = new Random(files.size());
        int refused = 0;
        for (int i = 0; i < ROUNDS; i++) {
            DataFile file = damaged(files.get(random.nextInt(files.size())), random);
            try {
                reading.accept(file);
            } catch (RefusalException refusal) {
                assertThat(refusal.problems())
                        .allMatch(problem -> !problem.file().isEmpty());
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(Yaml.text(file), e);
            }
        }
        return refused;
    }

    @Test
    void tariffs() {
        List<GoldenCase> cases = CaseReader.read(DataFile.packed("cases"));
        List<DataFile> versions = DataFile.packed("tariffs").stream()
                .filter(file -> !file.stem().equals("utility"))
                .toList();
        assertThat(refusals(versions, file -> {
                    Catalog catalog = Catalog.builtIn().with("damaged", List.of(file));
                    catalog.versionsFrom(List.of(file)).forEach(Lint::consistency);
                    String id = file.path().substring(0, file.path().lastIndexOf('/'));
                    cases.stream()
                            .filter(golden -> golden.tariff().equals(id))
                            .limit(10)
                            .forEach(golden -> CaseRunner.run(golden, catalog));
                }))
                .isBetween(ROUNDS / 10, ROUNDS * 9 / 10);
    }

    @Test
    void cases() {
        Catalog catalog = Catalog.builtIn();
        assertThat(refusals(
                        DataFile.packed("cases"),
                        file -> CaseRunner.run(CaseReader.read(List.of(file)).get(0), catalog)))
                .isBetween(ROUNDS / 10, ROUNDS * 9 / 10);
    }
}
