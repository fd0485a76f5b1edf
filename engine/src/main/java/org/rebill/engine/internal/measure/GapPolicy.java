package org.rebill.engine.internal.measure;

/** What to do about missing reads. Anything but refusing marks the bill as estimated. */
public enum GapPolicy {
    REFUSE,
    ZERO,
    INTERPOLATE
}
