package org.rebill.cli.internal.record;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.rebill.engine.internal.audit.Statement;

/**
 * Substance and wording in an audit of format 1. Whether a bill differs, and by how much, is substance. Why it differs
 * is the best account that a release could give, so the cause may change, and with it whatever is tallied by cause.
 */
final class AuditKeys {
    private static final String OTHER_CAUSE = "The same difference is explained differently";
    private static final String OTHER_FLAGS = "Flagged differently";
    private static final Rule EXPLANATION = Rule.remarkedAs(OTHER_CAUSE);
    private static final Pattern COUNT = Pattern.compile("\\b(\\d{1,9}) (match|explained|unexplained|unchecked)");
    private static final List<String> SUMS = List.of("bills_differing", "overcharged", "undercharged");

    private static final Keys FINDING = Keys.NONE
            .text("account period_end")
            .decimals("billed computed difference")
            .substance("verdict", AuditKeys::compareVerdict)
            .wording("cause", EXPLANATION)
            .wording("explanation");

    private static final Rows STORIES = Rows.of(
            Rows.named("finding", "finding"),
            Keys.NONE
                    .text("finding cause accounts from to still_running inferred")
                    .decimals("bills amount")
                    .wording("story evidence rivals"),
            "finding");

    private AuditKeys() {}

    static Keys audit(Keys common, Entry whole, Hashes hashes) {
        Keys record = whole.today().has("claim") ? claim(common) : common;
        List<JsonValue> recorded = whole.recorded().get("bills").items();
        List<JsonValue> today = whole.today().get("bills").items();
        boolean causesChanged = false;
        Set<List<String>> reflagged = new HashSet<>();
        // By position, since a record whose bills do not line up fails anyway.
        int paired = JsonFile.areSameBytes(recorded, today) ? 0 : Math.min(recorded.size(), today.size());
        for (int i = 0; i < paired; i++) {
            JsonValue was = recorded.get(i);
            JsonValue is = today.get(i);
            causesChanged |= hasOtherCause(was, is);
            if (isFlagged(was) != isFlagged(is)) reflagged.add(List.of(is.text("account"), is.text("to")));
        }
        // A bill that matches is a finding only while it has a flag.
        Predicate<JsonValue> onlyFlagged = row -> row.text("verdict").equals("match")
                && reflagged.contains(List.of(row.text("account"), row.text("period_end")));
        Rows findings = Rows.of(
                        (row, number) -> BillKeys.ofAccount(row, "finding for " + row.text("period_end")),
                        FINDING,
                        "account period_end")
                .mayGain(OTHER_FLAGS, onlyFlagged)
                .mayLose(OTHER_FLAGS, onlyFlagged);
        // A record from before findings were told counted the differences that rest on a missing factor too.
        if (whole.today().has("not_counted") && !whole.recorded().has("stories"))
            return record.substance("verdicts", AuditKeys::compareCounts)
                    .substance("overcharged", total -> compareWithBills(total, today, 1))
                    .substance("undercharged", total -> compareWithBills(total, today, -1))
                    .substance("findings", findings)
                    .wording("by_account by_cause", EXPLANATION)
                    .substance("bills", Rows.of(BillKeys::period, bill(hashes), "account from to"));
        // Another release may gather the same causes into other findings.
        boolean regrouped = causesChanged || !whole.member("rebill").isSame();
        return record.substance("verdicts", AuditKeys::compareCounts)
                .decimals("overcharged undercharged")
                .added("set_apart", Rule.SAME_TEXT)
                .added("stories", regrouped ? EXPLANATION : STORIES)
                .substance("findings", findings)
                .substance("by_account", sums("account"))
                .substance("by_cause", causesChanged ? AuditKeys::compareSumsOfAllCauses : sums("cause"))
                .substance("bills", Rows.of(BillKeys::period, bill(hashes), "account from to"));
    }

    /** A claim is money asked for, so its figures are substance even where a new cause is what moved them. */
    private static Keys claim(Keys record) {
        Rows.Name name = (row, number) -> BillKeys.ofAccount(row, "claim row " + number);
        Keys sums = Keys.NONE
                .text("account")
                .decimals("bills recoverable interest back_billable back_bill_interest overcharge_out_of_time"
                        + " undercharge_out_of_time not_claimed")
                .wording("finding");
        Keys bills = Keys.NONE
                .text("account period_end billed_on status")
                .decimals("difference interest")
                .wording("finding working");
        return record.text("recoverable interest back_billable")
                .wording("claim_terms")
                .substance("claim", Rows.of(name, sums, "account finding", "account"))
                .substance("claim_by_bill", Rows.of(name, bills, "account period_end finding", "account period_end"));
    }

    private static Rule bill(Hashes hashes) {
        Keys refused = judged(BillKeys.REFUSAL);
        Keys billed = judged(BillKeys.bill(hashes));
        // The new cause may rest on an inferred figure where the old did not, or the other way about.
        Keys explainedAnew = billed.substance("finding_inferred", EXPLANATION);
        return entry -> {
            JsonValue recorded = entry.recorded();
            JsonValue today = entry.today();
            if (today.has("code") && recorded.has("total"))
                entry.fail("was billed at " + recorded.text("total") + " and is now refused as " + today.text("code"));
            else if (today.has("total") && recorded.has("code"))
                entry.fail("was refused as " + recorded.text("code") + " and is now billed at " + today.text("total"));
            else if (today.has("code")) refused.compare(entry);
            else if (hasOtherCause(recorded, today) && today.text("inferred").equals("false"))
                explainedAnew.compare(entry);
            else billed.compare(entry);
        };
    }

    private static void compareWithBills(Entry total, List<JsonValue> bills, int sign) {
        BigDecimal all = bills.stream()
                .filter(bill -> differs(bill.text("verdict")))
                .map(bill -> Decimals.orZero(bill.text("difference")))
                .filter(difference -> difference.signum() == sign)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .abs();
        (Decimals.orZero(total.recorded().text().replace("$", "")).compareTo(all) == 0 ? EXPLANATION : Rule.SAME_TEXT)
                .compare(total);
    }

    private static Keys judged(Keys bill) {
        return bill.decimals("billed difference")
                .text("finding_inferred")
                .added("set_apart", Keys.NONE.decimals(String.join(" ", Statement.PARTS)))
                .substance("verdict", AuditKeys::compareVerdict)
                .wording("cause", EXPLANATION)
                .wording("explanation")
                .wording("flags", Rule.remarkedAs(OTHER_FLAGS));
    }

    private static Rows sums(String key) {
        return Rows.of(
                (row, number) -> ("sums for " + key + " " + row.text(key)).strip(),
                Keys.NONE.text(key).decimals(String.join(" ", SUMS)),
                key);
    }

    private static boolean isFlagged(JsonValue bill) {
        return !bill.get("flags").items().isEmpty();
    }

    private static boolean hasOtherCause(JsonValue recorded, JsonValue today) {
        return differs(today.text("verdict")) && !recorded.text("cause").equals(today.text("cause"));
    }

    private static boolean differs(String verdict) {
        return verdict.equals("explained") || verdict.equals("unexplained");
    }

    private static void compareVerdict(Entry verdict) {
        boolean bothDiffer =
                differs(verdict.recorded().text()) && differs(verdict.today().text());
        (bothDiffer ? EXPLANATION : Rule.SAME_TEXT).compare(verdict);
    }

    private static void compareCounts(Entry verdicts) {
        boolean same = counts(verdicts.recorded()).equals(counts(verdicts.today()));
        (same ? EXPLANATION : Rule.SAME_TEXT).compare(verdicts);
    }

    private static Map<String, Long> counts(JsonValue verdicts) {
        Map<String, Long> counts = new TreeMap<>();
        COUNT.matcher(verdicts.text())
                .results()
                .forEach(count -> counts.merge(
                        differs(count.group(2)) ? "differing" : count.group(2),
                        Long.parseLong(count.group(1)),
                        Long::sum));
        return counts;
    }

    /** Bills have moved from one cause to another, which leaves each column's sum as it was. */
    private static void compareSumsOfAllCauses(Entry table) {
        for (String column : SUMS) {
            BigDecimal was = sum(table.recorded(), column);
            BigDecimal is = sum(table.today(), column);
            if (was.compareTo(is) != 0)
                table.fail("sums by cause: " + column + " came to " + was + " and now comes to " + is);
        }
        for (JsonValue row : table.recorded().items()) {
            if (!row.has("cause") || !SUMS.stream().allMatch(row::has))
                table.fail("sums by cause: a row of the record is incomplete");
        }
        EXPLANATION.compare(table);
    }

    private static BigDecimal sum(JsonValue table, String column) {
        return table.items().stream()
                .map(row -> Decimals.orZero(row.text(column)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
