package org.rebill.engine.internal.price;

import org.rebill.engine.internal.base.Place;
import org.rebill.engine.internal.base.Step;

/** Holds one bill to a limit on its work and on the size of its numbers, so that no tariff can run on. */
public final class Effort {
    public static final int MOST_STEPS = 5_000_000;
    public static final int MOST_DIGITS = 2_000;

    private int spent;

    /** Counts one operation. A long number costs a step for each digit. */
    public Step counted(Step result, Place place) {
        int digits = result.value().extraDigits();
        if (digits > MOST_DIGITS)
            throw place.fault(
                            "A number worked out here has more than " + MOST_DIGITS + " digits",
                            "Check for a quantity that is multiplied by itself, or round it")
                    .refusal();
        spend(1 + digits, place);
        return result;
    }

    public void spend(int steps, Place place) {
        if (spent <= MOST_STEPS) spent += steps;
        if (spent > MOST_STEPS)
            throw place.fault(
                            "One bill takes more than " + MOST_STEPS
                                    + " steps to work out, and had got as far as this clause",
                            "Simplify the tariff, or bill a shorter period")
                    .refusal();
    }
}
