package org.rebill.engine.internal.price;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Inference;
import org.rebill.engine.internal.base.Place;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.history.LookBacks;
import org.rebill.engine.internal.split.Stretch;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Needs;
import org.rebill.engine.internal.tariff.Rounding;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Window;

/**
 * Works out values and conditions for one stretch, as if its rules held for the whole period. Evaluation is lazy and
 * from left to right, so an input is required only by a bill that reads it. Null stands for an absent value.
 */
public final class Evaluator implements Conditions.Values {
    private final Worksheet sheet;
    private final Stretch stretch;
    private final Surroundings bill;
    private final Conditions conditions;
    private @Nullable Exact billingKw;

    public Evaluator(Stretch stretch, Surroundings bill, Disclosures disclosures) {
        this.stretch = stretch;
        this.bill = bill;
        sheet = new Worksheet(stretch, bill, disclosures);
        conditions = new Conditions(sheet, this);
    }

    /**
     * Begins a clause, and returns what the one in hand has found absent so far. One clause can begin within another,
     * whose value reads its lines.
     */
    public Absent begin(Place clause) {
        sheet.place = clause;
        return sheet.beginName();
    }

    /** Returns what the clause found absent, and goes back to the one that it began within. */
    public Absent end(Absent outer) {
        Absent own = sheet.absent;
        sheet.absent = outer;
        return own;
    }

    public Stretch stretch() {
        return stretch;
    }

    Worksheet sheet() {
        return sheet;
    }

    public Verdict verdict(Condition condition) {
        return conditions.verdict(condition);
    }

    /** Null unless a clause has read it. */
    public @Nullable Exact billingKw() {
        return billingKw;
    }

    @Override
    public @Nullable Step value(Value value) {
        if (value instanceof Value.Constant figure) return sheet.read(figure.step());
        if (value instanceof Value.Measured measured) return bill.determinants().of(measured.measure(), stretch);
        if (value instanceof Value.Named named) return named(named);
        if (value instanceof Value.Operation operation) return operation(operation);
        if (value instanceof Value.Given given) return sheet.input(given.input());
        if (value instanceof Value.Lines lines) return lines(lines);
        if (value instanceof Value.ByOption table) return byOption(table);
        if (value instanceof Value.If choice) return chosen(choice);
        if (value instanceof Value.Rounded rounded) return rounded(rounded);
        if (value instanceof Value.Days)
            return Step.given("days", Exact.of(stretch.rules().period().days()));
        if (value instanceof Value.Balance balance) return bill.broughtForward(balance.name());
        if (value instanceof Value.Net net) return Netting.of(net, stretch, bill, sheet.disclosures);
        if (value instanceof Value.LookBack back) return lookBack(back);
        if (value instanceof Value.Priced priced)
            return sheet.read(bill.determinants().priced(priced, stretch));
        if (value instanceof Value.Coincident peaks) return bill.determinants().coincident(peaks, stretch.rules());
        if (value instanceof Value.ByNumber table) return byNumber(table);
        if (value instanceof Value.ByBand table) return byBand(table);
        if (value instanceof Value.Each each) return each(each);
        return wrapped((Value.Wrapper) value);
    }

    private @Nullable Step named(Value.Named named) {
        Worksheet.Known known = sheet.recall(named);
        if (known != null) return (Step) known.result();
        Place outerPlace = sheet.place;
        Absent outer = begin(named.place());
        Step step = value(named.definition());
        if (step != null && named.name().equals(InputNames.BILLING_KW)) billingKw = step.value();
        if (step != null) step = step.named(named.label());
        sheet.endName(named, step, outer);
        sheet.place = outerPlace;
        return step;
    }

    private Step lines(Value.Lines lines) {
        Place own = sheet.place;
        Step sum = bill.lines().sum(lines, stretch);
        sheet.place = own;
        return sum;
    }

    private @Nullable Step operation(Value.Operation operation) {
        Value.Operator operator = operation.operator();
        List<Value> parts = operation.parts();
        if (operator == Value.Operator.FIRST) return first(parts);
        if (operator == Value.Operator.SUM) return sum(parts);
        boolean skipsAbsent = operator == Value.Operator.GREATEST || operator == Value.Operator.LEAST;
        Step result = null;
        for (int i = 0; i < parts.size(); i++) {
            Step next = value(parts.get(i));
            if (next != null) result = result == null ? next : sheet.counted(applied(operator, result, next));
            else if (!skipsAbsent) return operator.compareTo(Value.Operator.REDUCED) >= 0 ? result : null;
        }
        return result;
    }

    private static Step applied(Value.Operator operator, Step left, Step right) {
        return switch (operator) {
            case GREATEST -> left.greatest(right);
            case LEAST, CAPPED -> left.least(right);
            case PRODUCT -> left.times(right);
            case DIFFERENCE, LESS -> left.minus(right);
            case QUOTIENT -> left.over(right);
            case EXCESS -> left.minus(right).greatest(Step.ZERO);
            case REDUCED -> left.times(Step.ONE.minus(right));
            case SUM, FIRST -> throw new IllegalArgumentException(operator + " takes its operands together");
        };
    }

    private @Nullable Step sum(List<Value> parts) {
        List<Step> terms = new ArrayList<>(parts.size());
        Step running = Step.ZERO;
        for (int i = 0; i < parts.size(); i++) {
            Step term = value(parts.get(i));
            if (term == null) continue;
            terms.add(term);
            // A sum of fractions grows with each term, so a long one is held to the limits as it goes.
            if (parts.size() > 2)
                running = sheet.counted(Step.given("", running.value().plus(term.value())));
        }
        return terms.isEmpty() ? null : sheet.counted(Step.sum(terms));
    }

    private @Nullable Step first(List<Value> candidates) {
        Absent before = sheet.absent;
        bill.effort().spend(candidates.size(), sheet.place);
        for (int i = 0; i < candidates.size(); i++) {
            Step step = value(candidates.get(i));
            if (step == null) continue;
            // What the user gives stands in for history that the run lacks, so nothing is short.
            if (candidates.get(i) instanceof Value.Given) sheet.absent = before;
            return step;
        }
        return null;
    }

    private @Nullable Step chosen(Value.If choice) {
        Verdict verdict = verdict(choice.condition());
        Value branch = verdict.holds() ? choice.then() : choice.otherwise();
        Step step = branch == null ? null : value(branch);
        if (step != null) return step.restingOn(Inference.unbounded(verdict.marks()));
        sheet.disclosures.restOn(Inference.aboutData(verdict.inferences()));
        return null;
    }

    private @Nullable Step chosen(Value branch, List<Step> reasons) {
        Step step = value(branch);
        if (step != null) return step.chosenBy(reasons);
        sheet.disclosures.restOn(Inference.aboutData(reasons.get(0).inferences()));
        return null;
    }

    private @Nullable Step byOption(Value.ByOption table) {
        String option = sheet.facts.choice(table.name());
        if (option != null) return value(requireNonNull(table.table().get(option)));
        if (table.input() != null) sheet.missing(table.input());
        return null;
    }

    private @Nullable Step byNumber(Value.ByNumber table) {
        Step key = value(table.key());
        if (key == null) return null;
        Value entry = table.table().get(key.value());
        if (entry == null)
            throw Reason.TARIFF_RULE.refusal(
                    "The tariff's table has no entry for " + key.value(),
                    "Use one of " + table.table().keySet());
        return chosen(entry, List.of(key));
    }

    private @Nullable Step byBand(Value.ByBand table) {
        Step key = value(table.key());
        return key == null ? null : band(table.what(), key, table.bands(), table.proratesEdges());
    }

    private @Nullable Step band(String what, Step key, List<Value.Band> bands, boolean proratesEdges) {
        Bands.Found found = Bands.find(
                what, key, bands, edge -> sheet.read(proratesEdges ? prorated(edge) : edge), sheet.disclosures);
        bill.effort().spend(found.reasons().size(), sheet.place);
        return chosen(found.then(), found.reasons());
    }

    private @Nullable Step each(Value.Each each) {
        String name = each.list().name();
        if (!sheet.facts.has(name)) sheet.missing(each.list());
        List<Step> found = new ArrayList<>();
        for (Exact item : sheet.facts.list(name)) {
            Step step = band(each.list().label(), Step.given(each.list(), item), each.bands(), false);
            if (step != null) found.add(step);
        }
        return found.isEmpty() ? null : Step.sum(found);
    }

    private @Nullable Step lookBack(Value.LookBack back) {
        Supplier<@Nullable Step> own = null;
        Value each = requireNonNull(stretch.rules().clauses().recalled().get(back.name()));
        String label = each instanceof Value.Named named ? named.label() : back.name();
        if (back.window() instanceof Window.LastSeason) {
            Needs needs = Needs.of(each);
            // One that reads lines or a last season itself may be what is being worked out now.
            if (needs.lines().isEmpty() && !needs.readsLastSeason()) own = () -> asBilled(each);
        }
        Step earlier = new LookBacks(bill.history(), bill.period(), bill.months(), label, sheet.disclosures.ofHistory())
                .over(back, own);
        if (earlier == null) sheet.absent = sheet.absent.and(new Absent(List.of(), List.of(label)));
        Step now = back.current() == null ? null : asBilled(back.current());
        if (now == null || earlier == null) return earlier;
        return back.take() == Window.Take.HIGHEST ? now.greatest(earlier) : now.plus(earlier);
    }

    /** This bill joins a look-back with its real use, as it will be recorded, and not with one stretch's scaled up. */
    private @Nullable Step asBilled(Value value) {
        if (stretch.isWhole() || !Needs.of(value).lines().isEmpty()) return value(value);
        Evaluator whole = new Evaluator(stretch.widened(), bill, sheet.disclosures);
        whole.begin(sheet.place);
        Step step = whole.value(value);
        sheet.absent = sheet.absent.and(whole.sheet.absent);
        return step;
    }

    private @Nullable Step rounded(Value.Rounded rounded) {
        Step step = value(rounded.value());
        Optional<Rounding> rounding = rounded.rounding().under(sheet.facts);
        return step == null || rounding.isEmpty() ? step : rounding.get().of(step);
    }

    private @Nullable Step wrapped(Value.Wrapper wrapper) {
        Step step = value(wrapper.value());
        if (wrapper instanceof Value.PowerFactorAdjusted rule) return adjusted(step, rule);
        if (step == null && wrapper instanceof Value.Required required)
            throw Reason.MISSING_INPUT.refusal(required.cause(), required.remedy());
        if (step == null || step.signum() == 0) return step;
        if (wrapper instanceof Value.Cited cited) return sheet.read(step.citing(cited.what(), cited.citation()));
        if (wrapper instanceof Value.Prorated) return prorated(step);
        if (wrapper instanceof Value.Unclear unclear)
            sheet.disclosures.note(
                    "proration-unclear",
                    "The tariff does not say whether to prorate " + unclear.why() + ", so it is not prorated.");
        return step;
    }

    private Step prorated(Step monthly) {
        return monthly.times(requireNonNull(stretch.rules().proration())
                .monthsIn(stretch.rules().period()));
    }

    private @Nullable Step adjusted(@Nullable Step demand, Value.PowerFactorAdjusted rule) {
        Step factor = sheet.input(rule.powerFactor());
        if (demand == null || factor == null || demand.signum() == 0 || factor.compare(sheet.read(rule.below())) >= 0)
            return demand;
        return demand.times(rule.base()).over(factor).chosenBy(List.of(rule.below()));
    }
}
