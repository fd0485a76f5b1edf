package org.rebill.cli.internal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.cli.internal.page.Invoice;
import org.rebill.engine.Problem;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.tariff.Schedule;

/** One bill, from a form. All that was typed is in the address, so nothing is kept. */
public final class BillRoutes {
    private static final Map<String, Message.Piece> ELSEWHERE = Map.of(
            "--set", new Message.Piece("the form", "#form"),
            "--kwh", new Message.Piece("\u201cEnergy used\u201d", "#field-set.kwh"),
            "--kw", new Message.Piece("\u201cMetered demand\u201d", "#field-set.kw"),
            "--reads", new Message.Piece("a file of reads, under Audit bills", "/"),
            "--factors", new Message.Piece("a file of factors, under Audit bills", "/"),
            "--prices", new Message.Piece("a file of prices, under Audit bills", "/"));

    private final Runner runner;
    private final Transcripts transcripts;

    public record Choosing(Form form, List<Message> messages) {
        public Field field() {
            return Field.of(
                    Field.Kind.TARIFF, "--tariff", "Rate schedule", "Type part of its name, and choose from the list.");
        }
    }

    /** {@code invoice} is null until the form gives one. */
    public record Pricing(
            Schedule schedule,
            List<Field.Group> groups,
            Form form,
            List<Message> messages,
            @Nullable Invoice invoice) {}

    BillRoutes(Runner runner, Transcripts transcripts) {
        this.runner = runner;
        this.transcripts = transcripts;
    }

    void addTo(RoutesConfig routes) {
        routes.get("/bill", this::show);
        routes.get("/bill/download/{extension}", this::download);
    }

    private void show(Context request) {
        Form form = Form.of(request.queryParamMap());
        if (form.get("tariff").isEmpty()) {
            Replies.show(request, "choose", new Choosing(form, List.of()));
            return;
        }
        try {
            price(request, runner.commands().catalog().find(form.get("tariff")), form);
        } catch (RefusalException e) {
            Replies.show(
                    request.status(422),
                    "choose",
                    new Choosing(form, runner.messages(e.problems(), new Links("", List.of(), ELSEWHERE))));
        }
    }

    private void price(Context request, Schedule schedule, Form form) {
        List<Field.Group> groups = BillForm.of(schedule);
        List<Field> fields = Field.in(groups);
        List<Problem> problems = List.of();
        PricedBill bill = null;
        if (request.queryParam("from") != null) {
            try {
                Commands.Result result = runner.run(BillForm.arguments(schedule, fields, form), Map.of());
                problems = result.refusals();
                if (problems.isEmpty()) bill = result.outcomes().get(0).bill();
            } catch (RefusalException e) {
                problems = e.problems();
            }
        }
        List<Message> messages = runner.messages(problems, new Links("", fields, ELSEWHERE));
        Replies.show(
                request.status(problems.isEmpty() ? 200 : 422),
                "bill",
                new Pricing(
                        schedule,
                        groups,
                        form,
                        messages,
                        bill == null ? null : Invoice.of("bill", "", bill, null, transcripts)));
    }

    private void download(Context request) throws IOException {
        Download download = Download.of(request.pathParam("extension"));
        Form form = Form.of(request.queryParamMap());
        Schedule schedule = runner.commands().catalog().find(form.get("tariff"));
        List<String> arguments = BillForm.arguments(schedule, Field.in(BillForm.of(schedule)), form);
        download.send(request, "bill", runner.write(arguments, Map.of(), download));
    }
}
