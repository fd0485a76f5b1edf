package org.rebill.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.bill.Factors;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.replay.Replay;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Schedule;

/** From reads in memory to twelve finished bills for each meter, on one thread. */
public class WholeBillsBenchmark extends MeterYears {
    @Param({"15", "60"})
    public int minutes;

    @Setup
    public void generate() {
        generate(minutes);
        requireNonNull(year(schedule, fleet.get(0), Map.of()).get(0).bill(), "the bills are refused");
    }

    /** Hourly reads give only a lower bound on 15-minute demand, so inferred figures are allowed. */
    static List<Outcome> year(Schedule schedule, Reads reads, Map<String, String> inputs) {
        List<Request> months = new ArrayList<>(Loads.MONTHS.size());
        for (Span month : Loads.MONTHS) months.add(Request.of("", schedule, month.from(), month.to(), inputs, reads));
        return Replay.account(months, new BillingOptions(true, null, GapPolicy.REFUSE, Factors.NONE));
    }

    @Benchmark
    public void bills(Blackhole results) {
        for (Reads reads : fleet) results.consume(year(schedule, reads, Map.of()));
    }
}
