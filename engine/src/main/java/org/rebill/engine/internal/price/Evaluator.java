package org.rebill.engine.internal.price;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Inference;
import org.rebill.engine.internal.base.Place;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.history.LookBacks;
import org.rebill.engine.internal.split.Stretch;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Facts;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Needs;
import org.rebill.engine.internal.tariff.Rounding;
import org.rebill.engine.internal.tariff.Term;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Window;

/**
 * Works out values and conditions for one stretch, as if its rules held for the whole period. Evaluation is lazy and
 * from left to right, so an input is required only by a bill that reads it. Null stands for an absent value.
 */
public final class Evaluator {
    /** A named value or condition, with what was found absent while it was worked out. */
    private record Known(@Nullable Object result, List<Value> absent) {}

    private final Stretch stretch;
    private final Surroundings bill;
    private final Disclosures disclosures;
    private final Facts facts;
    private @Nullable Map<Term, Known> known;
    private List<Value> absent = List.of();
    private Place place = Place.NOWHERE;
    private @Nullable Exact billingKw;

    public Evaluator(Stretch stretch, Surroundings bill, Disclosures disclosures) {
        this.stretch = stretch;
        this.bill = bill;
        this.disclosures = disclosures;
        facts = stretch.rules().facts();
    }

    /** What some work gave, and the inputs and look-backs that it found absent. */
    public record Result<T>(@Nullable T value, List<Value> absent) {
        public List<String> absentInputs() {
            if (absent.isEmpty()) return List.of();
            return absent.stream()
                    .flatMap(one -> one instanceof Value.Given given
                            ? Stream.of(given.input().name())
                            : Stream.empty())
                    .toList();
        }
    }

    /** Runs the work of one clause. A limit that it breaks is reported at the clause's place. */
    public <T> Result<T> clause(Place at, Supplier<@Nullable T> work) {
        List<Value> outerAbsent = absent;
        Place outerPlace = place;
        absent = List.of();
        place = at;
        try {
            T value = work.get();
            return new Result<>(value, absent);
        } finally {
            absent = outerAbsent;
            place = outerPlace;
        }
    }

    public Stretch stretch() {
        return stretch;
    }

    Surroundings bill() {
        return bill;
    }

    Disclosures disclosures() {
        return disclosures;
    }

    /** Null unless a clause has read it. */
    public @Nullable Exact billingKw() {
        return billingKw;
    }

    public @Nullable Step value(Value value) {
        if (value instanceof Value.Constant figure) return read(figure.step());
        if (value instanceof Value.Measured measured) return bill.determinants().of(measured.measure(), stretch);
        if (value instanceof Value.Named named) return named(named);
        if (value instanceof Value.Operation operation) return operation(operation);
        if (value instanceof Value.Given given) return input(given.input());
        if (value instanceof Value.Lines lines) return bill.lines().sum(lines, stretch);
        if (value instanceof Value.ByOption table) return byOption(table);
        if (value instanceof Value.If choice) return chosen(choice);
        if (value instanceof Value.Rounded rounded) return rounded(rounded);
        if (value instanceof Value.Days)
            return Step.given("days", Exact.of(stretch.rules().period().days()));
        if (value instanceof Value.Balance balance) return bill.broughtForward(balance.name(), stretch.rules());
        if (value instanceof Value.Net net) return Netting.of(net, stretch, bill);
        if (value instanceof Value.LookBack back) return lookBack(back);
        if (value instanceof Value.ByNumber table) return byNumber(table);
        if (value instanceof Value.ByBand table) return byBand(table);
        if (value instanceof Value.Each each) return each(each);
        return wrapped((Value.Wrapper) value);
    }

    private Step read(Step figure) {
        if (!figure.inferences().isEmpty()) disclosures.read(figure.inferences());
        return figure;
    }

    private @Nullable Step named(Value.Named named) {
        Known found = known == null ? null : known.get(named);
        if (found == null) {
            Result<Step> worked = clause(named.place(), () -> value(named.definition()));
            Step step = worked.value();
            if (step != null && named.name().equals(InputNames.BILLING_KW)) billingKw = step.value();
            found = remember(named, step == null ? null : step.named(named.label()), worked.absent());
        }
        absent = Step.union(absent, found.absent());
        return (Step) found.result();
    }

    private Known remember(Term term, @Nullable Object result, List<Value> itsAbsent) {
        if (known == null) known = new IdentityHashMap<>(4);
        Known found = new Known(result, itsAbsent);
        known.put(term, found);
        return found;
    }

    private @Nullable Step input(Input input) {
        Exact number = facts.number(input.name());
        if (number != null) return Step.given(input.name(), number);
        Step derived = derived(input);
        if (derived == null) missing(input);
        return derived;
    }

    /** What the reads give for an input that the user did not. */
    private @Nullable Step derived(Input input) {
        return input.type() == Input.Type.POWER_FACTOR ? bill.determinants().powerFactor(stretch.rules()) : null;
    }

    private void missing(Input input) {
        if (input.required())
            throw Reason.MISSING_INPUT.refusal(
                    "This bill needs " + input.name() + " (" + input.label() + "), which is not given",
                    "Give --set " + input.name() + "=VALUE, or a " + input.name() + " column");
        if (input.ifAbsent().isEmpty()) lacks(new Value.Given(input));
        else disclosures.note("input-absent", input.ifAbsent());
    }

    private void lacks(Value value) {
        if (absent.isEmpty()) absent = List.of(value);
        else if (!absent.contains(value)) absent = Step.union(absent, List.of(value));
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
            if (next != null)
                result = result == null ? next : bill.effort().counted(applied(operator, result, next), place);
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
                running = bill.effort().counted(Step.given("", running.value().plus(term.value())), place);
        }
        return terms.isEmpty() ? null : bill.effort().counted(Step.sum(terms), place);
    }

    private @Nullable Step first(List<Value> candidates) {
        List<Value> before = absent;
        bill.effort().spend(candidates.size(), place);
        for (int i = 0; i < candidates.size(); i++) {
            Step step = value(candidates.get(i));
            if (step == null) continue;
            // What the user gives stands in for history that the run lacks, so nothing is short.
            if (candidates.get(i) instanceof Value.Given) absent = before;
            return step;
        }
        return null;
    }

    private @Nullable Step chosen(Value.If choice) {
        Verdict verdict = verdict(choice.condition());
        Value branch = verdict.holds() ? choice.then() : choice.otherwise();
        Step step = branch == null ? null : value(branch);
        if (step != null) return step.restingOn(Inference.unbounded(verdict.marks()));
        disclosures.restOn(Inference.aboutData(verdict.inferences()));
        return null;
    }

    private @Nullable Step chosen(Value branch, List<Step> reasons) {
        Step step = value(branch);
        if (step != null) return step.chosenBy(reasons);
        disclosures.restOn(Inference.aboutData(reasons.get(0).inferences()));
        return null;
    }

    private @Nullable Step byOption(Value.ByOption table) {
        String option = facts.choice(table.name());
        if (option != null) return value(requireNonNull(table.table().get(option)));
        if (table.input() != null) missing(table.input());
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
        Bands.Found found =
                Bands.find(what, key, bands, edge -> read(proratesEdges ? prorated(edge) : edge), disclosures);
        bill.effort().spend(found.reasons().size(), place);
        return chosen(found.then(), found.reasons());
    }

    private @Nullable Step each(Value.Each each) {
        String name = each.list().name();
        if (!facts.has(name)) missing(each.list());
        List<Step> found = new ArrayList<>();
        for (Exact item : facts.list(name)) {
            Step step = band(name, Step.given(name, item), each.bands(), false);
            if (step != null) found.add(step);
        }
        return found.isEmpty() ? null : Step.sum(found);
    }

    private @Nullable Step lookBack(Value.LookBack back) {
        Supplier<@Nullable Step> own = null;
        if (back.window() instanceof Window.LastSeason) {
            Value each = requireNonNull(stretch.rules().clauses().recalled().get(back.name()));
            Needs needs = Needs.of(each);
            // One that reads lines or looks back itself may be what is being worked out now.
            if (needs.lines().isEmpty() && !needs.looksBack()) own = () -> value(each);
        }
        Step earlier = new LookBacks(bill.history(), bill.period(), bill.months(), disclosures::ofHistory).over(back, own);
        if (earlier == null) lacks(back);
        Step now = back.current() == null ? null : value(back.current());
        if (now == null || earlier == null) return earlier;
        return back.take() == Window.Take.HIGHEST ? now.greatest(earlier) : now.plus(earlier);
    }

    private @Nullable Step rounded(Value.Rounded rounded) {
        Step step = value(rounded.value());
        Optional<Rounding> rounding = rounded.rounding().under(facts);
        return step == null || rounding.isEmpty() ? step : rounding.get().of(step);
    }

    private @Nullable Step wrapped(Value.Wrapper wrapper) {
        Step step = value(wrapper.value());
        if (wrapper instanceof Value.PowerFactorAdjusted rule) return adjusted(step, rule);
        if (step == null && wrapper instanceof Value.Required required)
            throw Reason.MISSING_INPUT.refusal(required.cause(), required.remedy());
        if (step == null || step.signum() == 0) return step;
        if (wrapper instanceof Value.Cited cited) return read(step.citing(cited.what(), cited.citation()));
        if (wrapper instanceof Value.Prorated) return prorated(step);
        if (wrapper instanceof Value.Unclear unclear)
            disclosures.note(
                    "proration-unclear",
                    "The tariff does not say whether to prorate " + unclear.why() + ", so it is not prorated.");
        return step;
    }

    private Step prorated(Step monthly) {
        Figure standardDays = requireNonNull(stretch.rules().proration()).standardDays();
        return monthly.times(
                Step.given("days", Exact.of(stretch.rules().period().days())).over(Step.of(standardDays)));
    }

    private @Nullable Step adjusted(@Nullable Step demand, Value.PowerFactorAdjusted rule) {
        Step factor = input(rule.powerFactor());
        if (demand == null || factor == null || demand.signum() == 0 || factor.compare(read(rule.below())) >= 0)
            return demand;
        return demand.times(rule.base()).over(factor).chosenBy(List.of(rule.below()));
    }

    public Verdict verdict(Condition condition) {
        if (condition instanceof Condition.All all) return firstThat(false, all.parts());
        if (condition instanceof Condition.Any any) return firstThat(true, any.parts());
        if (condition instanceof Condition.Comparison comparison) return compared(comparison);
        if (condition instanceof Condition.Named named) return named(named);
        if (!(condition instanceof Condition.Not not)) return Verdict.of(isSo(condition));
        Verdict opposite = verdict(not.condition());
        return Verdict.of(!opposite.holds(), opposite.inferences());
    }

    /** The first part that gives the decisive answer decides alone. If none does, they all bear on the result. */
    private Verdict firstThat(boolean decisive, List<Condition> parts) {
        List<Inference> inferences = List.of();
        for (int i = 0; i < parts.size(); i++) {
            Verdict verdict = verdict(parts.get(i));
            if (verdict.holds() == decisive) return verdict;
            inferences = Step.union(inferences, verdict.inferences());
        }
        return Verdict.of(!decisive, inferences);
    }

    private Verdict compared(Condition.Comparison comparison) {
        Step left = value(comparison.quantity());
        Step right = left == null ? null : value(comparison.limit());
        if (left == null || right == null) return Verdict.of(false);
        return Verdict.of(
                comparison.order().allows(left.compare(right)), Step.union(left.inferences(), right.inferences()));
    }

    private Verdict named(Condition.Named named) {
        Known found = known == null ? null : known.get(named);
        if (found == null) {
            Result<Verdict> judged = clause(place, () -> verdict(named.definition()));
            found = remember(named, judged.value(), judged.absent());
        }
        absent = Step.union(absent, found.absent());
        return (Verdict) requireNonNull(found.result());
    }

    private boolean isSo(Condition condition) {
        if (condition instanceof Condition.Yes yes) {
            if (!facts.has(yes.input().name())) missing(yes.input());
            return "yes".equals(facts.choice(yes.input().name()));
        }
        if (condition instanceof Condition.Is is) {
            String option = facts.choice(is.name());
            Input input = option == null ? stretch.rules().version().inputs().get(is.name()) : null;
            if (input != null) missing(input);
            return is.option().equals(option);
        }
        if (condition instanceof Condition.OnDays test) return stretch.holds(test);
        if (condition instanceof Condition.InCycles cycles)
            return cycles.season().holds(bill.period().cycle());
        if (condition instanceof Condition.MeasureGiven given)
            return bill.determinants().isGiven(given.measure(), stretch.rules());
        if (condition instanceof Condition.InputGiven given)
            return facts.has(given.input().name()) || derived(given.input()) != null;
        return bill.history().isNewAccount();
    }
}
