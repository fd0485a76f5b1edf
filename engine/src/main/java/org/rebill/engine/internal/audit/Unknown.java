package org.rebill.engine.internal.audit;

import java.util.List;
import org.rebill.engine.internal.base.Exact;

/** Something in a bill that may have had any value, so that the value can be solved for. */
interface Unknown {
    /** A value with a reason to be tried, and how many are at least as likely. */
    record Suspect(Exact value, long oneOf, String basis) {}

    /** The same for the same thing in another bill. */
    String key();

    Exact truth();

    /** The finest step of a value that it could have been given. */
    Exact grain();

    /** How far a value may lie from the one solved for, because what it scales was rounded. */
    default Exact slack() {
        return Exact.ZERO;
    }

    default boolean mayBeNegative() {
        return false;
    }

    /** The values that something speaks for before any bill does. */
    List<Suspect> suspects();

    /** Other values in a range, the simplest first, each with how many are as simple. */
    default List<Suspect> simplest(Range range) {
        return range.roundest(grain(), Exact.ZERO, truth());
    }

    /** Whether a value is so round that one bill may be evidence of it. */
    default boolean speaksForItself(Exact value) {
        return false;
    }

    /** Whether some value of it may be a mistake in the utility's own tables. */
    default boolean mayBeShared() {
        return true;
    }

    void change(Trial trial, Exact value);

    Hypothesis at(Suspect suspect);
}
