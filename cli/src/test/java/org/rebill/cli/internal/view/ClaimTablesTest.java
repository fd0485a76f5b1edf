package org.rebill.cli.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.claim.Claim;
import org.rebill.engine.internal.claim.ClaimTerms;
import org.rebill.engine.internal.claim.Interest;
import org.rebill.engine.internal.tariff.Currency;

class ClaimTablesTest {
    private static Claim.Item item(int finding, String billedOn, String difference) {
        LocalDate day = LocalDate.parse(billedOn);
        return new Claim.Item(
                "mill", finding, new Span(day.minusDays(29), day), day, new BigDecimal(difference), Currency.DOLLARS);
    }

    @Test
    void onlyWhatHasACauseAndIsInTimeIsTotalled() throws IOException {
        Tables view = new Tables("Audit report", List.of());
        ClaimTables.addTo(
                view,
                Claim.of(
                        List.of(
                                item(1, "2022-12-31", "40.00"),
                                item(1, "2023-01-31", "100.00"),
                                item(2, "2023-11-19", "-50.00"),
                                item(0, "2023-12-31", "-7.00")),
                        new ClaimTerms(
                                LocalDate.parse("2024-01-31"),
                                12,
                                6,
                                Interest.fixed(BigDecimal.TEN, Interest.Method.SIMPLE))));
        assertThat(view.facts)
                .containsEntry("recoverable", "$100.00")
                .containsEntry("interest", "$10.00")
                .containsEntry("back_billable", "$50.00");
        StringWriter csv = new StringWriter();
        view.csv(csv);
        // 73 days are a fifth of a year, so 50.00 earns 2%.
        assertThat(csv.toString().lines().skip(1))
                .containsExactly(
                        "mill,1,2,100.00,10.00,0.00,0.00,40.00,0.00,0.00",
                        "mill,2,1,0.00,0.00,50.00,1.00,0.00,0.00,0.00",
                        "mill,,1,0.00,0.00,0.00,0.00,0.00,0.00,-7.00");
    }
}
