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
 * @param circles charges that are worked from each other; a bill that meets one is refused
 */
public record Clauses(
        List<Charge> charges,
        List<Carry> carries,
        Map<String, Value> quantities,
        Map<String, Value> recalled,
        List<Fault> circles) {
    public static final int MOST_CHARGES = 1000;

    public static final Clauses NONE = of(List.of(), List.of(), Map.of(), Map.of());

    /** Refuses more charges, or a deeper chain of them, than a bill may work through. */
    public static Clauses of(
            List<Charge> charges, List<Carry> carries, Map<String, Value> quantities, Map<String, Value> recalled) {
        for (Carry carry : carries) Term.limited(carry.needs().depth(), "The balance " + carry.name(), carry.place());
        return new Clauses(
                List.copyOf(charges),
                List.copyOf(carries),
                Map.copyOf(quantities),
                Map.copyOf(recalled),
                ChargeOrder.check(charges));
    }

    public Clauses without(Set<String> chargeIds) {
        List<Charge> kept = charges.stream()
                .filter(charge -> !chargeIds.contains(charge.id()))
                .toList();
        return new Clauses(kept, carries, quantities, recalled, circles);
    }

    /** Negative if there is no such charge. */
    public int indexOf(String chargeId) {
        for (int i = 0; i < charges.size(); i++) {
            if (charges.get(i).id().equals(chargeId)) return i;
        }
        return -1;
    }

    public @Nullable Charge annualMinimum() {
        for (int i = charges.size() - 1; i >= 0; i--) {
            if (charges.get(i).rule() instanceof Charge.AnnualMinimum) return charges.get(i);
        }
        return null;
    }
}
