package org.rebill.cli.internal.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rebill.cli.internal.record.Pinned.object;

import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.cli.internal.gate.Verdict;

/** What a later release may change, and how each change is told. */
class RecordComparisonTest {
    private static final String HASH = "a".repeat(64);
    private static final String LLP_1 = "tariffs/salt-river/llp-1/1978-05-17.yaml";
    private static final String LATER = "tariffs/salt-river/llp-1/1980-01-01.yaml";

    private final Pinned audit = Pinned.named("audit");
    private final Pinned bill = Pinned.named("bill-explained");

    private static void holds(Verdict verdict, String... said) {
        String text = String.join("\n", verdict.lines());
        assertThat(verdict.failed()).as(text).isFalse();
        assertThat(text).contains(said);
    }

    private static void fails(Verdict verdict, String... said) {
        String text = String.join("\n", verdict.lines());
        assertThat(verdict.failed()).as(text).isTrue();
        assertThat(text).containsSubsequence(said);
    }

    @Test
    void failuresComeFirstAndNameTheAccountPeriodAndLine() {
        Pinned now = audit.with("bills 0 lines 0 label", "Demand").with("bills 1 lines 1 amount", "156.61");
        assertThat(audit.against(now.with("rebill", "1.1.0")).lines())
                .containsExactly(
                        "Changes that fail the record:",
                        "  account plant, 1978-07-01 to 1978-07-31, line energy: amount was 156.60 and is now 156.61",
                        "",
                        "Remarks, which do not fail the record:",
                        "  Worded differently (1):",
                        "    account plant, 1978-06-01 to 1978-06-30, line demand: label was \"Demand charge\" and is now \"Demand\"",
                        "",
                        "The record no longer holds. Changes: 1. Remarks: 1. It was made by rebill 1.0.0, and this is 1.1.0.");
    }

    @Test
    void oneMissingBillIsOneChange() {
        Pinned replay = Pinned.named("replay-own-tariffs");
        fails(
                replay.without("bills 1").against(replay),
                "account house, 2024-05-01 to 2024-05-31: not in the record (85.65)",
                "Changes: 1.");
    }

    @Test
    void remarksAreSummarised() {
        Pinned replay = Pinned.named("replay-own-tariffs");
        Pinned now = replay;
        for (int i = 0; i < 10; i++) now = now.with("bills " + i + " days", "30");
        assertThat(replay.against(now).lines()).hasSize(8).contains("  New keys (10):", "    and 7 more");
    }

    @Test
    void longTextsAreShownWhereTheyDiffer() {
        String start = "word ".repeat(50);
        String label = "bills 0 lines 0 label";
        holds(
                bill.with(label, start + "old").against(bill.with(label, start + "new")),
                "was \"...old\" and is now \"...new\"");
    }

    @ParameterizedTest
    @CsvSource({
        "1.50, 1.5, true",
        "56/31, 112/62, true",
        "1/4, 0.25, true",
        "$0.00, $0, true",
        "+13.50%, +13.5%, true",
        "56/31, 1.806452, false",
        "5%, 5, false",
        "0/0, 7, false",
        "'', 0, false",
        "1e999999999, 1, false"
    })
    void decimalsAreComparedByValue(String was, String is, boolean same) {
        String exact = "bills 0 lines 0 exact";
        assertThat(bill.with(exact, was).against(bill.with(exact, is)).failed()).isEqualTo(!same);
    }

    @Test
    void anAccountIsNotANumber() {
        fails(bill.with("bills 0 account", "007").against(bill.with("bills 0 account", "7")), "account 007");
    }

    @Test
    void aListReplacedByTextFails() {
        fails(bill.with("refusals", "none").against(bill), "refusals is not in the form");
    }

    @ParameterizedTest
    @CsvSource({"inferred", "gross-inferred", "estimated"})
    void aMarkCannotComeOrGo(String code) {
        Pinned marked = bill.with("bills 0 notes 0 code", code);
        fails(bill.against(marked), "the mark " + code + " is missing from the record");
        fails(marked.against(bill), "the mark " + code + " is only in the record");
    }

    /** The bill of September 1978, which was unexplained, is now put down to a multiplier. */
    private Pinned explained() {
        return audit.with("verdicts", "2 match, 2 explained, 1 unexplained, 1 unchecked")
                .with("bills 3 verdict", "explained")
                .with("bills 3 cause", "multiplier")
                .with("bills 3 finding_inferred", "true")
                .with("findings 0 verdict", "explained")
                .with("findings 0 cause", "multiplier")
                .with("by_cause 1 bills_differing", "1")
                .with("by_cause 1 undercharged", "0.00")
                .with(
                        "by_cause 2",
                        object(
                                "cause",
                                "multiplier",
                                "bills_differing",
                                "1",
                                "overcharged",
                                "0.00",
                                "undercharged",
                                "84.47"));
    }

    @Test
    void aCauseFoundOrWithdrawnIsOnlyRemarkedOn() {
        holds(audit.against(explained()), "The same difference is explained differently", "\"explained\"");
        holds(explained().against(audit), "The same difference is explained differently");
    }

    @Test
    void aNewCauseExcusesNeitherOtherSumsNorTheMarkOfAnInferredBill() {
        fails(audit.without("by_cause 0").against(explained()), "overcharged came to 80.42 and now comes to 99.50");
        fails(audit.without("by_cause 0 cause").against(explained()), "incomplete");
        fails(
                audit.with("bills 4 cause", "rounding")
                        .with("bills 4 finding_inferred", "false")
                        .against(audit),
                "account farm",
                "finding_inferred");
    }

    @Test
    void aMatchIsNotADifference() {
        fails(audit.with("bills 1 verdict", "match").against(audit), "verdict was \"match\" and is now \"explained\"");
        fails(
                audit.with("verdicts", "3 match, 0 explained, 2 unexplained, 1 unchecked")
                        .against(audit),
                "verdicts");
    }

    @Test
    void aRefusalThatIsNowBilledFails() {
        Pinned now = audit.with("bills 5", audit.at("bills 0")).with("bills 5 account", "farm");
        fails(audit.against(now), "was refused as bad-input and is now billed at 381.60");
        fails(now.against(audit), "was billed at 381.60 and is now refused as bad-input");
    }

    @Test
    void aMatchingBillMayBecomeAFindingByANewFlag() {
        Pinned unflagged = audit.without("bills 2 flags 0").without("findings 3");
        holds(unflagged.against(audit), "finding for 1978-08-31: not in the record");
        holds(audit.against(unflagged), "finding for 1978-08-31: only in the record");
    }

    @Test
    void anEditToABuiltInTariffFailsOnlyIfItMovesSomething() {
        Pinned edited = bill.with("sha256 " + LLP_1, HASH)
                .with("bills 0 readings fuel_base", "new")
                .with("bills 0 readings rounding", "per-block");
        holds(bill.against(edited), LLP_1 + ": edited", "interpretation fuel_base is not in the record");
        fails(bill.against(edited.with("bills 0 lines 0 price", "1.7501")), "price was 1.75");
        fails(bill.against(edited.with("bills 0 inputs kw", "101")), "kw was 100");
        fails(bill.with("sha256 " + LLP_1, "").against(bill), "no SHA-256");
    }

    @Test
    void aLaterVersionNeedsNoHashUnlessTheRecordUsedIt() {
        holds(audit.against(audit.with("sha256 " + LATER, HASH), LATER), LATER + ": added");
        Pinned cut = bill.with("bills 0 version", "1980-01-01");
        fails(cut.against(cut.with("sha256 " + LATER, HASH), LATER), LATER + ": its hash is missing");
    }

    @Test
    void aListMayGainBuiltInVersionsButNotTheUsersOwn() {
        Pinned list = Pinned.named("list");
        Pinned now = list.with(
                "versions " + list.at("versions").items().size(),
                object("tariff", "salt-river/llp-1", "version", "1980-01-01"));
        holds(list.against(now, LATER), "salt-river/llp-1, version 1980-01-01: not in the record");
        fails(list.against(now), "version 1980-01-01");
        holds(list.against(list.with("sha256 " + LLP_1, HASH)), "its hash");
    }

    @Test
    void aHistoryMayGainAVersionAtTheEndOrInBetween() {
        Pinned history = Pinned.named("history");
        Pinned after = history.with("sha256 " + LATER, HASH)
                .with("versions", "psc-6, 1978-05-17, 1980-01-01")
                .with("changes 4", object("from", "1978-05-17", "to", "1980-01-01", "figure", "Demand charge, price"));
        holds(history.against(after, LATER), "1978-05-17 to 1980-01-01, Demand charge, price: not in the record");
        fails(history.without("changes 0").against(after, LATER), "psc-6 to 1978-05-17");
        fails(history.against(after.without("changes 0"), LATER), "only in the record");

        String file = "tariffs/salt-river/llp-1/1977-01-01.yaml";
        Pinned between = history.with("sha256 " + file, HASH).with("versions", "psc-6, 1977-01-01, 1978-05-17");
        for (int i = 0; i < 4; i++) between = between.with("changes " + i + " from", "1977-01-01");
        holds(history.against(between, file), "only in the record");
    }

    @Test
    void anEditedTariffMayShowMoreButNotAnotherFigure() {
        Pinned show = Pinned.named("show");
        Pinned edited = show.with("sha256 " + LLP_1, HASH);
        holds(show.without("figures 1").without("terms 0").against(edited), "not in the record");
        fails(show.against(edited.with("figures 1 value", "2")), "value was 1 and is now 2");
        fails(show.against(edited.without("figures 1")), "only in the record");
    }

    @Test
    void aUsersArchiveMayBeCalledTariffsToo() {
        BuiltInFiles files = new BuiltInFiles(Set.of(LLP_1), Path.of("tariffs"));
        assertThat(files.includes(LLP_1)).isTrue();
        assertThat(files.includes("tariffs/prairie/home/2024-01-01.yaml")).isFalse();
    }
}
