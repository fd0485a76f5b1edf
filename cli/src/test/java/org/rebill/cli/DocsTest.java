package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the manual shows is what the product does. */
class DocsTest {
    private static List<String> blocks(String page, String language) throws IOException {
        List<String> blocks = Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Path.of(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertThat(blocks).isNotEmpty();
        return blocks;
    }

    private static String heading(String block) {
        return block.lines().findFirst().orElseThrow().substring("# ".length());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "README.md",
                "docs/tariff-clauses.md",
                "docs/architecture.md",
                "docs/billing-across-time.md",
                "docs/comparing.md",
                "docs/prices.md"
            })
    void everyCommandRuns(String page) throws IOException {
        assertThat(blocks(page, "sh").stream().flatMap(String::lines).filter(line -> line.startsWith("./rebill ")))
                .isNotEmpty()
                .allSatisfy(command -> assertThat(Run.line(command.substring("./rebill ".length()))
                                .status())
                        .isZero());
    }

    @Test
    void theTutorialEndsInAPassingCase(@TempDir Path folder) throws IOException {
        for (String block : blocks("docs/tutorial.md", "yaml")) {
            Path file = folder.resolve(heading(block));
            Files.createDirectories(file.getParent());
            Files.writeString(file, block);
        }
        for (String command :
                String.join("", blocks("docs/tutorial.md", "sh")).lines().toList()) {
            Run run = Run.of(Stream.of(command.split(" ", -1))
                    .skip(1)
                    .map(word ->
                            word.matches("tariffs|cases") ? folder.resolve(word).toString() : word)
                    .toArray(String[]::new));
            assertThat(run.status()).as(run.out() + run.err()).isZero();
        }
    }

    @Test
    void eachClauseShownIsInATestedTariff() throws IOException {
        for (String block : blocks("docs/tariff-clauses.md", "yaml")) {
            assertThat(Files.readAllLines(Path.of("golden-bills/fixtures/tariffs", heading(block), "2024-01-01.yaml")))
                    .containsSubsequence(block.lines().skip(1).toList());
        }
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            for (Path page : Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .toList()) {
                for (var link : Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]*))?\\)")
                        .matcher(Files.readString(page))
                        .results()
                        .toList()) {
                    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                    assertThat(target).as("from %s", page).exists();
                    if (link.group(2) != null)
                        assertThat(Files.readString(target)
                                        .toLowerCase(Locale.ROOT)
                                        .replaceAll("[,`]", "")
                                        .replace(' ', '-'))
                                .as("from %s", page)
                                .contains("#-" + link.group(2) + "\n");
                }
            }
        }
    }

    @Test
    void theLibrarysExampleIsTheOneThatCiCompiles() throws IOException {
        assertThat(Files.readAllLines(Path.of("examples/library/src/main/java/FirstBill.java")).stream()
                        .map(String::strip))
                .containsSubsequence(blocks("docs/library.md", "java")
                        .get(0)
                        .lines()
                        .map(String::strip)
                        .toList());
    }
}
