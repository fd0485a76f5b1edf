package org.rebill.cli.internal.web;

import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.cli.internal.view.AuditView;
import org.rebill.engine.Problem;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.meter.internal.source.Ledger;

/** One set of uploads, with what the user has said of them, and what the last run made of both. */
final class Batch {
    /** Nobody else on this computer can guess it. */
    final String id = UUID.randomUUID().toString();

    private final Runner runner;
    private final Uploads uploads;
    private BatchState state;

    Batch(Runner runner, PrivateFolder folder) {
        this.runner = runner;
        uploads = new Uploads(folder);
        state = new BatchState(
                address(), List.of(), List.of(), Form.EMPTY, List.of(), List.of(), List.of(), refused(List.of()));
    }

    /** A file as it arrives. */
    record Arrival(String name, long bytes, Supplier<InputStream> content) {}

    String address() {
        return "/audit/" + id;
    }

    synchronized BatchState state() {
        return state;
    }

    /** Takes the form and any new files, and runs the command again. */
    synchronized BatchState update(Form form, List<Arrival> arrivals) {
        uploads.assign(form);
        List<String> line = List.of();
        List<String> clashes = new ArrayList<>();
        Commands.Result result;
        try {
            uploads.add(arrivals, clashes::add);
            if (!arrivals.isEmpty()) uploads.ensureUsage();
            if (uploads.all().stream().noneMatch(upload -> upload.purpose() == Uploads.Purpose.USAGE))
                throw Reason.MISSING_INPUT.refusal(
                        "No file holds bills or usage", "Add one, or say which of the files does");
            line = arguments(!AuditForm.pricesOnly(form), form);
            result = arrivals.isEmpty()
                            && line.equals(state.arguments())
                            && state.result().pricedAny()
                    ? state.result()
                    : runner.run(line, uploads.paths());
            if (hasNothingBilled(result.audit())) {
                line = arguments(false, form);
                result = runner.run(line, uploads.paths());
            }
        } catch (RefusalException e) {
            result = refused(e.problems());
        }
        List<ColumnTable> tables = tables(result);
        state = new BatchState(
                address(),
                uploads.all(),
                List.copyOf(clashes),
                form,
                tables,
                schedules(form, tables, result),
                line,
                result);
        return state;
    }

    private static Commands.Result refused(List<Problem> problems) {
        return new Commands.Result(null, List.of(), new Ledger(), List.of(), problems);
    }

    private static boolean hasNothingBilled(@Nullable AuditView audit) {
        return audit != null
                && audit.report().bills().stream()
                        .allMatch(bill ->
                                bill.billed() == null && bill.statedLines().isEmpty());
    }

    private List<String> arguments(boolean auditing, Form form) {
        List<String> line = new ArrayList<>(List.of(auditing ? "audit" : "replay"));
        line.addAll(uploads.arguments(auditing));
        tablesStillHeld()
                .flatMap(table -> table.columns().stream())
                .filter(column -> !form.get(column.field()).isEmpty())
                .map(column -> "--column=" + column.heading() + "=" + form.get(column.field()))
                .distinct()
                .forEach(line::add);
        line.addAll(AuditForm.arguments(auditing, state.schedules(), form));
        return line;
    }

    private Stream<ColumnTable> tablesStillHeld() {
        return state.tables().stream().filter(table -> uploads.all().stream().anyMatch(table::isOf));
    }

    /** A run that stops early does not reach every file. Those keep their tables, so that no correction is lost. */
    private List<ColumnTable> tables(Commands.Result result) {
        List<ColumnTable> read = ColumnTable.of(result.ledger());
        if (result.problems().isEmpty()) return read;
        List<Uploads.Upload> unread = uploads.all().stream()
                .filter(upload -> read.stream().noneMatch(table -> table.isOf(upload)))
                .toList();
        return Stream.concat(
                        read.stream(),
                        state.tables().stream().filter(table -> unread.stream().anyMatch(table::isOf)))
                .toList();
    }

    /** Those whose inputs the page offers. A refused run has no periods, so it has those named so far. */
    private List<Schedule> schedules(Form form, List<ColumnTable> tables, Commands.Result result) {
        List<Schedule> billed = result.outcomes().stream()
                .flatMap(outcome -> Stream.ofNullable(outcome.request().schedule()))
                .distinct()
                .toList();
        if (!billed.isEmpty()) return billed;
        Catalog catalog = runner.commands().catalog();
        Stream<String> named = tables.stream()
                .flatMap(table -> table.columns().stream())
                .filter(column -> List.of(column.role(), form.get(column.field()), Spelling.fold(column.heading()))
                        .contains("tariff"))
                .flatMap(column -> column.samples().stream());
        Stream<String> earlier = state.schedules().stream().map(Schedule::id);
        return Stream.of(Stream.of(form.get("tariff")), named, earlier)
                .flatMap(ids -> ids)
                .filter(id -> !id.isEmpty())
                .flatMap(id -> ArchiveRoutes.sound(catalog, id))
                .distinct()
                .toList();
    }

    synchronized byte[] write(Download download) throws IOException {
        if (!state.result().pricedAny()) throw new NotFoundResponse();
        return runner.write(state.arguments(), uploads.paths(), download);
    }

    synchronized void delete() {
        uploads.delete();
    }
}
