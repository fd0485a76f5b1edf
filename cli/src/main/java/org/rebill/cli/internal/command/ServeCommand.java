package org.rebill.cli.internal.command;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.cli.internal.web.Commands;
import org.rebill.cli.internal.web.LocalPage;
import org.rebill.engine.internal.base.Reason;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = "Browse tariffs, price a bill and audit files in a browser, on this computer only.")
final class ServeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port to listen on; 0 picks a free one. Default: 8780.")
    int port = 8780;

    @Option(names = "--archive", paramLabel = "DIR", description = ViewOptions.ARCHIVE)
    @Nullable
    Path archive;

    @Option(names = "--known-on", paramLabel = "DATE", description = "Use the archive as it stood on that day.")
    @Nullable
    LocalDate knownOn;

    @Option(
            names = "--sources",
            paramLabel = "DIR",
            description = "Transcripts of the filings, to show the lines that are cited.")
    @Nullable
    Path sources;

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (port < 0 || port > 65_535)
            throw Reason.BAD_INPUT.refusal("There is no port " + port, "Give 1 to 65535, or 0 for any free one");
        // In full, so that a downloaded record verifies from any folder.
        Commands commands = new ServedCommands(
                archive == null ? null : archive.toAbsolutePath().normalize(),
                knownOn,
                sources,
                new FileNotes(terminal::warn));
        // A mistyped folder is refused now, and not on every page.
        commands.catalog();
        try (LocalPage page =
                LocalPage.start(port, commands, sources == null ? Transcripts.NONE : Transcripts.in(sources))) {
            terminal.write(
                    null,
                    writer -> writer.write("rebill is at " + page.address()
                            + "\nOpen it in a browser. Press Ctrl+C to stop, which deletes every upload.\n"));
            page.awaitStop();
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
        return Rebill.DONE;
    }
}
