package org.rebill.meter.internal.period;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.measure.Cycles;
import org.rebill.engine.internal.measure.Flaw;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.measure.Timeline;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.meter.internal.series.MeterLog;
import org.rebill.meter.internal.table.Stamp;

/** Cuts one meter's reads into the periods to bill. */
final class ReadPeriods {
    /** What the periods need of the reads, so that the reads themselves can be let go. */
    record Outline(Timeline timeline, Map<Integer, Map<String, String>> longReads, List<Flaw> flaws) {
        static Outline of(Reads reads) {
            Timeline timeline = reads.timeline();
            if (timeline.seconds() < 2 * Stamp.DAY)
                return new Outline(Timeline.of(new long[] {reads.firstStart(), reads.lastEnd()}), Map.of(), List.of());
            Map<Integer, Map<String, String>> totals = new LinkedHashMap<>();
            for (int slot = 0; slot < timeline.count(); slot++) {
                Map<String, String> own = new LinkedHashMap<>(Map.of(
                        InputNames.KWH,
                        reads.energy(Reads.Channel.DELIVERED, slot).toPlain()));
                if (reads.has(Reads.Channel.RECEIVED))
                    own.put(
                            InputNames.KWH_EXPORTED,
                            reads.energy(Reads.Channel.RECEIVED, slot).toPlain());
                totals.put(slot, own);
            }
            return new Outline(timeline, totals, reads.flaws());
        }
    }

    private final MeterLog meter;
    private final RunInputs run;
    private final Accounts accounts;
    private final Consumer<String> notes;
    private final String owner;
    private final ZoneId zone;

    ReadPeriods(MeterLog meter, RunInputs run, Accounts accounts, Consumer<String> notes) {
        this.meter = meter;
        this.run = run;
        this.accounts = accounts;
        this.notes = notes;
        owner = meter.id.owner();
        zone = accounts.schedule(owner, accounts.firstDay(owner), "").zone();
    }

    List<Request> of(Outline reads) {
        List<Request> requests = reads.longReads().isEmpty() ? cycles(reads.timeline()) : asBilled(reads);
        if (requests.isEmpty())
            throw Reason.READS.refusal(
                    "The reads cover no whole billing period", "Name the days to bill with --from and --to");
        return requests;
    }

    private LocalDate day(long instant) {
        return LocalDate.ofInstant(Instant.ofEpochSecond(instant), zone);
    }

    private Request request(Span span, Map<String, String> own, List<Note> remarks, @Nullable Fault problem) {
        return new Request(
                meter.name(),
                accounts.schedule(owner, span.to(), ""),
                span.from(),
                span.to(),
                accounts.inputs(owner, span.to(), own),
                own.isEmpty() ? meter : null,
                remarks,
                meter.file.name(),
                0,
                problem);
    }

    private List<Request> cycles(Timeline reads) {
        LocalDate known = accounts.firstDay(owner);
        LocalDate day = requireNonNullElse(run.from(), day(reads.start(0)));
        LocalDate lastDay = requireNonNullElse(run.to(), day(reads.end() - 1));
        // Dates that the user gives are days of service, so they cut a cycle short, and a gap inside them is refused.
        boolean fixedStart = run.from() != null;
        boolean fixedEnd = run.to() != null;
        List<Request> requests = new ArrayList<>();
        for (boolean first = true; !day.isAfter(lastDay); first = false) {
            Schedule opening = accounts.schedule(owner, day.isBefore(known) ? known : day, "");
            Span cycle = Cycles.holding(day, run.readDay() != null ? run.readDay() : Cycles.readDay(opening, day));
            Span span = new Span(
                    first && !fixedStart ? cycle.from() : day,
                    fixedEnd && cycle.to().isAfter(lastDay) ? lastDay : cycle.to());
            day = span.to().plusDays(1);
            if ((!fixedStart && first && span.start(zone) < reads.start(0))
                    || (!fixedEnd && day.isAfter(lastDay) && span.end(zone) > reads.end()))
                notes.accept(span + " is only partly covered by the reads, and is left out.");
            else requests.add(request(span, Map.of(), List.of(), null));
        }
        return requests;
    }

    /** Reads of several days are the utility's own periods, each from the midnight nearest its start. */
    private List<Request> asBilled(Outline reads) {
        List<Request> requests = new ArrayList<>();
        reads.longReads().forEach((slot, totals) -> {
            Span span = new Span(
                    day(reads.timeline().start(slot) + Stamp.DAY / 2),
                    day(reads.timeline().start(slot + 1) - Stamp.DAY / 2));
            if ((run.from() != null && span.from().isBefore(run.from()))
                    || (run.to() != null && span.to().isAfter(run.to()))) return;
            List<Flaw> flaws = reads.flaws().stream()
                    .filter(flaw -> flaw.from() <= slot && slot < flaw.to())
                    .toList();
            Fault problem = flaws.stream()
                    .filter(Flaw::isEmpty)
                    .map(Flaw::problem)
                    .findFirst()
                    .orElse(null);
            if (problem == null && span.days() < 2)
                problem = Reason.READS.problem(
                        "Reads of a day or less are mixed with longer ones",
                        "Keep the billing periods or the intervals, not both");
            requests.add(request(span, totals, flaws.isEmpty() ? List.of() : List.of(Workloads.ESTIMATED), problem));
        });
        return requests;
    }
}
