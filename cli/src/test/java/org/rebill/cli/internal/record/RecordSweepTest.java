package org.rebill.cli.internal.record;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rebill.cli.internal.gate.Verdict;

/** Edits every value of every pinned record in turn. Whatever is not listed here as wording must fail the record. */
class RecordSweepTest {
    private static final long SEED = 19780517;

    private static final Pattern MAY_BE_ALTERED = Pattern.compile(String.join(
            "|",
            "sha256 tariffs/.*",
            "eligibility|title|utility|source|file",
            "bills \\d+ lines \\d+ (label|citation \\w+|working .*)",
            "bills \\d+ inferences \\d+ (what|citation \\w+)",
            "bills \\d+ notes \\d+ text",
            "(bills|refusals) \\d+ (file|line|cause|remedy)",
            "bills \\d+ (explanation|flags \\d+)",
            "findings \\d+ (cause|explanation)",
            "ranking \\d+ notes",
            "versions \\d+ title",
            "(changes|figures) \\d+ figure",
            "(figures|charges|fees) \\d+ (label|citation)",
            "inputs \\d+ (range|meaning)|readings \\d+ why|terms \\d+ text"));
    private static final Pattern MAY_BE_DELETED =
            Pattern.compile("bills \\d+ (flags \\d+|lines \\d+ working \\d+( figures \\d+)?)");

    static List<String> records() throws IOException {
        try (Stream<Path> files = Files.list(Pinned.FOLDER)) {
            return files.map(file -> file.getFileName().toString().replace(".json", ""))
                    .sorted()
                    .toList();
        }
    }

    /** Edited arguments give another result, which only a real run shows. */
    private static List<String> paths(Pinned record) {
        List<String> paths = record.paths().stream()
                .filter(path -> !path.startsWith("arguments"))
                .toList();
        assertThat(paths).hasSizeGreaterThan(20);
        return paths;
    }

    private static boolean isPlainNote(Pinned record, String path) {
        return path.matches("bills \\d+ notes \\d+")
                && !record.at(path).text("code").matches("inferred|gross-inferred|estimated");
    }

    private static void expect(boolean remarkOnly, Verdict verdict, String path, List<String> wrong) {
        String said = String.join("\n", verdict.lines());
        if (remarkOnly ? verdict.failed() || !said.contains("Remarks: ") : !verdict.failed())
            wrong.add(path + ": " + said);
    }

    @ParameterizedTest
    @MethodSource("records")
    void deletingAValueFailsUnlessItIsAPlainNoteAFlagOrWorking(String name) {
        Pinned record = Pinned.named(name);
        List<String> wrong = new ArrayList<>();
        for (String path : paths(record)) {
            boolean remarkOnly = MAY_BE_DELETED.matcher(path).matches() || isPlainNote(record, path);
            expect(remarkOnly, record.without(path).against(record), path, wrong);
        }
        assertThat(wrong).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("records")
    void alteringAValueFailsUnlessItIsWording(String name) {
        Pinned record = Pinned.named(name);
        Random random = new Random(SEED);
        List<String> wrong = new ArrayList<>();
        for (String path : paths(record)) {
            if (record.at(path).kind() != JsonValue.Kind.SCALAR || path.equals("rebill")) continue;
            boolean remarkOnly = MAY_BE_ALTERED.matcher(path).matches()
                    || (path.endsWith(" code") && isPlainNote(record, path.replace(" code", "")));
            Pinned edited = record.with(path, altered(record.at(path).text(), random));
            expect(remarkOnly, edited.against(record), path, wrong);
        }
        assertThat(wrong).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("records")
    void aRowMovedOrGivenTwiceFailsUnlessItsListIsWording(String name) {
        Pinned record = Pinned.named(name);
        List<String> wrong = new ArrayList<>();
        for (String path : paths(record)) {
            if (!path.matches(".* \\d+")) continue;
            String list = path.replaceFirst(" \\d+$", "");
            boolean remarkOnly = list.matches(".* (notes|flags|working|working \\d+ figures)");
            List<JsonValue> rows = record.at(list).items();
            int index = Integer.parseInt(path.substring(list.length() + 1));
            expect(
                    remarkOnly,
                    record.with(list + " " + rows.size(), rows.get(index)).against(record),
                    path,
                    wrong);
            if (index > 0 && !rows.get(index).equals(rows.get(index - 1)))
                expect(remarkOnly, record.movedUp(path).against(record), path + " moved", wrong);
        }
        assertThat(wrong).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("records")
    void aKeyThatALaterReleaseAddsIsOnlyRemarkedOn(String name) {
        Pinned record = Pinned.named(name);
        List<String> wrong = new ArrayList<>();
        expect(true, record.against(record.with("later", "1")), "the top", wrong);
        for (String path : paths(record)) {
            // The keys of these are names of files and inputs.
            if (record.at(path).kind() == JsonValue.Kind.OBJECT && !path.matches("sha256|bills \\d+ (inputs|readings)"))
                expect(true, record.against(record.with(path + " later", "1")), path, wrong);
        }
        assertThat(wrong).isEmpty();
    }

    /** Another value of the same sort. */
    private static String altered(String text, Random random) {
        if (text.matches("true|false")) return String.valueOf(text.equals("false"));
        if (text.matches("[0-9a-f]{64}")) return (text.startsWith("0") ? "1" : "0") + text.substring(1);
        if (text.matches("-?\\d+(\\.\\d+)?"))
            return new BigDecimal(text)
                    .add(BigDecimal.valueOf(1 + random.nextInt(9), random.nextInt(7)))
                    .toPlainString();
        return (1 + random.nextInt(9)) + text;
    }
}
