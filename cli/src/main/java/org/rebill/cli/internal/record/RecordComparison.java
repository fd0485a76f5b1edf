package org.rebill.cli.internal.record;

import java.util.ArrayList;
import java.util.List;
import org.rebill.cli.internal.gate.Verdict;

/** Compares a whole record with today's result, by the keys of its command. */
final class RecordComparison {
    /** The arguments made today's result, and the release is named in the conclusion. */
    private static final Rule ONLY_PRESENT = entry -> {};

    private RecordComparison() {}

    static Verdict of(JsonValue recorded, JsonValue today, BuiltInFiles builtIn) {
        Differences differences = new Differences();
        Entry whole = new Entry("", "the record", recorded, FirstRanking.of(today, recorded), differences);
        String command = today.get("arguments").items().get(0).text();
        Hashes hashes = new Hashes(whole, builtIn, !command.equals("list"));
        Keys record = Keys.NONE
                .text("format")
                .substance("rebill arguments", ONLY_PRESENT)
                .substance("sha256", hashes);
        whole.compareBy(
                switch (command) {
                    case "bill", "replay" -> BillKeys.replay(record, hashes);
                    case "audit" -> AuditKeys.audit(record, whole, hashes);
                    case "compare" -> TableKeys.compare(record);
                    case "history" -> TableKeys.history(record, today, hashes);
                    case "show" -> TableKeys.show(record, hashes);
                    case "list" -> TableKeys.list(record, builtIn);
                    default -> throw new IllegalArgumentException("no keys are stated for " + command);
                });
        List<String> lines = new ArrayList<>(differences.lines());
        String maker = recorded.has("rebill") ? "rebill " + recorded.text("rebill") : "an unnamed release";
        lines.add(
                differences.conclusion() + " It was made by " + maker + ", and this is " + today.text("rebill") + ".");
        return new Verdict(lines, differences.failed());
    }
}
