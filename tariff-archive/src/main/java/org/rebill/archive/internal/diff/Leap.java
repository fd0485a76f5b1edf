package org.rebill.archive.internal.diff;

import java.math.RoundingMode;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.engine.internal.base.Exact;

/**
 * A move too large to take on trust.
 *
 * @param key says where, and from what to what, so that accepting one move accepts no other
 * @param undone the text that would take the move back, by the scalar that prints the new figure
 */
public record Leap(String key, String why, Map<Node, String> undone) {
    /** Half of tenfold, so that a slipped point shows even on top of a real change of price. */
    private static final Exact FIGURE_LIMIT = Exact.of(5);

    public Leap(String key, String why) {
        this(key, why, Map.of());
    }

    static Optional<Leap> between(String path, String title, Node was, Node is) {
        Exact before = size(was);
        Exact after = size(is);
        if (before == null || after == null) return Optional.empty();
        return why(before, after, FIGURE_LIMIT)
                .map(why -> new Leap(
                        path + " " + was.text() + unit(was) + " to " + is.text() + unit(is),
                        title + " " + why,
                        Map.of(
                                is.printed(),
                                unit(was).equals(unit(is))
                                        ? was.text()
                                        : before.over(scale(is)).toPlain())));
    }

    /** Empty if the move is plausible. Nothing can be told of a move from zero. */
    public static Optional<String> why(Exact before, Exact after, Exact limit) {
        if (before.signum() == 0) return Optional.empty();
        if (after.signum() == 0) return Optional.of("falls to zero");
        if (before.signum() != after.signum()) return Optional.of("changes sign");
        Exact ratio = after.over(before);
        if (ratio.compareTo(limit) >= 0) return Optional.of("is " + tenths(ratio) + " times what it was");
        Exact inverse = before.over(after);
        return inverse.compareTo(limit) >= 0 ? Optional.of("is divided by " + tenths(inverse)) : Optional.empty();
    }

    private static String tenths(Exact ratio) {
        return ratio.round(Exact.of(1, 1), RoundingMode.HALF_UP).toPlain();
    }

    /** In dollars, if it is a price. Counts and minutes have a size too, but dates and names have none. */
    static @Nullable Exact size(Node at) {
        Exact value = Exact.parse(at.text().replaceFirst("[%m]$", ""));
        if (value == null) return null;
        if (at.text().endsWith("%")) return value.times(Exact.CENT);
        return value.times(scale(at));
    }

    private static Exact scale(Node figure) {
        return switch (unit(figure)) {
            case " mills" -> Exact.of(1, 3);
            case " cents" -> Exact.CENT;
            default -> Exact.ONE;
        };
    }

    private static String unit(Node figure) {
        boolean isPrice = false;
        for (Node at = figure; at != null; at = at.parent()) {
            if (isPrice && at.has("price_unit")) return " " + Pairing.text(at.find("price_unit"));
            isPrice |= at.key().equals("price");
        }
        return "";
    }

    Leap in(String file) {
        return new Leap(file + " " + key, why, undone);
    }
}
