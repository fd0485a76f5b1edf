package org.rebill.engine.internal.laws;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.bill.Factors;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.fixture.Sheet;
import org.rebill.engine.internal.laws.model.Meter;
import org.rebill.engine.internal.laws.model.Rates;
import org.rebill.engine.internal.laws.model.Scenario;
import org.rebill.engine.internal.laws.model.Tariff;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.measure.Timeline;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.replay.Replay;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Schedule;

/** Bills a scenario with the real engine. */
final class Engine {
    private static final Factors FUEL = new Factors(
            "factors.csv",
            Map.of(
                    "fuel",
                    IntStream.range(0, 120)
                            .mapToObj(YearMonth.of(2020, 1)::plusMonths)
                            .collect(Collectors.toMap(month -> month, Scenario::fuel))));

    private Engine() {}

    /** Every scenario is a sound one, so a refusal is a failure. */
    static List<PricedBill> bills(Scenario scenario) {
        List<PricedBill> bills = new ArrayList<>();
        for (Outcome outcome : outcomes(scenario, true)) {
            if (outcome.bill() == null)
                throw new AssertionError("refused from " + outcome.request().from() + ": " + outcome.problem());
            bills.add(outcome.bill());
        }
        return bills;
    }

    static List<Outcome> outcomes(Scenario scenario, boolean allowInferred) {
        return Replay.account(requests(scenario), options(scenario, allowInferred));
    }

    static BillingOptions options(Scenario scenario, boolean allowInferred) {
        return new BillingOptions(allowInferred, scenario.asOf(), GapPolicy.REFUSE, FUEL);
    }

    static List<Request> requests(Scenario scenario) {
        Schedule schedule = Translation.of(scenario.tariff());
        Reads reads = scenario.meter() == null ? null : reads(scenario.meter());
        return scenario.periods().stream()
                .map(usage -> Request.of(
                        "", schedule, usage.days().from(), usage.days().to(), usage.given(), reads))
                .toList();
    }

    private static Reads reads(Meter meter) {
        Map<Reads.Channel, long[]> channels = new HashMap<>(Map.of(Reads.Channel.DELIVERED, millionths(meter, false)));
        if (meter.exports()) channels.put(Reads.Channel.RECEIVED, millionths(meter, true));
        long start = meter.days().from().atStartOfDay(Sheet.ZONE).toEpochSecond();
        return new Reads(
                Timeline.even(start, meter.minutes() * 60, meter.days().count() * meter.perDay()),
                channels,
                1,
                List.of());
    }

    private static long[] millionths(Meter meter, boolean exported) {
        long[] values = new long[meter.days().count() * meter.perDay()];
        int slot = 0;
        for (LocalDate day : meter.days().each()) {
            for (long wattHours : meter.on(day, exported)) values[slot++] = wattHours * 1000;
        }
        return values;
    }

    /** Without the line that rounds a total. */
    static List<Line> charges(PricedBill bill) {
        return bill.lines().stream()
                .filter(line -> !line.id().equals("rounding"))
                .toList();
    }

    /** What a line adds to the total. */
    static Exact counted(Line line, PricedBill bill, Tariff tariff) {
        // The shortfall of a dropped annual minimum belongs to none of the bill's versions, and is always in cents.
        boolean exact = bill.versionId().contains(line.versionId())
                && tariff.on(LocalDate.parse(line.versionId())).roundAt() == Rates.RoundAt.TOTAL_ONLY;
        return exact ? line.step().value() : line.rounded();
    }

    static List<Line> lines(PricedBill bill, String id) {
        return bill.lines().stream().filter(line -> line.id().equals(id)).toList();
    }

    /** A charge's lines together, before rounding. */
    static Exact exact(PricedBill bill, String id) {
        return lines(bill, id).stream().map(line -> line.step().value()).reduce(Exact.ZERO, Exact::plus);
    }

    static boolean notes(PricedBill bill, String code) {
        return bill.notes().stream().anyMatch(note -> note.code().equals(code));
    }
}
