package org.rebill.engine.internal.bill;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.price.ChargePricer;
import org.rebill.engine.internal.price.Disclosures;
import org.rebill.engine.internal.price.Evaluator;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.price.Surroundings;
import org.rebill.engine.internal.split.Cuts;
import org.rebill.engine.internal.split.InForce;
import org.rebill.engine.internal.split.Stretch;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Version;

/** Joins a charge's lines across a change of version that leaves it as it was, so that it is rounded once. */
final class UnchangedLines {
    /** A line, with the rules that it was priced by. */
    record Piece(Line line, Charge charge, Stretch stretch) {}

    private UnchangedLines() {}

    static boolean areJoinedBy(InForce rules) {
        return rules.version().rateChange().under(rules.facts()) == Version.RateChange.CHANGED_LINES;
    }

    /** Whether every version would bill the whole period the same for a charge. It is then priced whole, however the use fell. */
    static boolean isUnchanged(String chargeId, List<InForce> versions, Surroundings bill) {
        Set<Optional<List<Object>>> results = new HashSet<>();
        for (InForce rules : versions) {
            int index = rules.clauses().indexOf(chargeId);
            if (index < 0
                    || rules.roundingPoint() != versions.get(0).roundingPoint()
                    || (!rules.equals(versions.get(0)) && !areJoinedBy(rules))) return false;
            Charge charge = rules.clauses().charges().get(index);
            for (Stretch stretch : Cuts.at(charge.needs().dates(), Stretch.daysOf(rules)))
                results.add(overWholePeriod(charge, stretch, bill));
        }
        return results.size() == 1 && !results.contains(Optional.empty());
    }

    /** The pieces are one charge's, in date order. */
    static List<Line> joined(List<Piece> pieces, Surroundings bill) {
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            boolean joins = i > 0 && continues(pieces.get(i - 1), piece, bill);
            lines.add(joins ? join(lines.remove(lines.size() - 1), piece) : piece.line());
        }
        return lines;
    }

    /** A charge is unchanged if either version would bill the whole period the same, at the same prices. */
    private static boolean continues(Piece earlier, Piece later, Surroundings bill) {
        InForce rules = later.stretch().rules();
        if (earlier.stretch().rules().equals(rules)
                || !areJoinedBy(rules)
                || earlier.stretch().rules().roundingPoint() != rules.roundingPoint()
                || !earlier.line()
                        .span()
                        .to()
                        .plusDays(1)
                        .equals(later.line().span().from())) return false;
        Optional<List<Object>> before = overWholePeriod(earlier.charge(), earlier.stretch(), bill);
        return before.isPresent() && before.equals(overWholePeriod(later.charge(), later.stretch(), bill));
    }

    /** Empty if it cannot be priced so. */
    private static Optional<List<Object>> overWholePeriod(Charge charge, Stretch stretch, Surroundings bill) {
        return Remarks.attempt(() -> {
            Line line = ChargePricer.price(charge, new Evaluator(stretch.widened(), bill, new Disclosures()))
                    .line();
            return line == null
                    ? List.of()
                    : List.of(
                            line.step().value(),
                            line.unit(),
                            Optional.ofNullable(line.rate()).map(Step::value),
                            line.blocks().stream().map(Line.BlockUse::amount).toList(),
                            line.step().inferences().isEmpty());
        });
    }

    private static Line join(Line earlier, Piece piece) {
        Line later = piece.line();
        Step amount = earlier.step().plus(later.step());
        return new Line(
                later.id(),
                later.label(),
                later.versionId(),
                new Span(earlier.span().from(), later.span().to()),
                earlier.quantity() == null || later.quantity() == null
                        ? null
                        : earlier.quantity().plus(later.quantity()),
                later.unit(),
                earlier.price().equals(later.price()) ? later.rate() : null,
                () -> blocks(earlier.blocks(), later.blocks()),
                amount,
                amount.value()
                        .round(
                                later.currency().unit(),
                                piece.stretch().rules().version().centRounding()),
                later.roundingPoint(),
                later.currency(),
                later.citation());
    }

    private static List<Line.BlockUse> blocks(List<Line.BlockUse> earlier, List<Line.BlockUse> later) {
        List<Line.BlockUse> uses = new ArrayList<>(earlier);
        for (int i = 0; i < later.size(); i++) {
            Line.BlockUse use = later.get(i);
            if (i >= earlier.size() || !earlier.get(i).price().equals(use.price())) uses.add(use);
            else
                uses.set(
                        i,
                        new Line.BlockUse(
                                earlier.get(i).quantity().plus(use.quantity()),
                                use.rate(),
                                use.price(),
                                use.flat(),
                                earlier.get(i).amount().plus(use.amount())));
        }
        return uses;
    }
}
