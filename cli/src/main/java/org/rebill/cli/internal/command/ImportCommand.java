package org.rebill.cli.internal.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.urdb.UrdbImport;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.archive.internal.yaml.Yaml;
import org.rebill.cli.internal.gate.Verdict;
import org.rebill.engine.internal.base.Reason;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Turn a record of the OpenEI Utility Rate Database into archive YAML.")
final class ImportCommand implements Callable<Integer> {
    enum Kind {
        URDB
    }

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "urdb", description = "The kind of file.")
    Kind kind = Kind.URDB;

    @Parameters(
            index = "1",
            paramLabel = "FILE",
            description = "A record, a list of them, or an API response, as JSON.")
    Path file = Path.of("");

    @Option(names = "--id", required = true, paramLabel = "UTILITY/SCHEDULE", description = "The tariff's id.")
    String id = "";

    @Option(
            names = "--zone",
            required = true,
            paramLabel = "ZONE",
            description = "The utility's zone: a name, or an offset such as -08:00.")
    ZoneId zone = ZoneOffset.UTC;

    @Option(
            names = "--into",
            required = true,
            paramLabel = "DIR",
            description = "The archive's folder, which is created if it is missing.")
    Path into = Path.of("");

    @Option(names = "--effective", paramLabel = "DATE", description = "In place of the earliest record's start date.")
    @Nullable
    LocalDate effective;

    @Option(names = "--label", paramLabel = "LABEL", description = "Which rate, where the file holds several.")
    @Nullable
    String label;

    @Option(names = "--force", description = "Replace versions of the same dates.")
    boolean force;

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        String tariff = id.toLowerCase(Locale.ROOT);
        FileNotes notes = new FileNotes(terminal::warn);
        UrdbImport made = UrdbImport.of(file, tariff, zone, label, effective, notes);
        Map<Path, String> files = new LinkedHashMap<>();
        Path utility = into.resolve(tariff.substring(0, tariff.indexOf('/'))).resolve("utility.yaml");
        if (Files.exists(utility)) requireSameZone(DataFile.in(utility).get(0).noting(notes));
        else files.put(utility, made.utility());
        made.versions().forEach((path, text) -> {
            if (Files.exists(into.resolve(path)) && !force)
                throw Reason.BAD_FILE.refusalAt(
                        into.resolve(path).toString(),
                        0,
                        "This version exists already",
                        "Add --force to replace it, or give another --id");
            files.put(into.resolve(path), text);
        });
        files.keySet().forEach(written -> new InputGuard(written).data(List.of(file)));
        files.forEach(terminal::writeWithFolder);
        made.messages().forEach(message -> terminal.warn("note: " + message));
        return terminal.report(
                new Verdict(files.keySet().stream().map(Path::toString).toList(), false), null);
    }

    private void requireSameZone(DataFile utility) {
        Node held = Yaml.parse(utility, new Problems()).get("zone");
        if (!held.zone().normalized().equals(zone.normalized()))
            throw held.fault(
                    "This utility's zone is " + held.text() + ", not " + zone,
                    "Give that --zone, or another utility in --id");
    }
}
