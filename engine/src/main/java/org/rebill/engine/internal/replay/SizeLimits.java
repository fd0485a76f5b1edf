package org.rebill.engine.internal.replay;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Provisions;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Version;
import org.rebill.engine.internal.tariff.Window;

/** What can be said of the size limits that an account's bills lacked a figure to judge. */
public final class SizeLimits {
    /** Follows the words of a limit that other figures show the account to be over. */
    public static final String OVER = " The account's demand is over that.";

    private SizeLimits() {}

    /** What a size limit is judged by, and some bill lacks; empty if there is nothing. */
    public static String unchecked(List<PricedBill> bills) {
        return bills.stream()
                .flatMap(bill -> Stream.concat(
                        bill.versions().stream().flatMap(version -> inputsLacking(bill, version)),
                        limits(bill.unjudged()).flatMap(limit -> measuresLacking(bill, limit))))
                .distinct()
                .collect(Collectors.joining(" and "));
    }

    private static Stream<String> inputsLacking(PricedBill bill, Version version) {
        Wanted wanted = new Wanted(bill, version);
        return limits(version.provisions().notes())
                .filter(limit -> !wanted.isOff(limit.when()))
                .flatMap(limit -> wanted.by(List.of(limit.when())))
                .filter(input -> input.type() != Input.Type.CHOICE)
                .map(input -> Labels.quoted(input.label()));
    }

    private static Stream<String> measuresLacking(PricedBill bill, Provisions.Remark limit) {
        List<String> names = limit.needs().measures().stream()
                .filter(measure -> !bill.inputs().containsKey(measure.name())
                        && !(measure.name().equals(InputNames.KWH) && bill.kwh() != null))
                .map(Measure::label)
                .toList();
        return names.isEmpty() ? Stream.of("a figure that it depends on") : names.stream();
    }

    /**
     * The minimums on a highest month that only the first bills miss, before their look-back is full. A summer peak meets
     * such a limit for the whole year.
     */
    public static List<String> metInTime(List<PricedBill> bills) {
        return LeftOut.versions(bills).stream()
                .flatMap(version -> limits(version.provisions().notes()))
                .filter(limit -> limit.when() instanceof Condition.Comparison test
                        && test.order().allows(-1)
                        && test.quantity() instanceof Value.LookBack past
                        && past.take() == Window.Take.HIGHEST
                        && past.window() instanceof Window.Months months
                        && bills.stream()
                                .skip(Math.min(months.count(), bills.size()) - 1L)
                                .flatMap(bill -> bill.notes().stream())
                                .noneMatch(note -> note.text().equals(limit.text())))
                .map(Provisions.Remark::text)
                .toList();
    }

    /** The limits on a demand that is not given, within which no load could have used a bill's kWh. */
    public static List<String> demandsExceeded(List<PricedBill> bills) {
        return bills.stream()
                .flatMap(bill -> limits(bill.unjudged())
                        .filter(limit -> isOver(limit.when(), SizeLimits::isAtLeastKw, meanKw(bill))))
                .map(limit -> limit.text() + OVER)
                .distinct()
                .toList();
    }

    /** The limits on a kVA that is not given, which the account's demand shows it to be over: kVA is never under kW. */
    public static List<String> capacitiesExceeded(List<PricedBill> bills, List<PricedBill> own) {
        Exact peak = Stream.concat(bills.stream(), own.stream())
                .map(SizeLimits::leastPeak)
                .max(Comparator.naturalOrder())
                .orElse(Exact.ZERO);
        Predicate<Value> isUnknownKva = value -> value instanceof Value.Given given
                && given.input().unit().equalsIgnoreCase("kVA")
                && bills.stream()
                        .noneMatch(
                                bill -> bill.inputs().containsKey(given.input().name()));
        return LeftOut.versions(bills).stream()
                .flatMap(version -> limits(version.provisions().notes()))
                .filter(limit -> isOver(limit.when(), isUnknownKva, peak))
                .map(limit -> limit.text() + OVER)
                .distinct()
                .toList();
    }

    /** Whether a test must hold, where the quantities of some kind are known to be at least {@code least}. */
    private static boolean isOver(Condition when, Predicate<Value> kind, Exact least) {
        if (when instanceof Condition.Any any) return any.parts().stream().anyMatch(part -> isOver(part, kind, least));
        return when instanceof Condition.Comparison test
                && test.order().allows(1)
                && kind.test(test.quantity())
                && test.limit() instanceof Value.Constant limit
                && least.compareTo(limit.step().value()) > 0;
    }

    private static boolean isAtLeastKw(Value value) {
        if (value instanceof Value.Named named) return isAtLeastKw(named.definition());
        return value instanceof Value.Measured measured
                && (measured.measure().isSameAs(Measure.KW)
                        || measured.measure().isSameAs(Measure.of(Measure.Kind.KVA)));
    }

    /** The stated kW; else the billing kW; else the mean. */
    private static Exact leastPeak(PricedBill bill) {
        Exact stated = Exact.parse(bill.inputs().getOrDefault(InputNames.KW, ""));
        if (stated != null) return stated;
        return bill.billingKw() != null ? bill.billingKw() : meanKw(bill);
    }

    /** With an hour to spare, for a period in which the clocks go back. */
    private static Exact meanKw(PricedBill bill) {
        return bill.kwh() == null
                ? Exact.ZERO
                : bill.kwh().over(Exact.of(24L * bill.span().days() + 1));
    }

    private static Stream<Provisions.Remark> limits(List<Provisions.Remark> remarks) {
        return remarks.stream().filter(remark -> remark.code().equals("eligibility"));
    }
}
