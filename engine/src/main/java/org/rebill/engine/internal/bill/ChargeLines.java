package org.rebill.engine.internal.bill;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Lists;
import org.rebill.engine.internal.base.Place;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.history.BillingMonths;
import org.rebill.engine.internal.history.LazyBillingMonths;
import org.rebill.engine.internal.price.ChargePricer;
import org.rebill.engine.internal.price.Disclosures;
import org.rebill.engine.internal.price.Effort;
import org.rebill.engine.internal.price.Evaluator;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.price.Surroundings;
import org.rebill.engine.internal.split.Cuts;
import org.rebill.engine.internal.split.Determinants;
import org.rebill.engine.internal.split.InForce;
import org.rebill.engine.internal.split.Stretch;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Version;

/** The lines of one bill. A charge is priced when it is first needed, since one may be worked from a later one. */
final class ChargeLines implements Surroundings.Lines {
    /** A charge's stretches if it is cut, and a line for each that has something to bill. */
    private record Billed(List<Stretch> stretches, List<Line> lines) {}

    private static final Billed NOTHING = new Billed(List.of(), List.of());
    private static final Billed IN_PROGRESS = new Billed(List.of(), List.of());

    private final List<InForce> versions;
    private final InForce last;
    private final OnceCharges once;
    private final Surroundings bill;
    private final Disclosures disclosures;
    private final Omissions omissions;
    private final AnnualMinimum annual;
    private final @Nullable Billed[][] billed;
    /** For each version's own days, so that a quantity is worked out once for all the charges that are not cut. */
    private final @Nullable Evaluator[] ownDays;

    /** By charge, across the versions; null unless the tariff splits only the lines that changed. */
    private final @Nullable Map<String, List<Line>> joined;

    private @Nullable Charge pricing;
    private @Nullable Exact billingKw;

    ChargeLines(BillingPeriod period, @Nullable LocalDate asOf, Determinants determinants, Disclosures disclosures) {
        this.disclosures = disclosures;
        versions = determinants.versions();
        last = versions.get(versions.size() - 1);
        once = new OnceCharges(versions);
        Supplier<BillingMonths> months = new LazyBillingMonths(period.history(), period.span(), period.readDates());
        bill = new Surroundings(
                period.span(),
                determinants,
                period.history(),
                period.schedule().balances(),
                months,
                this,
                new Effort());
        omissions = new Omissions(determinants, disclosures);
        annual = new AnnualMinimum(period, asOf, bill, disclosures);
        billed = new Billed[versions.size()][];
        for (int i = 0; i < billed.length; i++)
            billed[i] = new Billed[versions.get(i).clauses().charges().size()];
        ownDays = new Evaluator[versions.size()];
        joined = versions.size() > 1 && versions.stream().skip(1).anyMatch(UnchangedLines::areJoinedBy)
                ? new HashMap<>()
                : null;
    }

    Surroundings surroundings() {
        return bill;
    }

    AnnualMinimum annual() {
        return annual;
    }

    /** Under the last version; null unless a charge has read it. */
    @Nullable
    Exact billingKw() {
        return billingKw;
    }

    /** Version by version, each in the tariff's order. */
    List<Line> all() {
        List<Line> lines = new ArrayList<>();
        List<Line> unrounded = List.of();
        InForce roundsTotal = null;
        for (int version = 0; version < billed.length; version++) {
            boolean totalOnly = versions.get(version).roundingPoint() == Version.RoundingPoint.TOTAL_ONLY;
            if (totalOnly) roundsTotal = versions.get(version);
            int first = lines.size();
            for (int charge = 0; charge < billed[version].length; charge++) {
                List<Line> own = lines(version, charge);
                for (int i = 0, count = own.size(); i < count; i++) {
                    if (joined == null
                            || versions.get(version)
                                    .days()
                                    .holds(own.get(i).span().to())) lines.add(own.get(i));
                }
            }
            if (totalOnly)
                unrounded = Stream.concat(unrounded.stream(), lines.subList(first, lines.size()).stream())
                        .toList();
        }
        if (joined != null)
            lines.sort(Comparator.comparingInt(line -> last.clauses().indexOf(line.id())));
        Line dropped = annual.lineOfDroppedClause();
        if (dropped != null) lines.add(dropped);
        if (roundsTotal != null) addRounding(unrounded, roundsTotal, lines);
        omissions.noteUnpricedUse(lines);
        return lines;
    }

    /** A charge's lines under a version. Where lines are joined, they are those of all the versions. */
    private List<Line> lines(int version, int index) {
        if (joined == null) return billed(version, index).lines();
        Charge charge = versions.get(version).clauses().charges().get(index);
        if (once.includes(charge)) return billed(version, index).lines();
        List<Line> known = joined.get(charge.id());
        if (known != null) return known;
        if (UnchangedLines.isUnchanged(charge.id(), versions, bill)) {
            Line whole = line(
                    last.clauses().charges().get(last.clauses().indexOf(charge.id())),
                    new Evaluator(Stretch.periodOf(last), bill, disclosures));
            joined.put(charge.id(), whole == null ? List.of() : List.of(whole));
            return lines(version, index);
        }
        List<UnchangedLines.Piece> pieces = new ArrayList<>();
        for (int other = 0; other < billed.length; other++) {
            InForce rules = versions.get(other);
            int namesake = rules.clauses().indexOf(charge.id());
            if (namesake < 0) continue;
            for (Line line : billed(other, namesake).lines())
                pieces.add(new UnchangedLines.Piece(
                        line,
                        rules.clauses().charges().get(namesake),
                        new Stretch(rules, line.span(), line.span().to())));
        }
        known = UnchangedLines.joined(pieces, bill);
        joined.put(charge.id(), known);
        return known;
    }

    /** The total is rounded once, however many versions make it up. */
    private static void addRounding(List<Line> unrounded, InForce rules, List<Line> lines) {
        Step exact = Step.sum(unrounded.stream()
                .map(line -> line.step().summarised(line.label()))
                .toList());
        Exact shown = unrounded.stream().map(Line::rounded).reduce(Exact.ZERO, Exact::plus);
        Step rest = rules.version().utility().currency().round(exact).minus(Step.given("lines as shown", shown));
        if (rest.signum() != 0)
            lines.add(Line.of(
                    "rounding", "Rounding of the total", rules.version(), rules.period(), rest, Figure.UNCITED));
    }

    /** Where a version's charge is cut. */
    List<Stretch> stretches(InForce rules, int charge) {
        return billed(versions.indexOf(rules), charge).stretches();
    }

    boolean isOnce(Charge charge) {
        return once.includes(charge);
    }

    boolean hasLine(InForce rules, int charge) {
        return !billed(versions.indexOf(rules), charge).lines().isEmpty();
    }

    @SuppressWarnings("ReferenceEquality")
    private Billed billed(int version, int index) {
        Billed known = billed[version][index];
        if (known != null && known != IN_PROGRESS) return known;
        Charge charge = versions.get(version).clauses().charges().get(index);
        if (known == IN_PROGRESS)
            throw charge.place()
                    .fault(
                            "The charge " + Labels.quoted(charge.label()) + " depends on itself",
                            "Take " + charge.id() + " out of what it is worked from")
                    .refusal();
        Charge outer = pricing;
        pricing = charge;
        billed[version][index] = IN_PROGRESS;
        try {
            known = once.includes(charge) ? priceOnce(version, index) : price(charge, version);
            return known;
        } finally {
            billed[version][index] = known;
            pricing = outer;
        }
    }

    private Billed priceOnce(int version, int index) {
        InForce rules = versions.get(version);
        // As filed, since it is never prorated, though it may be only another version that marks it.
        Charge charge = rules.version().charges().get(index);
        if (charge.rule() instanceof Charge.AnnualMinimum) {
            Line line = rules.equals(annual.settledBy()) ? annual.line(rules) : null;
            return uncut(line);
        }
        if (version < versions.size() - 1) {
            if (once.isDropped(charge)) omissions.noteDropped(charge, rules, bill);
            return NOTHING;
        }
        Line line = line(charge, evaluator(Stretch.periodOf(rules), version));
        if (line == null) omissions.noteMissedDays(charge, rules, bill);
        return uncut(line);
    }

    private Billed price(Charge charge, int version) {
        List<Condition.OnDays> dates = charge.needs().dates();
        if (Lists.isEmpty(dates) || !Cuts.isAnyWithin(dates, versions.get(version))) {
            Line line = line(charge, ownDays(version));
            return uncut(line);
        }
        List<Stretch> stretches = Cuts.whereFiguresChange(
                dates,
                Stretch.daysOf(versions.get(version)),
                trial -> ChargePricer.figures(charge, new Evaluator(trial, bill, new Disclosures())));
        List<Line> lines = new ArrayList<>(stretches.size());
        for (Stretch stretch : stretches) {
            Line line = line(charge, evaluator(stretch, version));
            if (line != null) lines.add(line);
            // Joined days have the same figures, but an earlier one's may be inferred where the last's is not.
            List<Stretch> joined = Cuts.at(dates, stretch);
            for (Stretch piece : joined.subList(0, joined.size() - 1)) {
                Line same = line(
                        charge,
                        new Evaluator(new Stretch(piece.rules(), stretch.days(), piece.day()), bill, disclosures));
                if (same != null) disclosures.restOn(same.step().inferences());
            }
        }
        return new Billed(stretches, lines);
    }

    private static Billed uncut(@Nullable Line line) {
        return line == null ? NOTHING : new Billed(List.of(), List.of(line));
    }

    private @Nullable Line line(Charge charge, Evaluator evaluator) {
        ChargePricer.Priced priced = ChargePricer.price(charge, evaluator);
        InForce rules = evaluator.stretch().rules();
        if (evaluator.billingKw() != null && rules.equals(last)) billingKw = evaluator.billingKw();
        omissions.add(charge, rules, priced);
        return priced.line();
    }

    private Evaluator evaluator(Stretch stretch, int version) {
        return stretch.days().equals(stretch.rules().days())
                ? ownDays(version)
                : new Evaluator(stretch, bill, disclosures);
    }

    private Evaluator ownDays(int version) {
        Evaluator evaluator = ownDays[version];
        if (evaluator == null) {
            evaluator = new Evaluator(Stretch.daysOf(versions.get(version)), bill, disclosures);
            ownDays[version] = evaluator;
        }
        return evaluator;
    }

    /** Each dollar of a line is seen by exactly one of the stretches that make up the period. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public Step sum(Value.Lines wanted, Stretch stretch) {
        List<Step> amounts = new ArrayList<>();
        for (int version = 0; version < billed.length; version++) {
            InForce rules = versions.get(version);
            boolean own = rules.days().equals(stretch.rules().days());
            if (!own && !stretch.isWhole()) continue;
            Set<String> ids =
                    own || pricing == null ? wanted.chargeIds() : once.baseIn(rules, wanted, pricing, stretch.rules());
            List<Charge> charges = rules.clauses().charges();
            bill.effort().spend(charges.size(), pricing == null ? Place.NOWHERE : pricing.place());
            for (int index = 0; index < billed[version].length; index++) {
                // With several versions, a charge that is billed once may have its line under another.
                if (billed[version][index] == NOTHING && billed.length == 1) continue;
                Charge charge = charges.get(index);
                if (!ids.contains(charge.id())) continue;
                if (stretch.isWhole() || !once.includes(charge)) addShares(version, index, stretch.days(), amounts);
                else addShareOfOnce(charge, stretch.days(), amounts);
            }
        }
        return stretch.scaledUp(Step.sum(amounts), "These lines");
    }

    private void addShares(int version, int index, Span days, List<Step> amounts) {
        List<Line> lines = lines(version, index);
        boolean spansVersions = joined != null
                && !once.includes(versions.get(version).clauses().charges().get(index));
        Span within = spansVersions && days.equals(bill.period())
                ? versions.get(version).days()
                : days;
        for (int i = 0, count = lines.size(); i < count; i++) {
            Line line = lines.get(i);
            addShare(line, version, line.span().daysIn(within), line.span().days(), amounts);
        }
    }

    /** A line that is billed once is spread over the days of the versions that have its charge. */
    private void addShareOfOnce(Charge charge, Span days, List<Step> amounts) {
        int allDays = once.daysWith(charge);
        for (int version = 0; version < billed.length; version++) {
            int index = versions.get(version).clauses().indexOf(charge.id());
            if (index < 0) continue;
            for (Line line : billed(version, index).lines()) addShare(line, version, days.days(), allDays, amounts);
        }
    }

    private void addShare(Line line, int version, int days, int outOf, List<Step> amounts) {
        if (days == 0) return;
        boolean exact = versions.get(version).roundingPoint() == Version.RoundingPoint.TOTAL_ONLY;
        Step amount = new Step(
                exact ? line.step().value() : line.rounded(),
                Step.Kind.GIVEN,
                new Step.Reference(
                        line.id(),
                        line.step(),
                        exact ? Step.Reference.To.LINE_UNROUNDED : Step.Reference.To.LINE_ROUNDED),
                List.of(),
                line.step().inferences());
        amounts.add(days == outOf ? amount : amount.times(Step.days(days, outOf)));
    }
}
