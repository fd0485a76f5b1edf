package org.rebill.engine.internal.tariff;

import java.util.List;

/** Whom a schedule is for. It affects no bill. */
public enum CustomerClass {
    RESIDENTIAL,
    COMMERCIAL,
    INDUSTRIAL,
    INSTITUTIONAL,
    IRRIGATION,
    LIGHTING,
    MASTER_METERED,
    /** Open to anyone. Those who take such a schedule are mostly businesses, and are taken for them. */
    GENERAL;

    /** Whether an account on a schedule of {@code own} classes may take one of {@code other}. An empty list bars nobody. */
    public static boolean admits(List<CustomerClass> other, List<CustomerClass> own) {
        return other.isEmpty()
                || own.isEmpty()
                || other.contains(GENERAL)
                || own.stream().anyMatch(other::contains)
                || (own.contains(GENERAL) && (other.contains(COMMERCIAL) || other.contains(INDUSTRIAL)));
    }
}
