package org.rebill.engine.internal.base;

import java.util.ArrayList;
import java.util.List;

/** For the short lists that every step of every bill carries, and that are nearly always empty. */
public final class Lists {
    private static final List<?> EMPTY = List.of();

    private Lists() {}

    /** Asking the list itself is a call that the quick compiler cannot inline. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean isEmpty(List<?> list) {
        return list == EMPTY || list.isEmpty();
    }

    /** The first list, and then what only the second has. */
    public static <T> List<T> union(List<T> a, List<T> b) {
        if (isEmpty(b)) return a;
        if (isEmpty(a)) return b;
        List<T> both = null;
        for (int i = 0; i < b.size(); i++) {
            if (a.contains(b.get(i))) continue;
            if (both == null) both = new ArrayList<>(a);
            both.add(b.get(i));
        }
        return both == null ? a : List.copyOf(both);
    }
}
