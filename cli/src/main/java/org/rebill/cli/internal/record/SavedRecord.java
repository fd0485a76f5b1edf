package org.rebill.cli.internal.record;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.rebill.cli.internal.gate.Verdict;
import org.rebill.cli.internal.view.Provenance;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;

/** A record of format 1 that is safe to run again. */
public final class SavedRecord implements AutoCloseable {
    private static final Set<String> REPEATABLE =
            Set.of("bill", "replay", "audit", "compare", "history", "show", "list");
    private static final String FIRST_DAY_HELD = "1880-01-01";

    private final Path file;
    private final JsonFile copy;
    private final JsonValue recorded;
    private final List<String> arguments;

    private SavedRecord(Path file, JsonFile copy, JsonValue recorded, List<String> arguments) {
        this.copy = copy;
        this.file = file;
        this.recorded = recorded;
        this.arguments = arguments;
    }

    public static SavedRecord read(Path file, Consumer<String> notes) {
        // A copy, since the file may be a pipe, or be written again while its command runs.
        JsonFile copy = new JsonFile(JsonFile.MOST_IN_MEMORY);
        try {
            return read(file, copy, notes);
        } catch (RefusalException e) {
            copy.close();
            throw e;
        }
    }

    private static SavedRecord read(Path file, JsonFile copy, Consumer<String> notes) {
        JsonValue recorded;
        try {
            Files.copy(file, copy);
            recorded = copy.parse(file.toString(), notes);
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
        return new SavedRecord(file, copy, recorded, arguments);
    }

    /** The command line that gives today's result. */
    private List<String> commandLine() {
        List<String> line = new ArrayList<>(arguments);
        line.add(1, "--format=json");
        // With no date, show takes the latest version, which may by now be another.
        String effective = recorded.text("effective").replace("unknown", FIRST_DAY_HELD);
        if (arguments.get(0).equals("show")
                && option("--on").or(() -> option("--as-of")).isEmpty()
                && effective.matches("\\d{4}-\\d\\d-\\d\\d")) line.add(1, "--on=" + effective);
        return line;
    }

    /** {@code run} runs a command line, and writes its result to the stream. */
    public Verdict compareWith(BiConsumer<List<String>, OutputStream> run) {
        try (JsonFile result = new JsonFile(JsonFile.MOST_IN_MEMORY)) {
            run.accept(commandLine(), result);
            return RecordComparison.of(
                    recorded,
                    result.parse(),
                    BuiltInFiles.beside(option("--archive").map(Path::of).orElse(null)));
        } catch (IOException e) {
            throw Reason.BAD_FILE.refusalAt(
                    file.toString(),
                    0,
                    "The record's command gave no result to compare",
                    "Run verify in the folder where the record was made, with the same files");
        }
    }

    @Override
    public void close() {
        copy.close();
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
