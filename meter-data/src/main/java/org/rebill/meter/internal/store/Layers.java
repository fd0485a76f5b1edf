package org.rebill.meter.internal.store;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Works out which series is which, where a file repeats the same times under the same heading. */
final class Layers {
    private Layers() {}

    /**
     * Received energy is never above zero, and net energy is the other two's sum. Layers that fit neither are all
     * delivered, so that they count once if they agree and are refused if they do not.
     */
    static Map<Role, List<Points>> roles(List<Points> layers, Remarks remarks) {
        List<Points> outward = layers.stream()
                .filter(layer -> layer.numbers().allMatch(value -> value <= 0))
                .toList();
        List<Points> rest = layers.stream()
                .filter(layer -> !outward.contains(layer))
                .sorted(Comparator.comparing(Points::sum).reversed())
                .toList();
        if (outward.size() == 2 && rest.size() == 1) {
            // Net energy that is never above zero is the nearer to it of the two.
            List<Points> sorted =
                    outward.stream().sorted(Comparator.comparing(Points::sum)).toList();
            return named(rest.get(0), sorted.get(0), List.of(sorted.get(1)), remarks);
        }
        if (outward.size() != 1 || rest.isEmpty() || rest.size() > 2) return Map.of(Role.UNDIRECTED, layers);
        return named(rest.get(0), outward.get(0), rest.subList(1, rest.size()), remarks);
    }

    private static Map<Role, List<Points>> named(Points delivered, Points received, List<Points> net, Remarks remarks) {
        remarks.notes.add(
                "blocks with one heading repeat the same times. By their signs, the one from line " + delivered.lines[0]
                        + " is delivered energy, and the one from line " + received.lines[0] + " is received.");
        return Map.of(Role.DELIVERED, List.of(delivered), Role.RECEIVED, List.of(received), Role.NET, net);
    }
}
