package org.rebill.cli.internal.record;

import java.util.List;
import java.util.function.Predicate;

/** Substance and wording in format 1 of {@code compare}, {@code list}, {@code history} and {@code show}. */
final class TableKeys {
    private TableKeys() {}

    static Keys compare(Keys record) {
        Keys candidate = Keys.NONE
                .text("account tariff eligible inferred")
                .decimals("rank total above_lowest")
                .added("saving", Rule.SAME_VALUE)
                .added("obstacles", Rule.SAME_TEXT)
                .wording("notes");
        Keys saving = Keys.NONE
                .text("account own best")
                .decimals("own_total best_total saving")
                .wording("summary");
        Rows.Name name = (row, number) -> BillKeys.ofAccount(row, "under " + row.text("tariff"));
        return record.wording("eligibility")
                .added("savings", Rows.of((row, number) -> BillKeys.ofAccount(row, "savings"), saving, "account"))
                .substance("ranking", Rows.of(name, candidate, "account tariff"));
    }

    static Keys list(Keys record, BuiltInFiles builtIn) {
        Rows versions = Rows.of(
                        (row, number) -> row.text("tariff") + ", version " + row.text("version"),
                        Keys.NONE.text("tariff version effective").wording("title"),
                        "tariff version")
                .mayGain(
                        Rule.TARIFF_EDIT,
                        row -> builtIn.isLaterAddition(BuiltInFiles.name(row.text("tariff"), row.text("version"))));
        return record.substance("versions", versions);
    }

    static Keys history(Keys record, JsonValue today, Hashes hashes) {
        Predicate<String> changed = version -> hashes.builtInChanged(BuiltInFiles.name(today.text("tariff"), version));
        List<String> held = BuiltInFiles.versions(today.text("versions"));
        Rows changes = Rows.of(
                        (row, number) -> row.text("from") + " to " + row.text("to") + ", " + row.text("figure"),
                        Keys.NONE
                                .text("from to inferred")
                                .decimals("old new change")
                                .wording("figure"),
                        "from to figure",
                        "from to old new")
                .mayGain(Rule.TARIFF_EDIT, row -> changed.test(row.text("from")) || changed.test(row.text("to")))
                // Only neighbours are compared, so a version that comes between two takes their rows away.
                .mayLose(Rule.TARIFF_EDIT, row -> {
                    int from = held.indexOf(row.text("from"));
                    int to = held.indexOf(row.text("to"));
                    return from >= 0
                            && to > from
                            && held.subList(from + 1, to).stream().anyMatch(changed);
                });
        return record.text("tariff").substance("versions", versions(hashes)).substance("changes", changes);
    }

    static Keys show(Keys record, Hashes hashes) {
        Rule describing = Rule.describingTariff(hashes);
        Keys figure =
                Keys.NONE.decimals("value").substance("evidence", describing).wording("figure citation");
        Keys charge = Keys.NONE.text("id").wording("label citation");
        Keys input = Keys.NONE.text("name").substance("type unit", describing).wording("range meaning");
        Keys reading =
                Keys.NONE.text("name").substance("default options", describing).wording("why");
        Keys fee = Keys.NONE.text("id").substance("number", describing).wording("label");
        Keys term = Keys.NONE.text("kind").wording("text");
        Predicate<JsonValue> edited = row -> hashes.builtInChanged();
        return record.text("tariff version effective")
                .substance("all_versions", versions(hashes))
                .wording("title utility source file")
                .substance(
                        "figures",
                        Rows.of(Rows.named("figure", "figure"), figure, "figure", "value")
                                .mayGain(Rule.TARIFF_EDIT, edited))
                .substance(
                        "charges",
                        Rows.of(Rows.named("charge", "id"), charge, "id").mayGain(Rule.TARIFF_EDIT, edited))
                .substance("fees", Rows.of(Rows.named("fee", "id"), fee, "id").mayGain(Rule.TARIFF_EDIT, edited))
                .substance("inputs", editable(Rows.of(Rows.named("input", "name"), input, "name"), edited))
                .substance("readings", editable(Rows.of(Rows.named("interpretation", "name"), reading, "name"), edited))
                .substance("terms", editable(Rows.of(Rows.numbered("term"), term, "kind text", "kind"), edited));
    }

    private static Rows editable(Rows rows, Predicate<JsonValue> edited) {
        return rows.mayGain(Rule.TARIFF_EDIT, edited).mayLose(Rule.TARIFF_EDIT, edited);
    }

    /** A schedule may gain built-in versions, but not lose any. */
    private static Rule versions(Hashes hashes) {
        return entry -> {
            List<String> was = BuiltInFiles.versions(entry.recorded().text());
            List<String> is = BuiltInFiles.versions(entry.today().text());
            Rule rule = was.equals(is)
                    ? Rule.WORDING
                    : is.containsAll(was) ? Rule.describingTariff(hashes) : Rule.SAME_TEXT;
            rule.compare(entry);
        };
    }
}
