package org.rebill.engine.internal.replay;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.tariff.Schedule;

/** Takes an account's opening balances and earlier bills once, though an accounts file repeats them on every row. */
final class OpeningInputs {
    private final Set<Map.Entry<String, String>> taken = new HashSet<>();

    /** Those that a request gives, and that have not opened the account already. */
    Map<String, String> untaken(Request request) {
        Schedule schedule = request.schedule();
        if (schedule == null || !schedule.accountInputs().opensWithAny()) return Map.of();
        Map<String, String> given = new TreeMap<>();
        request.inputs().forEach((name, text) -> {
            if (schedule.accountInputs().opens(name) && !taken.contains(Map.entry(name, text))) given.put(name, text);
        });
        return given;
    }

    void take(Map<String, String> given) {
        given.forEach((name, text) -> taken.add(Map.entry(name, text)));
    }

    static Note used(Map<String, String> given) {
        return new Note(
                "opening-given",
                "The account opens with "
                        + given.entrySet().stream()
                                .map(input -> Spelling.words(input.getKey()) + " " + input.getValue())
                                .collect(Collectors.joining(" and "))
                        + ", as given.");
    }

    static Note tooLate(Map<String, String> given) {
        return new Note(
                "input-unused",
                "Only an account's first bill takes "
                        + given.keySet().stream().map(Spelling::words).collect(Collectors.joining(" and "))
                        + ", so what is given here is not used.");
    }
}
