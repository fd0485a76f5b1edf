package org.rebill.cli.internal.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rebill.engine.Note;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.replay.Outcome;

/** One self-contained HTML file. The template escapes every value. */
public final class Page {
    private static final int MOST_BILLS = 300;
    private static final int MOST_ROWS = 1000;
    private static final Pattern FIGURE = Pattern.compile("[-+$]?[\\d,.]+%?|\\d{4}-\\d\\d-\\d\\d");

    private final String title;
    private final List<Json> facts = new ArrayList<>();
    private final List<Json> sections = new ArrayList<>();
    private int loadCharts;

    Page(String title) {
        this.title = title;
    }

    private static String heading(String name) {
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1).replace('_', ' ');
    }

    void fact(String name, String value) {
        facts.add(new Json().with("name", heading(name)).with("value", value));
    }

    void table(String name, Grid grid) {
        if (grid.rows().isEmpty()) return;
        sections.add(new Json()
                .with("heading", heading(name))
                .with("table", cells(grid))
                .with(
                        "remark",
                        grid.rows().size() > MOST_ROWS
                                ? "The first " + MOST_ROWS + " of "
                                        + grid.rows().size() + " rows. CSV and JSON hold them all."
                                : null));
    }

    private static Json cells(Grid grid) {
        boolean[] figures = new boolean[grid.header().size()];
        for (int i = 0; i < figures.length; i++) figures[i] = isFigures(grid, i);
        List<Json> header = IntStream.range(0, figures.length)
                .mapToObj(i ->
                        new Json().with("text", heading(grid.header().get(i))).with("figure", figures[i]))
                .toList();
        return new Json()
                .with("header", header)
                .with(
                        "rows",
                        grid.rows().stream()
                                .limit(MOST_ROWS)
                                .map(row -> new Json()
                                        .with(
                                                "cells",
                                                IntStream.range(0, row.size())
                                                        .mapToObj(i -> new Json()
                                                                .with("text", row.get(i))
                                                                .with("figure", figures[i]))
                                                        .toList()))
                                .toList());
    }

    private static boolean isFigures(Grid grid, int column) {
        return grid.rows().stream()
                .map(row -> row.get(column))
                .allMatch(cell -> cell.isEmpty() || FIGURE.matcher(cell).matches());
    }

    void chart(Json chart) {
        sections.add(new Json().with("chart", chart));
    }

    void refusals(List<Outcome> outcomes) {
        table(
                "Refused",
                new Grid(
                        List.of("account", "why"),
                        outcomes.stream()
                                .filter(outcome -> outcome.problem() != null)
                                .map(outcome -> List.of(outcome.request().account(), String.valueOf(outcome.problem())))
                                .toList()));
    }

    void bills(List<Outcome> outcomes, Function<Outcome, String> remark) {
        if (outcomes.size() > MOST_BILLS)
            sections.add(new Json()
                    .with(
                            "remark",
                            "The first " + MOST_BILLS + " of " + outcomes.size()
                                    + " bills follow in full. JSON holds them all."));
        for (Outcome outcome : outcomes.subList(0, Math.min(MOST_BILLS, outcomes.size()))) {
            PricedBill bill = requireNonNull(outcome.bill());
            List<List<String>> rows = new ArrayList<>();
            bill.lines()
                    .forEach(line -> rows.add(List.of(
                            line.label() + (line.span().equals(bill.span()) ? "" : ", " + line.span()),
                            Invoices.detail(line),
                            Invoices.money(line.amount()),
                            line.citation().place())));
            rows.add(List.of(
                    "Total", bill.inferred() ? "inferred" : "", Invoices.money(bill.total(), bill.currency()), ""));
            PricedBill.Late late = bill.late();
            if (late != null)
                rows.add(List.of(
                        "Gross, after " + late.terms().afterDays().text() + " days",
                        late.inferred() ? "inferred" : "",
                        Invoices.money(late.amount(), bill.currency()),
                        late.terms().percent().citation().place()));
            String account = outcome.request().account();
            sections.add(new Json()
                    .with("heading", (account.isEmpty() ? "" : account + ", ") + bill.span())
                    .with(
                            "remark",
                            bill.schedule().latest().utility().name() + ": "
                                    + bill.schedule().title() + " (" + bill.tariffId() + ", version " + bill.versionId()
                                    + "). " + remark.apply(outcome))
                    .with("table", cells(new Grid(List.of("charge", "quantity", "amount", "citation"), rows)))
                    .with(
                            "notes",
                            Stream.concat(
                                            bill.notes().stream().map(Note::text),
                                            bill.inferences().stream()
                                                    .map(used -> "Inferred: " + used.what() + " ("
                                                            + Invoices.cited(used.citation()) + ")"))
                                    .toList()));
            if (outcome.request().meter() != null && loadCharts++ < Charts.MOST)
                Charts.load(bill, outcome.request().meter().get()).ifPresent(this::chart);
            sections.add(new Json()
                    .with(
                            "working",
                            String.join("\n", Invoices.explanation(bill))
                                    .stripTrailing()
                                    .replaceFirst("^\n", "")));
        }
    }

    public void write(Provenance provenance, Writer out) throws IOException {
        sections.add(new Json()
                .with("heading", "How this was made")
                .with("remark", "rebill " + provenance.release() + ": " + String.join(" ", provenance.arguments()))
                .with(
                        "working",
                        provenance.sha256().entrySet().stream()
                                .map(file -> file.getValue() + "  " + file.getKey())
                                .collect(Collectors.joining("\n", "SHA-256\n", ""))));
        try (Reader template = new InputStreamReader(
                requireNonNull(Page.class.getResourceAsStream("/org/rebill/cli/page.mustache")), UTF_8)) {
            out.write(Mustache.compiler()
                    .compile(template)
                    .execute(Json.plain(
                            new Json().with("title", title).with("facts", facts).with("sections", sections))));
        }
    }
}
