package org.rebill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rebill.archive.internal.yaml.DataFile;

/** Invented downloads. Each rate is a fixed charge and 11 cents a kWh. */
class BulkImportTest {
    private static final String ZEROS =
            Collections.nCopies(12, Collections.nCopies(24, 0)).toString();

    @TempDir
    Path folder;

    /** On one line. */
    private static String rate(String label, String name, String start, int fixed, String more) {
        return ImportTest.record("'label': '" + label + "', 'name': '" + name + "', 'startdate': '" + start
                + "', 'fixedchargefirstmeter': " + fixed
                + ", 'fixedchargeunits': '$/month', FLAT"
                + (more.contains("'utility'") ? "" : ", 'utility': 'Elm Power & Light Co', 'eiaid': 7")
                + (more.isEmpty() ? "" : ", " + more));
    }

    private Path archive() {
        return folder.resolve("tariffs");
    }

    private Run imported(byte[] download, String options) throws IOException {
        return Run.line("import urdb " + Files.write(folder.resolve("download"), download)
                + " --all --zone America/Chicago --format csv --into " + archive() + " " + options);
    }

    private Run imported(String options, String... records) throws IOException {
        return imported(String.join("\n", records).getBytes(UTF_8), options);
    }

    private static List<String> places(Run report) throws IOException {
        return Run.records(report.out()).stream()
                .map(row -> row.get("label") + " "
                        + (row.get("outcome").equals("refused")
                                ? "refused"
                                : row.get("tariff").replace("elm-power-and-light-co/", "") + " " + row.get("version")))
                .toList();
    }

    private Run june(String tariff, int year, String more) {
        return Run.line("bill " + tariff + " --from " + year + "-06-01 --to " + year
                + "-06-30 --kwh 100 --format json --archive " + archive() + " " + more);
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> texts = new TreeMap<>();
        for (DataFile file : DataFile.in(archive()))
            texts.put(file.path(), Files.readString(archive().resolve(file.path())));
        return texts;
    }

    private static byte[] gzipped(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    static Stream<byte[]> forms() throws IOException {
        String api = rate("a1", "Café", "2020-01-01", 5, "'enddate': 1609455600");
        String bulk = """
                {"_id": {"$oid": "a1"}, "rateName": "Café", "utilityName": "Elm Power & Light Co", "eiaId": {"$numberInt": "7"},
                 "effectiveDate": {"$date": {"$numberLong": "1577858400000"}}, "endDate": {"$date": "2020-12-31T23:00:00.000Z"},
                 "fixedChargeFirstMeter": 5, "fixedChargeUnits": "$/month", "energyRateStrux": [{"energyRateTiers": [{"rate": 0.10, "adj": 0.01}]}],
                 "energyWeekdaySched": ZEROS, "energyWeekendSched": ZEROS}""".replace("ZEROS", ZEROS);
        String csv = """
                label,eiaid,name,startdate,enddate,utility,fixedchargefirstmeter,fixedchargeunits,energyratestructure/period0/tier0rate,energyratestructure/period0/tier0adj,energyratestructure/period0/tier1rate,lookbackmonth0,energyweekdayschedule,energyweekendschedule
                a1,7.0,Café,1/1/2020 6:00,2020-12-31 23:00:00,Elm Power & Light Co,5,$/month,0.10,0.01,,False,"ZEROS","ZEROS"
                """.replace("ZEROS", ZEROS);
        return Stream.of(
                api.getBytes(UTF_8),
                ("{\"items\": [\n" + api + "\n]}").getBytes(StandardCharsets.UTF_16),
                gzipped("[\n" + bulk + "]"),
                gzipped(csv),
                ("\uFEFF" + csv.replace("\n", "\r\n")).getBytes(UTF_8),
                csv.getBytes(StandardCharsets.ISO_8859_1));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormOfARecordMakesTheSameFile(byte[] download) throws IOException {
        assertThat(places(imported(download, ""))).containsExactly("a1 cafe 2020-01-01");
        SchemaTest.assertValid(archive());
        assertThat(june("cafe", 2020, "").json("total")).isEqualTo("16.00");
        Map<String, String> before = contents();
        imported(forms().findFirst().orElseThrow(), "");
        assertThat(contents()).isEqualTo(before);
        assertThat(before.get("elm-power-and-light-co/cafe/2020-01-01.yaml"))
                .contains("Café", "until: {value: 2021-01-01");
    }

    @Test
    void aBadRecordOrLineStopsNoOther() throws IOException {
        Run run = imported(
                "",
                "{\"label\": \"a\", \"name\": oops",
                rate("b", "Home", "2020-01-01", 5, ""),
                rate("c", "Shop", "2020-02-31", 5, ""),
                rate("d", "Barn", "2020-01-01", 5, "'flatdemandstructure': [[{}]]"),
                rate("e", "Mill", "2020-01-01", 5, ""));
        assertThat(places(run))
                .containsExactly("a refused", "b home 2020-01-01", "c refused", "d refused", "e mill 2020-01-01");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out())
                .startsWith("label,tariff,version,outcome,cause\n")
                .contains("download:4: Tier 1 in period 0 of flatdemandstructure has no rate");
    }

    @Test
    void aVersionEndsWhereARefusedOneBegins() throws IOException {
        String first = rate("a", "Home", "2016-01-01", 5, "'enddate': '2030-01-01'");
        String last = rate("c", "Home", "2020-01-01", 7, "'supersedes': 'b'");
        imported("", first, rate("b", "Home", "2018-01-01", 6, "'flatdemandstructure': [[{}]]"), last);
        SchemaTest.assertValid(archive());
        assertThat(june("home", 2017, "").json("total")).isEqualTo("16.00");
        assertThat(june("home", 2018, "").err()).contains("ended after 2017-12-31");
        assertThat(june("home", 2020, "").json("total")).isEqualTo("18.00");
        imported("", first, rate("b", "Home", "2018-01-01", 6, ""), last);
        assertThat(june("home", 2018, "").json("total")).isEqualTo("17.00");
    }

    @Test
    void aRecordWithNoEndHoldsUntilTheNextVersion() throws IOException {
        String[] all = {
            rate("a", "Home", "2016-01-01", 5, ""),
            rate("b", "Home", "2018-01-01", 6, ""),
            rate("c", "Home", "2020-01-01", 7, "")
        };
        assertThat(places(imported("--from 2018-01-01 --to 2018-12-31", all))).containsExactly("b home 2018-01-01");
        assertThat(june("home", 2019, "").json("total")).isEqualTo("17.00");
        assertThat(june("home", 2020, "").err()).contains("ended after 2019-12-31");
        imported("", all);
        Map<String, String> whole = contents();
        assertThat(whole.values()).noneMatch(text -> text.contains("until:"));
        assertThat(places(imported("--from 2017-12-31 --to 2018-12-31", all)))
                .containsExactly("a home 2016-01-01", "b home 2018-01-01");
        assertThat(contents()).isEqualTo(whole);
    }

    @Test
    void aRecordMayMoveToTheDayThatAnotherLeaves() throws IOException {
        imported("", rate("a", "Home", "2016-01-01", 5, ""), rate("b", "Home", "2018-01-01", 6, ""));
        assertThat(places(imported("", rate("a", "Home", "2018-01-01", 5, ""), rate("b", "Home", "2020-01-01", 6, ""))))
                .containsExactly("a home 2018-01-01", "b home 2020-01-01");
        assertThat(contents()).hasSize(3);
        assertThat(june("home", 2019, "").json("total")).isEqualTo("16.00");
    }

    @Test
    void attributesReadAlikeInTheBulkJson() throws IOException {
        imported("", rate("a", "Home", "2016-01-01", 5, "'fixedattrs': [{'Meter': '$2'}]"));
        Map<String, String> before = contents();
        imported("", rate("a", "Home", "2016-01-01", 5, "'fixedKeyVals': [{'key': 'Meter', 'val': '$2'}]"));
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aFieldOfTheWrongShapeIsNamed() throws IOException {
        assertThat(imported("", rate("a", "Home", "2016-01-01", 5, "'fueladjustmentsmonthly': 3"))
                        .err())
                .contains("fueladjustmentsmonthly must be a list");
    }

    @Test
    void aCellMayListMonthsAsPythonPrintsThem() throws IOException {
        assertThat(places(imported(
                        "",
                        "label,name,utility,flatdemandstructure/period0/tier0rate,lookbackpercent,lookbackmonths",
                        "a,Mill,Elm Power & Light Co,3,0.5,\"" + Collections.nCopies(12, "True") + "\"")))
                .containsExactly("a mill undated");
    }

    @Test
    void aDownloadThatIsCutShortWritesNothing() throws IOException {
        String list =
                "[" + rate("a", "Home", "2020-01-01", 5, "") + ",\n" + rate("b", "Shop", "2020-01-01", 5, "") + "]";
        byte[] zipped = gzipped(list);
        for (byte[] cut : List.of(
                list.substring(0, list.length() - 900).getBytes(UTF_8), Arrays.copyOf(zipped, zipped.length - 12)))
            assertThat(imported(cut, "").err()).contains("cut short");
        assertThat(archive()).doesNotExist();
    }

    @Test
    void recordsOfOneScheduleBecomeItsVersionsAndCopiesDoNot() throws IOException {
        assertThat(places(imported(
                        "",
                        rate("c", "Home Service", "2020-01-01", 7, "'supersedes': 'b'"),
                        rate("a", "Home", "2016-01-01", 5, "'enddate': '2016-12-31'"),
                        rate("b", "HOME", "2018-01-01", 6, ""),
                        rate("d", "Option A", "2018-01-01", 1, ""),
                        rate("e", "Option B", "2019-01-01", 2, "'supersedes': 'd'"),
                        rate("f", "Shop", "2018-01-01", 3, "'voltagecategory': 'Primary'"),
                        rate("g", "Shop", "2019-01-01", 4, "'voltagecategory': 'Secondary'"))))
                .containsExactly(
                        "c home-service 2020-01-01",
                        "a home-service 2016-01-01",
                        "b home-service 2018-01-01",
                        "d option-a 2018-01-01",
                        "e option-b 2019-01-01",
                        "f shop 2018-01-01",
                        "g shop-g 2019-01-01");
        assertThat(june("home-service", 2019, "").json("total")).isEqualTo("17.00");
        assertThat(june("home-service", 2017, "--allow-inferred").err()).contains("ended after 2016-12-31");
        assertThat(june("home-service", 2017, "--as-of 2017-06-01").err()).contains("add --allow-inferred");
        assertThat(june("home-service", 2017, "--as-of 2017-06-01 --allow-inferred")
                        .json("total"))
                .isEqualTo("16.00");
    }

    @Test
    void aNewerDownloadAddsVersionsUnderTheSameIdsAndDiffShowsThem() throws IOException {
        imported("", rate("b", "Home", "2018-01-01", 6, ""));
        Path before = Files.move(archive(), folder.resolve("before"));
        imported("", rate("b", "Home", "2018-01-01", 6, ""));
        assertThat(places(imported(
                        "",
                        rate("a", "Home", "2018-01-01", 1, "'sector': 'Lighting'"),
                        rate(
                                "c",
                                "Home Rate",
                                "2020-01-01",
                                9,
                                "'supersedes': 'b', 'utility': 'Elm Energy', 'eiaid': 7"))))
                .containsExactly("a home-a 2018-01-01", "c home 2020-01-01");
        assertThat(Run.of("diff", before.toString(), archive().toString()).out())
                .contains("6 → 9");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'revisions': [1400000000, WHEN]",
                "'revisions': [{'date': {'$date': WHEN000}, 'userid': '1'}]",
                "'latest_update': WHEN"
            })
    void anOlderDownloadLeavesNewerFiles(String revised) throws IOException {
        imported("", rate("a", "Home", "2018-01-01", 7, revised.replace("WHEN", "1500000000")));
        imported("", rate("a", "Home", "2018-01-01", 7, revised.replace("WHEN", "1700000000")));
        Map<String, String> newer = contents();
        String older = rate("a", "Home", "2018-02-01", 6, revised.replace("WHEN", "1600000000"));
        Run run = imported("", older);
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("older than the archive for 1 record");
        assertThat(places(run)).containsExactly("a home 2018-01-01");
        assertThat(contents()).isEqualTo(newer);

        imported("--force", older);
        assertThat(june("home", 2019, "").json("total")).isEqualTo("17.00");
    }

    @Test
    void aVersionStillEndsWhenADownloadLacksItsRefusedSuccessor() throws IOException {
        String first = rate("a", "Home", "2016-01-01", 5, "");
        imported("", first, rate("b", "Home", "2018-01-01", 6, "'flatdemandstructure': [[{}]]"));
        imported("", first);
        assertThat(june("home", 2018, "").err()).contains("ended after 2017-12-31");
    }

    @Test
    void namesakesForOtherSizesOfLoadAreNotVersions() throws IOException {
        imported("", rate("a", "Shop", "2016-01-01", 5, "'peakkwcapacitymax': 50"));
        assertThat(places(imported("", rate("b", "Shop", "2018-01-01", 90, "'peakkwcapacitymin': 50"))))
                .containsExactly("b shop-b 2018-01-01");
        assertThat(places(imported("", rate("c", "Shop", "2019-01-01", 6, "'peakkwcapacitymax': 40"))))
                .containsExactly("c shop 2019-01-01");
    }

    @Test
    void anUndatedRecordDoesNotComeBeforeOneThatItSupersedes() throws IOException {
        assertThat(places(imported(
                        "", rate("a", "Home", "2016-01-01", 5, ""), rate("b", "Home", "", 6, "'supersedes': 'a'"))))
                .containsExactly("a home-a 2016-01-01", "b home undated");
    }

    @Test
    void aRecordThatIsNotApprovedSaysSo() throws IOException {
        imported(
                "",
                rate("a", "Draft", "2016-01-01", 5, "'approved': false"),
                rate("b", "Home", "2016-01-01", 5, "'approved': true"));
        assertThat(june("draft", 2018, "").out()).contains("unapproved", "OpenEI has not approved");
        assertThat(june("home", 2018, "").out()).doesNotContain("approved");
    }

    @Test
    void aUtilityOrSectorThatMatchesNothingIsNamed() throws IOException {
        assertThat(imported(
                                "--utility elm --utility oka --sector residential,shops",
                                rate("a", "Home", "2016-01-01", 5, "'sector': 'Residential'"))
                        .err())
                .contains("No record matches --utility oka.", "No record matches --sector shops.")
                .doesNotContain("elm", "residential");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--explain", "--format html"})
    void aBillOfTwoVersionsCitesEachRecordByItsTitle(String options) throws IOException {
        imported("", rate("a", "Home", "2016-01-01", 5, ""), rate("b", "Home", "2018-06-16", 6, ""));
        assertThat(Run.line("bill elm-power-and-light-co/home --from 2018-06-01 --to 2018-06-30 --kwh 100 --archive "
                                + archive() + " " + options)
                        .out())
                .contains("Database record a, ", "Database record b, ")
                .doesNotContain("urdb-a");
    }

    @Test
    void aComparisonSaysOnceThatARateIsForDeliveryOnly() throws IOException {
        imported(
                "",
                rate("a", "Home", "2016-01-01", 5, ""),
                rate("b", "Wires", "2016-01-01", 1, "'servicetype': 'Delivery'"));
        Path usage = Files.writeString(
                folder.resolve("usage.csv"),
                "tariff,from,to,kwh\nelm-power-and-light-co/home,2018-06-01,2018-06-30,100\n");
        assertThat(Run.line("compare " + usage + " --archive " + archive())
                        .out()
                        .replaceAll("\\s+", " "))
                .containsOnlyOnce("for delivery only");
    }

    @Test
    void anEditedFileIsReplacedOnlyOnRequest() throws IOException {
        imported("", rate("a", "Home", "2018-01-01", 6, ""));
        Path file = archive().resolve("elm-power-and-light-co/home/2018-01-01.yaml");
        Files.writeString(file, Files.readString(file).replace("\n", "\r\n"));
        assertThat(imported("", rate("a", "Home", "2018-01-01", 7, "")).status())
                .isZero();
        Files.writeString(file, Files.readString(file).replace("amount: 7", "amount: 70"));

        assertThat(imported("", rate("a", "Home", "2018-01-01", 7, "")).status())
                .isZero();
        assertThat(imported("", rate("a", "Home", "2018-01-02", 8, "")).out()).contains(",refused,", "--force");
        assertThat(june("home", 2019, "").json("total")).isEqualTo("81.00");

        imported("--force", rate("a", "Home", "2018-01-02", 8, ""));
        assertThat(june("home", 2019, "").json("total")).isEqualTo("19.00");
        assertThat(file).doesNotExist();
    }

    @Test
    void namesakesAndOddNamesGetFoldersOfTheirOwn() throws IOException {
        assertThat(places(imported(
                        "",
                        rate("a", "../Riders", "2018-01-01", 1, "'utility': 'Oak Co', 'eiaid': 1"),
                        rate("b", "> 50 kW", "2018-01-01", 1, "'utility': 'Oak Co.', 'eiaid': 2"),
                        rate("c", "電気", "2018-01-01", 1, "'utility': 'Salt River', 'eiaid': 3"))))
                .containsExactly(
                        "a oak-co/riders-rate 2018-01-01",
                        "b oak-co-2/over-50-kw 2018-01-01",
                        "c salt-river-3/rate 2018-01-01");
    }

    @ParameterizedTest
    @CsvSource({
        "--utility 7,a b",
        "--utility oak,c",
        "--sector Residential,a",
        "--from 2019-01-01,b c",
        "--to 2018-06-01 --utility elm,a"
    })
    void aFilterChoosesTheRecords(String options, String labels) throws IOException {
        Run run = imported(
                options,
                rate("a", "Home", "2018-01-01", 1, "'sector': 'Residential', 'enddate': '2018-12-31'"),
                rate("b", "Shop", "2019-01-01", 1, "'sector': 'Commercial'"),
                rate("c", "Shop", "2018-01-01", 1, "'utility': 'Oak Co', 'eiaid': 77"));
        assertThat(Run.records(run.out())).extracting(row -> row.get("label")).containsExactly(labels.split(" ", -1));
    }
}
