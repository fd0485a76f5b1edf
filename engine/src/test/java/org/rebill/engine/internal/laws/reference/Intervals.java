package org.rebill.engine.internal.laws.reference;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.rebill.engine.internal.laws.model.Days;
import org.rebill.engine.internal.laws.model.Formula;
import org.rebill.engine.internal.laws.model.Meter;
import org.rebill.engine.internal.laws.model.Periods;

/** A period's reads in time order, each with its time-of-use period. */
final class Intervals {
    record Read(LocalDate day, String period, long delivered, long exported) {
        boolean isIn(String hours) {
            return hours.isEmpty() || hours.equals(period);
        }
    }

    private final int minutes;
    private final List<Read> reads = new ArrayList<>();

    Intervals(Meter meter, Days days, Periods periods) {
        minutes = meter.minutes();
        for (LocalDate day : days.each()) {
            long[] delivered = meter.on(day, false);
            long[] exported = meter.on(day, true);
            List<String> hours = periods == null ? Collections.nCopies(24, "") : periods.on(day);
            for (int slot = 0; slot < delivered.length; slot++)
                reads.add(new Read(day, hours.get(slot * minutes / 60), delivered[slot], exported[slot]));
        }
    }

    List<Read> on(Days days) {
        int perDay = 24 * 60 / minutes;
        int first = (new Days(reads.get(0).day(), days.from()).count() - 1) * perDay;
        return reads.subList(first, first + days.count() * perDay);
    }

    Fraction energy(Formula.Metered measure, Days days) {
        boolean delivered = measure.kind().equals("kwh");
        long wattHours = 0;
        for (Read read : on(days)) {
            if (read.isIn(measure.period())) wattHours += delivered ? read.delivered() : read.exported();
        }
        return Fraction.of(wattHours, 1000);
    }

    /** The highest window that lies wholly in the period's hours. A read longer than the window stands for it. */
    Fraction peak(String period, int windowMinutes) {
        int length = Math.max(1, windowMinutes / minutes);
        long highest = 0;
        for (int first = 0; first + length <= reads.size(); first++) {
            long wattHours = 0;
            boolean inside = true;
            for (Read read : reads.subList(first, first + length)) {
                wattHours += read.delivered();
                inside &= read.isIn(period);
            }
            if (inside) highest = Math.max(highest, wattHours);
        }
        return Fraction.of(highest * 60, 1000L * length * minutes);
    }
}
