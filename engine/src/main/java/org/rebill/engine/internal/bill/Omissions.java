package org.rebill.engine.internal.bill;

import java.util.ArrayList;
import java.util.List;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.price.ChargePricer;
import org.rebill.engine.internal.price.Disclosures;
import org.rebill.engine.internal.price.Evaluator;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.price.Surroundings;
import org.rebill.engine.internal.split.Cuts;
import org.rebill.engine.internal.split.Determinants;
import org.rebill.engine.internal.split.InForce;
import org.rebill.engine.internal.split.Stretch;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Measure;

/** Notes what a bill's charges left out, so that nothing is left out in silence. */
final class Omissions {
    private record Skipped(Charge charge, InForce rules, ChargePricer.Priced priced) {}

    private final Determinants determinants;
    private final Disclosures disclosures;

    private List<Skipped> skipped = List.of();

    Omissions(Determinants determinants, Disclosures disclosures) {
        this.determinants = determinants;
        this.disclosures = disclosures;
    }

    void add(Charge charge, InForce rules, ChargePricer.Priced result) {
        if (result.absent().isNothing()) return;
        result.absent().noteSeasons(disclosures);

        if (result.line() != null
                || result.absent().inputs().isEmpty()
                || charge.needs().measures().isEmpty()) return;
        if (skipped.isEmpty()) skipped = new ArrayList<>();
        skipped.add(new Skipped(charge, rules, result));
    }

    /**
     * A charge on use that applies, and lacks a value, is always noted. One that an absent input has switched off, such
     * as an optional rider, is noted only if no other charge priced that use.
     */
    void noteUnpricedUse(List<Line> lines) {
        for (int i = 0; i < skipped.size(); i++) {
            Skipped one = skipped.get(i);
            List<String> inputs = one.priced().absent().inputs();
            for (Measure measure : one.charge().needs().measures()) {
                if (!one.priced().lacksValue() && isPriced(measure.kind(), lines)) continue;
                Exact use = Remarks.attempt(
                                () -> determinants.whole(measure, one.rules()).value())
                        .orElse(Exact.ZERO);
                if (use.signum() == 0) continue;
                disclosures.note(
                        "use-unpriced",
                        "\"" + one.charge().label() + "\" is not billed on " + use + " " + measure.kind().unit
                                + ", because " + Labels.inputs(one.rules().version(), inputs)
                                + (inputs.size() == 1 ? " is" : " are")
                                + " not given.");
                break;
            }
        }
    }

    private boolean isPriced(Measure.Kind kind, List<Line> lines) {
        return determinants.versions().stream()
                .flatMap(rules -> rules.clauses().charges().stream())
                .filter(charge -> lines.stream().anyMatch(line -> line.id().equals(charge.id())))
                .flatMap(charge -> charge.needs().measures().stream())
                .anyMatch(measure -> measure.kind() == kind);
    }

    /** A charge that is billed once goes by the last day, and so misses dates that lie wholly before it. */
    void noteMissedDays(Charge charge, InForce rules, Surroundings bill) {
        if (charge.needs().dates().isEmpty() || applies(charge, Stretch.periodOf(rules), bill)) return;
        for (Stretch stretch : Cuts.at(charge.needs().dates(), Stretch.periodOf(rules))) {
            if (applies(charge, stretch.widened(), bill))
                disclosures.note(
                        "charge-dropped",
                        "\"" + charge.label() + "\" applied from " + stretch.days()
                                + ", and is not billed: it is charged once, and only if it applies on the last day.");
        }
    }

    private static boolean applies(Charge charge, Stretch stretch, Surroundings bill) {
        Evaluator evaluator = new Evaluator(stretch, bill, new Disclosures());
        return Remarks.attempt(() -> evaluator.verdict(charge.applies()).holds())
                .orElse(true);
    }

    /** A charge that is billed once, by the last version, where that version no longer has it. */
    void noteDropped(Charge charge, InForce rules, Surroundings bill) {
        if (applies(charge, Stretch.periodOf(rules), bill))
            disclosures.note(
                    "charge-dropped",
                    "\"" + charge.label()
                            + "\" is not billed: it is charged once, by the version in force on the last day, which has no such charge.");
    }
}
