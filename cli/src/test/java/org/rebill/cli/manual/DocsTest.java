package org.rebill.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the manual shows is what the product does. CONTRIBUTING.md says how to write and refresh an example. */
class DocsTest {
    private static final boolean UPDATE = "update".equals(System.getProperty("rebill.docs"));
    private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]*))?\\)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of("README.md", "CONTRIBUTING.md", "examples/README.md")
                                    .map(Path::of),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandPrintsWhatIsShown(Path page, @TempDir Path scratch) throws Exception {
        String shown = Files.readString(page);
        String real = Walkthrough.refreshed(shown, new ReadersFolder(scratch));
        if (UPDATE) Files.writeString(page, real);
        else
            assertThat(shown)
                    .as("%s, which -Drebill.docs=update refreshes", page)
                    .isEqualTo(real);
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            for (MatchResult link : links(page)) {
                Path target = target(page, link);
                if (!Files.exists(target)
                        || (link.group(2) != null && !anchors(target).contains(link.group(2))))
                    broken.add(page + " " + link.group());
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        Path readme = Path.of("README.md");
        assertThat(links(readme).stream().map(link -> target(readme, link)))
                .containsAll(
                        pages().stream().filter(page -> !page.equals(readme)).toList());
    }

    @Test
    void theTariffThatOneGuideWritesIsTheOneThatTheNextStartsFrom() throws IOException {
        for (String block : blocks("docs/guides/write-a-tariff.md", "yaml")) {
            Matcher file = Walkthrough.NAMED_FILE.matcher(block);
            assertThat(file.matches()).as(block).isTrue();
            assertThat(Path.of("examples/prairie", file.group(1))).hasContent(file.group(2));
        }
    }

    @Test
    void eachClauseShownIsInATestedTariff() throws IOException {
        for (String block : blocks("docs/tariff-clauses.md", "yaml")) {
            String tariff = block.lines().findFirst().orElseThrow().substring("# ".length());
            assertThat(Files.readAllLines(Path.of("golden-bills/fixtures/tariffs", tariff, "2024-01-01.yaml")))
                    .containsSubsequence(block.lines().skip(1).toList());
        }
    }

    @ParameterizedTest
    @CsvSource({"0, FirstBill.java", "1, FleetBills.java"})
    void theLibrarysExamplesAreTheOnesThatCiCompiles(int block, String file) throws IOException {
        assertThat(Files.readAllLines(Path.of("examples/library/src/main/java", file)).stream()
                        .map(String::strip))
                .containsSubsequence(blocks("docs/guides/bill-from-java.md", "java")
                        .get(block)
                        .lines()
                        .map(String::strip)
                        .toList());
    }

    private static List<String> blocks(String page, String language) throws IOException {
        List<String> blocks = Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Path.of(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertThat(blocks).isNotEmpty();
        return blocks;
    }

    private static List<MatchResult> links(Path page) throws IOException {
        return LINK.matcher(Files.readString(page)).results().toList();
    }

    private static Path target(Path page, MatchResult link) {
        return link.group(1).isEmpty()
                ? page
                : page.resolveSibling(link.group(1)).normalize();
    }

    /** As GitHub makes them from headings. */
    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
