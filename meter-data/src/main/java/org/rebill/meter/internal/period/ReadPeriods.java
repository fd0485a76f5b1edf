package org.rebill.meter.internal.period;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.rebill.meter.internal.series.Assembly;
import org.rebill.meter.internal.series.MeterLog;
import org.rebill.meter.internal.source.Flow;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.table.Stamp;

/** Cuts one meter's reads into the periods to bill: those that its file states, its long reads, and cycles for the rest. */
final class ReadPeriods {
    private static final int HALF_DAY = Stamp.DAY / 2;
    private static final Note FROM_SUMMARY =
            new Note("stated-usage", "The reads do not cover this period, so its kWh are those of the file's summary.");

    /** What the periods need of the reads, so that the reads themselves can be let go. */
    record Outline(
            long start,
            long end,
            List<LongRead> longReads,
            List<MeterSummary.Gap> gaps,
            List<MeterLog.StatedPeriod> billingPeriods,
            long firstExport) {
        static Outline of(Timeline regular) {
            return new Outline(regular.start(0), regular.end(), List.of(), List.of(), List.of(), Long.MAX_VALUE);
        }

        static Outline of(Assembly assembly) {
            Reads reads = assembly.reads();
            Timeline timeline = reads.timeline();
            List<LongRead> longReads = IntStream.range(0, timeline.seconds() < 2 * Stamp.DAY ? 0 : timeline.count())
                    .filter(slot -> timeline.start(slot + 1) - timeline.start(slot) >= 2 * Stamp.DAY - Stamp.HOUR)
                    .mapToObj(slot -> LongRead.of(reads, slot))
                    .toList();
            return new Outline(
                    timeline.start(0),
                    timeline.end(),
                    longReads,
                    reads.flaws().stream()
                            .filter(flaw -> flaw.kind() == Flaw.Kind.GAP)
                            .map(flaw -> new MeterSummary.Gap(timeline.start(flaw.from()), timeline.start(flaw.to())))
                            .toList(),
                    assembly.longReads(),
                    IntStream.range(0, reads.has(Reads.Channel.RECEIVED) ? timeline.count() : 0)
                            .filter(slot ->
                                    reads.energy(Reads.Channel.RECEIVED, slot).signum() > 0)
                            .mapToLong(timeline::start)
                            .findFirst()
                            .orElse(Long.MAX_VALUE));
        }

        /** Whether the reads reach both ends, and lack at most a tenth between them. */
        boolean covers(long from, long to) {
            long missing = gaps.stream()
                    .mapToLong(gap -> Math.max(0, Math.min(to, gap.end()) - Math.max(from, gap.start())))
                    .sum();
            return from >= start && to <= end && missing * 10 <= to - from;
        }
    }

    /** A read of several days, which is one of the utility's own periods. */
    record LongRead(
            long start,
            long end,
            Map<String, String> totals,
            boolean estimated,
            @Nullable Fault problem) {
        static LongRead of(Reads reads, int slot) {
            Map<String, String> totals = new LinkedHashMap<>(Map.of(
                    InputNames.KWH, reads.energy(Reads.Channel.DELIVERED, slot).toPlain()));
            if (reads.has(Reads.Channel.RECEIVED))
                totals.put(
                        InputNames.KWH_EXPORTED,
                        reads.energy(Reads.Channel.RECEIVED, slot).toPlain());
            List<Flaw> flaws = reads.flaws().stream()
                    .filter(flaw -> flaw.from() <= slot && slot < flaw.to())
                    .toList();
            return new LongRead(
                    reads.timeline().start(slot),
                    reads.timeline().start(slot + 1),
                    totals,
                    !flaws.isEmpty(),
                    flaws.stream()
                            .filter(Flaw::isEmpty)
                            .map(Flaw::problem)
                            .findFirst()
                            .orElse(null));
        }
    }

    private final MeterLog meter;
    private final Outline reads;
    private final RunInputs run;
    private final Accounts accounts;
    private final Intake intake;
    private final Consumer<String> notes;
    private final String owner;
    private final ZoneId zone;
    private final List<Request> requests = new ArrayList<>();

    ReadPeriods(
            MeterLog meter, Outline reads, RunInputs run, Accounts accounts, Intake intake, Consumer<String> notes) {
        this.meter = meter;
        this.reads = reads;
        this.run = run;
        this.accounts = accounts;
        this.intake = intake;
        this.notes = notes;
        owner = meter.id.owner();
        zone = accounts.schedule(owner, accounts.firstDay(owner), "").zone();
    }

    /** {@code billed} takes the amount of each period that has one. */
    List<Request> cut(BiConsumer<Request, BigDecimal> billed) {
        Map<Span, LongRead> longReads = new LinkedHashMap<>();
        reads.longReads().forEach(read -> longReads.put(span(read.start(), read.end()), read));
        NavigableMap<LocalDate, Span> taken = new TreeMap<>();
        Set<List<Object>> seen = new HashSet<>();
        for (MeterLog.StatedPeriod period : statedPeriods()) {
            Span span = span(period.start(), period.end());
            if (period.billed() == null && period.kwh() == null && taken.containsKey(span.from())) continue;
            if (!seen.add(List.of(span, Optional.ofNullable(period.kwh()), Optional.ofNullable(period.billed()))))
                continue;
            LongRead own = longReads.get(span);
            // A summary that is cut otherwise than the long reads only checks them.
            if (own == null
                    && reads.longReads().stream()
                            .anyMatch(read -> read.problem() == null
                                    && read.start() + HALF_DAY < period.end()
                                    && period.start() + HALF_DAY < read.end())) continue;
            taken.put(span.from(), span);
            if (!isWanted(span)) continue;
            requests.add((own != null ? of(span, own) : of(span, period))
                    .at(period.file().name(), period.line()));
            if (period.billed() != null) billed.accept(requests.get(requests.size() - 1), period.billed());
        }
        longReads.forEach((span, read) -> {
            Map.Entry<LocalDate, Span> before = taken.floorEntry(span.to());
            if (before != null && !before.getValue().to().isBefore(span.from())) return;
            taken.put(span.from(), span);
            if (isWanted(span)) requests.add(of(span, read));
        });
        if (taken.isEmpty()) cycles(reads.start(), reads.end(), run.from(), run.to());
        else cyclesAround(taken.values());
        if (requests.isEmpty())
            throw Reason.READS.refusal(
                    "The reads cover no whole billing period", "Name the days to bill with --from and --to");
        requests.sort(Comparator.comparing(request -> requireNonNull(request.from())));
        return requests;
    }

    /** --read-day outranks them, and so do --from and --to unless they hold one whole. */
    private List<MeterLog.StatedPeriod> statedPeriods() {
        List<MeterLog.StatedPeriod> stated = Stream.concat(meter.periods.stream(), reads.billingPeriods().stream())
                .filter(period -> period.end() - period.start() >= 2L * Stamp.DAY)
                .toList();
        boolean recut = run.readDay() != null
                || stated.stream().noneMatch(period -> isWanted(span(period.start(), period.end())));
        return recut && reads.longReads().isEmpty() ? List.of() : stated;
    }

    private boolean isWanted(Span span) {
        return (run.from() == null || !span.from().isBefore(run.from()))
                && (run.to() == null || !span.to().isAfter(run.to()));
    }

    private LocalDate day(long instant) {
        return LocalDate.ofInstant(Instant.ofEpochSecond(instant), zone);
    }

    /** From the midnight nearest its start to that nearest its end. */
    private Span span(long start, long end) {
        return new Span(day(start + HALF_DAY), day(end - HALF_DAY));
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

    private Request of(Span span, LongRead read) {
        return request(
                span, read.totals(), read.estimated() ? List.of(Workloads.ESTIMATED) : List.of(), read.problem());
    }

    private Request of(Span span, MeterLog.StatedPeriod period) {
        BigDecimal kwh = period.kwh();
        if (kwh == null || reads.covers(span.start(zone), span.end(zone)))
            return request(span, Map.of(), List.of(), null);
        boolean mayBeNet = kwh.signum() < 0 || reads.firstExport() < period.end();
        return request(
                span,
                kwh.signum() < 0
                        ? Map.of(
                                InputNames.KWH,
                                "0",
                                InputNames.KWH_EXPORTED,
                                kwh.negate().toPlainString())
                        : Map.of(InputNames.KWH, kwh.toPlainString()),
                period.estimated() ? List.of(FROM_SUMMARY, Workloads.ESTIMATED) : List.of(FROM_SUMMARY),
                !mayBeNet || intake.overrides().flow == Flow.NET
                        ? null
                        : Reason.READS.problem(
                                "The reads do not cover " + span
                                        + ", and its summary gives one figure for a meter that exports",
                                "Download the period's reads, or give --flow net to bill that figure as net energy"));
    }

    private void cyclesAround(Collection<Span> taken) {
        long start = run.from() == null
                ? reads.start()
                : Math.max(reads.start(), run.from().atStartOfDay(zone).toEpochSecond());
        long end = run.to() == null
                ? reads.end()
                : Math.min(reads.end(), run.to().plusDays(1).atStartOfDay(zone).toEpochSecond());
        for (Span span : taken) {
            long until = Math.min(end, span.start(zone));
            if (until - start > HALF_DAY) cycles(start, until, null, null);
            start = Math.max(start, span.end(zone));
        }
        if (end - start > HALF_DAY) cycles(start, end, null, null);
    }

    /** Dates that the user gives are days of service, so they cut a cycle short, and a gap inside them is refused. */
    private void cycles(long start, long end, @Nullable LocalDate from, @Nullable LocalDate to) {
        LocalDate known = accounts.firstDay(owner);
        LocalDate day = requireNonNullElse(from, day(start));
        LocalDate lastDay = requireNonNullElse(to, day(end - 1));
        for (boolean first = true; !day.isAfter(lastDay); first = false) {
            Schedule opening = accounts.schedule(owner, day.isBefore(known) ? known : day, "");
            Span cycle = Cycles.holding(day, run.readDay() != null ? run.readDay() : Cycles.readDay(opening, day));
            Span span = new Span(
                    first && from == null ? cycle.from() : day,
                    to != null && cycle.to().isAfter(lastDay) ? lastDay : cycle.to());
            boolean partial = (from == null && first && span.start(zone) < start)
                    || (to == null && !span.to().isBefore(lastDay) && span.end(zone) > end);
            if (partial)
                notes.accept("the reads of " + new Span(day, span.to().isAfter(lastDay) ? lastDay : span.to())
                        + " are left out, since " + span + " is only partly covered by them.");
            else requests.add(request(span, Map.of(), List.of(), null));
            day = span.to().plusDays(1);
        }
    }
}
