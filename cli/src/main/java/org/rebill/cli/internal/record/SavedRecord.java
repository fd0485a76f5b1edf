package org.rebill.cli.internal.record;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.rebill.archive.internal.yaml.Encoding;
import org.rebill.cli.internal.gate.Verdict;
import org.rebill.cli.internal.view.Provenance;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;

/** A record of format 1 that is safe to run again. */
public final class SavedRecord {
    private static final Set<String> REPEATABLE =
            Set.of("bill", "replay", "audit", "compare", "history", "show", "list");
    private static final String FIRST_DAY_HELD = "1880-01-01";

    private final Path file;
    private final JsonValue recorded;
    private final List<String> arguments;

    private SavedRecord(Path file, JsonValue recorded, List<String> arguments) {
        this.file = file;
        this.recorded = recorded;
        this.arguments = arguments;
    }

    public static SavedRecord read(Path file, Consumer<String> notes) {
        JsonValue recorded;
        try {
            byte[] bytes = Files.readAllBytes(file);
            // The parser tells the forms of Unicode apart by itself.
            if (Encoding.of(bytes, file.toString(), notes).equals(Encoding.CODE_PAGE))
                bytes = new String(bytes, Encoding.CODE_PAGE).getBytes(StandardCharsets.UTF_8);
            recorded = JsonValue.read(new ByteArrayInputStream(bytes));
        } catch (NoSuchFileException e) {
            throw Reason.BAD_FILE.refusalAt(file.toString(), 0, "There is no such file", "Check its path");
        } catch (IOException e) {
            throw notARecord(file);
        }
        List<String> arguments =
                recorded.get("arguments").items().stream().map(JsonValue::text).toList();
        // A record is data from elsewhere, so it may only name a command that reads, and never where to write.
        if (!recorded.text("format").equals("1")
                || arguments.isEmpty()
                || !REPEATABLE.contains(arguments.get(0))
                || !arguments.equals(Provenance.withoutWriting(arguments))) throw notARecord(file);
        return new SavedRecord(file, recorded, arguments);
    }

    /** The command line that gives today's result. */
    public List<String> commandLine() {
        List<String> line = new ArrayList<>(arguments);
        line.add(1, "--format=json");
        // With no date, show takes the latest version, which may by now be another.
        String effective = recorded.text("effective").replace("unknown", FIRST_DAY_HELD);
        if (arguments.get(0).equals("show")
                && option("--on").or(() -> option("--as-of")).isEmpty()
                && effective.matches("\\d{4}-\\d\\d-\\d\\d")) line.add(1, "--on=" + effective);
        return line;
    }

    /** {@code result} is what {@link #commandLine} wrote. */
    public Verdict compareWith(byte[] result) {
        JsonValue today;
        try {
            today = JsonValue.read(new ByteArrayInputStream(result));
        } catch (IOException e) {
            throw Reason.BAD_FILE.refusalAt(
                    file.toString(),
                    0,
                    "The record's command gave no result to compare",
                    "Run verify in the folder where the record was made, with the same files");
        }
        return RecordComparison.of(
                recorded,
                today,
                BuiltInFiles.beside(option("--archive").map(Path::of).orElse(null)));
    }

    private Optional<String> option(String name) {
        for (int i = 1; i < arguments.size(); i++) {
            if (arguments.get(i - 1).equals(name)) return Optional.of(arguments.get(i));
            if (arguments.get(i).startsWith(name + "="))
                return Optional.of(arguments.get(i).substring(name.length() + 1));
        }
        return Optional.empty();
    }

    private static RefusalException notARecord(Path file) {
        return Reason.BAD_FILE.refusalAt(
                file.toString(),
                0,
                "This cannot be read as a record of format 1",
                "Give a file that bill, replay, audit, compare, history, show or list wrote with --format json");
    }
}
