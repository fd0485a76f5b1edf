package org.rebill.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.engine.Bill;
import org.rebill.engine.Biller;
import org.rebill.engine.Note;
import org.rebill.engine.RefusalException;
import org.rebill.engine.Tariff;
import org.rebill.engine.Usage;

class LoadingTest {
    private static final String HEAD = "format: 1\ntitle: Home\neffective: 2020-01-01\n";
    private static final Usage JUNE =
            Usage.of(LocalDate.of(2020, 6, 1), LocalDate.of(2020, 6, 30)).with("kwh", "100");

    @TempDir
    Path folder;

    private Archive load(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve("town"));
        Files.writeString(folder.resolve("town/utility.yaml"), "format: 1\nname: Town\nzone: America/Chicago\n");
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
        return Archive.builtIn().with(folder);
    }

    @Test
    void readsNumbersFromTheirText() throws IOException {
        Archive archive = load(
                "town/home/v1.yaml",
                HEAD + "charges:\n  - {id: a, amount: 010}\n  - {id: b, per: kwh, price: 0.00004999999999999999999}\n");
        assertThat(Biller.strict().bill(archive.tariff("home"), JUNE).total()).isEqualTo("10.00");
    }

    @Test
    void reportsEveryProblemByLine() {
        assertThatThrownBy(() -> load("town/home/v1.yaml", HEAD + """
                title: Again
                charges:
                  - {id: a, amount: 1, lable: A}
                  - {id: b, per: kwhh, price: $2}
                  - {id: c, percent: 5, of: [a]}
                """))
                .hasMessageContainingAll(
                        "v1.yaml:4: The key title is given twice",
                        "v1.yaml:6: The key lable",
                        "Did you mean label?",
                        "v1.yaml:7: \"kwhh\"",
                        "v1.yaml:7: \"$2\"",
                        "v1.yaml:8: 5 has no percent sign");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            charges: [ | not valid YAML
            charges: 5 | must be a list
            charges: [{id: a}] | does not say how much
            charges: [&x {id: a, amount: 1}, *x] | aliases
            charges: [{id: a, amount: 1}, {id: a, amount: 2}] | used twice
            quantities: {a: {is: b}, b: {is: a}} | in terms of itself
            conditions: {a: [b], b: {not: a}} | in terms of itself
            billing_demand: {floor: billing_kw} | in terms of itself
            carry: {a: {next: a}, b: {next: b, was: a}} | another balance that is, or was, a
            time_of_use: {periods: [{id: a, windows: [{from: "07:00", to: "09:00"}]}]} | falls in no period
            """)
    void namesTheFault(String body, String message) {
        assertThatThrownBy(() -> load("town/home/v1.yaml", HEAD + body + "\n"))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining(message);
    }

    private String total(String body, Usage... periods) throws IOException {
        List<Bill> bills =
                Biller.strict().replay(load("town/home/v1.yaml", HEAD + body).tariff("home"), List.of(periods));
        return bills.get(periods.length - 1).total().toPlainString();
    }

    @Test
    void anOptionOfTwoWordsIsATablesKey() throws IOException {
        assertThat(total("""
                inputs: {city: {type: choice, options: [Boise, Idaho Falls]}}
                readings: {cents: {default: by line, options: [by line, in all]}}
                rounding: {by: cents, table: {by line: per-line, in all: total-only}}
                charges: [{id: a, amount: {by: city, table: {Boise: 1, Idaho Falls: 2}}}]
                """, JUNE.with("city", "Idaho Falls"))).isEqualTo("2.00");
    }

    @Test
    void aTariffCanSayWhatIsProrated() throws IOException {
        // 30 days on a month of 20: 8 x 1.5 + 100
        assertThat(total("""
                proration: {above: 25, month: 20}
                inputs: {rent: {type: number, unit: dollars, prorated: yes}}
                charges: [{id: a, amount: rent}, {id: b, amount: {value: 100, prorated: no}}]
                """, JUNE.with("rent", "8"))).isEqualTo("112.00");
    }

    @Test
    void aBalanceKeepsItsAmountUnderANewName() throws IOException {
        load("town/home/v0.yaml", HEAD.replace("2020", "2019") + "carry: {old: {next: kwh}}\ncharges: []\n");
        Usage december =
                Usage.of(LocalDate.of(2019, 12, 1), LocalDate.of(2019, 12, 31)).with("kwh", "7");
        assertThat(total("carry: {new: {was: old, next: zero}}\ncharges: [{id: a, amount: new}]\n", december, JUNE))
                .isEqualTo("7.00");
    }

    @Test
    void useInAGapBetweenBlocksIsNoted() throws IOException {
        Archive archive = load(
                "town/home/v1.yaml",
                HEAD + "charges: [{id: a, per: kwh, blocks: [{up_to: 30, price: 1}, {over: 500, price: 2}]}]\n");
        assertThat(Biller.strict().bill(archive.tariff("home"), JUNE).notes())
                .extracting(Note::code)
                .containsExactly("block-gap");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            quantities | {is: kwh}    | {is: {sum: [NAME, one]}} | 1
            quantities | {is: kwh}    | {is: {sum: [NAME, one]}} | -1
            conditions | first_bill   | {not: NAME}              | 1
            conditions | first_bill   | {not: NAME}              | -1
            """)
    void aLongChainOfNamesIsRefusedByLineInEitherOrder(String section, String first, String link, int order) {
        String chain = IntStream.rangeClosed(1, 3000)
                .map(i -> order > 0 ? i : 3001 - i)
                .mapToObj(i -> "  n" + i + ": " + link.replace("NAME", "n" + (i - 1)) + "\n")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> load(
                        "town/home/v1.yaml", HEAD + "charges: []\n" + section + ":\n  n0: " + first + "\n" + chain))
                .hasMessageFindingMatch("v1.yaml:\\d+: .* more than 500 levels");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            charges: [{id: a, amount: 9, when: {from: {value: 2020-06-16, LOST}}}] | inferred
            charges: [{id: a, amount: 9, when: {until: {value: 2020-06-15, LOST}}}] | inferred
            charges: [{id: a, amount: 9, when: {from: {value: 2020-06-01, LOST}}}] | inferred-threshold
            charges: [{id: a, amount: 9, when: s}], seasons: {s: {from: may 1, to: {value: june 15, LOST}}} | inferred
            charges: [{id: a, amount: 9, when: s}], seasons: {s: {from: may, to: may, cite: {LOST}}} | inferred-threshold
            charges: [{id: a, amount: 9, when: s}], seasons: {s: {from: may, to: july, cite: {LOST}}} | inferred
            charges: [{id: a, amount: 9, once: yes, when: {from: {value: 2020-06-16, LOST}}}] | inferred
            charges: [{id: a, amount: {total: kwh, months: {value: 1, LOST}}}] | inferred
            charges: [], eligibility: [{when: {from: {value: 2021-06-16, LOST}}, text: Closed.}] |
            """)
    void anInferredDateOrCountReachesTheBill(String body, String note) throws IOException {
        Archive archive = load(
                "town/home/v1.yaml",
                "{format: 1, title: T, effective: 2020-01-01, " + body.replace("LOST", "evidence: inferred, why: lost")
                        + "}");
        assertThat(Biller.allowingInferred().bill(archive.tariff("home"), JUNE).notes().stream()
                        .limit(1))
                .extracting(Note::code)
                .isEqualTo(note == null ? List.of() : List.of(note));
    }

    @Test
    void refusesTooManyCharges() {
        assertThatThrownBy(
                        () -> load("town/home/v1.yaml", HEAD + "charges:\n" + "  - {id: a, amount: 1}\n".repeat(1001)))
                .hasMessageContaining("v1.yaml:4: This version has more than 1000 charges");
    }

    @Test
    void refusesALaterFormat() {
        assertThatThrownBy(() -> load("town/home/v1.yaml", "format: 2\n")).hasMessageContaining("newer rebill");
    }

    @Test
    void aFolderAddsToABuiltInSchedule() throws IOException {
        Tariff farm = load("salt-river/a-5/new.yaml", HEAD + "charges: [{id: a, amount: 9}]\n")
                .tariff("A-5");
        assertThat(farm.versionIds()).containsExactly("psc-6", "1978-05-17", "new");
        assertThat(farm.versionIdOn(LocalDate.of(2019, 12, 31))).isEqualTo("1978-05-17");
        assertThat(Biller.strict().bill(farm, JUNE).total()).isEqualTo("9.00");
    }

    @Test
    void aVersionWithTheSameDateReplacesTheBuiltInOne() throws IOException {
        Tariff farm = load("salt-river/a-5/mine.yaml", HEAD.replace("2020-01-01", "1978-05-17") + "charges: []\n")
                .tariff("a-5");
        assertThat(farm.versionIds()).containsExactly("psc-6", "mine");
    }

    @Test
    void suggestsTheNearestTariff() {
        assertThatThrownBy(() -> Archive.builtIn().tariff("irigation"))
                .hasMessageContaining("Did you mean salmon-river/irrigation?");
    }
}
