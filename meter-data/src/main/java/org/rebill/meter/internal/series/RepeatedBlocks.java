package org.rebill.meter.internal.series;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Works out which series is which, where a file repeats the same times under the same heading. */
final class RepeatedBlocks {
    private RepeatedBlocks() {}

    /**
     * Received energy is never above zero, and net energy is the other two's sum. Layers that fit neither are all
     * delivered, so that they count once if they agree and are refused if they do not.
     */
    static Map<SeriesKind, List<Series>> kinds(List<Series> layers, MeterNotes notes) {
        List<Series> outward = layers.stream()
                .filter(layer -> layer.numbers().allMatch(value -> value <= 0))
                .toList();
        List<Series> rest = layers.stream()
                .filter(layer -> !outward.contains(layer))
                .sorted(Comparator.comparing(Series::sum).reversed())
                .toList();
        if (outward.size() == 2 && rest.size() == 1) {
            // Net energy that is never above zero is the nearer to it of the two.
            List<Series> sorted =
                    outward.stream().sorted(Comparator.comparing(Series::sum)).toList();
            return named(rest.get(0), sorted.get(0), List.of(sorted.get(1)), notes);
        }
        if (outward.size() != 1 || rest.isEmpty() || rest.size() > 2) return Map.of(SeriesKind.UNDIRECTED, layers);
        return named(rest.get(0), outward.get(0), rest.subList(1, rest.size()), notes);
    }

    private static Map<SeriesKind, List<Series>> named(
            Series delivered, Series received, List<Series> net, MeterNotes notes) {
        notes.add(
                "blocks with one heading repeat the same times. By their signs, the one from line " + delivered.lines[0]
                        + " is delivered energy, and the one from line " + received.lines[0] + " is received.");
        return Map.of(
                SeriesKind.DELIVERED, List.of(delivered), SeriesKind.RECEIVED, List.of(received), SeriesKind.NET, net);
    }
}
