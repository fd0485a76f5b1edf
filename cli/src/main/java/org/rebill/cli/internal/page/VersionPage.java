package org.rebill.cli.internal.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.archive.internal.read.FiledFigure;
import org.rebill.cli.internal.view.VersionView;
import org.rebill.engine.internal.tariff.Version;

/** One version of a schedule, with the evidence for each figure. */
public record VersionPage(
        String utility, String title, List<Invoice.Fact> facts, List<Clause> clauses, List<Table> tables) {
    public record Clause(String label, List<Figure> figures) {}

    public record Figure(String name, Cite cite) {}

    static VersionPage of(VersionView view, Transcripts transcripts) {
        Version version = view.filed().version();
        Map<String, List<Figure>> byClause = new LinkedHashMap<>();
        for (FiledFigure figure : view.filed().figures())
            byClause.computeIfAbsent(figure.clause(), unused -> new ArrayList<>())
                    .add(new Figure(
                            figure.name(), Cite.of(figure.text(), figure.citation(), version.utility(), transcripts)));
        TablesPage.Section rest = TablesPage.Section.of("", view.tables());
        return new VersionPage(
                version.utility().name(),
                version.title(),
                rest.facts().stream()
                        .filter(fact -> !fact.name().matches("Title|Utility"))
                        .toList(),
                byClause.entrySet().stream()
                        .map(clause -> new Clause(clause.getKey(), clause.getValue()))
                        .toList(),
                rest.tables().stream()
                        .filter(table -> !table.title().equals("Figures"))
                        .toList());
    }
}
