package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Inference;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.split.Determinants;
import org.rebill.engine.internal.split.InForce;
import org.rebill.engine.internal.split.Versions;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Inputs;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Measure;

/** Holds the kWh and kW that a bill states against its interval reads. */
final class ReadsCheck {
    /** In seconds. Where a tariff names no demand window, a meter's is seldom shorter. */
    private static final int USUAL_WINDOW = 900;
    /** A demand register and the recorder beside it do not start their windows together. */
    private static final Exact DEMAND_SLACK = Exact.of(1, 2);
    /** The part of a sliding window's peak that a meter with fixed windows is taken to see at least. */
    private static final Exact FIXED_WINDOWS = Exact.of(8, 1);
    /** Of the whole bill's kWh, where reads lie across the edge of a time-of-use period. */
    private static final Exact EDGE_SLACK = Exact.of(5, 2);

    private final CheckedBill bill;
    private final MeterRounding rounding;
    private final Reads reads;
    private final List<InForce> versions;
    private final Determinants metered;
    private final List<Note> notes = new ArrayList<>(0);

    private ReadsCheck(CheckedBill bill, PricedBill priced, Reads reads, MeterRounding rounding) {
        this.bill = bill;
        this.reads = reads;
        this.rounding = rounding;
        BillingOptions options = bill.period().options();
        Map<String, String> others = new LinkedHashMap<>(priced.inputs());
        others.keySet().removeIf(priced.schedule()::isMeasure);
        Inputs inputs = Inputs.of(others);
        versions = Versions.of(priced.schedule(), priced.span(), options.asOf(), inputs, any -> inputs, note -> {});
        metered = new Determinants(versions, reads, options.gaps(), options.prices(), notes::add);
    }

    static void flag(CheckedBill bill, MeterRounding rounding) {
        PricedBill priced = bill.priced();
        if (priced == null || bill.request().meter() == null || bill.stated().isEmpty()) return;
        try {
            ReadsCheck check =
                    new ReadsCheck(bill, priced, requireNonNull(bill.request().reads()), rounding);
            Exact kwh = check.metered.whole(Measure.KWH, check.versions.get(0)).value();
            check.energy(kwh);
            check.periods(kwh);
            check.demand();
        } catch (RefusalException uncovered) {
            bill.add(
                    Flag.of("reads-missing", "The reads do not cover this period, so its kWh and kW are not checked."));
        }
    }

    private void energy(Exact read) {
        Exact kwh = bill.kwh();
        if (kwh == null) return;
        // Each register that makes up the total is rounded by itself.
        Exact allowed = Exact.ZERO;
        for (var stated : bill.stated().entrySet()) {
            if (stated.getKey().equals(InputNames.KWH) || isPeriodKwh(stated.getKey()))
                allowed = allowed.plus(rounding.step(stated.getKey(), stated.getValue()));
        }
        if (CheckedBill.apart(kwh, read).compareTo(allowed) <= 0) return;
        bill.add(
                "kwh-vs-reads",
                "The bill has " + Phrases.number(kwh) + " kWh, but the reads add up to " + shown(read) + "." + caveat(),
                "By the reads",
                byReads(read));
    }

    private void periods(Exact whole) {
        List<String> differing = new ArrayList<>(0);
        bill.stated().forEach((name, stated) -> {
            Step read = isPeriodKwh(name) ? inPeriod(name) : null;
            if (read == null) return;
            Exact allowed = rounding.step(name, stated);
            if (!read.inferences().isEmpty()) allowed = allowed.plus(whole.times(EDGE_SLACK));
            if (CheckedBill.apart(stated, read.value()).compareTo(allowed) > 0 && !isWholeBills(name, stated, allowed))
                differing.add(label(name) + " is " + Phrases.number(stated) + ", but " + shown(read.value())
                        + " in the reads");
        });
        if (!differing.isEmpty())
            bill.add(
                    "period-kwh-vs-reads",
                    differing.stream().collect(Collectors.joining("; ", "The bill's ", ".")) + caveat(),
                    "By the reads",
                    byReads(whole));
    }

    private boolean isPeriodKwh(String name) {
        return versions.stream().anyMatch(rules -> {
            Measure measure = rules.version().measures().get(name);
            return measure != null && measure.kind() == Measure.Kind.KWH && measure.hours() != null;
        });
    }

    /** Over the days whose version has that period; null if the reads cannot tell the periods apart. */
    private @Nullable Step inPeriod(String name) {
        List<Step> parts = new ArrayList<>(1);
        try {
            for (InForce rules : versions) {
                Measure measure = rules.version().measures().get(name);
                if (measure != null) parts.add(metered.energy(measure, rules, rules.days()));
            }
        } catch (RefusalException tooCoarse) {
            return null;
        }
        return Step.sum(parts);
    }

    /** Across a change of version, a period may also be stated for the whole bill under one version's hours. */
    private boolean isWholeBills(String name, Exact stated, Exact allowed) {
        return versions.size() > 1
                && versions.stream().anyMatch(rules -> {
                    Step read = whole(rules.version().measures().get(name), rules);
                    return read != null
                            && CheckedBill.apart(stated, read.value()).compareTo(allowed) <= 0;
                });
    }

    private @Nullable Step whole(@Nullable Measure measure, InForce rules) {
        try {
            return measure == null ? null : metered.whole(measure, rules);
        } catch (RefusalException tooCoarse) {
            return null;
        }
    }

    private @Nullable BigDecimal byReads(Exact kwh) {
        BigDecimal stake = bill.stake(trial ->
                trial.leaveOut(name -> name.startsWith(InputNames.KWH) && !name.startsWith(InputNames.KWH_EXPORTED)));
        return stake == null ? bill.stakeAtKwh(kwh) : stake;
    }

    private void demand() {
        Map<String, Exact> corrected = new LinkedHashMap<>();
        List<String> differing = new ArrayList<>(0);
        bill.stated().forEach((name, stated) -> {
            if (!name.equals(InputNames.KW) && !name.startsWith("kw_")) return;
            if (stated.signum() == 0 && !bill.pricesDemand()) return;
            Demand read = null;
            for (InForce rules : versions) {
                Demand own = demand(name, rules);
                if (own == null) continue;
                if (own.allows(stated, rounding.step(name, stated))) return;
                read = own;
            }
            if (read == null) return;
            corrected.put(name, read.peak());
            differing.add((name.equals(InputNames.KW) ? "The bill has " : "The bill's " + label(name) + " is ")
                    + Phrases.number(stated) + " kW, but the reads peak at " + shown(read.peak()) + read.bound(stated)
                    + ".");
        });
        if (!differing.isEmpty())
            bill.add(
                    "kw-vs-reads",
                    String.join(" ", differing) + caveat(),
                    "At the reads' peak",
                    bill.stake(trial -> corrected.forEach((name, kw) -> trial.set(name, kw.toPlain()))));
    }

    /** The reads' peak, and the least and the most that a demand meter beside them could show. */
    private record Demand(Exact peak, Exact least, Exact most) {
        boolean allows(Exact stated, Exact step) {
            Exact slack = step.plus(peak.times(DEMAND_SLACK));
            return stated.compareTo(least.minus(slack)) >= 0 && stated.compareTo(most.plus(slack)) <= 0;
        }

        String bound(Exact stated) {
            if (most.equals(peak)) return "";
            return stated.compareTo(peak) < 0
                    ? ", which is a lower bound, since they are coarse"
                    : ", and though they are coarse they allow no more than " + shown(most);
        }
    }

    private @Nullable Demand demand(String name, InForce rules) {
        Measure measure = name.equals(InputNames.KW)
                ? Measure.KW
                : rules.version().measures().get(name);
        Step read = whole(measure, rules);
        if (read == null || read.inferences().stream().anyMatch(doubt -> doubt.kind() == Inference.Kind.ESTIMATE))
            return null;
        Exact peak = read.value();
        int named = rules.version().demandWindow();
        int window = named == 0 ? USUAL_WINDOW : named;
        int length = reads.timeline().seconds();
        if (length == window) return new Demand(peak, peak, peak);
        // All of a long read's energy could have come in one window.
        if (length > window)
            return new Demand(peak, peak, peak.times(Exact.of(length)).over(Exact.of(window)));
        // The peak of one short read is above that of a quarter of an hour.
        if (named == 0) return new Demand(peak, peak.times(Exact.of(length)).over(Exact.of(window)), peak);
        Exact most = window % length == 0 ? peak : peak.over(FIXED_WINDOWS);
        return new Demand(peak, peak.times(FIXED_WINDOWS), most);
    }

    private String caveat() {
        return notes.stream().anyMatch(note -> note.code().equals("estimated"))
                ? " Some of the reads are missing or estimated."
                : "";
    }

    private String label(String measure) {
        return Labels.input(requireNonNull(bill.priced()).schedule(), measure);
    }

    private static String shown(Exact amount) {
        return Phrases.number(amount.round(Exact.of(1, 3), RoundingMode.HALF_UP));
    }
}
