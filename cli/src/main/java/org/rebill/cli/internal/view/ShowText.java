package org.rebill.cli.internal.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.archive.internal.read.FiledFigure;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.cli.internal.text.Style;
import org.rebill.cli.internal.text.Table;
import org.rebill.cli.internal.text.TextWriter;
import org.rebill.engine.Citation;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Provisions;
import org.rebill.engine.internal.tariff.Reading;
import org.rebill.engine.internal.tariff.Utility;
import org.rebill.engine.internal.tariff.Version;

/** One version of a tariff as text. Its own source is named once; a citation of any other has that one's title. */
record ShowText(Tables tables, FiledVersion filed, Transcripts transcripts, TextWriter out) {
    void write() {
        Version version = filed.version();
        out.heading(version.title());
        out.facts(2, facts());
        figures().write("Figures", out);
        charges().write("Charges", out);
        tables.grid("inputs").table().write("Inputs", out);
        tables.grid("account_inputs").table().write("Account inputs", out);
        if (!version.readings().isEmpty()) out.heading("Interpretations");
        version.readings().values().forEach(this::interpretation);
        Table fees = new Table().text("Fee", "For --fee", "Its number is");
        tables.grid("fees").only("label", "id", "number").rows().forEach(row -> fees.row(Style.PLAIN, row));
        fees.write("Fees", out);
        List<Provisions.Remark> terms = Stream.concat(
                        version.provisions().notes().stream(), version.provisions().terms().stream())
                .toList();
        if (!terms.isEmpty()) out.heading("Terms");
        for (Provisions.Remark term : terms) {
            String place = place(term.citation());
            out.item("  - ", term.text() + (place.isEmpty() ? "" : " (" + place + ")"));
            WorkingText.quote(transcripts, utility(), term.citation(), "", 6, out);
        }
    }

    private Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>(tables.labelledFacts());
        facts.remove("Title");
        Utility.Source source = utility().sources().get(filed.version().source());
        if (source != null && !source.title().isEmpty())
            facts.put(
                    "Source",
                    source.title()
                            + (source.caseNumber().isEmpty() ? "" : ", case " + source.caseNumber())
                            + (source.url().isEmpty() ? "" : ", " + source.url()));
        return facts;
    }

    private Table figures() {
        Table table = new Table().text("Figure").numbers("Value").text("Where");
        for (FiledFigure figure : filed.figures()) {
            table.row(
                    Wording.label(figure.title()),
                    figure.value() == null ? figure.text() : Wording.figure(figure.text()),
                    place(figure.citation()));
            addEvidence(figure.citation(), figure.text(), table);
        }
        return table;
    }

    private Table charges() {
        Table table = new Table().text("Charge", "Line in a case", "Where");
        for (Charge charge : filed.version().charges()) {
            table.row(charge.label(), charge.id(), place(charge.citation()));
            addEvidence(charge.citation(), "", table);
        }
        return table;
    }

    private void addEvidence(Citation citation, String figure, Table table) {
        String evidence = Wording.evidence(citation);
        if (!evidence.isEmpty()) table.aside(text -> text.paragraph(6, evidence, Style.CAUTION));
        table.aside(text -> WorkingText.quote(transcripts, utility(), citation, figure, 6, text));
    }

    private void interpretation(Reading reading) {
        out.item(
                "  " + reading.name() + ": ",
                String.join(
                        ", ",
                        reading.options().stream()
                                .map(option -> option.equals(reading.standard()) ? option + " (the default)" : option)
                                .toList()));
        if (!reading.why().isEmpty()) out.paragraph(6, reading.why(), Style.QUIET);
    }

    private String place(Citation citation) {
        String own = filed.version().source() + ", ";
        return citation.place().startsWith(own)
                ? citation.place().substring(own.length())
                : Wording.place(citation, utility());
    }

    private Utility utility() {
        return filed.version().utility();
    }
}
