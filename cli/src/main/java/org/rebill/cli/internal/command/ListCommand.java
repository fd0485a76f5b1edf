package org.rebill.cli.internal.command;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.catalog.Search;
import org.rebill.cli.internal.view.Listing;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "list", description = "List the archive's schedules and versions.")
final class ListCommand implements Callable<Integer> {
    private static final int MOST_FAULTS = 20;

    private final Terminal terminal;

    @Option(names = "--on", paramLabel = "DATE", description = "Only the versions in force on this day.")
    @Nullable
    LocalDate on;

    @Option(names = "--utility", paramLabel = "NAME", description = "Only this utility: its id, or words of its name.")
    @Nullable
    String utility;

    @Parameters(paramLabel = "WORD", description = "Only the versions with all these words in their titles.")
    List<String> words = new ArrayList<>();

    @Mixin
    ViewOptions view = new ViewOptions();

    ListCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Catalog catalog = view.catalog();
        Listing listing = new Listing(
                catalog,
                utility == null ? catalog.utilityFolders() : Search.utilities(catalog, utility),
                on,
                Search.words(String.join(" ", words)));
        view.print(terminal, listing.view());
        List<Fault> faults = listing.faults();
        faults.stream().limit(MOST_FAULTS).forEach(fault -> terminal.warn(fault.toString()));
        if (faults.size() > MOST_FAULTS)
            terminal.warn("The archive has " + Spelling.count(faults.size() - MOST_FAULTS, "more problem")
                    + ". `rebill check` lists them all.");
        return faults.isEmpty() ? Rebill.DONE : Rebill.NOT_DONE;
    }
}
