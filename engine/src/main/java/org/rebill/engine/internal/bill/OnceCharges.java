package org.rebill.engine.internal.bill;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.split.InForce;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Value;

/** Which charges of a period are billed once, whole, by its last version, and how they fit with the other versions' lines. */
record OnceCharges(List<InForce> versions) {
    /** If any version marks a charge as once, none bills a share of it besides. */
    boolean includes(Charge charge) {
        if (charge.once() || versions.size() == 1) return charge.once();
        for (InForce rules : versions) {
            Charge namesake = namesake(charge, rules);
            if (namesake != null && namesake.once()) return true;
        }
        return false;
    }

    /** Whether the last version, which would bill it, no longer has it. */
    boolean isDropped(Charge charge) {
        return namesake(charge, versions.get(versions.size() - 1)) == null;
    }

    int daysWith(Charge charge) {
        int days = 0;
        for (InForce rules : versions) {
            if (namesake(charge, rules) != null) days += rules.days().days();
        }
        return days;
    }

    /**
     * The ids in an earlier version that a charge billed once is worked from. Besides those that it names, they are the
     * charges that its own version has dropped or renamed, if the earlier version counted them or it is of all charges.
     */
    Set<String> baseIn(InForce earlier, Value.Lines named, Charge charge, InForce own) {
        if (charge.needs().lines().size() != 1) return named.chargeIds();
        Charge namesake = namesake(charge, earlier);
        Set<String> ids = new HashSet<>(named.chargeIds());
        for (Charge other : earlier.clauses().charges()) {
            boolean counted =
                    namesake == null ? named.allAbove() : namesake.needs().readsLinesOf(other.id());
            if (counted && namesake(other, own) == null && !standsBelow(other, earlier, charge, own))
                ids.add(other.id());
        }
        return ids;
    }

    /** Whether an earlier version's charge is worked from a charge billed once that its own version puts at or below this one. */
    private boolean standsBelow(Charge other, InForce earlier, Charge charge, InForce own) {
        List<Charge> reached = new ArrayList<>(List.of(other));
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < reached.size(); i++) {
            for (Charge read : earlier.clauses().charges()) {
                if (!reached.get(i).needs().readsLinesOf(read.id()) || !seen.add(read.id())) continue;
                if (includes(read)
                        && own.clauses().indexOf(read.id()) >= own.clauses().indexOf(charge.id())) return true;
                reached.add(read);
            }
        }
        return false;
    }

    private static @Nullable Charge namesake(Charge charge, InForce rules) {
        int index = rules.clauses().indexOf(charge.id());
        return index < 0 ? null : rules.clauses().charges().get(index);
    }
}
