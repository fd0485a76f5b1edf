package org.rebill.cli.internal.page;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.cli.internal.gate.Passage;
import org.rebill.cli.internal.text.Text;
import org.rebill.cli.internal.view.AuditView;
import org.rebill.cli.internal.view.BillsView;
import org.rebill.cli.internal.view.Comparison;
import org.rebill.cli.internal.view.HistoryView;
import org.rebill.cli.internal.view.Presentation;
import org.rebill.cli.internal.view.Provenance;
import org.rebill.cli.internal.view.ReadsView;
import org.rebill.cli.internal.view.Tables;
import org.rebill.cli.internal.view.VersionView;
import org.rebill.cli.internal.view.View;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.replay.Request;
import org.rebill.golden.internal.Impact;

/** Writes a result as one HTML file. The templates escape every value. */
public final class Pages {
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(ContentType.Html);

    private Pages() {}

    public static void write(View view, Presentation presentation, Writer out) throws IOException {
        Transcripts transcripts = presentation.transcripts();
        if (view instanceof AuditView audit) {
            String title = "Audit report" + (presentation.client().isEmpty() ? "" : " for " + presentation.client());
            render("audit", AuditPage.of(audit, presentation), title, presentation, out);
        } else if (view instanceof BillsView bills) {
            ReplayPage page = ReplayPage.of(bills, transcripts);
            if (bills.requests().size() == 1 && !page.invoices().isEmpty()) {
                Invoice invoice = page.invoices().rows().get(0);
                render("bill", invoice, "Electric bill, " + invoice.period(), presentation, out);
            } else render("replay", page, "Bills replayed", presentation, out);
        } else if (view instanceof Comparison comparison) {
            render("compare", ComparePage.of(comparison), "Schedules compared", presentation, out);
        } else if (view instanceof HistoryView history) {
            render(
                    "history",
                    HistoryPage.of(history),
                    "History of " + history.schedule().title(),
                    presentation,
                    out);
        } else if (view instanceof VersionView version) {
            render(
                    "version",
                    VersionPage.of(version, transcripts),
                    version.filed().version().title(),
                    presentation,
                    out);
        } else {
            TablesPage page = view instanceof ReadsView reads ? TablesPage.of(reads) : TablesPage.of((Tables) view);
            render("tables", page, page.title(), presentation, out);
        }
    }

    public static void write(Impact impact, List<Passage> passages, boolean ofCases, Provenance provenance, Writer out)
            throws IOException {
        render(
                "diff",
                DiffPage.of(impact, passages, ofCases),
                "A change of tariff",
                new Presentation(() -> provenance, Transcripts.NONE, "", null),
                out);
    }

    private static void render(String template, Object page, String title, Presentation presentation, Writer out)
            throws IOException {
        StringOutput html = new StringOutput();
        TEMPLATES.render(
                "report/" + template + ".jte", Map.of("frame", Frame.of(title, presentation), "page", page), html);
        // A character that reverses the direction of text could turn an amount about.
        for (String line : html.toString().replace('\t', ' ').lines().toList()) {
            if (!line.isBlank()) out.write(Text.plain(line.strip()) + "\n");
        }
    }

    /** Empty for a row whose dates could not be read. */
    static String period(Request row) {
        return row.from() == null || row.to() == null || row.to().isBefore(row.from())
                ? ""
                : Wording.days(new Span(row.from(), row.to()));
    }
}
