package org.rebill.cli.internal.page;

import java.util.ArrayList;
import java.util.List;
import org.rebill.cli.internal.view.LedgerRows;
import org.rebill.cli.internal.view.ReadsView;
import org.rebill.cli.internal.view.Tables;
import org.rebill.meter.internal.source.Ledger;

/** Facts and plain tables, for a listing. */
public record TablesPage(String title, List<Section> sections) {
    public record Section(String heading, List<Invoice.Fact> facts, List<Table> tables) {
        static Section of(String heading, Tables view) {
            return new Section(
                    heading,
                    view.facts.entrySet().stream()
                            .map(fact -> new Invoice.Fact(Table.heading(fact.getKey()), fact.getValue()))
                            .toList(),
                    view.tables.entrySet().stream()
                            .map(table -> Table.ofKeys(table.getKey(), table.getValue()))
                            .toList());
        }
    }

    static TablesPage of(Tables view) {
        return new TablesPage(view.title, List.of(Section.of("", view)));
    }

    static TablesPage of(ReadsView view) {
        List<Section> sections = new ArrayList<>();
        for (Ledger.Entry file : view.ledger().entries()) {
            List<Invoice.Fact> facts = new ArrayList<>(List.of(new Invoice.Fact("Read as", file.outcome)));
            if (file.rows() > 0) facts.add(new Invoice.Fact("Rows", LedgerRows.rows(file)));
            sections.add(new Section(file.file, facts, List.of(Table.ofKeys("columns", LedgerRows.columns(file)))));
        }
        view.meters()
                .forEach(meter -> sections.add(Section.of(("Meter " + meter.name()).strip(), ReadsView.facts(meter))));
        return new TablesPage("Meter reads", sections);
    }
}
