package org.rebill.cli.internal.view;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.Writer;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.measure.Flaw;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.meter.internal.period.MeterSummary;
import org.rebill.meter.internal.period.UsageRow;

/** Writes reads, or bills, as the CSV that is quickest to read back. */
final class PlainForm {
    private PlainForm() {}

    static void write(List<MeterSummary> meters, Writer out) throws IOException {
        if (meters.stream().allMatch(meter -> meter.meter() == null)) bills(meters, out);
        else reads(meters, out);
    }

    /** {@code start} and {@code end} are instants, as for reads, and {@code from} and {@code to} the days of service. */
    private static void bills(List<MeterSummary> accounts, Writer out) throws IOException {
        Set<String> columns = new LinkedHashSet<>(
                List.of("account", "start", "end", InputNames.KWH, InputNames.KWH_EXPORTED, "from", "to"));
        List<Map<String, String>> rows = new ArrayList<>();
        for (MeterSummary account : accounts) {
            ZoneId zone = requireNonNullElse(account.zone(), ZoneOffset.UTC);
            for (UsageRow bill : account.bills()) {
                Span span = new Span(requireNonNull(bill.from()), requireNonNull(bill.to()));
                Map<String, String> row = new LinkedHashMap<>(bill.inputs());
                row.put("account", account.name());
                row.put("start", account.time(span.start(zone)));
                row.put("end", account.time(span.end(zone)));
                row.put("from", span.from().toString());
                row.put("to", span.to().toString());
                row.put("tariff", bill.tariff());
                bill.billed().forEach((key, amount) -> row.put(key.replaceFirst("^billed(?=.)", "billed_"), amount));
                row.put("estimated", bill.estimated() ? "yes" : "");
                row.values().removeIf(String::isEmpty);
                columns.addAll(row.keySet());
                rows.add(row);
            }
        }
        columns.removeIf(column -> rows.stream().noneMatch(row -> row.containsKey(column)));
        new Grid(
                        List.copyOf(columns),
                        rows.stream()
                                .map(row -> columns.stream()
                                        .map(column -> row.getOrDefault(column, ""))
                                        .toList())
                                .toList())
                .csv(out);
    }

    private static void reads(List<MeterSummary> meters, Writer out) throws IOException {
        if (meters.stream().anyMatch(meter -> meter.meter() == null))
            throw Reason.BAD_INPUT.refusal(
                    "The files hold both bills and interval reads, which one table cannot",
                    "Write each kind by itself");

        boolean named = meters.stream().anyMatch(meter -> !meter.name().isEmpty());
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
            Reads reads = requireNonNull(meter.meter()).account().reads();
            // An omitted autumn hour is written as zero, so that the plain form bills as the original does.
            BitSet absent = reads.slots(flaw -> flaw.isEmpty() && flaw.kind() != Flaw.Kind.OMITTED);
            BitSet estimated = reads.slots(flaw -> flaw.kind() == Flaw.Kind.ESTIMATED);
            for (int slot = absent.nextClearBit(0);
                    slot < reads.timeline().count();
                    slot = absent.nextClearBit(slot + 1)) {
                List<String> row = new ArrayList<>(named ? List.of(meter.name()) : List.of());
                row.add(meter.time(reads.timeline().start(slot)));
                if (ends) row.add(meter.time(reads.timeline().start(slot + 1)));
                for (Reads.Channel channel : channels.keySet())
                    row.add(reads.has(channel) ? reads.energy(channel, slot).toPlain() : "");
                if (estimates) row.add(estimated.get(slot) ? "yes" : "");
                Grid.csvRow(row, out);
            }
        }
    }
}
