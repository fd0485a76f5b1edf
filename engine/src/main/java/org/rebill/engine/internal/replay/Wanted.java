package org.rebill.engine.internal.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Term;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Version;

/**
 * The inputs that a version's clauses read and one bill was not given. It is worked out from the finished bill, so that
 * only a comparison pays for it.
 */
final class Wanted {
    private final PricedBill bill;
    private final Version version;
    private final IdentityHashMap<Value, List<Input>> absences = new IdentityHashMap<>();

    Wanted(PricedBill bill, Version version) {
        this.bill = bill;
        this.version = version;
    }

    /** The numbers, choices and lists. A yes, a date or a power factor that is not given is an answer in itself. */
    Stream<Input> by(List<? extends Term> roots) {
        return reached(roots).stream().flatMap(this::own).distinct();
    }

    /** Those for want of which a sum has lost a term. */
    Stream<Input> bySums(List<? extends Term> roots) {
        return reached(roots).stream()
                .flatMap(term -> term instanceof Value.Operation sum && sum.operator() == Value.Operator.SUM
                        ? sum.parts().stream()
                        : Stream.empty())
                .flatMap(part -> absence(part).stream())
                .distinct();
    }

    /** Whether the answers that were given, and the yeses that were not, rule it out. */
    boolean isOff(Condition test) {
        if (test instanceof Condition.Yes yes) return !isYes(yes.input());
        if (test instanceof Condition.Is is)
            return !option(is.name()).isEmpty() && !option(is.name()).equals(Spelling.fold(is.option()));
        return needsAll(test).anyMatch(this::isOff);
    }

    /** The inputs to which the account says yes, and must for this to hold. */
    Stream<Input> optedInto(Condition test) {
        return test instanceof Condition.Yes yes
                ? Stream.of(yes.input()).filter(this::isYes)
                : needsAll(test).flatMap(this::optedInto);
    }

    private static Stream<Condition> needsAll(Condition test) {
        return test instanceof Condition.All || test instanceof Condition.Inferred
                ? test.parts().stream().map(Condition.class::cast)
                : test instanceof Condition.Named named && named.definition() instanceof Condition.Yes yes
                        ? Stream.of(yes)
                        : Stream.empty();
    }

    private boolean isYes(Input input) {
        return bill.inputs().getOrDefault(input.name(), "").matches("(?i)y|yes|true|1");
    }

    private String option(String name) {
        return Spelling.fold(bill.inputs().getOrDefault(name, bill.readings().getOrDefault(name, "")));
    }

    private Stream<Input> own(Term term) {
        Input input = null;
        if (term instanceof Value.Given given && given.input().type() != Input.Type.POWER_FACTOR) input = given.input();
        else if (term instanceof Value.ByOption table) input = table.input();
        else if (term instanceof Value.Each each) input = each.list();
        else if (term instanceof Condition.Is is) input = version.inputs().get(is.name());
        return Stream.ofNullable(input).filter(each -> !bill.inputs().containsKey(each.name()));
    }

    private List<Term> reached(List<? extends Term> roots) {
        List<Term> terms = new ArrayList<>(roots);
        Set<Term> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int i = 0; i < terms.size(); i++)
            parts(terms.get(i)).stream().filter(seen::add).forEach(terms::add);
        return terms;
    }

    /** Without the branches that this bill is known not to take. */
    private List<? extends Term> parts(Term term) {
        if (term instanceof Value.ByOption table) return chosen(table);
        if (term instanceof Value.If choice && isOff(choice.condition()))
            return Stream.ofNullable(choice.otherwise()).toList();
        if (term instanceof Value.Operation first && first.operator() == Value.Operator.FIRST)
            return first.parts().stream()
                    .filter(part -> absence(part).isEmpty())
                    .findFirst()
                    .map(List::of)
                    .orElse(first.parts());
        return term.parts();
    }

    private List<Value> chosen(Value.ByOption table) {
        String option = option(table.name());
        return table.table().entrySet().stream()
                .filter(entry -> Spelling.fold(entry.getKey()).equals(option))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** The inputs for want of which a value is absent; empty if it may be present. */
    private List<Input> absence(Value value) {
        List<Input> found = absences.get(value);
        if (found == null) {
            found = Stream.concat(own(value), absenceOfParts(value)).distinct().toList();
            absences.put(value, found);
        }
        return found;
    }

    private Stream<Input> absenceOfParts(Value value) {
        List<Value> needed = List.of();
        if (value instanceof Value.Operation operation)
            needed = switch (operation.operator()) {
                case SUM, GREATEST, LEAST, FIRST -> allOrNone(operation.parts());
                case REDUCED, LESS, CAPPED -> operation.parts().subList(0, 1);
                case PRODUCT, DIFFERENCE, QUOTIENT, EXCESS -> operation.parts();
            };
        else if (value instanceof Value.Named named) needed = named.parts();
        else if (value instanceof Value.Wrapper wrapper) needed = wrapper.parts();
        else if (value instanceof Value.ByOption table) needed = chosen(table);
        else if (value instanceof Value.ByNumber table) needed = List.of(table.key());
        else if (value instanceof Value.ByBand table) needed = List.of(table.key());
        else if (value instanceof Value.If choice)
            needed = allOrNone(Stream.concat(
                            isOff(choice.condition()) ? Stream.empty() : Stream.of(choice.then()),
                            Stream.ofNullable(choice.otherwise()))
                    .toList());
        return needed.stream().flatMap(part -> absence(part).stream());
    }

    private List<Value> allOrNone(List<Value> values) {
        return values.stream().anyMatch(value -> absence(value).isEmpty()) ? List.of() : values;
    }
}
