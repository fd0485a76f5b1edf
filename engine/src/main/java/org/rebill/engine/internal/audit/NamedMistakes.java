package org.rebill.engine.internal.audit;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Facts;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Reading;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Setting;
import org.rebill.engine.internal.tariff.Version;

/** The few mistakes that a tariff itself gives room for: another of its versions, options or readings, or a clause left out. */
final class NamedMistakes {
    private static final List<Integer> MULTIPLIERS = List.of(2, 5, 10, 20, 40, 50, 60, 80, 100, 120, 160, 200, 1000);

    /** From the smallest bill to the largest. */
    static final List<Hypothesis> SCALES = Stream.concat(
                    MULTIPLIERS.stream()
                            .sorted(Comparator.reverseOrder())
                            .map(by -> scaled("usage divided by " + by, Exact.ONE.over(Exact.of(by)))),
                    MULTIPLIERS.stream().map(by -> scaled("usage multiplied by " + by, Exact.of(by))))
            .toList();

    private NamedMistakes() {}

    /** The likelier first. The common multipliers, which any bill may have, are apart in {@link #SCALES}. */
    static List<Hypothesis> of(PricedBill bill, Ledger ledger, List<Schedule> siblings) {
        List<Hypothesis> all = new ArrayList<>();
        Version version = bill.lastVersion();
        if (bill.late() != null)
            all.add(Hypothesis.named("late-payment", "the gross (late payment) rate", Trial::payLate));
        // A mistake may outlive its bill, so it must not hold on to it.
        Schedule schedule = bill.schedule();
        for (Version other : schedule.versions()) {
            if (!other.id().equals(bill.versionId()))
                all.add(Hypothesis.named(
                                "wrong-version",
                                "version " + other.id(),
                                trial -> trial.under(schedule.onlyUnder(other)))
                        .worded(Phrases.rates(other)));
        }
        for (Charge charge : version.charges()) {
            if (isAdjustment(charge)) all.add(omitted(charge, 0));
        }
        for (Input input : version.inputs().values()) addFor(input, bill, ledger, all);
        for (Schedule other : siblings) {
            if (!other.id().equals(bill.tariffId()))
                all.add(Hypothesis.named("wrong-schedule", "the schedule " + other.id(), trial -> trial.under(other))
                        .worded("the rates of the schedule " + Phrases.schedule(other)));
        }
        Version.RoundingPoint usual = version.rounding().under(new Facts(version, bill.inputs()));
        for (Version.RoundingPoint point : Version.RoundingPoint.values()) {
            if (point != usual)
                all.add(Hypothesis.named(
                        "rounding",
                        switch (point) {
                            case PER_LINE -> "each line rounded";
                            case PER_BLOCK -> "each block rounded";
                            case TOTAL_ONLY -> "only the total rounded";
                        },
                        trial -> trial.edit(own -> own.rounded(Setting.fixed(point), own.centRounding()))));
        }
        all.add(rounded("ties rounded to even", RoundingMode.HALF_EVEN));
        all.add(rounded("lines truncated to " + bill.currency().unitName(), RoundingMode.DOWN));
        for (Reading reading : version.readings().values()) {
            for (String option : reading.options()) {
                Map<String, String> switched = new HashMap<>(bill.inputs());
                switched.put(reading.name(), option);
                boolean triedAsRounding = version.rounding().under(new Facts(version, switched)) != usual;
                if (!triedAsRounding && !option.equals(bill.readings().get(reading.name())))
                    all.add(setting("reading", reading.name(), option)
                            .worded(Labels.quoted(Spelling.words(reading.name())) + " interpreted as "
                                    + Labels.quoted(Spelling.words(option))));
            }
        }
        return all;
    }

    static boolean isAdjustment(Charge charge) {
        return charge.rule() instanceof Charge.Percentage
                || charge.credit()
                || charge.rule() instanceof Charge.Minimum
                || charge.rule() instanceof Charge.AnnualMinimum;
    }

    static Hypothesis omitted(Charge charge, long oneOf) {
        return Hypothesis.known(
                "clause-omitted",
                "without " + Labels.quoted(charge.label()),
                oneOf,
                "",
                trial -> trial.edit(own -> own.without(Set.of(charge.id()))));
    }

    private static void addFor(Input input, PricedBill bill, Ledger ledger, List<Hypothesis> all) {
        String name = input.name();
        String label = Labels.quoted(input.label());
        String given = bill.inputs().get(name);
        if (given != null
                && (input.monthsBack() != null
                        || input.type() == Input.Type.POWER_FACTOR
                        || input.type() == Input.Type.YES_NO))
            all.add(Hypothesis.named("clause-omitted", "without " + name, trial -> trial.leaveOut(name::equals))
                    .worded(Phrases.without(input)));
        if (input.monthsBack() != null) {
            for (int months : List.of(-1, 1))
                ledger.factor(input, bill.span().cycle().plusMonths(months))
                        .ifPresent(value -> all.add(Hypothesis.named(
                                        "fuel-month",
                                        name + " from a month too " + (months < 0 ? "early" : "late"),
                                        trial -> trial.set(name, value))
                                .worded(label + " taken from a month too " + (months < 0 ? "early" : "late"))));
        }
        for (String option : input.options()) {
            if (!option.equals(given))
                all.add(setting("wrong-class", name, option).worded(label + " taken as " + Spelling.words(option)));
        }
    }

    private static Hypothesis setting(String cause, String name, String option) {
        return Hypothesis.named(cause, name + "=" + option, trial -> trial.set(name, option));
    }

    private static Hypothesis scaled(String text, Exact scale) {
        return Hypothesis.named("multiplier", text, trial -> trial.multiply(name -> true, scale));
    }

    private static Hypothesis rounded(String text, RoundingMode mode) {
        return Hypothesis.named("rounding", text, trial -> trial.edit(own -> own.rounded(own.rounding(), mode)));
    }
}
