package org.rebill.cli.internal.command;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.check.Lint;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.cli.internal.gate.TestReport;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.golden.internal.CaseReader;
import org.rebill.golden.internal.CaseRunner;
import org.rebill.golden.internal.Coverage;
import org.rebill.golden.internal.GoldenCase;
import org.rebill.golden.internal.JUnitReport;
import org.rebill.golden.internal.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "test", description = "Run golden cases.")
final class TestCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final FileNotes notes;

    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "A folder of cases, or one case. Default: the built-in ones.")
    @Nullable
    Path folder;

    @Option(names = "--archive", paramLabel = "DIR", description = ViewOptions.ARCHIVE)
    @Nullable
    Path archive;

    @Option(names = "--coverage", description = "Change each figure slightly, and report those that no case notices.")
    boolean coverage;

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write the results as JUnit XML.")
    @Nullable
    Path junit;

    @Option(names = "--accept", description = "Rewrite failing snapshots with what the engine now gives. Not in CI.")
    boolean accept;

    TestCommand(Terminal terminal) {
        this.terminal = terminal;
        notes = new FileNotes(terminal::warn);
    }

    static List<GoldenCase> cases(@Nullable Path folder, FileNotes notes) {
        List<DataFile> files = folder == null ? DataFile.packed("cases") : DataFile.in(folder);
        if (files.isEmpty())
            throw Reason.BAD_FILE.refusalAt(
                    String.valueOf(folder), 0, "The folder holds no case", "Name a folder of .yaml cases");
        return CaseReader.read(notes.on(files));
    }

    @Override
    public Integer call() {
        new InputGuard(junit).yaml(archive).yaml(folder);
        Catalog catalog = ViewOptions.catalog(archive, notes);
        if (archive != null) catalog.requireSound(catalog.utilityFolders());
        if (accept) acceptSnapshots(catalog);
        List<GoldenCase> cases = cases(folder, notes);
        List<CaseRunner.Result> results =
                cases.stream().map(golden -> CaseRunner.run(golden, catalog)).toList();
        List<DataFile> own = archive == null ? DataFile.packed("tariffs") : DataFile.in(archive);
        // No case can see a printed total, so this is what catches an edit to one.
        List<Fault> faults = Catalog.byUtility(own).parallelStream()
                .flatMap(files -> (catalog.isLarge() ? catalog.afresh() : catalog).versionsFrom(files).stream())
                .flatMap(filed -> Lint.consistency(filed).stream())
                .distinct()
                .toList();
        int status = terminal.report(TestReport.cases(results, faults), null);
        Coverage measured = coverage && status == Rebill.DONE
                ? Coverage.measure(catalog, catalog.versionsFrom(own), ownFiles(), cases)
                : null;
        if (junit != null) terminal.write(junit, writer -> writer.write(JUnitReport.of(results, faults, measured)));
        if (measured != null) return terminal.report(TestReport.coverage(measured), null);
        if (coverage) terminal.warn("Coverage is not measured until every case passes.");
        return status;
    }

    /** A user's version may amend a built-in one, whose figures are not theirs to cover. */
    private Predicate<String> ownFiles() {
        if (archive == null) return file -> true;
        return DataFile.in(archive).stream().map(DataFile::name).collect(Collectors.toSet())::contains;
    }

    private void acceptSnapshots(Catalog catalog) {
        if (!terminal.environment().getOrDefault("CI", "").matches("(?i)|false|0")) {
            throw Reason.BAD_INPUT.refusal(
                    "--accept does not run in CI, where nobody reviews what it writes",
                    "Run it on your own machine, and commit the result");
        }
        if (folder == null)
            throw Reason.BAD_INPUT.refusal(
                    "--accept cannot rewrite the cases packed in the jar", "Name the folder of cases");
        Map<Path, String> rewritten = new LinkedHashMap<>();
        for (GoldenCase golden : cases(folder, notes)) {
            if (golden.basis() == GoldenCase.Basis.SNAPSHOT
                    && !CaseRunner.run(golden, catalog).passed())
                rewritten.put(Path.of(golden.file().name()), Snapshot.accepted(golden, golden.scheduleIn(catalog)));
        }
        rewritten.forEach((file, text) -> {
            terminal.write(file, writer -> writer.write(text));
            terminal.warn("accepted " + file);
        });
    }
}
