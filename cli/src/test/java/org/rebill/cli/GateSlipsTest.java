package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rebill.cli.Workspace.energy;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slips that hide behind another change, and the ordinary edits that resemble them. */
class GateSlipsTest {
    private static final String SHOP = energy("0.10") + "\n  - {id: m, amount: 5}\n  - {id: d, per: kw, price: 8}";
    private static final String AMENDS = "amends: 2023-01-01\n";

    @TempDir
    Path folder;

    private Workspace work;

    @BeforeEach
    void open() {
        work = new Workspace(folder);
    }

    private Workspace amended(String text) {
        return work.file("old new", "a", "2023-01-01", SHOP).file("new", "a", "2024-01-01", AMENDS + text);
    }

    private Run check(String path) {
        return Run.of("check", folder.resolve(path).toString());
    }

    private static String fuel(String price) {
        return "charges: [{id: f, per: kwh, price: " + price + "}]";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            charges: [{id: d, price: removed, blocks: [{size: 20, price: 8}, {price: %s}]}] | 7.5 | 0.75 | d.price 8
            charges: [{id: m, amount: {by: kw, bands: [{up_to: 9, then: %s}, {then: 7}]}}]  | 6   | 60   | m.amount 5
            quantities: {q: {is: %s}}~charges: [{id: m, amount: q}]                         | 6   | 60   | m.amount 5
            charges: [{id: m, credit: %s}]                                                  | no  | yes  | m.credit no
            """)
    void aSlipShowsThoughTheChargeChangesShape(String text, String right, String slip, String flagged) {
        String lines = text.replace('~', '\n');
        Run sound = amended(lines.replace("%s", right)).diff();
        assertThat(sound.status()).as(sound.err() + sound.out()).isZero();
        assertThat(amended(lines.replace("%s", slip)).diff().out())
                .contains("FAIL x/a 2024-01-01 charges." + flagged + " to " + slip);
    }

    @Test
    void aRedatedFirstVersionIsComparedWithWhatItWas() {
        work.file("old", "a", "2023-01-01", energy("0.10")).file("new", "a", "2022-12-01", energy("1.0"));
        // 500 x 0.10 = 50, and 500 x 1.0 = 500
        assertThat(work.diff().out()).contains("in place of 2023-01-01", "50.00 500.00", "is 10 times");
    }

    @Test
    void aFlaggedFigureAccountsOnlyForItsOwnMove() {
        assertThat(amended("charges: [{id: e, price: 1.0}]").diff().out()).containsOnlyOnce("FAIL");
        assertThat(amended("charges: [{id: m, amount: 50}, {id: d, per: kwh}]")
                        .diff()
                        .out())
                .contains("charges.m.amount 5 to 50", "FAIL x/a 2024-01-01 typical bill");
    }

    @Test
    void aRidersRowMustNameAScheduleThoughOnlyAnotherIsChecked() {
        work.file("new", "a", "2023-01-01", energy("0.10") + "\n  - {rider: fuel}")
                .file("new", "b", "2023-01-01", energy("0.10"))
                .file("new", "riders/fuel", "2023-01-01", fuel("{by: schedule, table: {a: 0.02, b: 0.02, z: 0.03}}"));
        assertThat(check("new/x/a").out()).contains("has no schedule z").doesNotContain("has no schedule b");
    }

    @Test
    void anUnknownSuccessorAndAnUnreadFileAreListedAndPass() {
        work.file("old new", "a", "2023-01-01", "until: {value: 2023-12-31, sheet: 1}\nsuccessor: z\n" + energy("0.10"))
                .write("new/x/a/2024-01-01.YAML", "");
        assertThat(check("new").out())
                .contains("the successor z is not", "2024-01-01.YAML is not read")
                .doesNotContain("FAIL");
        assertThat(work.diff().err()).contains("2024-01-01.YAML is not read");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            amends: 2023-01-01                    | e, price: 0.11 | true
            amends: 2024-01-01                    | e, price: 0.11 | false
            amends: 2023-01-01~undoes: 2024-01-01 | e, price: 0.11 | false
            amends: 2023-01-01                    | m, amount: 7   | false
            """)
    void anAmendmentThatUndoesTheLastMustSaySo(String head, String change, boolean fails) {
        amended("charges: [{id: m, amount: 6}]")
                .file("new", "a", "2025-01-01", head.replace('~', '\n') + "\ncharges: [{id: " + change + "}]");
        assertThat(check("new").out())
                .contains("Versions: 3")
                .satisfies(out -> assertThat(out.contains("undoes what 2024-01-01 changed"))
                        .isEqualTo(fails));
    }

    @Test
    void aClassAndANewSchedulesRowLeaveThePastAlone() {
        String attaching = energy("0.10") + "\n  - {rider: fuel}";
        work.file("old", "a", "2023-01-01", "class: commercial\n" + attaching)
                .file("new", "a", "2023-01-01", "class: industrial\n" + attaching)
                .file("new", "b", "2024-01-01", attaching)
                .file("old", "riders/fuel", "2023-01-01", fuel("{by: schedule, table: {a: 0.02}}"))
                .file("new", "riders/fuel", "2023-01-01", fuel("{by: schedule, table: {a: 0.02, b: 0.03}}"));
        assertThat(work.diff("--today", "2025-01-01").out())
                .contains("industrial", "0.03")
                .doesNotContain("rewrites");
    }

    @Test
    void aChargeMovesIntoARiderOfItsName() {
        Run run = amended("charges: [{id: m, removed: yes}, {rider: m, after: e}]")
                .file("new", "riders/m", "2024-01-01", "charges: [{id: m, amount: 6}]")
                .diff();
        // 15,000 x 0.10 + 50 x 8 = 1,900, with 5 and then 6
        assertThat(run.out()).as(run.err()).contains("1,905.00 1,906.00");
    }
}
