package org.rebill.cli.internal.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.urdb.BulkImport;
import org.rebill.archive.internal.urdb.ImportRow;
import org.rebill.archive.internal.urdb.RecordFile;
import org.rebill.archive.internal.urdb.RecordFilter;
import org.rebill.archive.internal.urdb.UrdbImport;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.archive.internal.yaml.Yaml;
import org.rebill.cli.internal.gate.Verdict;
import org.rebill.cli.internal.view.ImportView;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.internal.base.Reason;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Turn records of the OpenEI Utility Rate Database into archive YAML.")
final class ImportCommand implements Callable<Integer> {
    enum Kind {
        URDB
    }

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "urdb", description = "The kind of file.")
    Kind kind = Kind.URDB;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "A record, an answer of the API, or a bulk download: JSON, JSON Lines or CSV, gzipped or not.")
    List<Path> files = new ArrayList<>();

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

    @Option(names = "--id", paramLabel = "UTILITY/SCHEDULE", description = "Import one rate, under this id.")
    @Nullable
    String id;

    @Option(
            names = "--label",
            paramLabel = "LABEL",
            description = "With --id: which rate, where the file holds several.")
    @Nullable
    String label;

    @Option(
            names = "--effective",
            paramLabel = "DATE",
            description = "With --id: in place of the earliest record's start date.")
    @Nullable
    LocalDate effective;

    @Option(names = "--all", description = "Import every record, under ids made from the names.")
    boolean all;

    @Option(
            names = "--utility",
            paramLabel = "NAME",
            description = "With --all: only this utility, by words of its name or its EIA id.")
    List<String> utilities = new ArrayList<>();

    @Option(
            names = "--sector",
            paramLabel = "SECTOR",
            split = ",",
            description = "With --all: only residential, commercial, industrial or lighting.")
    List<String> sectors = new ArrayList<>();

    @Option(names = "--from", paramLabel = "DATE", description = "With --all: skip records that ended before this day.")
    @Nullable
    LocalDate from;

    @Option(names = "--to", paramLabel = "DATE", description = "With --all: skip records that began after this day.")
    @Nullable
    LocalDate to;

    @Option(
            names = "--force",
            description =
                    "Replace versions of the same dates; with --all, those that you have edited or that are from a newer download.")
    boolean force;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, or csv for a row on each record. Default: by the extension of --output, or else text.")
    @Nullable
    Format format;

    @Option(names = "--output", paramLabel = "FILE", description = "Write the report here.")
    @Nullable
    Path output;

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        FileNotes notes = new FileNotes(terminal::warn);
        RecordFilter filter = new RecordFilter(utilities, sectors, from, to);
        requireOneWay(filter);
        boolean asCsv = Format.chosen(format, output, "import", List.of(Format.TEXT, Format.CSV), notes) == Format.CSV;
        new InputGuard(output).data(files).yaml(into);
        if (Files.exists(into) && !Files.isDirectory(into))
            throw Reason.BAD_FILE.refusalAt(
                    into.toString(), 0, "This is a file, not a folder", "Give --into the archive's folder");
        List<RecordFile> downloads = files.stream()
                .map(file -> {
                    long size = file.toFile().length();
                    return new RecordFile(file, notes, done -> {
                        if (size > 0) terminal.progress().at(String.valueOf(file.getFileName()), done, size);
                    });
                })
                .toList();
        return id == null
                ? importAll(downloads, filter, asCsv, notes)
                : importOne(downloads, id.toLowerCase(Locale.ROOT), asCsv, notes);
    }

    private void requireOneWay(RecordFilter filter) {
        if (all == (id != null))
            throw Reason.BAD_INPUT.refusal(
                    all ? "--all and --id are both given" : "Nothing says what to import",
                    "Give --id UTILITY/SCHEDULE for one rate, or --all for many");
        if (all ? label != null || effective != null : filter.barsAny())
            throw Reason.BAD_INPUT.refusal(
                    all
                            ? "--label and --effective are for one rate"
                            : "--utility, --sector, --from and --to choose among many rates",
                    all ? "Give --id in place of --all" : "Give --all in place of --id");
        if (from != null && to != null && to.isBefore(from))
            throw Reason.BAD_INPUT.refusal("--to is before --from", "Correct the dates");
    }

    private int importAll(List<RecordFile> downloads, RecordFilter filter, boolean asCsv, FileNotes notes) {
        BulkImport made = BulkImport.of(downloads, filter, into, zone, force);
        write(made.files());
        for (String path : made.moved()) {
            if (!into.resolve(path).toFile().delete())
                notes.accept(into.resolve(path)
                        + " could not be removed. Its record now starts on another day, so remove it yourself.");
        }
        made.unmatched().forEach(option -> notes.accept("No record matches " + option + "."));
        long newer = made.rows().stream()
                .filter(row -> row.change() == ImportRow.Change.KEPT_AS_NEWER)
                .count();
        if (newer > 0)
            notes.accept("This download is older than the archive for " + Wording.count(newer, "record")
                    + ", whose files are left as they are. To go back to it, add --force.");
        if (made.newUtilities() > 1)
            notes.accept(Wording.number(made.newUtilities()) + " utilities were given the zone " + zone
                    + ". Before you bill interval reads, correct it in the utility.yaml of any that lies elsewhere.");
        terminal.write(output, writer -> {
            if (asCsv) ImportView.csv(made.rows(), writer);
            else ImportView.text(made, into, terminal.text(output, writer));
        });
        List<ImportRow> refused =
                made.rows().stream().filter(row -> row.cause() != null).toList();
        refused.forEach(
                row -> terminal.warn(row.cause() + (row.label().isEmpty() ? "" : " (record " + row.label() + ")")));
        return refused.isEmpty() ? Rebill.DONE : Rebill.NOT_DONE;
    }

    private int importOne(List<RecordFile> downloads, String tariff, boolean asCsv, FileNotes notes) {
        UrdbImport made = UrdbImport.of(downloads, tariff, zone, label, effective);
        Map<String, String> texts = new LinkedHashMap<>();
        String described = tariff.substring(0, tariff.indexOf('/')) + "/utility.yaml";
        // A file for a built-in utility would take the place of the one that its own schedules rely on.
        Optional<DataFile> utility = Files.exists(into.resolve(described))
                ? Optional.of(DataFile.in(into.resolve(described)).get(0).noting(notes))
                : DataFile.packed("tariffs").stream()
                        .filter(file -> file.path().equals(described))
                        .findFirst();
        utility.ifPresentOrElse(this::requireSameZone, () -> texts.put(described, made.utility()));
        made.versions().forEach((path, text) -> {
            DataFile held = Files.isRegularFile(into.resolve(path))
                    ? DataFile.in(into.resolve(path)).get(0)
                    : null;
            if (held != null && !force && !Yaml.text(held).equals(text))
                throw Reason.BAD_FILE.refusalAt(
                        held.name(),
                        0,
                        "This version exists already",
                        "Add --force to replace it, or give another --id");
            texts.put(path, text);
        });
        write(texts);
        made.messages().forEach(notes);
        if (!asCsv)
            return terminal.report(
                    new Verdict(
                            texts.keySet().stream()
                                    .map(path -> into.resolve(path).toString())
                                    .toList(),
                            false),
                    output);
        terminal.write(output, writer -> ImportView.csv(made.rows(), writer));
        return Rebill.DONE;
    }

    private void write(Map<String, String> texts) {
        texts.keySet().forEach(path -> new InputGuard(into.resolve(path)).data(files));
        int done = 0;
        for (Map.Entry<String, String> file : texts.entrySet()) {
            terminal.writeWithFolder(into.resolve(file.getKey()), file.getValue());
            terminal.progress().at("Writing", ++done, texts.size());
        }
    }

    private void requireSameZone(DataFile utility) {
        Node held = Yaml.parse(utility, new Problems()).get("zone");
        if (!held.zone().normalized().equals(zone.normalized()))
            throw held.fault(
                    "This utility's zone is " + held.text() + ", not " + zone,
                    "Give that --zone, or another utility in --id");
    }
}
