package org.rebill.engine.internal.price;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rebill.engine.internal.fixture.Terms.filed;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.fixture.Account;
import org.rebill.engine.internal.fixture.Sheet;
import org.rebill.engine.internal.tariff.Fee;

/** Amounts are model-labelled. */
class FeePricerTest {
    private static final List<Fee> FEES = List.of(
            new Fee("notice", "Notice", Figure.UNCITED, filed("25.00"), null, null, false),
            new Fee("research", "Research", Figure.UNCITED, null, filed("30.00"), filed("10.00"), false),
            new Fee("outage", "Outage", Figure.UNCITED, filed("5.00"), null, null, true));

    @ParameterizedTest
    @CsvSource({
        "notice,25.00",
        "Notice=2,50.00",
        "notice=0,0.00",
        "notice=1.5,bad-input",
        "notice=-1,bad-input",
        "notice=x,bad-input",
        "research=2,60.00",
        "research=0.1,10.00",
        "research,missing-input",
        "outage=40,45.00",
        "other,unknown-input"
    })
    void aFeeIsACountAnHourlyRateOrACost(String fee, String total) {
        assertThat(Account.on(Sheet.from("2020-01-01").charging(FEES))
                        .month("2024-06", "fees=" + fee)
                        .total())
                .isEqualTo(total);
    }
}
