package org.rebill.archive.internal.read;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Trees;

/** Writes out a charge that is stated once for each time-of-use period. */
final class ForEachPeriod {
    private static final String TOKEN = "PERIOD";

    private ForEachPeriod() {}

    /** The charge for each of its periods, or the charge itself if it has no {@code for_each}. */
    static List<Node> of(Node charge, Node version) {
        Node which = charge.find("for_each");
        if (which == null) return List.of(charge);
        String per = charge.has("per") ? charge.get("per").textOr("") : "";
        if (per.matches("kwh?|net_kwh|kwh_exported"))
            throw charge.get("per")
                    .fault(
                            "This would bill all of " + per + " once for each period",
                            "Write `per: " + per + "_" + TOKEN + "`");
        Node hours =
                version.find(per.startsWith("kw_") && version.has("demand_periods") ? "demand_periods" : "time_of_use");
        // A rider that is billed by period still reaches a schedule that has none.
        if (hours == null && !which.isList() && !charge.stated().path().startsWith("charges."))
            return List.of(allHours(charge));
        if (hours == null)
            throw which.fault("The schedule has no time-of-use periods", "Give it time_of_use, or take for_each out");
        Map<String, String> labels = new LinkedHashMap<>();
        for (Node period : hours.items("periods"))
            labels.put(
                    period.get("id").text(),
                    period.text("label", period.get("id").text().replace('_', ' ')));
        if (!which.isList()) which.oneOf(List.of("period"));
        List<String> periods = which.isList()
                ? which.items().stream().map(id -> id.oneOf(labels.keySet())).toList()
                : List.copyOf(labels.keySet());
        return periods.stream()
                .map(period -> inPeriod(charge, period, requireNonNull(labels.get(period)), periods))
                .toList();
    }

    private static Node allHours(Node charge) {
        Map<String, Node> entries = Trees.entriesOf(charge);
        entries.remove("for_each");
        return Trees.reworded(Trees.mapping(charge, entries), scalar -> withoutPeriod(scalar.text()));
    }

    static String withoutPeriod(String text) {
        return text.replaceAll("[-_, ]+" + TOKEN + "|" + TOKEN + " ", "");
    }

    static String labelIn(String title, String period) {
        return title.contains(TOKEN) ? title.replace(TOKEN, period) : title + ", " + period;
    }

    private static Node inPeriod(Node charge, String period, String label, List<String> periods) {
        Map<String, Node> entries = Trees.entriesOf(charge);
        entries.remove("for_each");
        Node id = charge.get("id");
        String title = charge.text("label", id.text());
        entries.put("id", id.withText(id.text() + "-" + period));
        entries.put("label", id.withText(labelIn(title, label)));
        Node named = Trees.reworded(
                Trees.mapping(charge, entries), scalar -> scalar.text().replace(TOKEN, period));
        return Lookups.settled(named, "period", period, periods);
    }
}
