package org.rebill.cli.internal.record;

import java.util.List;
import java.util.stream.Stream;

/** Substance and wording in the bills and refusals of format 1. */
final class BillKeys {
    /** The codes of notes that say a bill is less than certain. Other notes are wording. */
    private static final List<String> MARKS = List.of("inferred", "gross-inferred", "estimated");

    private static final Keys CITATION =
            Keys.NONE.wording("source sheet section line evidence as why", Rule.remarkedAs("Cited differently"));
    private static final Keys CITED =
            Keys.NONE.wording("citation", entry -> CITATION.compare(entry.within("citation")));

    private static final String WORKING = "Worked out in other words";
    private static final Rule REWORKED = Rule.remarkedAs(WORKING);
    private static final Rows FIGURES = Rows.of(
                    Rows.named("figure", "name"), CITED.wording("name value", REWORKED), "name", "")
            .freely(WORKING);
    private static final Rows STEPS = Rows.of(
                    Rows.numbered("step"),
                    Keys.NONE.wording("label arithmetic result", REWORKED).wording("figures", FIGURES),
                    "label",
                    "")
            .freely(WORKING);

    private static final Rows BLOCKS = Rows.of(
            Rows.numbered("block"), Keys.NONE.decimals("quantity price exact").text("flat"), "");

    // An inference has only its wording to be known by, so reworded ones are paired in order.
    private static final Rows INFERENCES = Rows.of(Rows.named("inference", "what"), CITED.wording("what"), "what", "");

    private static final Rule NOTES = Rows.of(
                    Rows.named("note", "code"), Keys.NONE.text("code").wording("text"), "code text", "code")
            .freely("Notes")
            .and(BillKeys::compareMarks);

    static final Keys REFUSAL = Keys.NONE.text("account from to code").wording("file line cause remedy");

    private BillKeys() {}

    /** The record of {@code bill} or {@code replay}. */
    static Keys replay(Keys record, Hashes hashes) {
        return record.substance("bills", Rows.of(BillKeys::period, bill(hashes), "account tariff from to"))
                .substance(
                        "refusals",
                        Rows.of((row, number) -> period(row, number) + ", refusal", REFUSAL, "account from to"));
    }

    static Keys bill(Hashes hashes) {
        Rule describing = Rule.describingTariff(hashes);
        Keys line = CITED.text("id from to")
                .decimals("quantity price exact amount")
                .substance("version unit", describing)
                .substance("blocks", BLOCKS)
                .wording("label")
                .wording("working", STEPS);
        return Keys.NONE
                .text("account tariff from to inferred")
                .decimals("kwh billing_kw total gross")
                .added("currency", Rule.SAME_TEXT)
                .substance("version", describing)
                .substance("inputs", named("input", Rule.SAME_VALUE, hashes))
                .substance("readings", named("interpretation", describing, hashes))
                .substance("lines", Rows.of(Rows.named("line", "id"), line, "id from", "id"))
                .substance("inferences", INFERENCES)
                .substance("notes", NOTES);
    }

    static String period(JsonValue row, int number) {
        String days = row.has("from") && row.has("to") ? row.text("from") + " to " + row.text("to") : "row " + number;
        return ofAccount(row, days);
    }

    static String ofAccount(JsonValue row, String part) {
        return row.text("account").isEmpty() ? part : "account " + row.text("account") + ", " + part;
    }

    /** An object whose keys the tariff declares, so that they come and go only with it. */
    private static Rule named(String noun, Rule rule, Hashes hashes) {
        return entry -> Stream.concat(
                        entry.today().members().keySet().stream(), entry.recorded().members().keySet().stream())
                .distinct()
                .forEach(name -> {
                    if (entry.recorded().has(name) && entry.today().has(name)) {
                        entry.within(noun + "s").member(name).compareBy(rule);
                        return;
                    }
                    String what =
                            noun + " " + name + " is " + (entry.today().has(name) ? "not" : "only") + " in the record";
                    if (hashes.builtInChanged()) entry.remark(Rule.TARIFF_EDIT, what);
                    else entry.fail(what);
                });
    }

    private static void compareMarks(Entry notes) {
        for (String mark : MARKS) {
            boolean marked = hasNote(notes.today(), mark);
            if (marked != hasNote(notes.recorded(), mark))
                notes.fail("the mark " + mark + " is " + (marked ? "missing from" : "only in") + " the record");
        }
    }

    private static boolean hasNote(JsonValue notes, String code) {
        return notes.items().stream().anyMatch(note -> note.text("code").equals(code));
    }
}
