package org.rebill.cli.internal.command;

import java.time.LocalDate;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.cli.internal.view.ArchiveViews;
import org.rebill.engine.internal.tariff.Schedule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Show a version's figures, citations, inputs, interpretations and fees.")
final class ShowCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "TARIFF", description = "As `rebill list` shows it.")
    String tariff = "";

    @Option(
            names = {"--on", "--as-of"},
            paramLabel = "DATE",
            description = "The version in force on this day. Default: the latest.")
    @Nullable
    LocalDate on;

    @Mixin
    ViewOptions view = new ViewOptions();

    ShowCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Catalog catalog = view.catalog();
        Schedule schedule = catalog.find(tariff);
        String id = (on == null ? schedule.latest() : schedule.on(on)).id();
        return view.print(
                terminal,
                ArchiveViews.show(
                        schedule,
                        catalog.filed(schedule).stream()
                                .filter(filed -> filed.version().id().equals(id))
                                .findFirst()
                                .orElseThrow()));
    }
}
