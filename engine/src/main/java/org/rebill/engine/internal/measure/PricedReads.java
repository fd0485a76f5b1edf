package org.rebill.engine.internal.measure;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.PriceSeries;
import org.rebill.engine.internal.tariff.Rounding;
import org.rebill.engine.internal.tariff.Value;

/** Sums reads times their prices. The reads under one price are added up first, and nothing is allocated for a read. */
final class PricedReads {
    private final Prices prices;
    private final PriceSeries series;
    private final PriceColumn column;
    private final ZoneId zone;
    private final Slice slice;
    private final long[] energy;
    private final Calendar.Runs runs;
    /** Negative for all hours. */
    private final int period;

    // A sum of products needs 128 bits.
    private long high;
    private long low;

    PricedReads(Prices prices, Value.Priced rule, ZoneId zone, Measurement measured, Reads.Channel channel) {
        this.prices = prices;
        this.zone = zone;
        series = rule.prices();
        column = prices.of(series, zone);
        slice = measured.slice();
        energy = slice.values(channel);
        runs = measured.calendar().runs(slice.timeline);
        period = rule.energy().hours() == null ? -1 : rule.energy().period();
    }

    /** As the kWh times their weighted mean price, and what rounding each day adds. */
    Step amount(Step kwh, Span days, @Nullable Rounding daily) {
        Timeline times = slice.timeline;
        Exact exact = Exact.ZERO;
        Exact rounded = Exact.ZERO;
        if (daily == null) exact = sum(0, times.count());
        else {
            int from = 0;
            for (LocalDate day = days.from(); !day.isAfter(days.to()); day = day.plusDays(1)) {
                long midnight = new Span(day, day).end(zone);
                int to = times.slotFrom(midnight);
                if (times.start(to) != midnight)
                    throw Reason.READS.refusal(
                            "Each day's amount is rounded, but a read runs across the end of " + day,
                            "Check --zone, or give reads of a day or less");
                Exact own = sum(from, to);
                exact = exact.plus(own);
                rounded = rounded.plus(daily.of(Step.given("", own)).value());
                from = to;
            }
        }
        if (kwh.signum() == 0) return kwh;
        Step amount = kwh.times(Step.given("weighted mean price per kWh", exact.over(kwh.value())));
        if (daily != null)
            amount = amount.plus(Step.given("from rounding each day", rounded.minus(exact)))
                    .chosenBy(List.of(daily.unit()));
        return amount.named(series.label() + ", " + days);
    }

    /** Says where the file's own heading, rather than the tariff, decided what the prices are. */
    void note(Consumer<Note> notes) {
        if (unit() != series.unit() || !(column.isNamed(series.name()) || column.isPlain()))
            notes.accept(new Note(
                    "prices-column",
                    "The column " + column.heading() + " is taken for " + Labels.quoted(series.label()) + ", in "
                            + unit().spelling + "."));
    }

    /** A heading that states a unit knows its own numbers better than the tariff does. */
    private PriceSeries.Unit unit() {
        return requireNonNullElse(column.unit(), series.unit());
    }

    private Exact sum(int from, int to) {
        high = 0;
        low = 0;
        if (period < 0) add(from, to);
        for (int run = 0; period >= 0 && run < runs.ends.length; run++) {
            if (runs.periods[run] == period)
                add(Math.max(from, run == 0 ? 0 : runs.ends[run - 1]), Math.min(to, runs.ends[run]));
        }
        BigInteger total = BigInteger.valueOf(high + (low < 0 ? 1 : 0))
                .shiftLeft(Long.SIZE)
                .add(BigInteger.valueOf(low));
        return Exact.of(new BigDecimal(total, PriceColumn.SCALE).stripTrailingZeros())
                .times(slice.reads.energy(1))
                .times(unit().inDollarsPerKwh());
    }

    private void add(int from, int to) {
        if (from >= to) return;
        Timeline times = slice.timeline;
        int slot = from;
        for (int price = column.after(times.start(from)); slot < to; price++) {
            long start = times.start(slot);
            if (price == column.starts.length || column.starts[price] > start) throw missing(start);
            long until = column.ends[price];
            long sum = 0;
            for (; slot < to && times.start(slot + 1) <= until; slot++) sum += energy[slice.offset + slot];
            if (slot < to && times.start(slot) < until) throw unpriced(times.start(slot), price);
            long product = sum * column.values[price];
            low += product;
            high += Math.multiplyHigh(sum, column.values[price]) + (Long.compareUnsigned(low, product) < 0 ? 1 : 0);
        }
    }

    /** For a read that outlasts the price at its start. */
    private RefusalException unpriced(long start, int price) {
        long until = column.ends[price];
        if (price + 1 == column.starts.length || column.starts[price + 1] > until) return missing(until);
        return Reason.READS.refusal(
                "The read from " + Prices.time(start, zone) + " is coarser than the prices in " + prices.file()
                        + ", which change within it at " + Prices.time(until, zone),
                "Give reads as fine as the prices, or the prices that the utility bills for intervals of the reads' length");
    }

    private RefusalException missing(long instant) {
        return prices.refusal(
                Labels.quoted(series.label()) + " has no price for " + Prices.time(instant, zone),
                "Add the missing rows, or a column of end times if a price holds for longer, or bill only the days that have prices");
    }
}
