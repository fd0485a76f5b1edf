package org.rebill.cli.internal.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.catalog.Search;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.cli.internal.view.Tenures;
import org.rebill.engine.Problem;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Utility;
import org.rebill.engine.internal.tariff.Version;

/** The archive: its utilities, one utility's schedules, and one schedule. Each page reads only what it shows. */
public final class ArchiveRoutes {
    private static final int MOST_SUGGESTED = 20;

    private final Runner runner;
    private final Transcripts transcripts;

    private final TitleIndex index;

    public record UtilityRow(String name, int schedules, String address) {}

    /** {@code schedules} are those that the words find, and none until there are words. */
    public record Utilities(Form form, Paged<UtilityRow> rows, Paged<TitleIndex.Entry> schedules) {}

    public record ScheduleRow(Schedule schedule, Version version, String status, String address) {}

    /** {@code messages} are of the schedules that cannot be read. */
    public record Schedules(Utility utility, Form form, Paged<ScheduleRow> rows, List<Message> messages) {}

    ArchiveRoutes(Runner runner, Transcripts transcripts) {
        this.runner = runner;
        this.transcripts = transcripts;
        index = new TitleIndex(runner.commands()::catalog);
    }

    void addTo(RoutesConfig routes) {
        routes.get("/tariffs", this::utilities);
        routes.get("/utility", this::schedules);
        routes.get("/tariff", this::schedule);
        routes.get("/history", this::history);
        routes.get("/suggestions", this::suggestions);
    }

    public static String address(String page, Schedule schedule) {
        return page + Form.EMPTY.with("tariff", schedule.id()).query();
    }

    public static String address(TitleIndex.Entry schedule) {
        return "/tariff" + Form.EMPTY.with("tariff", schedule.id()).query();
    }

    public static String address(Utility utility) {
        return "/utility" + Form.EMPTY.with("id", utility.id()).query();
    }

    private void utilities(Context request) {
        Form form = Form.of(request.queryParamMap());
        List<String> words = Search.words(form.get("words"));
        List<TitleIndex.Utility> all = index.utilities(words);
        List<UtilityRow> utilities = all.stream()
                .filter(utility -> Search.hasAll(utility.id() + " " + utility.name(), words))
                .map(utility -> new UtilityRow(
                        utility.name(),
                        utility.schedules().size(),
                        "/utility" + Form.EMPTY.with("id", utility.id()).query()))
                .toList();
        List<TitleIndex.Entry> schedules =
                words.isEmpty() ? List.of() : TitleIndex.schedules(all, words).toList();
        Replies.show(request, "utilities", new Utilities(form, Paged.of(utilities, form), Paged.of(schedules, form)));
    }

    private void schedules(Context request) {
        Form form = Form.of(request.queryParamMap());
        Catalog catalog = runner.commands().catalog();
        List<String> ids = catalog.idsOf(form.get("id"));
        if (ids.isEmpty()) throw new NotFoundResponse();
        // On every core at once, since a utility may have hundreds.
        catalog.soundAmong(ids);
        Utility utility = catalog.utilityOf(ids.get(0));
        LocalDate on = form.get("on").isEmpty() ? null : runner.commands().date(form.get("on"));
        List<ScheduleRow> rows = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (String id : ids) {
            try {
                Schedule schedule = catalog.find(id);
                Version version = on == null ? schedule.latest() : schedule.nearest(on);
                if (on != null && !schedule.isInForce(version, on)) continue;
                rows.add(new ScheduleRow(
                        schedule,
                        version,
                        Tenures.status(schedule, filed(catalog, schedule, version.id())),
                        address("/tariff", schedule) + (on == null ? "" : "&on=" + on)));
            } catch (RefusalException e) {
                // One that had not been issued by --known-on is simply not there yet.
                if (!Fault.first(e).code().equals(Spelling.of(Reason.NO_VERSION))) problems.addAll(e.problems());
            }
        }
        Replies.show(
                request,
                "schedules",
                new Schedules(utility, form, Paged.of(rows, form), runner.messages(problems, Links.NONE)));
    }

    private static FiledVersion filed(Catalog catalog, Schedule schedule, String versionId) {
        return catalog.filed(schedule).stream()
                .filter(filed -> filed.version().id().equals(versionId))
                .findFirst()
                .orElseThrow(NotFoundResponse::new);
    }

    private void schedule(Context request) {
        Form form = Form.of(request.queryParamMap());
        Catalog catalog = runner.commands().catalog();
        Schedule schedule = catalog.find(form.get("tariff"));
        String shown = form.get("version").isEmpty() ? schedule.latest().id() : form.get("version");
        List<Message> messages = List.of();
        if (!form.get("on").isEmpty()) {
            try {
                shown = schedule.on(runner.commands().date(form.get("on"))).id();
            } catch (RefusalException e) {
                messages = List.of(Message.of(
                        Fault.first(e).cause() + ".",
                        "Choose another day, or one of the versions above. The latest is shown."));
            }
        }
        Replies.show(
                request,
                "schedule",
                new ScheduleSheet(
                        schedule,
                        catalog.filed(schedule),
                        filed(catalog, schedule, shown),
                        transcripts,
                        form,
                        messages));
    }

    private void history(Context request) throws IOException {
        Schedule schedule = runner.commands()
                .catalog()
                .find(Form.of(request.queryParamMap()).get("tariff"));
        byte[] report = runner.write(List.of("history", schedule.id()), Map.of(), Download.REPORT);
        request.header(Guard.POLICY_HEADER, Guard.REPORT_POLICY)
                .contentType("text/html; charset=utf-8")
                .result(report);
    }

    private void suggestions(Context request) {
        Form form = Form.of(request.queryParamMap());
        List<String> words = Search.words(form.get("words"));
        Replies.show(
                request,
                "suggestions",
                TitleIndex.schedules(index.utilities(words), words)
                        .limit(MOST_SUGGESTED)
                        .toList());
    }

    /** Empty if there is no such schedule, or it cannot be read. */
    static Stream<Schedule> sound(Catalog catalog, String id) {
        try {
            return Stream.of(catalog.find(id));
        } catch (RefusalException e) {
            return Stream.of();
        }
    }
}
