package org.rebill.engine.internal.tariff;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Fault;

/**
 * The clauses of a version that price a bill and hand things on.
 *
 * @param quantities each value that has a name, for a later version to look back on
 * @param recalled the values that this version looks back on, by name
 * @param annualMinimum the one of the charges that is, if any
 * @param circles charges that are worked from each other; a bill that meets one is refused
 */
public record Clauses(
        List<Charge> charges,
        List<Carry> carries,
        Map<String, Value> quantities,
        Map<String, Value> recalled,
        @Nullable Charge annualMinimum,
        List<Fault> circles) {

    public static final int MOST_CHARGES = 1000;

    public static final Clauses NONE = of(List.of(), List.of(), Map.of(), Map.of());

    /** Refuses more charges, or a deeper chain of them, than a bill may work through. */
    public static Clauses of(
            List<Charge> charges, List<Carry> carries, Map<String, Value> quantities, Map<String, Value> recalled) {
        for (Carry carry : carries) Term.limited(carry.needs().depth(), "The balance " + carry.name(), carry.place());
        return new Clauses(
                        List.of(),
                        List.of(),
                        Map.copyOf(quantities),
                        Map.copyOf(recalled),
                        null,
                        ChargeOrder.check(charges))
                .with(charges, carries);
    }

    public Clauses without(Set<String> chargeIds) {
        List<Charge> kept = charges.stream()
                .filter(charge -> !chargeIds.contains(charge.id()))
                .toList();
        return with(kept, carries);
    }

    /** Negative if there is no such charge. */
    public int indexOf(String chargeId) {
        for (int i = 0; i < charges.size(); i++) {
            if (charges.get(i).id().equals(chargeId)) return i;
        }
        return -1;
    }

    /** With other charges and carries in place of these. */
    Clauses with(List<Charge> others, List<Carry> otherCarries) {
        Charge annual = others.stream()
                .filter(charge -> charge.rule() instanceof Charge.AnnualMinimum)
                .findFirst()
                .orElse(null);
        return new Clauses(List.copyOf(others), List.copyOf(otherCarries), quantities, recalled, annual, circles);
    }
}
