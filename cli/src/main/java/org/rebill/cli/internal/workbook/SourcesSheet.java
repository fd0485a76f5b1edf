package org.rebill.cli.internal.workbook;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.Citation;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.tariff.Version;

/** Each figure of a tariff that the bills read, once, with its citation. To change one here changes every bill. */
final class SourcesSheet {
    static final String NAME = "Sources";

    private static final Column VERSION = Column.text("Version", 14);
    private static final Column FIGURE = Column.text("Figure", 40);
    private static final Column VALUE = Column.number("Value");
    private static final Column SOURCE = Column.text("Source", 60);
    private static final Column EVIDENCE = Column.text("Evidence", 44);

    private record Key(String schedule, String version, Figure figure) {}

    private final Sheet sheet;
    private final Map<Key, Formula> cells = new HashMap<>();

    SourcesSheet(Book book) throws IOException {
        sheet = book.table(NAME, 0, Column.SCHEDULE, VERSION, FIGURE, VALUE, SOURCE, EVIDENCE);
    }

    Formula cell(String schedule, Version version, Figure figure) {
        return cells.computeIfAbsent(new Key(schedule, version.id(), figure), unused -> {
            Citation citation = figure.citation();
            String evidence = Wording.evidence(citation);
            return sheet.row()
                    .text(Column.SCHEDULE, schedule)
                    .text(VERSION, version.id())
                    .text(FIGURE, figure.name())
                    .text(SOURCE, Wording.place(citation, version.utility()))
                    .text(EVIDENCE, evidence.isEmpty() && !citation.place().isEmpty() ? "printed" : evidence)
                    .put(VALUE, Formula.of(figure.value()), Style.of(figure).as(Style.Look.INPUT));
        });
    }
}
