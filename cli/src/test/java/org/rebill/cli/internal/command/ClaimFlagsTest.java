package org.rebill.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.claim.ClaimTerms;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Overrides;
import picocli.CommandLine;

class ClaimFlagsTest {
    @TempDir
    Path folder;

    private static ClaimFlags flags(String... args) {
        ClaimFlags flags = new ClaimFlags();
        new CommandLine(flags).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(args);
        return flags;
    }

    private static ClaimTerms terms(String... args) {
        return flags(args).terms(new Intake(new Overrides(), new ArrayList<>(), (what, done, all) -> {}));
    }

    private ClaimTerms withRates(String rows) throws IOException {
        Path file = Files.writeString(
                folder.resolve("rates.csv"), rows.replace('/', '\n').replace('~', '/') + "\n");
        assertThat(flags("--interest", file.toString()).files()).containsExactly(file);
        return terms("--claim-date", "2024-01-31", "--interest", file.toString());
    }

    @Test
    void noOptionIsNoClaim() {
        assertThat(terms()).isNull();
    }

    @ParameterizedTest
    @CsvSource({"6, 6%", "6.50%, 6.5%", "0.06%, 0.06%", "0, 0%"})
    void aRateIsInPercent(String given, String read) {
        assertThat(terms("--claim-date", "2024-01-31", "--interest", given, "--interest-method", "monthly")
                        .interest()
                        .description())
                .isEqualTo("compounded monthly, at " + read + " a year");
        assertThat(flags("--interest", given).files()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "--refund-months 12, Add --claim-date",
        "--interest 6%, Add --claim-date",
        "--claim-date 2024-01-31 --interest 0.06, could mean 6% or 0.06%",
        "--claim-date 2024-01-31 --interest 600, from 0% to 100%",
        "--claim-date 2024-01-31 --interest six, neither a rate nor a file",
        "--claim-date 2024-01-31 --interest-method monthly, no rate",
        "--claim-date 2024-01-31 --backbill-months -1, --backbill-months is -1"
    })
    void whatIsAmbiguousIsRefused(String args, String says) {
        assertThatThrownBy(() -> terms(args.split(" ", -1)))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining(says);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "from,rate/2023-01-01,0.5%/2023-07-15,6%",
                "from,rate/2023-07-15,6/2023-01-01,0.5",
                "Deposit rates/Effective date,Interest rate (%),Order/1~1~2023,0.5,A/7~15~2023,6,B",
                "from;rate/01.01.2023;0,5/15.07.2023;6",
                "month,rate/2023-01,0.5/2023-07-15,6"
            })
    void datedRatesAreReadInAnyOrderAndNotation(String rows) throws IOException {
        assertThat(withRates(rows).interest().rates()).hasToString("{2023-01-01=0.5, 2023-07-15=6}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "from,rate/2023-01-01,0.06/2023-07-15,0.07 | could mean 6% or 0.06%",
                "from,rate/2023-01-01,6/2023-01-01,7 | listed twice",
                "from,rate/2023,6 | is not a date",
                "from,rate/2023-01-01, | is not a rate",
                "from,rate/1~4~2023,6 | the day or the month first",
                "from,monthly rate/2023-01-01,1 | may not be a rate for a year",
                "from,rate | no rates",
                "2023-01-01,6 | no header"
            })
    void aDoubtfulRatesFileIsRefused(String rows, String says) {
        assertThatThrownBy(() -> withRates(rows))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining("rates.csv")
                .hasMessageContaining(says);
    }
}
