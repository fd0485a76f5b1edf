package org.rebill.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description = "Bill every period in files of usage or interval reads, carrying each account's history.")
final class ReplayCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Usage (account,tariff,from,to,kwh,...) or reads (account,start,kwh).")
    List<Path> files = new ArrayList<>();

    @Mixin
    ReplayFlags flags = new ReplayFlags();

    @Mixin
    BillOutput output = new BillOutput();

    ReplayCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        output.view.reads(flags.inputFiles(files));
        Set<String> notes = new LinkedHashSet<>();
        ReplayFlags.Run run = flags.replay(files, output.view.catalog(), notes);
        return output.deliver(terminal, run.outcomes(), run.options(), notes);
    }
}
