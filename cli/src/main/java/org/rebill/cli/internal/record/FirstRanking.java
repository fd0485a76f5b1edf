package org.rebill.cli.internal.record;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rebill.engine.internal.replay.SizeLimits;

/**
 * Restates today's comparison for a record that has no {@code savings}. The release that wrote it ranked by total alone,
 * and did not read the account's own schedule unless it was a candidate.
 */
final class FirstRanking {
    private FirstRanking() {}

    static JsonValue of(JsonValue today, JsonValue recorded) {
        if (!today.has("savings") || recorded.has("savings")) return today;
        Map<String, JsonValue> members = new LinkedHashMap<>(today.members());
        members.put("ranking", byTotal(today.get("ranking"), recorded.get("ranking")));
        members.put("sha256", ofCandidates(today, recorded.get("sha256")));
        return JsonValue.object(members);
    }

    /** Equal totals, and candidates with none, stay in the record's order. */
    private static JsonValue byTotal(JsonValue today, JsonValue recorded) {
        Map<List<String>, Integer> places = new HashMap<>();
        recorded.items().forEach(row -> places.putIfAbsent(identity(row), places.size()));
        Comparator<JsonValue> order = Comparator.comparing(
                        (JsonValue row) -> row.text("total").isEmpty())
                .thenComparing(row -> row.text("total").isEmpty() ? BigDecimal.ZERO : new BigDecimal(row.text("total")))
                .thenComparing(row -> places.getOrDefault(identity(row), Integer.MAX_VALUE));
        Map<String, List<JsonValue>> accounts = today.items().stream()
                .collect(Collectors.groupingBy(row -> row.text("account"), LinkedHashMap::new, Collectors.toList()));
        Set<List<String>> eligible = recorded.items().stream()
                .filter(row -> row.text("eligible").equals("yes"))
                .map(FirstRanking::identity)
                .collect(Collectors.toSet());
        List<JsonValue> rows = new ArrayList<>();
        for (List<JsonValue> account : accounts.values()) {
            int rank = 0;
            for (JsonValue row : account.stream().sorted(order).toList()) {
                Map<String, JsonValue> cells = new LinkedHashMap<>(row.members());
                if (!row.text("rank").isEmpty()) cells.put("rank", JsonValue.scalar(String.valueOf(++rank)));
                // That release did not judge a limit by other figures than its own.
                if (row.text("notes").contains(SizeLimits.OVER) && eligible.contains(identity(row)))
                    cells.put("eligible", JsonValue.scalar("yes"));
                rows.add(JsonValue.object(cells));
            }
        }
        return JsonValue.list(rows);
    }

    private static List<String> identity(JsonValue row) {
        return List.of(row.text("account"), row.text("tariff"));
    }

    /** Without the files that only an account's own schedule brings. */
    private static JsonValue ofCandidates(JsonValue today, JsonValue recorded) {
        Set<String> candidates = ids(today.get("ranking"), "tariff");
        Set<String> others = ids(today.get("savings"), "own");
        others.removeAll(candidates);
        Set<String> known =
                recorded.members().keySet().stream().map(FirstRanking::path).collect(Collectors.toSet());
        Map<String, JsonValue> hashes = new LinkedHashMap<>(today.get("sha256").members());
        hashes.keySet()
                .removeIf(name -> !known.contains(path(name))
                        && others.stream().anyMatch(id -> path(name).contains(id.substring(0, id.indexOf('/') + 1)))
                        && candidates.stream().noneMatch(id -> path(name).contains(id + "/")));
        return JsonValue.object(hashes);
    }

    private static String path(String name) {
        return name.replace('\\', '/').toLowerCase(Locale.ROOT);
    }

    private static Set<String> ids(JsonValue rows, String key) {
        return rows.items().stream()
                .flatMap(row -> Stream.of(row.text(key).split("[ @]", -1)))
                .filter(word -> word.contains("/"))
                .collect(Collectors.toCollection(HashSet::new));
    }
}
