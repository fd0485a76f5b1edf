package org.rebill.meter.internal;

/** Whether a usage row's {@code from} is its first day of service, or the read date of the day before. */
public enum DateMeaning {
    AUTO,
    SERVICE,
    READ
}
