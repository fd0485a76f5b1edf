package org.rebill.cli.internal.view;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterators;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.cli.internal.text.TextWriter;
import org.rebill.engine.Citation;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.base.Working;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.measure.Prices;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Schedule;

/** The bills of a run, and its refusals. Outcomes are taken once, as they are written. */
public record BillsView(List<Request> requests, Iterator<Outcome> outcomes, Prices prices, boolean explain)
        implements View {
    static final List<String> COLUMNS =
            List.of("account", "tariff", "version", "from", "to", "kwh", "billing_kw", "total", "gross", "notes");

    public Stream<Outcome> stream() {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(outcomes, 0), false);
    }

    @Override
    public void text(TextWriter out, Transcripts transcripts) {
        BillText bills = new BillText(out, requests.size() > 1);
        ReplaySummary summary = new ReplaySummary(requests);
        while (outcomes.hasNext()) {
            Outcome outcome = outcomes.next();
            summary.add(outcome);
            PricedBill bill = outcome.bill();
            if (bill == null) continue;
            bills.write(outcome.request().account(), bill);
            if (requests.size() == 1) bills.writeSources();
            if (explain) WorkingText.write(bill, transcripts, out);
        }
        if (requests.size() <= 1) return;
        bills.writeSources();
        summary.write(out);
    }

    @Override
    public Stream<Schedule> schedules() {
        return requests.stream().map(Request::schedule).filter(Objects::nonNull);
    }

    @Override
    public void csv(Writer out) throws IOException {
        Grid.csvRow(COLUMNS, out);
        while (outcomes.hasNext()) {
            Outcome outcome = outcomes.next();
            if (outcome.bill() != null) Grid.csvRow(row(outcome), out);
        }
    }

    /** A refused bill leaves its figures empty. */
    static List<String> row(Outcome outcome) {
        Request request = outcome.request();
        PricedBill bill = outcome.bill();
        if (bill == null)
            return List.of(
                    request.account(),
                    request.schedule() == null ? "" : request.schedule().id(),
                    "",
                    Objects.toString(request.from(), ""),
                    Objects.toString(request.to(), ""),
                    "",
                    "",
                    "",
                    "",
                    "");
        List<String> cells = new ArrayList<>(COLUMNS.size());
        cells.add(request.account());
        cells.addAll(period(bill));
        Collections.addAll(cells, figures(bill));
        cells.add(notes(bill));
        return cells;
    }

    static List<String> period(PricedBill bill) {
        return List.of(
                bill.tariffId(),
                bill.versionId(),
                bill.from().toString(),
                bill.to().toString());
    }

    /** Plain decimals, or empty. */
    static String[] figures(PricedBill bill) {
        return new String[] {
            plain(bill.kwh()),
            plain(bill.billingKw()),
            bill.total().toPlainString(),
            bill.gross().map(BigDecimal::toPlainString).orElse("")
        };
    }

    static String notes(PricedBill bill) {
        return bill.notes().stream().map(Note::text).collect(Collectors.joining(" "));
    }

    private static String plain(@Nullable Exact number) {
        return number == null ? "" : number.toPlain();
    }

    @Override
    public void json(Supplier<Provenance> provenance, Writer out) throws IOException {
        // Filled while the bills are written, which comes first.
        List<Json> refusals = new ArrayList<>();
        Iterable<Json> bills = () -> stream()
                .<Json>mapMulti((outcome, billed) -> {
                    if (outcome.bill() == null) refusals.add(refusal(outcome));
                    else billed.accept(bill(outcome, explain));
                })
                .iterator();
        Json.document(provenance.get(), new Json().with("bills", bills).with("refusals", refusals), out);
    }

    static Json bill(Outcome outcome, boolean explain) {
        PricedBill bill = requireNonNull(outcome.bill());
        Json json = new Json()
                .with("account", outcome.request().account())
                .with("tariff", bill.tariffId())
                .with("version", bill.versionId())
                .with("from", bill.from())
                .with("to", bill.to())
                .with("kwh", bill.kwh())
                .with("billing_kw", bill.billingKw())
                .with("total", bill.total())
                .with("gross", bill.gross().orElse(null))
                .with("inferred", bill.inferred())
                .with("inputs", bill.inputs())
                .with("readings", bill.readings())
                .with(
                        "lines",
                        bill.lines().stream().map(line -> line(line, explain)).toList())
                .with(
                        "inferences",
                        bill.inferences().stream()
                                .map(inference -> new Json()
                                        .with("what", inference.what())
                                        .with("citation", citation(inference.citation())))
                                .toList())
                .with(
                        "notes",
                        bill.notes().stream()
                                .map(note ->
                                        new Json().with("code", note.code()).with("text", note.text()))
                                .toList());
        return bill.currency().equals(Currency.DOLLARS)
                ? json
                : json.with("currency", bill.currency().code());
    }

    private static Json line(Line line, boolean explain) {
        return new Json()
                .with("id", line.id())
                .with("label", line.label())
                .with("version", line.versionId())
                .with("from", line.span().from())
                .with("to", line.span().to())
                .with("quantity", line.quantity())
                .with("unit", line.unit())
                .with("price", line.price())
                .with("exact", line.step().value().toFraction())
                .with("amount", line.amount())
                .with("citation", citation(line.citation()))
                .with(
                        "blocks",
                        line.blocks().stream()
                                .map(block -> new Json()
                                        .with("quantity", block.quantity())
                                        .with("price", block.price())
                                        .with("flat", block.flat())
                                        .with("exact", block.amount().toFraction()))
                                .toList())
                .with(
                        "working",
                        explain
                                ? line.working().stream()
                                        .map(BillsView::working)
                                        .toList()
                                : null);
    }

    private static Json working(Working step) {
        return new Json()
                .with("label", step.label())
                .with("arithmetic", step.arithmetic())
                .with("result", step.result().toFraction())
                .with(
                        "figures",
                        step.figures().stream()
                                .map(figure -> new Json()
                                        .with("name", figure.name())
                                        .with("value", figure.text())
                                        .with("citation", citation(figure.citation())))
                                .toList());
    }

    private static Json citation(Citation citation) {
        return new Json()
                .with("source", citation.source())
                .with("sheet", citation.sheet())
                .with("section", citation.section())
                .with("line", citation.line())
                .with("evidence", Spelling.of(citation.evidence()))
                .with("as", citation.spelling())
                .with("why", citation.why());
    }

    static Json refusal(Outcome outcome) {
        Fault problem = requireNonNull(outcome.problem());
        return new Json()
                .with("account", outcome.request().account())
                .with("from", outcome.request().from())
                .with("to", outcome.request().to())
                .with("code", problem.code())
                .with("file", problem.file())
                .with("line", problem.line())
                .with("cause", problem.cause())
                .with("remedy", problem.remedy());
    }
}
