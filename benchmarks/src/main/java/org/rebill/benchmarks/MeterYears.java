package org.rebill.benchmarks;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.infra.Blackhole;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.measure.Calendar;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.measure.Measurement;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.tariff.Facts;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.TimeOfUse;

/** A fleet's year of reads in memory, and the plain sum that work on them is compared with. */
public abstract class MeterYears extends Timed {
    @Param("300")
    public int meters;

    final Schedule schedule = Catalog.builtIn().find("tou-commercial");
    final List<Reads> fleet = new ArrayList<>();
    private final List<long[]> arrays = new ArrayList<>();

    /** Finer reads get fewer meters, so that no fleet has more reads than the 15-minute one. */
    void generate(int minutes) {
        for (int meter = 0; meter < Math.max(1, meters * Math.min(minutes, 15) / 15); meter++) {
            arrays.add(Loads.year(meter, minutes));
            fleet.add(Loads.reads(arrays.get(meter), minutes));
        }
    }

    @Benchmark
    public long plainSum() {
        long sum = 0;
        for (long[] values : arrays) {
            for (long value : values) sum += value;
        }
        return sum;
    }

    TimeOfUse filedHours() {
        return requireNonNull(schedule.latest().timeOfUse());
    }

    /** Each month's kWh by period and its peak, over a window in minutes. */
    void measure(TimeOfUse hours, int window, Blackhole results) {
        ZoneId clock = hours.clock().under(new Facts(schedule.latest(), Map.of()));
        for (Reads reads : fleet) {
            for (Span month : Loads.MONTHS) {
                var measured = new Measurement(
                        reads, Calendar.of(month, Loads.ZONE, hours, clock), window * 60, GapPolicy.REFUSE);
                results.consume(measured.peakKw());
                for (int period = 0; period < hours.periods().size(); period++)
                    results.consume(measured.energy(Reads.Channel.DELIVERED, period));
            }
        }
    }
}
