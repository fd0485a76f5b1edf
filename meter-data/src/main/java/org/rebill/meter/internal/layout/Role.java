package org.rebill.meter.internal.layout;

import java.util.Locale;

/** What a column holds. Users spell these in lower case. */
public enum Role {
    ACCOUNT,
    METER,
    TARIFF,

    /** A period's first day, or a read's start. Its date and its time may have a column each. */
    FROM,
    TO,
    /** Both ends in one cell. */
    PERIOD,
    /** A date that is not said to be a start or an end. */
    DATE,
    TIME,
    BILL_DATE,
    DAYS,
    YEAR,
    MONTH,
    DAY,
    /** The number of the day's hour or interval, or a time written as 0015. */
    HOUR,
    /** The minute, or the number of the interval within its hour. */
    MINUTE,
    DURATION,
    ZONE,

    /** Energy delivered. Several such columns add up; beside parts, it is their stated total. */
    KWH,
    /** One period's, tier's or phase's share. */
    KWH_PART,
    KWH_EXPORTED,
    KWH_EXPORTED_PART,
    KWH_NET,
    KVARH,
    KW,
    KW_PART,
    /** In a table with a row for each day. */
    DAY_TOTAL,

    READING,
    PREVIOUS_READING,
    EXPORT_READING,
    PREVIOUS_EXPORT_READING,
    KW_READING,
    MULTIPLIER,
    DIALS,

    /** Its cells say what each row's value is: its unit, direction, period or commodity. */
    CHANNEL,
    UNIT,
    DIRECTION,
    ESTIMATED,
    NOTES,
    VOID,

    BILLED,
    /** The column has the line's name. */
    BILLED_LINE,
    /** This and the next three are money that no tariff prices. Several columns of one add up. */
    TAX,
    LATE_FEE,
    PREVIOUS_BALANCE,
    OTHER_CHARGES,
    /** What was paid of the previous balance. */
    PAYMENTS,
    /** The column has the input's name. */
    INPUT,
    IGNORE;

    /** Whether it is money on a statement, besides the bill's own amount and lines. */
    public boolean isStatementPart() {
        return this == TAX || this == LATE_FEE || this == PREVIOUS_BALANCE || this == OTHER_CHARGES || this == PAYMENTS;
    }

    public String spelled() {
        return name().toLowerCase(Locale.ROOT);
    }
}
