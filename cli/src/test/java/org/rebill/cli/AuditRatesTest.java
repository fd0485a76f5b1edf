package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.engine.AuditFinding;
import org.rebill.engine.internal.audit.AuditedBill;
import org.rebill.engine.internal.audit.Auditor;
import org.rebill.engine.internal.audit.Statement;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.bill.Factors;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.replay.Replay;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Schedule;

/** Measures the search. Errors are planted by billing wrong inputs through the library, apart from the hypotheses. */
class AuditRatesTest {
    private static final Catalog CATALOG = Catalog.builtIn();
    private static final List<String> TARIFFS =
            List.of("a-5", "b-2", "e-3", "llp-1", "llp-2", "lpr", "large-commercial", "irrigation");

    private final Random random = new Random(7);

    private Request sample() {
        Schedule schedule = CATALOG.find(TARIFFS.get(random.nextInt(TARIFFS.size())));
        Map<String, String> inputs = new HashMap<>(Map.of(
                "kwh",
                "" + (100 + random.nextInt(schedule.latest().demand() == null ? 4000 : 300_000)),
                "kw",
                "" + (50 + random.nextInt(900)),
                "power_factor",
                "0." + (70 + random.nextInt(29)),
                "wholesale_fuel",
                "" + (2 + random.nextInt(6)),
                "in_challis",
                "yes",
                "franchise_rate",
                "1",
                "rate_class",
                "626"));
        inputs.keySet().retainAll(schedule.inputNames());
        return Request.of("", schedule, LocalDate.of(2016, 6, 1), LocalDate.of(2016, 6, 30), inputs, null);
    }

    private static PricedBill bill(Request request, Schedule schedule, LocalDate asOf, Map<String, String> inputs) {
        return Replay.account(
                        List.of(Request.of("", schedule, request.from(), request.to(), inputs, null)),
                        new BillingOptions(true, asOf, GapPolicy.REFUSE, Factors.NONE))
                .get(0)
                .bill();
    }

    private static AuditedBill audit(Request request, BigDecimal billed) {
        return new Auditor(
                        new BillingOptions(true, null, GapPolicy.REFUSE, Factors.NONE),
                        Exact.ZERO,
                        CATALOG::siblings,
                        unused -> Statement.of(Map.of("billed", billed.toPlainString()), Currency.DOLLARS))
                .audit(List.of(request), done -> {})
                .bills()
                .get(0);
    }

    private BigDecimal plant(Request request, List<String> causes) {
        Map<String, String> inputs = new HashMap<>(request.inputs());
        for (String cause : causes) {
            switch (cause) {
                case "clause-omitted" ->
                    inputs.remove(List.of("wholesale_fuel", "power_factor", "in_challis")
                            .get(random.nextInt(3)));
                case "multiplier" -> List.of("kwh", "kw").forEach(name -> inputs.put(name, inputs.get(name) + "0"));
                case "wrong-class" -> inputs.put("rate_class", "630");
                case "rounding" -> inputs.put("rounding", random.nextBoolean() ? "per-block" : "total-only");
                case "reading" -> inputs.put("fuel_formula", "whole");
                default -> {}
            }
        }
        Schedule schedule = causes.contains("wrong-schedule")
                ? CATALOG.siblings(request.schedule()).get(random.nextInt(4))
                : request.schedule();
        PricedBill wrong =
                bill(request, schedule, causes.contains("wrong-version") ? LocalDate.of(1978, 1, 1) : null, inputs);
        return wrong == null
                ? null
                : causes.contains("late-payment") ? wrong.gross().orElse(null) : wrong.total();
    }

    @Test
    void plantedErrorsAreNamed() {
        List<String> causes = List.of(
                "late-payment",
                "wrong-version",
                "wrong-schedule",
                "wrong-class",
                "clause-omitted",
                "multiplier",
                "rounding",
                "reading");
        int named = 0;
        for (int planted = 0; planted < 1000; ) {
            Request request = sample();
            String cause = causes.get(random.nextInt(causes.size()));
            BigDecimal billed = plant(request, List.of(cause));
            AuditedBill finding = billed == null ? null : audit(request, billed);
            if (finding == null || !finding.differs()) continue;
            planted++;
            if (finding.cause().equals(cause) || finding.explanation().contains("(" + cause + ")")) named++;
        }
        System.out.println("Planted errors named, of 1000: " + named);
        assertThat(named).isGreaterThanOrEqualTo(990);
    }

    @Test
    void plantedPairsAreNamedOrHinted() {
        List<List<String>> pairs = List.of(
                List.of("late-payment", "wrong-version"),
                List.of("late-payment", "clause-omitted"),
                List.of("wrong-version", "clause-omitted"),
                List.of("clause-omitted", "multiplier"));
        int explained = 0;
        for (int planted = 0; planted < 300; ) {
            Request request = sample();
            BigDecimal billed = plant(request, pairs.get(random.nextInt(pairs.size())));
            AuditedBill finding = billed == null ? null : audit(request, billed);
            if (finding == null
                    || !(finding.cause().contains("+") || finding.verdict() == AuditFinding.Verdict.UNEXPLAINED))
                continue;
            planted++;
            if (finding.verdict() == AuditFinding.Verdict.EXPLAINED) explained++;
            else assertThat(finding.explanation()).contains("may be chance");
        }
        System.out.println("Planted pairs explained, of 300: " + explained);
        assertThat(explained).isGreaterThanOrEqualTo(260);
    }

    @Test
    void randomAmountsAreSeldomExplained() {
        int explained = 0;
        for (int i = 0; i < 500; i++) {
            Request request = sample();
            long cents = bill(request, request.schedule(), null, request.inputs())
                    .total()
                    .unscaledValue()
                    .longValueExact();
            if (audit(request, BigDecimal.valueOf(cents / 2 + random.nextLong(cents), 2))
                            .verdict()
                    == AuditFinding.Verdict.EXPLAINED) explained++;
        }
        System.out.println("Random amounts explained, of 500: " + explained);
        assertThat(explained).isLessThan(5);
    }
}
