package org.rebill.engine.internal.audit;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.tariff.InputNames;

/** A wrong multiplier, or a meter that runs fast or slow: one factor on the quantities that it scales. */
record MeterError(String what, Predicate<String> scales, PricedBill bill) implements Unknown {
    private static final Exact HUNDRED = Exact.of(100);

    static boolean isEnergy(String measure) {
        return measure.startsWith(InputNames.KWH) || measure.startsWith("kvarh");
    }

    @Override
    public String key() {
        return "scale of " + what;
    }

    @Override
    public Exact truth() {
        return Exact.ONE;
    }

    @Override
    public Exact grain() {
        return Exact.of(1, 5);
    }

    /** A meter shows whole digits, so the smallest quantity may be a digit out. */
    @Override
    public Exact slack() {
        return bill.inputs().entrySet().stream()
                .filter(input -> bill.schedule().isMeasure(input.getKey()) && scales.test(input.getKey()))
                .flatMap(input -> Stream.ofNullable(Exact.parse(input.getValue().strip()))
                        .filter(value -> value.signum() > 0)
                        .map(value -> Slips.lastDigit(input.getValue()).over(value)))
                .max(Comparator.naturalOrder())
                .orElse(Exact.ZERO);
    }

    @Override
    public List<Suspect> suspects() {
        return List.of();
    }

    /** A multiplier is as likely to have been left out as put in, so its inverse is tried too. */
    @Override
    public List<Suspect> simplest(Range range) {
        List<Suspect> values = new ArrayList<>(range.roundest(grain(), Exact.ONE, Exact.ONE));
        Exact low = range.low().signum() > 0 ? range.low() : range.high().over(HUNDRED);
        if (low.signum() > 0) {
            for (Suspect inverse : new Range(Exact.ONE.over(range.high()), Exact.ONE.over(low))
                    .roundest(Exact.of(1, 3), Exact.ONE, Exact.ONE))
                if (inverse.value().signum() > 0)
                    values.add(new Suspect(Exact.ONE.over(inverse.value()), inverse.oneOf() + 1, ""));
        }
        return values.stream()
                .filter(suspect -> suspect.value().signum() > 0)
                .sorted(Comparator.comparingLong(Suspect::oneOf))
                .toList();
    }

    @Override
    public boolean speaksForItself(Exact value) {
        return Stream.of(value, Exact.ONE.over(value))
                .anyMatch(own -> own.round(Exact.of(5, 2), RoundingMode.DOWN).equals(own));
    }

    @Override
    public void change(Trial trial, Exact value) {
        trial.multiply(scales, value);
    }

    @Override
    public boolean mayBeShared() {
        return false;
    }

    @Override
    public Hypothesis at(Suspect suspect) {
        Exact value = suspect.value();
        String text = what + " " + said(value);
        return new Hypothesis(
                scales.test(InputNames.KWH) ? "multiplier" : "wrong-quantity",
                text,
                text,
                suspect.oneOf(),
                suspect.basis(),
                List.of(
                        trial -> trial.multiply(scales, value, RoundingMode.HALF_UP),
                        trial -> change(trial, value),
                        trial -> trial.multiply(scales, value, RoundingMode.HALF_EVEN),
                        trial -> trial.multiply(scales, value, RoundingMode.DOWN)));
    }

    private String said(Exact value) {
        Exact inverse = Exact.ONE.over(value);
        boolean plain = value.round(grain(), RoundingMode.DOWN).equals(value);
        Exact percent = value.minus(Exact.ONE).abs().times(HUNDRED);
        if (plain && scales.test(InputNames.KWH) && percent.compareTo(Exact.of(25)) < 0)
            return percent.toPlain() + "% too "
                    + (value.compareTo(Exact.ONE) > 0 ? "high, as from a fast meter" : "low, as from a slow meter");
        return plain && !inverse.round(Exact.ONE, RoundingMode.DOWN).equals(inverse)
                ? "multiplied by " + value.toPlain()
                : "divided by " + inverse.toPlain();
    }
}
