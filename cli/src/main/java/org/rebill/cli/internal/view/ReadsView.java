package org.rebill.cli.internal.view;

import java.io.IOException;
import java.io.Writer;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.cli.internal.text.TextWriter;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.meter.internal.period.MeterSummary;
import org.rebill.meter.internal.source.Ledger;

/** What became of each file, and what each meter comes to. As CSV, it is the reads themselves in the plain form. */
public record ReadsView(List<MeterSummary> meters, Ledger ledger) implements View {
    private static final int MOST_GAPS_SHOWN = 20;

    public static Tables facts(MeterSummary meter) {
        Tables view = new Tables(("Meter " + meter.name()).strip(), List.of());
        if (meter.meter() != null)
            view.facts.put(
                    "zone",
                    meter.zone() == null
                            ? "not named; times are the wall clock's"
                            : meter.meter() != null && meter.meter().zone() == null
                                    ? "times are instants, shown in " + zoneName(meter.zone())
                                    : zoneName(meter.zone()));
        view.facts.put(
                meter.meter() == null ? "bills" : "intervals",
                Wording.number(meter.intervals()) + ", " + lengths(meter.lengths()));
        view.facts.put("span", meter.time(meter.firstStart()) + " to " + meter.time(meter.lastEnd()));
        meter.totals()
                .forEach((channel, total) -> view.facts.put(
                        Spelling.of(channel),
                        Wording.number(total) + (channel == Reads.Channel.REACTIVE ? " kVARh" : " kWh")));
        view.facts.put("energy", meter.energy().stream().map(LedgerRows::energy).collect(Collectors.joining("; ")));
        meter.bills().stream()
                .flatMap(bill -> Stream.ofNullable(Exact.parse(bill.inputs().getOrDefault(InputNames.KW, ""))))
                .max(Comparator.naturalOrder())
                .ifPresent(kw -> view.facts.put("peak", Wording.number(kw) + " kW, the highest that a bill gives"));
        if (meter.meter() != null)
            view.facts.put(
                    "peak",
                    Wording.figure(String.valueOf(meter.peakKw())) + " kW, the average of "
                            + Wording.figure(String.valueOf(meter.peakKwh())) + " kWh from "
                            + meter.time(meter.peakStart())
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
    public void text(TextWriter out, Transcripts transcripts) {
        for (Ledger.Entry file : ledger.entries()) {
            out.heading("File " + file.file);
            Map<String, String> facts = new LinkedHashMap<>(Map.of("Layout", file.outcome));
            if (file.rows() > 0) facts.put("Rows", LedgerRows.rows(file));
            out.facts(2, facts);
            out.gap();
            LedgerRows.columns(file).table().write(out);
        }
        meters.forEach(meter -> facts(meter).text(out, transcripts));
    }

    @Override
    public void csv(Writer out) throws IOException {
        PlainForm.write(meters, out);
    }

    @Override
    public Stream<Schedule> schedules() {
        return Stream.of();
    }

    /** An array, where other results are records. */
    @Override
    public void json(Supplier<Provenance> provenance, Writer out) throws IOException {
        Json.write(meters.stream().map(this::json).toList(), out);
    }

    private Json json(MeterSummary meter) {
        return new Json()
                .with("meter", meter.name())
                .with("layout", meter.layout())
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
                .with("notes", meter.notes())
                .with("ledger", LedgerRows.json(meter, ledger));
    }
}
