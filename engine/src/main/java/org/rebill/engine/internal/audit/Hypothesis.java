package org.rebill.engine.internal.audit;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Facts;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Reading;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Setting;
import org.rebill.engine.internal.tariff.Version;

/** A named mistake. {@code text} completes "billed with ...". */
record Hypothesis(String cause, String text, Consumer<Trial> change) {
    private static final List<Integer> MULTIPLIERS = List.of(2, 5, 10, 20, 40, 50, 60, 80, 100, 120, 160, 200, 1000);

    /** Two of one kind exclude each other, except for clauses left out and readings. */
    boolean joins(Hypothesis other) {
        if (Set.of("wrong-version wrong-schedule", "wrong-schedule wrong-version")
                .contains(cause + " " + other.cause)) return false;
        return !cause.equals(other.cause) || cause.equals("clause-omitted") || cause.equals("reading");
    }

    /** All that the bill's tariff gives room for, the likelier first. {@code monthly} finds an input's value some months away. */
    static List<Hypothesis> about(
            PricedBill bill, List<Schedule> siblings, BiFunction<String, Integer, Optional<String>> monthly) {
        List<Hypothesis> all = new ArrayList<>();
        Version version = bill.versions().get(bill.versions().size() - 1);
        if (bill.late() != null) all.add(new Hypothesis("late-payment", "the gross rate", Trial::payLate));
        for (Version other : bill.schedule().versions()) {
            if (!other.id().equals(bill.versionId()))
                all.add(new Hypothesis(
                        "wrong-version",
                        "version " + other.id(),
                        trial -> trial.under(bill.schedule().onlyUnder(other))));
        }
        for (Charge charge : version.charges()) {
            if (charge.rule() instanceof Charge.Percentage
                    || charge.credit()
                    || charge.rule() instanceof Charge.Minimum
                    || charge.rule() instanceof Charge.AnnualMinimum) {
                all.add(new Hypothesis(
                        "clause-omitted",
                        "\"" + charge.label() + "\" left out",
                        trial -> trial.edit(own -> own.without(Set.of(charge.id())))));
            }
        }
        for (Input input : version.inputs().values())
            addFor(input, bill.inputs().get(input.name()), monthly, all);
        for (Schedule other : siblings) {
            if (!other.id().equals(bill.tariffId()))
                all.add(new Hypothesis("wrong-schedule", "the schedule " + other.id(), trial -> trial.under(other)));
        }
        for (int multiplier : MULTIPLIERS) {
            all.add(scaled("usage multiplied by " + multiplier, Exact.of(multiplier)));
            all.add(scaled("usage divided by " + multiplier, Exact.ONE.over(Exact.of(multiplier))));
        }
        for (Version.RoundingPoint point : Version.RoundingPoint.values()) {
            all.add(new Hypothesis(
                    "rounding",
                    "rounding " + point.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                    trial -> trial.edit(own -> own.rounded(Setting.fixed(point), own.centRounding()))));
        }
        all.add(rounded("ties rounded to even", RoundingMode.HALF_EVEN));
        all.add(rounded("lines truncated to " + bill.currency().unitName(), RoundingMode.DOWN));
        Version.RoundingPoint usual = version.rounding().under(new Facts(version, bill.inputs()));
        for (Reading reading : version.readings().values()) {
            for (String option : reading.options()) {
                Map<String, String> switched = new HashMap<>(bill.inputs());
                switched.put(reading.name(), option);
                boolean triedAsRounding = version.rounding().under(new Facts(version, switched)) != usual;
                if (!triedAsRounding && !option.equals(bill.readings().get(reading.name())))
                    all.add(setting("reading", reading.name(), option));
            }
        }
        return all;
    }

    private static void addFor(
            Input input,
            @Nullable String given,
            BiFunction<String, Integer, Optional<String>> monthly,
            List<Hypothesis> all) {
        String name = input.name();
        if (given != null
                && (input.monthsBack() != null
                        || input.type() == Input.Type.POWER_FACTOR
                        || input.type() == Input.Type.YES_NO)) {
            all.add(new Hypothesis(
                    "clause-omitted", "the clause on " + name + " left out", trial -> trial.leaveOut(name::equals)));
        }
        if (input.monthsBack() != null) {
            for (int months : List.of(-1, 1)) {
                monthly.apply(name, months)
                        .ifPresent(value -> all.add(new Hypothesis(
                                "fuel-month",
                                name + " from a month too " + (months < 0 ? "early" : "late"),
                                trial -> trial.set(name, value))));
            }
        }
        for (String option : input.options()) all.add(setting("wrong-class", name, option));
    }

    private static Hypothesis setting(String cause, String name, String option) {
        return new Hypothesis(cause, name + "=" + option, trial -> trial.set(name, option));
    }

    private static Hypothesis scaled(String text, Exact scale) {
        return new Hypothesis("multiplier", text, trial -> trial.multiply(name -> true, scale));
    }

    private static Hypothesis rounded(String text, RoundingMode mode) {
        return new Hypothesis("rounding", text, trial -> trial.edit(own -> own.rounded(own.rounding(), mode)));
    }
}
