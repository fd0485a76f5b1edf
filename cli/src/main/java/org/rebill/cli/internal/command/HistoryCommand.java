package org.rebill.cli.internal.command;

import java.util.concurrent.Callable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.cli.internal.view.ArchiveViews;
import org.rebill.engine.internal.tariff.Schedule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "history", description = "Show which figures changed from version to version, in percent.")
final class HistoryCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "TARIFF", description = "As `rebill list` shows it.")
    String tariff = "";

    @Mixin
    ViewOptions view = new ViewOptions();

    HistoryCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Catalog catalog = view.catalog();
        Schedule schedule = catalog.find(tariff);
        return view.print(terminal, ArchiveViews.history(schedule, catalog.filed(schedule)));
    }
}
