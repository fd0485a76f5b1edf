package org.rebill.cli.internal.view;

import java.io.IOException;
import java.io.Writer;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.measure.Flaw;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.meter.internal.period.MeterSummary;

/** What was understood of each meter. As CSV, it is the reads themselves in the plain form. */
public record ReadsView(List<MeterSummary> meters) implements View {
    private static final int MOST_GAPS_SHOWN = 20;

    private static Tables facts(MeterSummary meter) {
        Tables view = new Tables("Meter reads", List.of());
        if (!meter.meter().name().isEmpty())
            view.facts.put("meter", meter.meter().name());
        view.facts.put("layout", String.join(" | ", meter.meter().layouts));
        view.facts.put(
                "zone",
                meter.zone() == null
                        ? "not named; times are the wall clock's"
                        : meter.meter().zone() == null
                                ? "times are instants, shown in " + zoneName(meter.zone())
                                : zoneName(meter.zone()));
        view.facts.put("intervals", meter.intervals() + ", " + lengths(meter.lengths()));
        view.facts.put("span", meter.time(meter.firstStart()) + " to " + meter.time(meter.lastEnd()));
        meter.totals()
                .forEach((channel, total) -> view.facts.put(
                        Spelling.of(channel), total + (channel == Reads.Channel.REACTIVE ? " kVARh" : " kWh")));
        view.facts.put(
                "peak",
                meter.peakKw() + " kW, the average of " + meter.peakKwh() + " kWh from " + meter.time(meter.peakStart())
                        + (meter.powerFactor() == null ? "" : ", at a power factor of " + meter.powerFactor()));
        view.facts.put(
                "gaps",
                meter.gaps().isEmpty()
                        ? "none"
                        : meter.gaps().size()
                                + (meter.gaps().size() > MOST_GAPS_SHOWN ? ", of which JSON lists all" : ""));
        return view.add(
                        "missing",
                        "from to",
                        meter.gaps().stream()
                                .limit(MOST_GAPS_SHOWN)
                                .map(gap -> List.of(meter.time(gap.start()), meter.time(gap.end()))))
                .add("notes", "note", meter.notes().stream().map(List::of));
    }

    private static String zoneName(ZoneId zone) {
        return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
    }

    private static String lengths(List<Long> seconds) {
        Function<Long, String> words = each -> each >= 2 * 86_400
                ? (each + 43_200) / 86_400 + " days"
                : each > 3600 && each % 3600 == 0 ? each / 3600 + " hours" : each / 60 + " minutes";
        return seconds.isEmpty()
                ? "none usable"
                : "of " + words.apply(seconds.get(0))
                        + (seconds.size() == 1 ? "" : " to " + words.apply(seconds.get(seconds.size() - 1)));
    }

    @Override
    public void text(Writer out) throws IOException {
        for (int i = 0; i < meters.size(); i++) {
            if (i > 0) out.write("\n");
            facts(meters.get(i)).text(out);
        }
    }

    @Override
    public void csv(Writer out) throws IOException {
        boolean named = meters.stream().anyMatch(meter -> !meter.meter().name().isEmpty());
        boolean ends = meters.stream()
                .anyMatch(meter -> meter.lengths().size() != 1
                        || meter.intervals() < 2
                        || meter.lengths().get(0) > 3600
                        || meter.gaps().size() * 3 > meter.intervals());
        boolean estimates = meters.stream().anyMatch(meter -> meter.estimated() > 0);
        Map<Reads.Channel, String> channels = new EnumMap<>(Map.of(
                Reads.Channel.DELIVERED,
                "kwh",
                Reads.Channel.RECEIVED,
                InputNames.KWH_EXPORTED,
                Reads.Channel.REACTIVE,
                "kvarh"));
        channels.keySet()
                .removeIf(channel ->
                        meters.stream().noneMatch(meter -> meter.totals().containsKey(channel)));
        out.write((named ? "account," : "") + "start," + (ends ? "end," : "") + String.join(",", channels.values())
                + (estimates ? ",estimated\n" : "\n"));
        for (MeterSummary meter : meters) {
            Reads reads = meter.meter().get();
            // An omitted autumn hour is written as zero, so that the plain form bills as the original does.
            BitSet absent = reads.slots(flaw -> flaw.isEmpty() && flaw.kind() != Flaw.Kind.OMITTED);
            BitSet estimated = reads.slots(flaw -> flaw.kind() == Flaw.Kind.ESTIMATED);
            for (int slot = absent.nextClearBit(0);
                    slot < reads.timeline().count();
                    slot = absent.nextClearBit(slot + 1)) {
                List<String> row = new ArrayList<>(named ? List.of(meter.meter().name()) : List.of());
                row.add(meter.time(reads.timeline().start(slot)));
                if (ends) row.add(meter.time(reads.timeline().start(slot + 1)));
                for (Reads.Channel channel : channels.keySet())
                    row.add(reads.has(channel) ? reads.energy(channel, slot).toPlain() : "");
                if (estimates) row.add(estimated.get(slot) ? "yes" : "");
                Grid.csvRow(row, out);
            }
        }
    }

    @Override
    public Page page() {
        Page page = new Page("Meter reads");
        for (MeterSummary meter : meters) {
            page.table(
                    ("Meter " + meter.meter().name()).strip(),
                    new Grid(
                            List.of("what", "found"),
                            Stream.of(
                                            facts(meter).facts.entrySet().stream()
                                                    .filter(fact ->
                                                            !fact.getKey().equals("meter"))
                                                    .map(fact -> List.of(fact.getKey(), fact.getValue())),
                                            meter.gaps().stream()
                                                    .map(gap -> List.of(
                                                            "missing",
                                                            meter.time(gap.start()) + " to " + meter.time(gap.end()))),
                                            meter.notes().stream().map(note -> List.of("note", note)))
                                    .flatMap(rows -> rows)
                                    .toList()));
        }
        return page;
    }

    @Override
    public Stream<Schedule> schedules() {
        return Stream.of();
    }

    /** An array, where other results are records. */
    @Override
    public void json(Supplier<Provenance> provenance, Writer out) throws IOException {
        Json.write(meters.stream().map(ReadsView::json).toList(), out);
    }

    private static Json json(MeterSummary meter) {
        return new Json()
                .with("meter", meter.meter().name())
                .with("layout", String.join(" | ", meter.meter().layouts))
                .with("zone", meter.zone() == null ? null : zoneName(meter.zone()))
                .with("intervals", meter.intervals())
                .with("interval_seconds", meter.lengths())
                .with("first_start", meter.time(meter.firstStart()))
                .with("last_end", meter.time(meter.lastEnd()))
                .with("delivered_kwh", meter.totals().get(Reads.Channel.DELIVERED))
                .with("received_kwh", meter.totals().getOrDefault(Reads.Channel.RECEIVED, Exact.ZERO))
                .with("kvarh", meter.totals().get(Reads.Channel.REACTIVE))
                .with("peak_kw", meter.peakKw())
                .with("peak_kwh", meter.peakKwh())
                .with("peak_start", meter.time(meter.peakStart()))
                .with("power_factor", meter.powerFactor())
                .with("estimated", meter.estimated())
                .with("gaps", meter.gaps().size())
                .with(
                        "missing",
                        meter.gaps().stream()
                                .map(gap -> new Json()
                                        .with("from", meter.time(gap.start()))
                                        .with("to", meter.time(gap.end())))
                                .toList())
                .with("notes", meter.notes());
    }
}
