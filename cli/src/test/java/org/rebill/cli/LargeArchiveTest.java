package org.rebill.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The other utilities' files are not UTF-8, so a run that reads any of them says so. */
class LargeArchiveTest {
    private static final String WAS_READ = "not UTF-8";
    private static final String JANUARY = " --from 2024-01-01 --to 2024-01-31 --kwh 100";
    private static final String METERS = """
            inputs:
              spare_meters: {label: Spare meters, type: number}
            charges:
              - {id: m, label: Meters, cite: {sheet: 1}, per: spare_meters, price: 7.00}""";

    @TempDir
    Path folder;

    Workspace files;

    @BeforeEach
    void archive() throws IOException {
        files = new Workspace(folder);
        fill("new");
        files.write("usage.csv", "account,from,to,kwh\nshop,2024-01-01,2024-01-31,100\n");
    }

    private void fill(String archive) throws IOException {
        files.write(archive + "/x/utility.yaml", Workspace.UTILITY.replace("name: X", "name: Exeter Light"));
        schedule(archive, "home", "Home Service", "class: residential\n" + Workspace.energy("0.10"));
        schedule(archive, "shop", "\"Shop: Time of Use\"", "class: commercial\n" + Workspace.energy("0.20"));
        for (int i = 0; i < 210; i++) {
            Path other = Files.createDirectories(folder.resolve(archive + "/u" + i + "/general"));
            Files.writeString(other.resolveSibling("utility.yaml"), Workspace.UTILITY);
            Files.writeString(
                    other.resolve("2020-01-01.yaml"),
                    Workspace.version("2020-01-01", Workspace.energy("0.30") + "\n# caf\u00e9"),
                    ISO_8859_1);
        }
    }

    private void schedule(String archive, String name, String title, String rest) {
        files.write(
                archive + "/x/" + name + "/2020-01-01.yaml",
                Workspace.version("2020-01-01", rest).replace("title: A", "title: " + title));
    }

    private Run run(String line) {
        Run run = Run.line(line.replace("@", folder + "/") + " --archive " + files.path("new"));
        return new Run(run.status(), run.out(), run.err().replaceAll("\\s+", " "));
    }

    private static List<String> column(Run run, String name) throws IOException {
        return Run.records(run.out()).stream().map(row -> row.get(name)).toList();
    }

    @Test
    void aBillReadsNoOtherUtility() {
        assertThat(run("bill u7/general" + JANUARY).err()).contains(WAS_READ);
        files.write("out.json", "earlier");
        for (String rest : List.of("x/home", "home", "X/Home --set kw=3", "x/home --output @out.json")) {
            Run run = run("bill " + rest + JANUARY);
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.err()).doesNotContain(WAS_READ);
        }
        assertThat(run("bill home --format json" + JANUARY).json("total")).isEqualTo("10.00");
    }

    @Test
    void aSlipIsRefusedWithoutReadingTheRest() {
        assertThat(run("bill x/hmoe" + JANUARY).err())
                .contains("Did you mean x/home?")
                .doesNotContain(WAS_READ);
        assertThat(run("bill hmoe" + JANUARY).err()).contains("Did you mean x/home?");
        assertThat(run("bill x/home --set zork=1" + JANUARY).err())
                .contains("no input or interpretation named zork")
                .doesNotContain(WAS_READ);
        assertThat(run("bill general" + JANUARY).err()).contains("u0/general", "and 204 others");
    }

    @Test
    void sideFilesAndSetReachATariffThatOnlyTheUsageNames() throws IOException {
        schedule("new", "spare", "Spare", METERS);
        files.write("named.csv", "account,tariff,from,to,kwh,remark\nshop,x/spare,2024-01-01,2024-01-31,100,paid\n")
                .write("accounts.csv", "account,spare_meters\nshop,3\n")
                .write("factors.csv", "month,spare_meters\n2024-01,3\n");
        for (String given : List.of("--accounts @accounts.csv", "--set spare_meters=3", "--factors @factors.csv")) {
            Run run = run("replay @named.csv --format csv " + given);
            assertThat(column(run, "total")).as(given + run.err()).containsExactly("21.00");
            assertThat(run.err()).doesNotContain(WAS_READ);
        }
    }

    @Test
    void aBrokenOrMisplacedFileStopsOnlyItsOwnSchedule() throws IOException {
        files.write("new/x/shop/drafts/2021-01-01.yaml", "format: 1").write("new/x/mill/2020-01-01.yaml", "a: [");
        assertThat(run("bill x/home" + JANUARY).status()).isZero();
        assertThat(run("bill x/shop" + JANUARY).err()).contains("not where a tariff belongs");
        Run list = run("list --utility exeter --format csv");
        assertThat(column(list, "tariff")).containsExactly("x/home");
        assertThat(list.err()).contains("drafts", "not valid YAML");
        assertThat(list.status()).isEqualTo(2);
        assertThat(run("check").words()).contains("drafts", "not valid YAML", "Versions: 211.", "Problems: 2.");
        Run compare = run("compare @usage.csv --utility x --format csv");
        assertThat(compare.status()).isZero();
        assertThat(column(compare, "total")).containsExactly("10.00", "", "");
    }

    @Test
    void aVersionOutsideAnySchedulesFolderGetsANote() {
        files.write("new/x/2023-01-01.yaml", "format: 1");
        assertThat(run("bill x/home" + JANUARY).err()).contains("2023-01-01.yaml is not read");
    }

    @Test
    void theFolderAboveAnArchiveIsRefused() throws IOException {
        Files.delete(folder.resolve("usage.csv"));
        assertThat(Run.line("bill a-5" + JANUARY + " --archive " + folder).err())
                .contains("not where a tariff");
    }

    @Test
    void anOutputNeverReplacesATariffThatLinksToIt() throws IOException {
        Path version = folder.resolve("new/x/home/2020-01-01.yaml");
        Files.createSymbolicLink(version, Files.move(version, folder.resolve("kept.txt")));
        assertThat(run("bill x/home --output @kept.txt" + JANUARY).err()).contains("would replace an input");
    }

    @Test
    void aTitleSearchParsesOnlyWhatMatches() throws IOException {
        schedule("new", "mill", "Mill", "charges: [");
        schedule("new", "farm", "Farm time\n  of use", Workspace.energy("0.10"));
        Run run = run("list USE time --utility x --on 2024-01-01 --format csv");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(column(run, "title")).containsExactly("Farm time of use", "Shop: Time of Use");
        assertThat(run("list time --utility x --on 2019-01-01").out()).contains("No tariff in force");
    }

    @Test
    void aTitleIsFoundWithOrWithoutItsAccents() throws IOException {
        schedule("new", "r", "R\u00e9sidentiel", Workspace.energy("0.10"));
        for (String word : List.of("residentiel", "R\u00c9SID", "re\u0301sid"))
            assertThat(column(run("list " + word + " --utility x --format csv"), "tariff"))
                    .containsExactly("x/r");
    }

    @Test
    void diffParsesOnlyWhatDiffers() throws IOException {
        fill("old");
        for (String side : List.of("old", "new")) schedule(side, "mill", "Mill", "charges: [");
        schedule("new", "home", "Home Service", "class: residential\n" + Workspace.energy("0.11"));
        Run run = files.diff();
        assertThat(run.out()).contains("0.10 → 0.11");
        assertThat(run.err()).doesNotContain(WAS_READ).doesNotContain("mill");
    }

    @Test
    void aLoadsClassDecidesWhatIsOpenToIt() throws IOException {
        assertThat(run("compare @usage.csv --utility exeter").words()).contains("give it with --class");
        Run run = run("compare @usage.csv --utility exeter --class commercial --format csv");
        assertThat(column(run, "title")).containsExactly("Shop: Time of Use", "Home Service");
        assertThat(column(run, "obstacles")).containsExactly("", "class");
        assertThat(run.err()).doesNotContain(WAS_READ);
    }

    @Test
    void aLaterPeakMeetsAMinimumOnTheHighestMonth() throws IOException {
        String limit =
                "\neligibility:\n  - {when: {quantity: {highest: kw, months: 12}, below: %s}, text: Small., cite: {sheet: 1}}";
        schedule("new", "large", "Large", Workspace.energy("0.01") + limit.formatted(500));
        schedule("new", "larger", "Larger", Workspace.energy("0.01") + limit.formatted(600));
        files.write("kw.csv", "from,to,kwh,kw\n2024-01-01,2024-01-31,900,400\n2024-02-01,2024-02-29,900,550\n");
        Run run = run("compare @kw.csv --tariff x/large --tariff x/larger --format csv");
        assertThat(column(run, "eligible")).as(run.err()).containsExactly("yes", "no");
    }

    @Test
    void aPartOfABillIsNotTheCheapest() throws IOException {
        String note = "\nnotes:\n  - {id: not-billed, cite: {section: %s}, text: %s}";
        schedule("new", "wires", "Wires", Workspace.energy("0.01") + note.formatted("servicetype", "Delivery only."));
        schedule("new", "most", "Most", Workspace.energy("0.02") + note.formatted("reactive", "No reactive charge."));
        List<CSVRecord> rows =
                Run.records(run("compare @usage.csv --utility x --format csv").out());
        assertThat(rows.get(0).get("left_out")).contains("No reactive charge.");
        assertThat(rows.get(3).get("obstacles")).isEqualTo("partial");
    }

    @Test
    void aLongRankingCountsWhatIsNotOpenAndSaysThatARecordEnded() {
        for (int i = 0; i < 30; i++)
            schedule("new", "h" + i, "Home " + i, "class: residential\n" + Workspace.energy("0.10"));
        schedule(
                "new",
                "old",
                "Old",
                "until: {value: 2024-06-30, sheet: 1}\nsuccessor: unknown\n" + Workspace.energy("0.15"));
        assertThat(run("compare @usage.csv --utility x --class commercial").words())
                .contains("1 $15.00 Old [ended]", "2 $20.00 Shop", "another class of customer: 31 schedules")
                .doesNotContain("withdrawn", "Home 7");
        assertThat(run("list old --utility x").words())
                .contains("ends 2024-06-30")
                .doesNotContain("unknown");
    }
}
