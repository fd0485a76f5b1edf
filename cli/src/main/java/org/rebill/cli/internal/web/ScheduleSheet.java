package org.rebill.cli.internal.web;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.archive.internal.read.FiledFigure;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.Evidence;
import org.rebill.engine.internal.tariff.Provisions;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Utility;
import org.rebill.engine.internal.tariff.Version;

/** The page of one version of a schedule, with each figure's evidence. */
public record ScheduleSheet(
        Schedule schedule,
        List<FiledVersion> versions,
        FiledVersion filed,
        Transcripts transcripts,
        Form form,
        List<Message> messages) {

    public Version version() {
        return filed.version();
    }

    public static String effective(Version version) {
        return version.effective() == null ? "Start not known" : "From " + Wording.day(version.effective());
    }

    public String address(FiledVersion other) {
        return "/tariff"
                + Form.EMPTY
                        .with("tariff", schedule.id())
                        .with("version", other.version().id())
                        .query();
    }

    /** By the clause that they belong to, with the charges first. */
    public Map<String, List<FiledFigure>> figures() {
        return filed.figures().stream()
                .sorted(Comparator.comparing(figure -> !figure.path().startsWith("charges.")))
                .collect(Collectors.groupingBy(
                        figure -> Titles.of(figure.clause()), LinkedHashMap::new, Collectors.toList()));
    }

    public long count(Evidence evidence) {
        return filed.figures().stream()
                .filter(figure -> figure.citation().evidence() == evidence)
                .count();
    }

    public List<Transcripts.Row> excerpt(FiledFigure figure) {
        return transcripts.excerpt(version().utility(), figure.citation(), figure.text(), 0);
    }

    public List<Provisions.Remark> terms() {
        return Stream.concat(version().provisions().notes().stream(), version().provisions().terms().stream())
                .toList();
    }

    /** The version's own document first, and then any other that a figure cites. */
    public List<Utility.Source> sources() {
        return Stream.concat(
                        Stream.of(version().source()),
                        filed.figures().stream().map(figure -> figure.citation().source()))
                .distinct()
                .flatMap(id -> Stream.ofNullable(version().utility().sources().get(id)))
                .toList();
    }
}
