package org.rebill.meter.internal.series;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.rebill.meter.internal.source.Intake;

/** Some utilities list a meter's exports as a second meter or service, whose reads are never above zero. */
final class ExportMeters {
    private ExportMeters() {}

    /** Each such meter joins the only other one of its account, or the one whose name its own extends. */
    static void join(Map<MeterId, MeterLog> meters, Intake intake) {
        for (MeterLog exports : List.copyOf(meters.values())) {
            if (meters.size() < 2
                    || exports.stored.values().stream().allMatch(StoredSeries::hasOnlyModestValues)
                    || !isOfExports(exports)) continue;
            List<MeterLog> siblings = meters.values().stream()
                    .filter(other ->
                            !other.id.equals(exports.id) && other.id.account().equals(exports.id.account()))
                    .toList();
            List<MeterLog> namesakes = siblings.stream()
                    .filter(other -> exports.id.meter().matches(Pattern.quote(other.id.meter()) + "\\W*\\p{L}+"))
                    .toList();
            List<MeterLog> owners = namesakes.isEmpty() && !exports.id.account().isEmpty() ? siblings : namesakes;
            if (owners.size() != 1
                    || owners.get(0).stored.keySet().stream()
                            .anyMatch(key -> key.kind() == SeriesKind.RECEIVED || key.kind() == SeriesKind.NET))
                continue;
            owners.get(0).takeExports(exports);
            meters.remove(exports.id);
            intake.note(
                    exports.file,
                    "the reads of " + exports.id.meter() + " are never above zero, and are taken as the exports of "
                            + owners.get(0).id.meter() + ".");
        }
    }

    private static boolean isOfExports(MeterLog meter) {
        boolean anyBelowZero = false;
        for (var own : meter.stored.entrySet()) {
            if (own.getKey().form() == StoredSeries.Form.PEAK) continue;
            if (own.getKey().kind() != SeriesKind.UNDIRECTED && own.getKey().kind() != SeriesKind.DELIVERED)
                return false;
            Series series = new Series(own.getValue().load(), own.getKey());
            if (series.numbers().anyMatch(value -> value > 0)) return false;
            anyBelowZero |= series.numbers().anyMatch(value -> value < 0);
        }
        return anyBelowZero;
    }
}
