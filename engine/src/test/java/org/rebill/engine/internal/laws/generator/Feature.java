package org.rebill.engine.internal.laws.generator;

/** What a test may ask the generator to leave out, because its law does not speak of it. */
public enum Feature {
    ONCE,
    ROUNDING,
    ANNUAL_MINIMUM,
    BALANCES,
    FIRST_BILL,
    /** {@code last-day} and as-of. */
    ONE_DAYS_RATES,
    /** Whatever places energy other than by days. */
    UNEVEN_USE,
    STATED_USE,
    METERED_USE,
    KWH_BEFORE_CHANGE,
    IRREGULAR_BILLS,
    SINGLE_VERSION,
    /** Tariffs that carry nothing from bill to bill. */
    NO_BALANCE
}
