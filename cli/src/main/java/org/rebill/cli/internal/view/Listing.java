package org.rebill.cli.internal.view;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.catalog.Search;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.cli.internal.text.Style;
import org.rebill.cli.internal.text.Table;
import org.rebill.cli.internal.text.TextWriter;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Version;

/** What {@code list} finds. It keeps only rows of text, so a large archive is never in memory whole. */
public final class Listing {
    /** A listing of more schedules than this ends by saying how to narrow it. */
    private static final int LONG = 100;

    private record Row(String tariff, String version, String effective, String title, String status) {}

    private record OfUtility(String name, List<Row> rows, List<Fault> faults) {}

    private final @Nullable LocalDate on;
    private final List<String> words;
    private final List<OfUtility> found;

    /** {@code on} keeps only the versions in force on a day, and {@code words} those with them all in the title. */
    public Listing(Catalog catalog, List<String> utilities, @Nullable LocalDate on, List<String> words) {
        this.on = on;
        this.words = words;
        found = utilities.parallelStream()
                .map(utility -> read(catalog.afresh(), utility))
                .toList();
    }

    private OfUtility read(Catalog catalog, String utility) {
        Problems problems = new Problems();
        List<String> ids = problems.attempt(() -> catalog.idsOf(utility), List.<String>of()).stream()
                .filter(id -> mayMatch(catalog, id))
                .toList();
        List<Row> rows = new ArrayList<>();
        String name = utility;
        for (Schedule schedule : catalog.soundAmong(ids)) {
            name = schedule.latest().utility().name();
            for (FiledVersion filed : catalog.filed(schedule)) {
                Version version = filed.version();
                if ((on == null || schedule.isInForce(version, on)) && Search.hasAll(version.title(), words))
                    rows.add(new Row(
                            schedule.id(),
                            version.id(),
                            Objects.toString(version.effective(), "unknown"),
                            version.title(),
                            Tenures.status(schedule, filed)));
            }
        }
        ids.forEach(id -> problems.attempt(() -> catalog.standing(id)));
        return new OfUtility(name, rows, words.isEmpty() ? catalog.problemsOf(utility) : problems.all());
    }

    /** One whose title cannot be told is read, so that it is reported and not merely missed. */
    private boolean mayMatch(Catalog catalog, String id) {
        if (words.isEmpty()) return true;
        List<String> titles = Search.titles(catalog, id);
        return titles.isEmpty() || titles.stream().anyMatch(title -> Search.hasAll(title, words));
    }

    /** Of the files that could not be listed. */
    public List<Fault> faults() {
        return found.stream().flatMap(utility -> utility.faults.stream()).toList();
    }

    public View view() {
        Tables view = new Tables("Tariffs", List.of());
        view.layout = (out, transcripts) -> write(out);
        return view.add(
                "versions",
                "tariff version effective title status",
                found.stream()
                        .flatMap(utility -> utility.rows.stream())
                        .map(row -> List.of(row.tariff, row.version, row.effective, row.title, row.status)));
    }

    private void write(TextWriter out) {
        List<OfUtility> shown =
                found.stream().filter(utility -> !utility.rows.isEmpty()).toList();
        if (shown.isEmpty())
            out.paragraph("No tariff "
                    + (words.isEmpty()
                            ? on == null ? "can be listed" : "is in force on that day"
                            : (on == null ? "" : "in force on that day ") + "has all those words in its title")
                    + ".");
        shown.forEach(utility -> table(utility.rows).write(utility.name, out));
        long schedules = shown.stream()
                .flatMap(utility -> utility.rows.stream())
                .map(Row::tariff)
                .distinct()
                .count();
        if (schedules <= LONG) return;
        out.gap();
        out.paragraph(Spelling.count(schedules, "schedule")
                + ". To see fewer, give words of a title, --utility NAME or --on DATE.");
    }

    /** A schedule is named once, and a version's date is given only where its name is not that date. */
    private static Table table(List<Row> rows) {
        Table table = new Table().text("Tariff", "Title and versions");
        Row above = null;
        for (Row row : rows) {
            if (above == null || !above.tariff.equals(row.tariff) || !above.title.equals(row.title))
                table.row(row.tariff, row.title);
            String date = row.effective.equals(row.version)
                    ? ""
                    : row.effective.equals("unknown") ? ", date unknown" : ", from " + row.effective;
            table.row(
                    Style.QUIET,
                    List.of("", "  " + row.version + date + (row.status.isEmpty() ? "" : ", " + row.status)));
            above = row;
        }
        return table;
    }
}
