package org.rebill.archive.internal.read;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.engine.internal.base.Spelling;

/** Names a figure that has no label of its own, from the keys that lead to it. */
final class FigureNames {
    /** The keys that are not a clerk's words as they stand. One that only holds others has none. */
    private static final Map<String, String> WORDS = Map.ofEntries(
            Map.entry("effective", "effective date"),
            Map.entry("first_cycle_from", "start of the first cycle"),
            Map.entry("gross", "late payment"),
            Map.entry("after_days", "days to pay"),
            Map.entry("true_up", "true-up month"),
            Map.entry("totals", "printed total"),
            Map.entry("blocks", "block"),
            Map.entry("bands", "band"),
            Map.entry("periods", "period"),
            Map.entry("windows", "window"),
            Map.entry("up_to", "upper limit"),
            Map.entry("per_hour", "hourly rate"),
            Map.entry("when", "condition"),
            Map.entry("unless", "exception"),
            Map.entry("is", ""),
            Map.entry("value", ""),
            Map.entry("table", ""),
            Map.entry("any", ""),
            Map.entry("quantity", ""),
            Map.entry("printed", ""));

    private FigureNames() {}

    /** {@code within} leads from the clause to the figure. */
    static String clause(Node clause, List<Node> within, Node version) {
        String label = clause.text("label", Spelling.capitalised(words(clause)));
        if (!clause.has("for_each")) return label;
        Node row = periodRow(within);
        if (row == null) return Spelling.capitalised(ForEachPeriod.withoutPeriod(label)) + ", all periods";
        return ForEachPeriod.labelIn(label, periodLabel(row.key(), version));
    }

    /** Empty if the figure is the whole of its clause. */
    static String figure(Node clause, List<Node> within) {
        Node named = clause.has("for_each") ? periodRow(within) : null;
        StringJoiner name = new StringJoiner(" ");
        for (Node step : within) {
            String words = step.equals(named) ? "" : words(step);
            if (!words.isEmpty()) name.add(words);
        }
        return name.toString();
    }

    private static String words(Node step) {
        if (step.has("id")) return Spelling.words(step.get("id").text());
        Node parent = step.parent();
        if (parent != null && parent.key().equals("table")) return "for " + Spelling.words(step.key());
        if (step.key().equals("over") && parent != null && parent.has("price")) return "lower limit";
        return WORDS.getOrDefault(step.key(), Spelling.words(step.key()));
    }

    private static @Nullable Node periodRow(List<Node> within) {
        for (int i = 0; i + 1 < within.size(); i++) {
            Node table = within.get(i);
            Node by =
                    table.key().equals("table") ? requireNonNull(table.parent()).find("by") : null;
            if (by != null && by.textOr("").equals("period")) return within.get(i + 1);
        }
        return null;
    }

    private static String periodLabel(String id, Node version) {
        return Stream.of("time_of_use", "demand_periods")
                .filter(version::has)
                .flatMap(hours -> version.get(hours).items("periods").stream())
                .filter(period -> period.text("id", "").equals(id) && period.has("label"))
                .map(period -> period.get("label").text())
                .findFirst()
                .orElse(Spelling.capitalised(Spelling.words(id)));
    }
}
