package org.rebill.golden;

import java.nio.file.Path;
import java.util.List;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.golden.internal.CaseReader;
import org.rebill.golden.internal.CaseRunner;

/** Runs a folder of golden cases from a build of your own. */
public final class GoldenCases {
    /** One case's result. It passed if there are no failures. */
    public record Result(String file, String name, List<String> failures) {}

    private GoldenCases() {}

    /**
     * Runs every case below {@code cases} against the built-in tariffs and those in {@code archive}.
     *
     * @throws org.rebill.engine.RefusalException if a case or a tariff is malformed
     */
    public static List<Result> run(Path cases, Path archive) {
        Catalog catalog = Catalog.builtIn().with(archive);
        return CaseReader.read(DataFile.in(cases)).stream()
                .map(golden -> new Result(
                        golden.file().name(),
                        golden.name(),
                        CaseRunner.run(golden, catalog).failures()))
                .toList();
    }
}
