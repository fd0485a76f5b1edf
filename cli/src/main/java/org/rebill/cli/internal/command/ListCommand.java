package org.rebill.cli.internal.command;

import java.util.concurrent.Callable;
import org.rebill.cli.internal.view.ArchiveViews;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "list", description = "List the archive's schedules and versions.")
final class ListCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    ViewOptions view = new ViewOptions();

    ListCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return view.print(terminal, ArchiveViews.list(view.catalog()));
    }
}
