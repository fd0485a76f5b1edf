package org.rebill.engine.internal.tariff;

import java.time.Month;
import java.util.Set;

/** The earlier bills that a look-back covers. */
public sealed interface Window {
    /** How the bills' values are combined. */
    enum Take {
        HIGHEST,
        TOTAL
    }

    /** So many months, ending on this bill's last day. */
    record Months(int count) implements Window {}

    /**
     * So many months before this bill's first day.
     *
     * @param only the billing months that count; all of them if it is empty
     */
    record EarlierMonths(int count, Set<Month> only, boolean isRatchet) implements Window {}

    record ThisSeason(Season season) implements Window {}

    record LastSeason(Season season) implements Window {}
}
