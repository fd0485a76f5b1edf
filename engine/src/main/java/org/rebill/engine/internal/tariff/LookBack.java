package org.rebill.engine.internal.tariff;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Step;

/** Values taken over an account's earlier bills. {@code name} must be among the version's recalled values. */
public final class LookBack {
    private LookBack() {}

    /** How the bills' values are combined. */
    public enum Take {
        HIGHEST,
        TOTAL
    }

    /** Over the cycles before this one, and this bill too where {@code current} is given. */
    public static Value months(Take take, String name, int earlierMonths, @Nullable Value current) {
        return scope -> {
            YearMonth cycle = scope.cycle();
            Step earlier = combine(take, name, scope.earlier(name, cycle.minusMonths(earlierMonths), cycle));
            Step now = current == null ? null : current.in(scope);
            if (now == null) return earlier;
            return take == Take.HIGHEST ? now.greatest(earlier) : now.plus(earlier);
        };
    }

    /** The highest of the cycles before this one, among those of some months if any are given. */
    public static Value ratchet(String name, int earlierMonths, List<Season> months) {
        return scope -> {
            YearMonth cycle = scope.cycle();
            var bills = scope.earlier(name, cycle.minusMonths(earlierMonths), cycle);
            long held = bills.stream().map(Map.Entry::getKey).distinct().count();
            if (held < earlierMonths)
                scope.note(
                        "short-history",
                        "The ratchet looks back " + earlierMonths + " months, and this run holds " + held
                                + " of them.");
            return combine(
                    Take.HIGHEST,
                    name,
                    bills.stream()
                            .filter(bill ->
                                    months.isEmpty() || months.stream().anyMatch(month -> month.holds(bill.getKey())))
                            .toList());
        };
    }

    /** Over the earlier bills of the season now running. */
    public static Value thisSeason(Take take, String name, Season season) {
        return scope -> {
            YearMonth cycle = scope.cycle();
            return season.holds(cycle)
                    ? combine(take, name, scope.earlier(name, season.latestStart(cycle), cycle))
                    : Step.ZERO;
        };
    }

    /** Over the last season to have ended; absent unless every cycle of it is held. */
    public static Value lastSeason(Take take, String name, Season season) {
        return scope -> {
            YearMonth cycle = scope.cycle();
            YearMonth start = season.latestStart(cycle).minusYears(season.holds(cycle) ? 1 : 0);
            var held = scope.earlier(name, start, start.plusMonths(season.length() - 1L));
            return held.stream().map(Map.Entry::getKey).distinct().count() < season.length()
                    ? null
                    : combine(take, name, held);
        };
    }

    private static Step combine(Take take, String name, List<Map.Entry<YearMonth, Step>> bills) {
        Step result = Step.ZERO;
        for (var bill : bills) {
            Step value = bill.getValue();
            int lead = take == Take.HIGHEST ? value.compare(result) : 0;
            if (take == Take.TOTAL) result = result.plus(value);
            else if (lead > 0 || (lead == 0 && !result.inferences().isEmpty())) result = value;
        }
        boolean accrued = !bills.isEmpty() && bills.get(0).getValue().accrued();
        Supplier<String> label = () -> (take == Take.HIGHEST ? "highest " : "total ") + name + " of earlier bills";
        return new Step(result.value(), Step.Kind.GIVEN, label, List.of(), accrued, result.inferences());
    }
}
