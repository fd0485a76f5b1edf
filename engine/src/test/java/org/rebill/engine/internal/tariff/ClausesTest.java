package org.rebill.engine.internal.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rebill.engine.internal.fixture.Terms.KWH;
import static org.rebill.engine.internal.fixture.Terms.above;
import static org.rebill.engine.internal.fixture.Terms.amount;
import static org.rebill.engine.internal.fixture.Terms.dated;
import static org.rebill.engine.internal.fixture.Terms.input;
import static org.rebill.engine.internal.fixture.Terms.lines;
import static org.rebill.engine.internal.fixture.Terms.named;
import static org.rebill.engine.internal.fixture.Terms.only;
import static org.rebill.engine.internal.fixture.Terms.op;
import static org.rebill.engine.internal.fixture.Terms.when;
import static org.rebill.engine.internal.tariff.Value.Operator.SUM;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.fixture.Account;
import org.rebill.engine.internal.fixture.Sheet;

class ClausesTest {
    private static final Input BASIS = input("basis", Input.Type.CHOICE, "", "net", "gross");

    private static List<Fault> circles(Charge... charges) {
        return Sheet.from("2020-01-01", charges).version().faults();
    }

    private static Value under(String option, Value value) {
        return new Value.ByOption(
                "basis", BASIS, Map.of(option, value, option.equals("net") ? "gross" : "net", Value.ZERO));
    }

    @Test
    void chargesThatReadEachOtherAreFoundAtLoad() {
        assertThat(circles(
                        amount("a", named("q", lines("c"))),
                        amount("b", lines("a")),
                        only(above(lines("b"), "0"), amount("c", "1"))))
                .singleElement()
                .asString()
                .contains("tariff.yaml:7", "a, which reads c, which reads b, which reads a");
    }

    @Test
    void aCircleCountsOnlyIfOneChoiceOfOptionsClosesIt() {
        Condition primary = new Condition.Yes(input("primary", Input.Type.YES_NO, ""));
        assertThat(circles(amount("a", under("net", lines("b"))), amount("b", under("gross", lines("a")))))
                .isEmpty();
        assertThat(circles(amount("a", under("net", lines("b"))), amount("b", under("net", lines("a")))))
                .hasSize(1);
        assertThat(circles(
                        only(primary, amount("a", lines("b"))),
                        amount("b", when(new Condition.Not(primary), lines("a"), null))))
                .isEmpty();
        assertThat(circles(
                        only(primary, amount("a", lines("b"))), amount("b", when(above(KWH, "0"), lines("a"), null))))
                .hasSize(1);
    }

    @Test
    void aChainOfQuantitiesOrChargesHasALimit() {
        assertThatThrownBy(() -> Stream.iterate(KWH, value -> named("q", value))
                        .limit(Term.DEEPEST + 1)
                        .toList())
                .hasMessageContaining("tariff.yaml:7: The quantity q is worked out through more than 500");
        Charge[] chain = IntStream.range(0, 400)
                .mapToObj(i -> amount("c" + i, lines("c" + (i + 1))))
                .toArray(Charge[]::new);
        assertThatThrownBy(() -> circles(chain)).hasMessageContaining("more than 500");
    }

    @Test
    void theDeepestTariffThatLoadsIsBilledAndExplained() {
        Value value = KWH;
        while (value.depth() < Term.DEEPEST - 6)
            value = named("q" + value.depth(), op(SUM, value, dated("1", "2024-06-16", "2")));
        assertThat(Account.on(Sheet.from("2020-01-01", amount("a", value)).prorating(31, 33, 30))
                        .month("2024-06", "kwh=0")
                        .bill()
                        .lines())
                .hasSize(2)
                .allSatisfy(line -> assertThat(line.working()).hasSizeGreaterThan(200));
    }
}
