package org.rebill.cli.internal.command;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.rebill.cli.internal.record.SavedRecord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "verify", description = "Run a saved JSON record again, and say whether it still holds.")
final class VerifyCommand implements Callable<Integer> {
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
        try (SavedRecord saved = SavedRecord.read(record, new FileNotes(terminal::warn))) {
            // The status is not the verdict: a record of refusals or of differing bills holds if they are the same.
            return terminal.report(
                    saved.compareWith((line, result) ->
                            Rebill.run(line.toArray(String[]::new), result, terminal.err(), terminal.environment())),
                    null);
        }
    }
}
