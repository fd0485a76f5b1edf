package org.rebill.engine.internal.tariff;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows a schedule's balances through its versions. History holds each under the first name that it had. */
public final class BalanceNames {
    private final Map<String, String> firstNames = new HashMap<>();
    private final Set<String> banks = new HashSet<>();

    /** The versions are in date order. */
    BalanceNames(List<Version> versions) {
        for (Version version : versions) {
            for (Carry carry : version.clauses().carries()) {
                if (!carry.formerName().isEmpty()) firstNames.put(carry.name(), first(carry.formerName()));
                if (carry.bank() != null) banks.add(carry.name());
            }
        }
    }

    public String first(String name) {
        return firstNames.isEmpty() ? name : firstNames.getOrDefault(name, name);
    }

    /** A version's carry for the balance that history holds under this name. */
    public @Nullable Carry in(Clauses clauses, String held) {
        List<Carry> carries = clauses.carries();
        for (int i = 0; i < carries.size(); i++) {
            if (first(carries.get(i).name()).equals(held)) return carries.get(i);
        }
        return null;
    }

    public boolean hasSeveralBanks() {
        return banks.size() > 1;
    }

    /** Whether these are banked kWh that a version takes into its own banks, because it nets by other periods. */
    public boolean isTakenOver(Clauses clauses, String held) {
        return in(clauses, held) == null
                && banks.contains(held)
                && clauses.carries().stream().anyMatch(carry -> carry.bank() != null);
    }
}
