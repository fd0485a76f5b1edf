package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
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

    private static String record(String fields) {
        String zeros = Collections.nCopies(12, Collections.nCopies(24, 0)).toString();
        return ("{"
                        + fields.replace("FLAT", FLAT)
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
        assertThat(june("--kwh=100").out()).contains(",11.00,", text);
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
