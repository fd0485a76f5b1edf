package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rebill.engine.internal.audit.Causes;
import org.rebill.engine.internal.audit.Flag;

/** Messages use a billing clerk's words, and labels and titles in place of ids. */
class WordsTest {
    private static final Pattern RETIRED = Pattern.compile(
            "(?i)\\bmend(s|ed|ing)?\\b|\\bparted by|\\bpassed over|\\bsettles it|\\bthe clause on\\b|[a-z]\\(s\\)"
                    + "|another reading|input or (a )?reading|\\bm(in|ax)\\(\"");
    private static final Pattern LITERAL = Pattern.compile("\"(?:[^\"\\\\\\n]++|\\\\.)*+\"");

    /** An input, a tariff, a source, a code in brackets, or an assignment. */
    private static final String ID = "[a-z]_[a-z]|[a-z]/[a-z]+-|psc-\\d|[(\\[][a-z]+(-[a-z]+)+[)\\]]|[a-z]=\\w";

    private static final String MILL = "bill llp-1 --from 1978-06-01 --to 1978-06-30 --kwh 41200 --kw 212";

    @ParameterizedTest
    @ValueSource(strings = {"engine", "tariff-archive", "meter-data", "golden-bills", "cli"})
    void noStringHasARetiredWord(String module) throws IOException {
        List<String> literals = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of(module, "src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList())
                LITERAL.matcher(Files.readString(file))
                        .results()
                        .forEach(literal -> literals.add(file.getFileName() + ": " + literal.group()));
        }
        assertThat(literals).hasSizeGreaterThan(100);
        assertThat(literals.stream().filter(RETIRED.asPredicate())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"rebill", "cli/src/dist/bin/rebill", "cli/src/dist/bin/rebill.cmd"})
    void noLauncherHasARetiredWord(String launcher) throws IOException {
        assertThat(Files.readString(Path.of(launcher))).doesNotContainPattern(RETIRED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "examples/audit-planted-errors.csv",
                "examples/audit-bills.csv --factors examples/audit-fuel.csv",
                "examples/audit-bills.csv"
            })
    void findingsAndFlagsHaveNoIds(String files) throws IOException {
        List<String> texts = texts("audit " + files, "story", "evidence", "rivals", "explanation", "flags", "why");
        assertThat(texts)
                .hasSizeGreaterThan(5)
                .allSatisfy(text -> assertThat(text.replaceAll("in a column named \\w+", ""))
                        .doesNotContainPattern(ID)
                        .doesNotContainPattern("\\$\\d{4}"));
    }

    @Test
    void aFindingSaysWhatABillWasMadeWithout() throws IOException {
        assertThat(texts("audit examples/audit-planted-errors.csv", "story"))
                .anySatisfy(story -> assertThat(story).contains("was made without the power factor adjustment."));
    }

    @Test
    void everyCauseAndFlagOfTheSampleHasATitle() throws IOException {
        String audit = "audit examples/audit-bills.csv --factors examples/audit-fuel.csv";
        assertThat(texts(audit, "flag_codes"))
                .isNotEmpty()
                .allSatisfy(code -> assertThat(Flag.title(code)).matches("[A-Z].* .*"));
        assertThat(Causes.title("wrong-version+fuel-month"))
                .isEqualTo("Rates of another date and another month's factor");
        assertThat(Causes.title("reading+reading")).isEqualTo("Another interpretation");
        assertThat(Causes.title("")).isEqualTo("Unexplained");
    }

    @Test
    void blocksAreWorkedInTheSheetsWords() throws IOException {
        assertThat(texts("bill salt-river/a-5 --from 1978-06-01 --to 1978-06-30 --kwh 60 --explain", "arithmetic"))
                .containsSubsequence("$4.00 for the first 25 kWh", "next 25 kWh x $0.0454", "next 10 kWh x $0.0284");
    }

    @Test
    void theWorkingHasNoIdsOrFunctions() throws IOException {
        assertThat(texts(MILL + " --set power_factor=0.7 --set wholesale_fuel=3 --explain", "arithmetic", "label"))
                .anySatisfy(text -> assertThat(text).contains("0.7 [Power factor"))
                .allSatisfy(text -> assertThat(text).doesNotContainPattern(ID + "|[a-z]\\("));
    }

    @Test
    void aRefusalGivesTheLabelAndThenTheIdToCorrect() {
        assertThat(Run.line(MILL + " --set power_factor=1.2").err().replaceAll("\\s+", " "))
                .containsSubsequence("\"Power factor", "is \"1.2\"", "Correct power_factor.");
    }

    /** The strings under some keys of a command's JSON, at any depth. */
    private static List<String> texts(String command, String... keys) throws IOException {
        Set<String> wanted = Set.of(keys);
        List<String> found = new ArrayList<>();
        try (JsonParser json = new JsonFactory()
                .createParser(Run.line(command + " --format json").out())) {
            String key = "";
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.FIELD_NAME) key = json.currentName();
                else if (token == JsonToken.VALUE_STRING && wanted.contains(key)) found.add(json.getText());
            }
        }
        return found;
    }
}
