package org.rebill.engine.internal.tariff;

/** How a value stands to the length of the period. Where values are combined, the latest in this order prevails. */
enum Basis {
    /** The same for a period of any length: a figure, a demand, a count, a price or a ratio. */
    STANDING,
    /** A count of days. */
    DAYS,
    /** An amount that the user gives for this bill, or one that the tariff says is not prorated. */
    GIVEN,
    /** So much a day, times the days. */
    BY_THE_DAY,
    /** This bill's energy, or its lines. */
    USE,
    /** A carried balance. */
    BALANCE,
    /** Amounts from other bills, such as a year's kWh. */
    EARLIER_BILLS;

    Basis with(Basis other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
