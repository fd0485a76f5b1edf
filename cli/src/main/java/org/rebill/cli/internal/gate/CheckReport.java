package org.rebill.cli.internal.gate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.check.Lint;
import org.rebill.archive.internal.check.SourceCheck;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;

/** What {@code check} finds in an archive. */
public final class CheckReport {
    private CheckReport() {}

    /** With no folder, the built-in archive is checked. */
    public static Verdict of(@Nullable Path folder, @Nullable Path sources, Consumer<String> notes) {
        List<DataFile> files = folder == null
                ? DataFile.packed("tariffs")
                : DataFile.in(folder).stream().map(file -> file.noting(notes)).toList();
        if (files.isEmpty())
            throw Reason.BAD_FILE.refusalAt(
                    String.valueOf(folder),
                    0,
                    "The folder holds no tariff",
                    "Name the folder that holds UTILITY/SCHEDULE/VERSION.yaml");
        SourceCheck transcripts = sources == null ? null : new SourceCheck(sources);
        List<Fault> found = new ArrayList<>();
        List<FiledVersion> versions = List.of();
        try {
            versions = Catalog.of(String.valueOf(folder), files).versionsFrom(files);
        } catch (RefusalException e) {
            found.addAll(Fault.all(e));
        }
        for (FiledVersion filed : versions) {
            found.addAll(Lint.citations(filed));
            found.addAll(Lint.consistency(filed));
            found.addAll(filed.version().faults());
            if (transcripts != null) transcripts.check(filed);
        }
        List<String> lines = new ArrayList<>();
        String summary = "Versions: " + versions.size() + ". Figures: "
                + versions.stream().mapToInt(filed -> filed.figures().size()).sum();
        if (transcripts != null) {
            transcripts.unverifiable().forEach(figure -> lines.add("unverifiable  " + figure));
            found.addAll(transcripts.failures());
            summary += ", of which " + transcripts.verified() + " verified at their lines and "
                    + transcripts.unverifiable().size() + " unverifiable";
        }
        found.forEach(problem -> lines.add("FAIL  " + problem));
        lines.add(summary + ". Problems: " + found.size() + ".");
        return new Verdict(lines, !found.isEmpty());
    }
}
