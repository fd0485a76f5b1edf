package org.rebill.cli.internal.command;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.rebill.cli.internal.gate.Verdict;
import org.rebill.cli.internal.view.Provenance;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "verify", description = "Run a saved JSON record again, and say whether it still holds.")
final class VerifyCommand implements Callable<Integer> {
    private static final Set<String> REPEATABLE =
            Set.of("bill", "replay", "audit", "compare", "history", "show", "list");
    private static final int MOST_SHOWN = 40;

    private final Terminal terminal;

    @Parameters(
            paramLabel = "RECORD",
            description = "The output of a command with --format json. Run this in the same folder.")
    Path record = Path.of("");

    VerifyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Map<String, String> saved = values(() -> Files.newInputStream(record));
        List<String> arguments = new ArrayList<>();
        while (saved.containsKey("/arguments/" + arguments.size()))
            arguments.add(requireNonNull(saved.get("/arguments/" + arguments.size())));
        // A record is data from elsewhere, so it may only name a command that reads, and never where to write.
        if (!"1".equals(saved.get("/format"))
                || arguments.isEmpty()
                || !REPEATABLE.contains(arguments.get(0))
                || !arguments.equals(Provenance.withoutWriting(arguments))) throw notARecord();
        arguments.add(1, "--format=json");
        ByteArrayOutputStream again = new ByteArrayOutputStream();
        Rebill.run(arguments.toArray(String[]::new), again, terminal.err(), terminal.environment());
        if (again.size() == 0) return Rebill.NOT_DONE;
        Map<String, String> now = values(() -> new ByteArrayInputStream(again.toByteArray()));

        // Keys that a later release adds are no change; a further bill is.
        List<String> changes = Stream.concat(
                        saved.keySet().stream(), now.keySet().stream().filter(key -> key.matches("/\\w+/\\d+/account")))
                .distinct()
                .filter(key -> !key.equals("/rebill")
                        && !key.startsWith("/arguments/")
                        && !Objects.equals(saved.get(key), now.get(key)))
                .map(key -> key.substring(1).replace("~1", "/") + ": " + saved.getOrDefault(key, "(none)") + " → "
                        + now.getOrDefault(key, "(none)"))
                .toList();
        List<String> lines = new ArrayList<>(changes.stream().limit(MOST_SHOWN).toList());
        lines.add((changes.isEmpty()
                        ? "The record holds."
                        : "The record no longer holds. Values changed: " + changes.size() + ".")
                + " It was made by rebill " + saved.get("/rebill") + ", and this is " + now.get("/rebill") + ".");
        return terminal.report(new Verdict(lines, !changes.isEmpty()), null);
    }

    /** Every scalar, by its JSON pointer. */
    private Map<String, String> values(Callable<InputStream> source) {
        Map<String, String> values = new LinkedHashMap<>();
        try (JsonParser json = new JsonFactory().createParser(source.call())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token.isScalarValue())
                    values.put(json.getParsingContext().pathAsPointer().toString(), json.getText());
            }
        } catch (Exception e) {
            throw notARecord();
        }
        return values;
    }

    private RefusalException notARecord() {
        return Reason.BAD_FILE.refusalAt(
                record.toString(),
                0,
                "This cannot be read as a record of format 1",
                "Give a file that rebill wrote with --format json");
    }
}
