package org.rebill.engine.internal.bill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rebill.engine.internal.fixture.Terms.EXPORTED;
import static org.rebill.engine.internal.fixture.Terms.INFERRED;
import static org.rebill.engine.internal.fixture.Terms.amount;
import static org.rebill.engine.internal.fixture.Terms.dated;
import static org.rebill.engine.internal.fixture.Terms.per;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rebill.engine.internal.base.Inference;
import org.rebill.engine.internal.fixture.Account;
import org.rebill.engine.internal.fixture.Sheet;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.InferredTerm;
import org.rebill.engine.internal.tariff.Provisions;

class RemarksTest {
    private static final Charge FIXED = amount("fixed", "30");

    @ParameterizedTest
    @CsvSource({"01-24,period-length", "01-25,", "02-04,", "02-05,period-length"})
    void anUnusualLengthIsNoted(String last, String note) {
        assertThat(Account.on(Sheet.from("2020-01-01", FIXED))
                        .read(2024, "01-01 " + last, "")
                        .noteCodes())
                .isEqualTo(note == null ? List.of() : List.of(note));
    }

    @Test
    void aBillSaysHowItsDaysWereTreated() {
        assertThat(Account.on(Sheet.from("2020-01-01", FIXED).prorating(27, 33, 30))
                        .read(2024, "01-01 01-10", "")
                        .noteCodes())
                .containsExactly("prorated");
        assertThat(Account.on(Sheet.from("2020-01-01", FIXED))
                        .month("2024-01", "")
                        .month("2024-03", "other=1")
                        .noteCodes())
                .containsExactly("period-gap", "input-unused");
        assertThat(Account.on(Sheet.from("2024-01-02", FIXED))
                        .month("2024-01", "")
                        .total())
                .isEqualTo("no-version");
        Account split = Account.on(Sheet.from("2020-01-01", FIXED), Sheet.from("2024-01-11", FIXED))
                .month("2024-01", "kwh=5");
        assertThat(split.note("rate-change")).contains("2024-01-11; each version bills its own days");
        assertThat(split.bill().versionId()).isEqualTo("2020-01-01+2024-01-11");
        assertThat(split.bill().inputs()).isEqualTo(Map.of("kwh", "5"));
    }

    @ParameterizedTest
    @CsvSource({
        "2024-06-16,false,inferred",
        "2024-06-01,false,inferred-threshold",
        "2024-07-01,false,inferred-threshold",
        "2024-06-16,true,inferred",
        "2024-06-01,true,"
    })
    void anInferredDateMarksOnlyTheBillThatItCuts(LocalDate day, boolean isEffectiveDate, String note) {
        InferredTerm term = new InferredTerm(
                new Inference("the date", INFERRED, Inference.Kind.FIGURE), day::equals, isEffectiveDate);
        Sheet sheet = Sheet.from("2020-01-01", amount("fixed", dated("1", "2024-06-16", "2")))
                .providing(Provisions.NONE.with(List.of(term)));
        assertThat(Account.on(sheet).allowingInferred().month("2024-06", "").noteCodes())
                .isEqualTo(note == null ? List.of() : List.of(note));
    }

    @ParameterizedTest
    @CsvSource({"0,false", "5,true"})
    void exportsUnderAVersionWithNoClauseAreNoted(int exported, boolean noted) {
        Account account =
                Account.on(Sheet.from("2020-01-01", FIXED), Sheet.from("2025-01-01", per("export", EXPORTED, "1")));
        assertThat(account.month("2024-06", "kwh_exported=" + exported)
                        .noteCodes()
                        .contains("exports-ignored"))
                .isEqualTo(noted);
    }
}
