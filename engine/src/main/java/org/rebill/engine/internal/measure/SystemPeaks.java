package org.rebill.engine.internal.measure;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.tariff.EventList;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Value;

/** A meter's demand at the times when the system peaked. */
final class SystemPeaks {
    private static final int SHORTEST_DAY = 23 * 3600;

    private SystemPeaks() {}

    /** The mean kW over the listed times in some days; zero if the file says that they had none. */
    static Step meanKw(
            Prices prices,
            Value.Coincident rule,
            Span days,
            ZoneId zone,
            Reads reads,
            GapPolicy gaps,
            Consumer<Note> notes) {
        EventList list = rule.peaks();
        long from = days.start(zone);
        long until = days.end(zone);
        List<PriceColumn.Entry> listed = prices.of(list, zone).within(from, until);
        List<PriceColumn.Entry> peaks =
                listed.stream().filter(entry -> entry.value() != 0).toList();
        if (peaks.isEmpty()) {
            if (listed.size() != 1
                    || listed.get(0).start() > from
                    || listed.get(0).end() < until)
                throw rule.lastSeason() == null
                        ? EventDays.silent(prices, list, days)
                        : prices.refusal(
                                "The file lists no " + Labels.quoted(list.label()) + " from " + days,
                                "Give that season's peaks under " + list.name() + rule.orInput());
            return Step.given("no " + Labels.quoted(list.label()) + " from " + days, Exact.ZERO);
        }
        List<Step> energy = new ArrayList<>();
        long seconds = 0;
        for (PriceColumn.Entry peak : peaks) {
            long start = Math.max(from, peak.start());
            long end = Math.min(until, peak.end());
            String at = Prices.time(start, zone);
            if (end - start >= SHORTEST_DAY)
                throw prices.refusal(
                        Labels.quoted(list.label()) + " on " + Prices.day(start, zone) + " is a whole day",
                        "Give each peak's hour");
            requireReads(reads.timeline(), start, end, at, rule);
            LocalDate day = Prices.day(start, zone);
            Slice slice = Slice.of(reads, new Span(day, day), start, end, gaps);
            if (slice.filled > 0
                    || !slice.flaws(Flaw.Kind.ESTIMATED, 0, slice.timeline.count())
                            .isEmpty())
                notes.accept(new Note("estimated", "A read at the system peak of " + at + " is estimated."));
            long sum = Arrays.stream(
                            slice.values(Reads.Channel.DELIVERED), slice.offset, slice.offset + slice.timeline.count())
                    .sum();
            energy.add(Step.given("kWh from " + at, reads.energy(sum)));
            seconds += end - start;
        }
        return Step.sum(energy)
                .over(Step.given("hours", Exact.of(seconds).over(Exact.of(3600))))
                .named(list.label() + ", mean kW");
    }

    private static void requireReads(Timeline times, long start, long end, String at, Value.Coincident rule) {
        if (start < times.start(0) || end > times.end())
            throw Reason.READS.refusal(
                    "There are no reads at the system peak of " + at, "Give reads that include it" + rule.orInput());
        if (times.start(times.slotFrom(start)) != start || times.start(times.slotFrom(end)) != end)
            throw Reason.READS.refusal(
                    "The reads are too coarse to give the demand at the system peak of " + at,
                    "Give finer reads" + rule.orInput());
    }
}
