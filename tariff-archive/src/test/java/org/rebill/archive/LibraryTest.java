package org.rebill.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rebill.engine.Biller;
import org.rebill.engine.IntervalReads;
import org.rebill.engine.RefusalException;
import org.rebill.engine.Usage;

class LibraryTest {
    private static final Archive ARCHIVE = Archive.builtIn();
    private static final Instant SUNDAY = Instant.parse("2005-01-02T07:00:00Z");

    /** A Sunday is all light load: 581 + 96 x (0.004, 0.013, 0.011, each rounded) + 4 kW x 1.52. */
    @Test
    void billsFromIntervalReads() {
        IntervalReads reads = IntervalReads.of(SUNDAY, Duration.ofMinutes(15), Collections.nCopies(96, BigDecimal.ONE));
        Usage day = Usage.of(LocalDate.of(2005, 1, 2), LocalDate.of(2005, 1, 2)).withReads(reads);
        assertThat(Biller.strict().bill(ARCHIVE.tariff("tou-commercial"), day).total())
                .isEqualTo("589.77");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "0.0000001", "1e7"})
    void aReadThatCannotBeHeldExactlyIsRefused(BigDecimal kwh) {
        assertThatThrownBy(() -> IntervalReads.of(SUNDAY, Duration.ofHours(1), List.of(kwh)))
                .isInstanceOf(RefusalException.class);
    }

    /** 850 kWh come to 22.03, and to 23.13 at the gross rate. */
    @Test
    void auditsBilledAmounts() {
        List<Usage> periods = Stream.of("22.03", "23.13", "22.031")
                .map(billed -> {
                    YearMonth month = YearMonth.of(1978, billed.equals("22.03") ? 6 : billed.length() + 2);
                    return Usage.of(month.atDay(1), month.atEndOfMonth())
                            .with("kwh", "850")
                            .withBilled(new BigDecimal(billed));
                })
                .toList();
        assertThat(Biller.strict().audit(ARCHIVE.tariff("a-5"), periods))
                .extracting(finding -> finding.verdict() + " " + finding.cause() + " "
                        + finding.difference().orElse(null))
                .containsExactly("MATCH  0.00", "EXPLAINED late-payment 1.10", "UNCHECKED  null");
    }

    /** May carries 15 forward, and June's two versions share it: 150 - 15. */
    @Test
    void aBalanceIsUsedOnceWhenVersionsShareAPeriod(@TempDir Path folder) throws IOException {
        Files.createDirectories(folder.resolve("u/s"));
        Files.writeString(folder.resolve("u/utility.yaml"), "format: 1\nname: U\nzone: UTC\n");
        for (String day : List.of("2024-05-01", "2024-06-11"))
            Files.writeString(
                    folder.resolve("u/s/" + day + ".yaml"),
                    "format: 1\ntitle: S\neffective: " + day
                            + "\ncarry: {owed: {next: kwh}}\ncharges: [{id: energy, per: kwh, price: 1}, {id: back, amount: owed, credit: yes}]\n");
        List<Usage> periods = List.of(
                Usage.of(LocalDate.of(2024, 5, 1), LocalDate.of(2024, 5, 31)).with("kwh", "15"),
                Usage.of(LocalDate.of(2024, 6, 1), LocalDate.of(2024, 6, 30)).with("kwh", "150"));
        assertThat(Biller.strict()
                        .replay(ARCHIVE.with(folder).tariff("u/s"), periods)
                        .get(1)
                        .total())
                .isEqualTo("135.00");
    }
}
