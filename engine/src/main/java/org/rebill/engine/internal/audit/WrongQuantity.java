package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Labels;

/**
 * A measure or an input that was billed at another value than the one given.
 *
 * @param text as it is given; empty if it is not
 * @param known values that the account or the factors have had, with what to say of each
 * @param among how many such values the bill has
 */
record WrongQuantity(
        String name,
        String label,
        String text,
        Exact truth,
        @Nullable Input input,
        Map<Exact, String> known,
        int among) implements Unknown {
    static WrongQuantity ofMeasure(String name, int among, PricedBill bill, @Nullable PricedBill previous) {
        String text = requireNonNull(bill.inputs().get(name)).strip();
        Exact before = previous == null ? null : Exact.parse(previous.inputs().getOrDefault(name, ""));
        String label = Labels.input(bill.schedule(), name);
        return new WrongQuantity(
                name,
                label,
                text,
                requireNonNullElse(Exact.parse(text), Exact.ZERO),
                null,
                before == null ? Map.of() : Map.of(before, "the previous bill"),
                among);
    }

    static boolean isNumeric(Input input) {
        return input.type() == Input.Type.NUMBER
                || input.type() == Input.Type.PERCENT
                || input.type() == Input.Type.POWER_FACTOR;
    }

    static WrongQuantity ofInput(Input input, PricedBill bill, Ledger ledger) {
        String text = number(bill.inputs().getOrDefault(input.name(), ""));
        Map<Exact, String> known = new LinkedHashMap<>();
        if (input.monthsBack() != null)
            ledger.earlierFactors(input, bill.span().cycle())
                    .forEach((cycle, factor) -> Optional.ofNullable(Exact.parse(number(factor)))
                            .ifPresent(value -> known.putIfAbsent(value, "the bills of " + Phrases.month(cycle))));
        Exact absent = input.type() == Input.Type.POWER_FACTOR ? Exact.of(8, 1) : Exact.ZERO;
        return new WrongQuantity(
                input.name(),
                "\"" + input.label() + "\"",
                text,
                requireNonNullElse(Exact.parse(text), absent),
                input,
                known,
                4);
    }

    private static String number(String text) {
        return text.replace("%", "").strip();
    }

    private boolean isFactor() {
        return input != null && input.monthsBack() != null;
    }

    @Override
    public String key() {
        return "quantity " + name;
    }

    @Override
    public Exact grain() {
        if (input == null || input.whole()) return Slips.lastDigit(text);
        return text.isEmpty()
                ? Exact.of(1, isFactor() ? 6 : 2)
                : Slips.lastDigit(text).times(Exact.of(1, 1));
    }

    /** A tariff may round what it is given. */
    @Override
    public Exact slack() {
        return text.isEmpty() ? Exact.ZERO : Slips.lastDigit(text);
    }

    @Override
    public boolean mayBeNegative() {
        return input != null
                && input.type() != Input.Type.POWER_FACTOR
                && (input.min() == null || input.min().signum() < 0);
    }

    @Override
    public List<Suspect> suspects() {
        List<Suspect> suspects = new ArrayList<>(knownValues());
        for (Slips.Slip slip : Slips.of(text))
            suspects.add(new Suspect(
                    slip.value(),
                    slip.digit() ? 10L + 9L * text.length() * among : 2L + 3L * among,
                    "It is the true value with " + slip.how() + "."));
        return suspects;
    }

    List<Suspect> knownValues() {
        List<Suspect> suspects = new ArrayList<>();
        for (Exact value : known.keySet()) {
            if (!value.equals(truth))
                suspects.add(new Suspect(value, 10L + 2L * suspects.size(), "The value was known beforehand."));
        }
        return suspects;
    }

    @Override
    public void change(Trial trial, Exact value) {
        if (input == null) trial.misread(name, value);
        else trial.set(name, value.toPlain() + (input.type() == Input.Type.PERCENT ? "%" : ""));
    }

    @Override
    public boolean mayBeShared() {
        return isFactor();
    }

    @Override
    public Hypothesis at(Suspect suspect) {
        Exact value = suspect.value();
        String whose = known.get(value);
        String sign = input != null && input.type() == Input.Type.PERCENT ? "%" : "";
        String said = label + " at " + Phrases.number(value) + sign
                + (whose != null
                        ? ", as on " + whose
                        : text.isEmpty()
                                ? ", though none is given"
                                : isFactor() ? "" : " instead of " + Spelling.grouped(text) + sign);
        return new Hypothesis(
                isFactor() && whose != null ? "fuel-month" : "wrong-quantity",
                key() + " as " + value.toPlain(),
                said,
                suspect.oneOf(),
                suspect.basis(),
                List.of(trial -> change(trial, value)));
    }
}
