package org.rebill.cli.internal.command;

import java.time.LocalDate;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rebill.cli.internal.view.ArchiveViews;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "list", description = "List the archive's schedules and versions.")
final class ListCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--on", paramLabel = "DATE", description = "Only the versions in force on this day.")
    @Nullable
    LocalDate on;

    @Mixin
    ViewOptions view = new ViewOptions();

    ListCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return view.print(terminal, ArchiveViews.list(view.catalog(), on));
    }
}
