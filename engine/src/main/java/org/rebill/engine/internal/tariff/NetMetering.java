package org.rebill.engine.internal.tariff;

import java.time.Month;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Citation;
import org.rebill.engine.internal.base.Step;

/**
 * Exports offset use, kWh for kWh, and any excess is banked for later bills until the yearly true-up empties the bank.
 * One of these serves one time-of-use period, or all hours.
 *
 * @param trueUp the cycle that ends the year; null if credit never lapses
 */
public record NetMetering(
        Measure used,
        Measure exported,
        String bank,
        @Nullable Month trueUp,
        Citation citation) {
    /** The kWh that are left to bill. Days that are part of a period take their share of its use. */
    public Value billable() {
        return scope -> {
            Scope whole = scope.wholePeriod();
            Step credit = credit(whole);
            if (credit.signum() == 0) return scope.measured(used);
            Step all = whole.measured(used);
            Step net = all.minus(credit).greatest(Step.ZERO);
            return scope.span().equals(whole.span()) || net.signum() == 0
                    ? net
                    : net.times(scope.measured(used).over(all));
        };
    }

    /** What the next bill brings forward. */
    public Value banked() {
        return scope -> isTrueUp(scope) ? Step.ZERO : unused(scope.wholePeriod());
    }

    /** The kWh that the true-up takes out of the bank; zero on other bills. */
    public Value surplus() {
        return scope -> {
            Scope whole = scope.wholePeriod();
            return isTrueUp(scope) && scope.span().to().equals(whole.span().to()) ? unused(whole) : Step.ZERO;
        };
    }

    private Step credit(Scope whole) {
        Step brought = whole.broughtForward(bank);
        Step credit = brought.signum() == 0
                ? whole.measured(exported)
                : whole.measured(exported).plus(brought);
        return credit.signum() == 0 ? credit : credit.citing("the rule for net metering", citation);
    }

    private Step unused(Scope whole) {
        Step credit = credit(whole);
        return credit.signum() == 0
                ? credit
                : credit.minus(whole.measured(used)).greatest(Step.ZERO);
    }

    /** The first bill to reach the month settles the year, even if no cycle ends in it. */
    private boolean isTrueUp(Scope scope) {
        if (trueUp == null) return false;
        YearMonth latest = Season.ofCycles(trueUp, trueUp).latestStart(scope.cycle());
        YearMonth before = scope.previousCycle();
        return before == null ? latest.equals(scope.cycle()) : latest.isAfter(before);
    }
}
