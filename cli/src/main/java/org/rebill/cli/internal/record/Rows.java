package org.rebill.cli.internal.record;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Compares a list by pairing its rows, so that one missing bill is one difference and does not shift the rest. A row
 * with no partner fails unless it is excused, and so does a change of order.
 *
 * @param identities the keys that pair rows, tried in turn on those still unpaired; no keys pair them in order
 */
record Rows(Name name, Rule rule, List<List<String>> identities, Excuse gained, Excuse lost, boolean ordered)
        implements Rule {
    /** What an auditor would call a row, whose number counts from 1. */
    interface Name {
        String of(JsonValue row, int number);
    }

    /** Which unpaired rows are only remarked on, and under what topic. */
    record Excuse(String topic, Predicate<JsonValue> covers) {
        static final Excuse NONE = new Excuse("", row -> false);
    }

    private static final int UNPAIRED = -1;

    /** Each identity is a list of keys, separated by spaces. */
    static Rows of(Name name, Rule rule, String... identities) {
        List<List<String>> keys = Arrays.stream(identities)
                .map(identity -> identity.isEmpty() ? List.<String>of() : List.of(identity.split(" ", -1)))
                .toList();
        return new Rows(name, rule, keys, Excuse.NONE, Excuse.NONE, true);
    }

    static Name named(String noun, String key) {
        return (row, number) -> (noun + " " + (row.text(key).isEmpty() ? number : row.text(key))).strip();
    }

    static Name numbered(String noun) {
        return (row, number) -> noun + " " + number;
    }

    Rows mayGain(String topic, Predicate<JsonValue> which) {
        return new Rows(name, rule, identities, new Excuse(topic, which), lost, ordered);
    }

    Rows mayLose(String topic, Predicate<JsonValue> which) {
        return new Rows(name, rule, identities, gained, new Excuse(topic, which), ordered);
    }

    /** For a list that is wording: its rows may come, go and move. */
    Rows freely(String topic) {
        Excuse any = new Excuse(topic, row -> true);
        return new Rows(name, rule, identities, any, any, false);
    }

    @Override
    public void compare(Entry list) {
        List<JsonValue> recorded = list.recorded().items();
        List<JsonValue> today = list.today().items();
        if (JsonFile.areSameBytes(recorded, today)) return;
        int[] partners = partners(recorded, today);
        BitSet paired = new BitSet();
        boolean moved = false;
        for (int i = 0; i < recorded.size(); i++) {
            JsonValue row = recorded.get(i);
            if (partners[i] == UNPAIRED) {
                // A row stripped of what identifies it was cut, whatever else may come and go.
                boolean whole = identities.get(0).stream().allMatch(row::has);
                unpaired(list.within(name.of(row, i + 1)), row, whole ? lost : Excuse.NONE, "only in the record");
                continue;
            }
            moved |= partners[i] < paired.length();
            paired.set(partners[i]);
            JsonValue partner = today.get(partners[i]);
            list.within(name.of(partner, i + 1)).of(row, partner).compareBy(rule);
        }
        for (int i = paired.nextClearBit(0); i < today.size(); i = paired.nextClearBit(i + 1))
            unpaired(list.within(name.of(today.get(i), i + 1)), today.get(i), gained, "not in the record");
        if (moved && ordered) list.fail("the order of " + list.key() + " differs");
        else if (moved) list.remark(gained.topic(), "the order of " + list.key() + " differs");
    }

    private static void unpaired(Entry at, JsonValue row, Excuse excuse, String where) {
        String amount = row.has("amount") ? row.text("amount") : row.text("total");
        if (excuse.covers().test(row)) at.remark(excuse.topic(), where);
        else at.fail(where + (amount.isEmpty() ? "" : " (" + amount + ")"));
    }

    /** For each recorded row, the index of today's. */
    private int[] partners(List<JsonValue> recorded, List<JsonValue> today) {
        int[] partners = new int[recorded.size()];
        Arrays.fill(partners, UNPAIRED);
        BitSet taken = new BitSet();
        for (List<String> keys : identities) {
            Map<List<String>, Deque<Integer>> free = new HashMap<>();
            for (int i = taken.nextClearBit(0); i < today.size(); i = taken.nextClearBit(i + 1))
                free.computeIfAbsent(identity(today.get(i), keys), unused -> new ArrayDeque<>(1))
                        .add(i);
            for (int i = 0; i < recorded.size(); i++) {
                Deque<Integer> alike = partners[i] == UNPAIRED ? free.get(identity(recorded.get(i), keys)) : null;
                if (alike == null || alike.isEmpty()) continue;
                partners[i] = alike.remove();
                taken.set(partners[i]);
            }
        }
        return partners;
    }

    private static List<String> identity(JsonValue row, List<String> keys) {
        return keys.stream().map(row::text).toList();
    }
}
