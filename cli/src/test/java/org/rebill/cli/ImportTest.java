package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Invented records, with each expected total worked beside it. */
class ImportTest {
    private static final String FLAT = "'energyratestructure': [[{'rate': 0.10, 'adj': 0.01}]], HOURS";

    @TempDir
    Path folder;

    static String record(String fields) {
        String zeros = Collections.nCopies(12, Collections.nCopies(24, 0)).toString();
        String noons = Collections.nCopies(
                        12,
                        IntStream.range(0, 24)
                                .map(hour -> hour == 12 ? 1 : 0)
                                .boxed()
                                .toList())
                .toString();
        return ("{"
                        + fields.replace("FLAT", FLAT)
                                .replace("PEAKS", "'demandweekdayschedule': NOONS, 'demandweekendschedule': NOONS")
                                .replace("NOONS", noons)
                                .replace(
                                        "HOURS",
                                        "'energyweekdayschedule': " + zeros + ", 'energyweekendschedule': " + zeros)
                        + "}")
                .replace('\'', '"');
    }

    private Path archive() {
        return folder.resolve("tariffs");
    }

    private Run imported(String json, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("rate.json"), json);
        return Run.of(Stream.concat(
                        Stream.of(
                                "import",
                                "urdb",
                                file.toString(),
                                "--id",
                                "U/Rate",
                                "--zone",
                                "America/Chicago",
                                "--into",
                                archive().toString()),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    private Run june(String options) {
        return Run.of(Stream.concat(
                        Stream.of(
                                "bill",
                                "u/rate",
                                "--archive",
                                archive().toString(),
                                "--from=2020-06-01",
                                "--to=2020-06-30",
                                "--format=csv"),
                        Stream.of(options.split(" ", -1)))
                .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        # 100 x 0.11 + 7
        FLAT, 'fixedmonthlycharge': 7 | --kwh=100 | ,18.00,
        # 11 + 30 x 0.5
        FLAT, 'FixedChargeFirstMeter': 0.5, 'fixedChargeUnits': '$/day' | --kwh=100 | ,26.00,
        # 11 + 120 / 12 + 2 x 60 / 12
        FLAT, 'fixedchargefirstmeter': 120, 'fixedchargeeaaddl': 60, 'fixedchargeunits': '$/year' | --kwh=100 --set=additional_meters=2 | ,31.00,
        # 30 x 1
        FLAT, 'mincharge': 1, 'minchargeunits': '$/day' | --kwh=100 | ,30.00,
        # 11 + 100 x 0.06
        FLAT, 'fueladjustmentsmonthly': [0,0,0,0,0.05,0.06,0,0,0,0,0,0] | --kwh=100 | ,17.00,
        # 11 + 10 x 2 + 4 x 0.5
        FLAT, 'coincidentratestructure': [[{'rate': 2}]], 'demandreactivepowercharge': 0.5 | --kwh=100 --set=coincident_kw=10 --set=kvar=4 | ,33.00,
        # 11 + 5 x 3
        FLAT, 'flatdemandstructure': [[{'rate': 3}]], 'flatdemandunit': 'kVA' | --kwh=100 --set=kva=5 | ,26.00,
        # 100 x 0.3 + (200 - 100) x 0.2 + 300 x 0.1, where the heading's 9 is unused
        'energyratestructure': [[{'max': 20, 'unit': 'kWh/kW', 'rate': 9}, {'max': 100, 'rate': 0.3}, {'max': 900, 'rate': 0.2}, {'unit': 'kWh/kW', 'rate': 0.1}]], HOURS | --kwh=500 --kw=10 | ,80.00,
        # 100 x 0.3 + (200 - 100) x 0.2 + 300 x 0.1
        'energyratestructure': [[{'max': 100, 'rate': 0.3}, {'max': 20, 'unit': 'kWh/kW', 'rate': 0.2}, {'max': 1e38, 'rate': 0.1}]], HOURS | --kwh=500 --kw=10 | ,80.00,
        # 100 x 0.1 - 40 x 0.05
        'energyratestructure': [[{'rate': 0.1, 'sell': 0.05}]], HOURS, 'dgrules': 'Net Billing Instantaneous' | --kwh=100 --set=kwh_exported=40 | ,8.00,
        # (100 - 40) x 0.11
        FLAT | --kwh=100 --set=kwh_exported=40 --allow-inferred | ,6.60,
        FLAT | --kwh=100 --set=kwh_exported=40 | add --allow-inferred
        'energyratestructure': [[{'max': 50, 'rate': 0.1}]], HOURS | --kwh=100 | 50 kWh unpriced
        # 100 x 0.1, since an empty tier takes nothing
        'energyratestructure': [[{'max': 0, 'rate': 9}, {'rate': 0.1}]], HOURS | --kwh=100 | ,10.00,
        FLAT, 'flatdemandstructure': [[{'rate': 3}]], 'demandunits': 'kVA' | --kwh=100 --kw=1 | billed per kW
        FLAT, 'mindemand': 500 | --kwh=100 --kw=1 | The rate is for a highest month of at least 500 kW
        # 11 + 30 x (4 x 0 + 2 x 0.5)
        FLAT, 'flatdemandstructure': [[{'max': 4, 'rate': 0}, {'rate': 0.5}]], 'flatdemandunit': 'kVA daily' | --kwh=100 --set=kva=6 | ,41.00,
        # 11 + 3 x 50% of an earlier 40 kVA
        FLAT, 'flatdemandstructure': [[{'rate': 3}]], 'flatdemandunit': 'kVA', 'lookbackpercent': 0.5, 'lookbackrange': 2 | --kwh=100 --set=kva=5 --set=earlier_kva=2020-05=40 | ,71.00,
        # 11 + 10 x 1 + 4 x 2
        FLAT, 'demandratestructure': [[{'rate': 1}], [{'rate': 2}]], PEAKS, 'demandrateunit': 'kVA' | --kwh=100 --set=kva_d0=10 --set=kva_d1=4 | ,29.00,
        # 11 + 7 x 2 x 30
        FLAT, 'demandratestructure': [[{'rate': 0}], [{'rate': 2}]], PEAKS, 'demandrateunit': 'hp daily' | --kwh=100 --set=hp=7 | ,431.00,
        FLAT, 'demandratestructure': [[{'rate': 1}], [{'rate': 2}]], PEAKS, 'demandrateunit': 'hp' | --kwh=100 --set=hp=7 | add --allow-inferred
        # 11 + 3 x 9
        FLAT, 'coincidentratestructure': [[{'rate': 0}], [{'rate': 9}]], 'coincidentschedule': NOONS, 'coincidentrateunit': 'kVA' | --kwh=100 --set=coincident_kva=3 | ,38.00,
        # 100 x 0.1: a spare tier, and a limit of 0 for none
        'energyratestructure': [[{'max': 0, 'rate': 0.1}, {'unit': 'kWh'}]], HOURS | --kwh=100 | ,10.00,
        FLAT, 'fueladjustmentsmonthly': [0,0,0,0,0,0.06,0,0,0,0,0,0] | --kwh=100 | fuel may be in it twice
        FLAT, 'country': 'MEX' | --kwh=100 | that country's currency
        FLAT, 'fixedchargefirstmeter': 2, 'fixedchargeunits': 'EUR/month' | --kwh=100 | is in EUR
        FLAT, 'servicetype': 'Delivery' | --kwh=100 | delivery only
        FLAT, 'surcharges': [{'tiers': [{'rate': 4}]}] | --kwh=100 | add --allow-inferred
        FLAT, 'rateName': 'x', 'energyRateStrux': [{'energyRateTiers': [{'rate': 4}]}] | --kwh=100 | add --allow-inferred
        FLAT, 'startdate': 1510000000, 'enddate': 1500000000 | --kwh=100 | a later record may apply
        HOURS, 'fixedmonthlycharge': 7 | --kwh=100 | a schedule for energy but no prices
        # 200 x 0.31 + 300 x 0.11, where the second tier only says that the band ends at 20 x 10
        'energyratestructure': [[{'rate': 0.3, 'adj': 0.01}, {'max': 20, 'unit': 'kWh/kW', 'rate': 0, 'adj': 0.01}, {'unit': 'kWh/kW', 'rate': 0.1, 'adj': 0.01}]], HOURS | --kwh=500 --kw=10 | ,95.00,
        FLAT, 'enddate': 1500000000 | --kwh=100 | The record ended on 2017-07-14
        """)
    void billsWhatTheRecordSays(String fields, String options, String expected) throws IOException {
        assertThat(imported(record(fields)).status()).isZero();
        SchemaTest.assertValid(archive());
        Run bill = june(options);
        assertThat(bill.out() + bill.err()).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'surprisecharge': 4 | surprisecharge is not understood
        'demandratchetpercentage': [0.5,0,0,0,0,0,0,0,0,0,0,0] | demandratchetpercentage
        'demandreactivepowercharge': 0.5 | reactive demand charge is left out
        'description': 'A minimum of $5.\\n\\u0007: {x} #y' | only in words (description)
        """)
    void theImportAndEachBillSayWhatIsMissing(String field, String text) throws IOException {
        assertThat(imported(record("FLAT, " + field)).err()).contains(text);
        assertThat(june("--kwh=100 --allow-inferred").out()).contains(",11.00,", text);
    }

    private Run withKvaByPeriod(String command, String rows, String option) throws IOException {
        imported(record("FLAT, 'demandratestructure': [[{'rate': 1}], [{'rate': 2}]], PEAKS, 'demandrateunit': 'kVA'"));
        Path file = Files.writeString(folder.resolve("bills.csv"), rows);
        return Run.of(command, file.toString(), "--tariff=u/rate", "--archive=" + archive(), option);
    }

    @Test
    void twoMetersKvaInAPeriodIsNoCoincidentDemand() throws IOException {
        Run run = withKvaByPeriod("replay", """
                account,meter,from,to,kwh,kva_d0,kva_d1
                a,1,2020-06-01,2020-06-30,100,10,4
                a,2,2020-06-01,2020-06-30,200,10,4
                """, "--totalize");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("own kva_d0 does not give their coincident demand");
    }

    @Test
    void aWrongMultiplierScalesKvaInEachPeriod() throws IOException {
        // 40 x (100 x 0.11 + 10 + 4 x 2), and 40 x (300 x 0.11 + 13 + 9 x 2)
        Run run = withKvaByPeriod("audit", """
                account,from,to,kwh,kva_d0,kva_d1,billed
                a,2020-06-01,2020-06-30,100,10,4,1160.00
                a,2020-07-01,2020-07-31,300,13,9,2560.00
                """, "--format=csv");
        assertThat(run.out()).contains("multiplied by 40");
    }

    /** Each tier is max@rate, with w after a limit per kW. The demand is 10 kW, so 100w is 1,000 kWh. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 300 x 0.5 + 700 x 0.4 + 500 x 0.1, where the first band ends at 1,000
            300@0.5 5000@0.4 100w@0.3 w@0.1                   | 1500 | 480.00 | true
            # The band is not reached, so no guess is needed: 300 x 0.5 + 100 x 0.4
            300@0.5 5000@0.4 100w@0.3 w@0.1                   | 400  | 190.00 | false
            # 300 x 0.5 + 700 x 0.3 + 500 x 0.1
            300@0.5 100w@0.3 w@0.1                            | 1500 | 410.00 | false
            # 150 + 700 x 0.4, then 200 x 0.3 + 800 x 0.2, then 500 x 0.1
            100w@0 300@0.5 @0.4 200w@0 200@0.3 @0.2 @0.1      | 2500 | 700.00 | true
            100w@0 300@0.5 @0.4 200w@0 200@0.3 @0.2 w@0 @0.1  | 2500 | 700.00 | true
            100w@0 300@0.5 @0.4 200w@0 200@0.3 @0.2 @0.1      | 900  | 390.00 | false
            # The same bands, with the second block's 200 kWh as a running total
            300@0.5 100w@0.4 500@0.3 200w@0.2 w@0.1           | 2500 | 700.00 | true
            # 150 + 700 x 0.4 + 500 x 0.1, in four spellings
            100w@0 300@0.5 301@0.4 w@0.1                      | 1500 | 480.00 | true
            300@0.5 @0.4 100w@0.1                             | 1500 | 480.00 | true
            300@0.5 @0.4 100w@0 w@0.1                         | 1500 | 480.00 | false
            300@0.5 9000w@0.4 100w@0.3 w@0.1                  | 1500 | 480.00 | true
            # No month has 1,000 hours, so these are kWh: 300 x 0.5 + 700 x 0.4 + 500 x 0.1, and 200 x 0.5
            300w@0.5 1000w@0.4 w@0.1                          | 1500 | 480.00 | true
            300w@0.5 1000w@0.4 w@0.1                          | 200  | 100.00 | false
            # A last limit that stands for none: 1,000 x 0.5 + 500 x 0.4
            100w@0.5 99999w@0.4                               | 1500 | 700.00 | false
            """)
    void nestedTiersAreBandsWithBlocksInside(String tiers, int kwh, String total, boolean isAGuess) throws IOException {
        String json = Stream.of(tiers.split(" ", -1))
                .map(tier -> tier.split("@", -1))
                .map(tier -> "{'rate': " + tier[1] + ", 'unit': 'kWh" + (tier[0].endsWith("w") ? "/kW'" : "'")
                        + (tier[0].matches("w?") ? "" : ", 'max': " + tier[0].replace("w", "")) + "}")
                .collect(Collectors.joining(", "));
        assertThat(imported(record("'energyratestructure': [[" + json + "]], HOURS"))
                        .status())
                .isZero();
        assertThat(june("--kw=10 --allow-inferred --kwh=" + kwh).out()).contains("," + total + ",");
        assertThat(june("--kw=10 --kwh=" + kwh).status()).isEqualTo(isAGuess ? 2 : 0);
    }

    /** 3 kWh and 4 kVARh in an hour are 5 kVA, and at noon 6 and 8 are 10. So 5 x 1 + 10 x 2. */
    @Test
    void demandInKvaIsTakenFromEachPeriodsReads() throws IOException {
        imported(record("'demandratestructure': [[{'rate': 1}], [{'rate': 2}]], PEAKS, 'demandrateunit': 'kVA'"));
        Path reads = Files.write(
                folder.resolve("reads.csv"),
                IntStream.range(-1, 720)
                        .mapToObj(hour -> hour < 0
                                ? "start,kwh,kvarh"
                                : LocalDateTime.of(2020, 6, 1, 0, 0).plusHours(hour)
                                        + (hour % 24 == 12 ? ",6,8" : ",3,4"))
                        .toList());
        assertThat(june("--reads=" + reads).out()).contains(",25.00,");
    }

    @Test
    void aRecordThatSaysNothingOfSellingGetsNoNoteOnIt() throws IOException {
        assertThat(imported(record("FLAT")).err()).isEmpty();
    }

    @Test
    void aLabelGivesItsOwnRateThoughACopyClaimsToSupersedeIt() throws IOException {
        imported(
                "[" + record("'label': 'a', 'name': 'Option A', 'startdate': 1500000000, FLAT") + ","
                        + record(
                                "'label': 'b', 'name': 'Option B', 'supersedes': 'a', 'startdate': 1500000000, 'fixedmonthlycharge': 9, FLAT")
                        + "]",
                "--label",
                "a");
        assertThat(june("--kwh=100").out()).contains(",11.00,");
    }

    @Test
    void aLabelGivesItsRateThoughAnotherOfItsChainIsBad() throws IOException {
        String chain = "[" + record("'label': 'a', 'startdate': '2017-01-01', FLAT") + ","
                + record(
                        "'label': 'b', 'supersedes': 'a', 'startdate': '2020-01-01', 'flatdemandstructure': [[{}]], FLAT")
                + ","
                + record("'label': 'c', 'supersedes': 'b', 'startdate': '2021-01-01', 'fixedmonthlycharge': 9, FLAT")
                + "]";
        assertThat(imported(chain).status()).isEqualTo(2);
        assertThat(imported(chain, "--label", "b").status()).isEqualTo(2);
        Run run = imported(chain, "--label", "c");
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("The record b is left out");
        assertThat(june("--kwh=100").err()).contains("ended after 2019-12-31");
        assertThat(june("--kwh=100 --as-of=2019-01-01").out()).contains(",11.00,");
        assertThat(june("--kwh=100 --as-of=2021-01-01").out()).contains(",20.00,");
    }

    @Test
    void anImportIntoABuiltInUtilityLeavesItsSchedulesWorking() throws IOException {
        Path file = Files.writeString(folder.resolve("rate.json"), record("FLAT"));
        Run.of(
                "import",
                "urdb",
                file.toString(),
                "--id=salt-river/new",
                "--zone=America/New_York",
                "--into=" + archive());
        for (String[] bill : new String[][] {{"salt-river/a-5", "4.00"}, {"salt-river/new", "2.75"}})
            assertThat(Run.line("bill " + bill[0]
                                    + " --from 1978-06-01 --to 1978-06-30 --kwh 25 --format json --archive "
                                    + archive())
                            .json("total"))
                    .isEqualTo(bill[1]);
    }

    @Test
    void supersededRecordsBecomeVersions() throws IOException {
        String older = record("'label': 'a', 'startdate': 1500000000, FLAT");
        String newer = record(
                "'label': 'b', 'supersedes': 'a', 'startdate': '2020-06-16 00:00:00', 'fixedmonthlycharge': 30, FLAT");
        String other = record("'label': 'c', FLAT");
        assertThat(imported("{\"items\": [" + newer + "," + other + "," + older + "]}")
                        .err())
                .contains("--label");
        assertThat(imported("[" + newer + "," + other + "," + older + "]", "--label", "a")
                        .status())
                .isZero();
        assertThat(june("--kwh=100").out()).contains("2017-07-14+2020-06-16", ",26.00,");
    }

    @Test
    void nothingIsOverwrittenUnasked() throws IOException {
        imported(record("FLAT"));
        String dearer = record("'fixedmonthlycharge': 1, FLAT");
        assertThat(imported(dearer).err()).contains("exists already", "--force");
        assertThat(june("--kwh=100").out()).contains(",11.00,");
        assertThat(imported(dearer, "--force").status()).isZero();
        assertThat(june("--kwh=100").out()).contains(",12.00,");
    }

    @Test
    void anyDamagedRecordGivesATariffOrALocatedError() throws IOException {
        String sound = record(
                "'label': 'a', 'startdate': 1500000000, 'demandwindow': 15, 'lookbackpercent': 0.5, 'lookbackrange': 3, 'mincharge': 9, 'minchargeunits': '$/year', "
                        + "'flatdemandstructure': [[{'rate': 3, 'max': 9}, {'rate': 2}]], 'description': 'x', FLAT");
        var words = Pattern.compile("[\\w.$/]+")
                .matcher(sound.substring(0, sound.indexOf("0, 0, 0")))
                .results()
                .toList();
        List<String> pieces = List.of(
                "null", "-1", "1e99", "1e999999999", "0.5", "[]", "{}", "\"x\"", "true", "", "99999999999999999999");
        Random random = new Random(3);
        for (int i = 0; i < 200; i++) {
            var word = words.get(random.nextInt(words.size()));
            String damaged = sound.substring(0, word.start())
                    + pieces.get(random.nextInt(pieces.size()))
                    + sound.substring(word.end());
            Run run = imported(damaged, "--force");
            if (run.status() != 0) assertThat(run.err()).as(damaged).contains("rate.json");
        }
    }

    /** The minimum is 20, and 60 surplus kWh earn 0.05 each. The annual minimum is met, in a year that began before the rate. */
    @Test
    void aTrueUpIsPaidBesideTheMinimums() throws IOException {
        imported(
                record(
                        "'startdate': '2020-07-01', 'energyratestructure': [[{'rate': 0.1, 'sell': 0.05}]], HOURS, 'minmonthlycharge': 20, 'annualmincharge': 3"));
        assertThat(Run.of(
                                "bill",
                                "u/rate",
                                "--archive=" + archive(),
                                "--from=2020-12-01",
                                "--to=2020-12-31",
                                "--kwh=40",
                                "--set=kwh_exported=100",
                                "--allow-inferred",
                                "--format=csv")
                        .out())
                .contains(",17.00,");
    }
}
