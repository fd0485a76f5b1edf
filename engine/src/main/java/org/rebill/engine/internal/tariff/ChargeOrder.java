package org.rebill.engine.internal.tariff;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rebill.engine.internal.base.Fault;

/** Follows charges through the lines that they read, to find circles and chains that are too deep. */
final class ChargeOrder {
    private static final int MOST_COMBINATIONS = 256;

    private final List<Charge> charges;
    private final Function<Charge, List<Value.Lines>> reads;
    private final Map<String, Charge> byId = new HashMap<>();
    private final Map<String, Integer> depths = new HashMap<>();
    private final List<String> path = new ArrayList<>();
    private final Map<String, Fault> circles = new LinkedHashMap<>();

    private ChargeOrder(List<Charge> charges, Function<Charge, List<Value.Lines>> reads) {
        this.charges = charges;
        this.reads = reads;
        charges.forEach(charge -> byId.put(charge.id(), charge));
        charges.forEach(this::depth);
    }

    /**
     * The circles. Two charges may each read the other under different options, so one counts only if a single choice
     * of options closes it.
     */
    static List<Fault> check(List<Charge> charges) {
        ChargeOrder order = new ChargeOrder(charges, charge -> charge.needs().lines());
        List<Map<String, String>> combinations = order.circles.isEmpty() ? List.of() : order.combinations();
        if (combinations.size() > MOST_COMBINATIONS) return List.copyOf(order.circles.values());
        Map<String, Fault> closed = new LinkedHashMap<>();
        for (Map<String, String> options : combinations)
            closed.putAll(new ChargeOrder(charges, charge -> linesUnder(options, charge)).circles);
        return List.copyOf(closed.values());
    }

    private int depth(Charge charge) {
        Integer known = depths.get(charge.id());
        if (known != null) return known;
        int start = path.indexOf(charge.id());
        if (start >= 0) {
            String circle = String.join(", which reads ", path.subList(start, path.size()));
            circles.putIfAbsent(
                    charge.id(),
                    charge.place()
                            .fault(
                                    "The charge " + Labels.quoted(charge.label()) + " depends on itself",
                                    "Break the circle: " + circle + ", which reads " + charge.id()));
            return 0;
        }
        path.add(charge.id());
        Term.limited(path.size(), "The charge " + charge.id(), charge.place());
        int below = 0;
        for (Value.Lines lines : reads.apply(charge)) {
            for (String id : lines.chargeIds()) {
                Charge read = byId.get(id);
                if (read != null) below = Math.max(below, depth(read));
            }
        }
        path.remove(path.size() - 1);
        int depth = Term.limited(below + charge.needs().depth() + 1, "The charge " + charge.id(), charge.place());
        depths.put(charge.id(), depth);
        return depth;
    }

    /** Each way of choosing the options that the charges test, stopping once there are too many. */
    private List<Map<String, String>> combinations() {
        Map<String, Set<String>> tested = new TreeMap<>();
        List<Term> roots = new ArrayList<>();
        for (Charge charge : charges) {
            if (!charge.needs().lines().isEmpty())
                roots.addAll(Charge.terms(charge.applies(), charge.rule(), charge.cap()));
        }
        for (Term term : Needs.reachable(roots, Term::parts)) {
            if (term instanceof Value.ByOption table)
                add(tested, table.name(), table.table().keySet());
            else if (term instanceof Condition.Is is) add(tested, is.name(), List.of(is.option(), ""));
            else if (term instanceof Condition.Yes yes) add(tested, yes.input().name(), List.of("yes", "no"));
        }
        List<Map<String, String>> all = List.of(Map.of());
        for (Map.Entry<String, Set<String>> choice : tested.entrySet()) {
            if (all.size() > MOST_COMBINATIONS) break;
            List<Map<String, String>> longer = new ArrayList<>();
            for (Map<String, String> chosen : all) {
                for (String option : choice.getValue()) {
                    Map<String, String> more = new HashMap<>(chosen);
                    more.put(choice.getKey(), option);
                    longer.add(more);
                }
            }
            all = longer;
        }
        return all;
    }

    private static void add(Map<String, Set<String>> tested, String name, Collection<String> options) {
        tested.computeIfAbsent(name, unused -> new TreeSet<>()).addAll(options);
    }

    private static List<Value.Lines> linesUnder(Map<String, String> options, Charge charge) {
        IdentityHashMap<Condition, Optional<Boolean>> judged = new IdentityHashMap<>();
        if (!judge(charge.applies(), options, judged).orElse(true)) return List.of();
        Function<Term, List<? extends Term>> live = term -> {
            if (term instanceof Value.ByOption table)
                return Stream.ofNullable(table.table().get(options.get(table.name())))
                        .toList();
            if (!(term instanceof Value.If choice)) return term.parts();
            Optional<Boolean> holds = judge(choice.condition(), options, judged);
            return holds.isEmpty()
                    ? term.parts()
                    : Stream.ofNullable(holds.get() ? choice.then() : choice.otherwise())
                            .toList();
        };
        return Needs.reachable(Charge.terms(charge.applies(), charge.rule(), charge.cap()), live).stream()
                .filter(Value.Lines.class::isInstance)
                .map(Value.Lines.class::cast)
                .toList();
    }

    /** Empty if the options alone do not decide it. */
    private static Optional<Boolean> judge(
            Condition condition, Map<String, String> options, IdentityHashMap<Condition, Optional<Boolean>> judged) {
        Optional<Boolean> verdict = judged.get(condition);
        if (verdict != null) return verdict;
        List<Optional<Boolean>> parts = new ArrayList<>();
        for (Term part : condition.parts()) {
            if (part instanceof Condition inner) parts.add(judge(inner, options, judged));
        }
        if (condition instanceof Condition.Is is)
            verdict = Optional.of(is.option().equals(options.get(is.name())));
        else if (condition instanceof Condition.Yes yes)
            verdict = Optional.of("yes".equals(options.get(yes.input().name())));
        else if (condition instanceof Condition.Not) verdict = parts.get(0).map(holds -> !holds);
        else if (parts.isEmpty()) verdict = Optional.empty();
        else {
            boolean decisive = condition instanceof Condition.Any;
            verdict = parts.contains(Optional.of(decisive))
                    ? Optional.of(decisive)
                    : parts.contains(Optional.<Boolean>empty()) ? Optional.empty() : Optional.of(!decisive);
        }
        judged.put(condition, verdict);
        return verdict;
    }
}
