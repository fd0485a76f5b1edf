package org.rebill.engine.internal.audit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.replay.Rebilling;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Schedule;

/** Checks the kWh and kW of one account's bills. Only a bill that is flagged is priced again, for its stake. */
public final class QuantityChecks {
    private QuantityChecks() {}

    /**
     * One list for each period. A refused period is checked as far as its row allows, with no stake.
     *
     * @param periods one account's, in date order, without duplicates or cancelled rows
     * @param dialKwh what a row's dial readings come to, under its multiplier; null if it has none
     * @param siblings the schedules of a schedule's utility
     */
    public static List<List<Flag>> of(
            List<Rebilling> periods,
            Function<Request, @Nullable Exact> dialKwh,
            Function<Schedule, List<Schedule>> siblings) {
        List<CheckedBill> all = periods.stream().map(CheckedBill::of).toList();
        List<CheckedBill> bills = all.stream().filter(CheckedBill::isDated).toList();
        MeterRounding rounding = new MeterRounding(bills);
        for (CheckedBill bill : bills) {
            ReadsCheck.flag(bill, rounding);
            dials(bill, dialKwh.apply(bill.request()));
        }
        Estimates.flag(bills);
        Jumps.flag(bills);
        for (CheckedBill bill : bills) {
            loadFactor(bill, rounding);
            bill.notes("period-gap").forEach(text -> bill.add(Flag.of("period-gap", text)));
        }
        ScheduleFit.flag(bills, siblings);
        List<List<Flag>> flags = new ArrayList<>(all.size());
        all.forEach(bill -> flags.add(bill.flags()));
        return flags;
    }

    private static void dials(CheckedBill bill, @Nullable Exact dials) {
        Exact kwh = bill.kwh();
        if (dials == null || kwh == null || CheckedBill.apart(kwh, dials).compareTo(Exact.ONE) < 0) return;
        bill.add(
                "kwh-vs-dials",
                "The bill has " + Phrases.number(kwh) + " kWh, but its dial readings come to " + Phrases.number(dials)
                        + ".",
                "By the dials",
                bill.stakeAtKwh(dials));
    }

    private static void loadFactor(CheckedBill bill, MeterRounding rounding) {
        Exact kwh = bill.kwh();
        Exact kw = bill.stated(InputNames.KW);
        // Bills that have no demand meter often print a demand of 0.
        if (kwh == null || kw == null || (kw.signum() == 0 && !bill.pricesDemand())) return;
        Exact hours = Exact.of(bill.span().days() * 24L);
        if (kwh.compareTo(kw.times(hours)) <= 0) return;
        // A meter is read at any hour, so its period may be up to a day longer than its dates.
        Exact most = kw.plus(rounding.step(InputNames.KW, kw)).times(hours.plus(Exact.of(24)));
        if (kwh.compareTo(most) <= 0) return;

        Exact least = kwh.over(hours).round(Exact.of(1, 1), RoundingMode.CEILING);
        String factor = kw.signum() == 0
                ? ""
                : ", a load factor of "
                        + kwh.times(Exact.of(100)).over(kw.times(hours)).round(Exact.ONE, RoundingMode.HALF_UP) + "%";
        // Where another check has found which of the two is wrong, its stake is the better one.
        BigDecimal stake = bill.doubtsKwh() || bill.doubtsKw() || bill.has("catch-up")
                ? null
                : bill.stake(trial -> trial.set(InputNames.KW, least.toPlain()));
        bill.add(
                "load-factor",
                Phrases.number(kwh) + " kWh cannot be used in " + hours + " hours at " + Phrases.number(kw) + " kW"
                        + factor + ". The kWh are too high or the kW too low.",
                "At " + Phrases.number(least) + " kW, the least that could give these kWh",
                stake);
    }
}
