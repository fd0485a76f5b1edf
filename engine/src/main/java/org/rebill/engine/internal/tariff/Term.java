package org.rebill.engine.internal.tariff;

import java.util.List;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Place;

/** A value or a condition. Its parts are made before it is, so terms cannot form a circle. */
public sealed interface Term permits Value, Condition {
    /** How deep terms may nest, counting through the quantities, conditions and charges that they name. */
    int DEEPEST = 500;

    /** The terms that it is worked from. */
    default List<? extends Term> parts() {
        return List.of();
    }

    default int depth() {
        int deepest = 0;
        for (Term part : parts()) deepest = Math.max(deepest, part.depth());
        return deepest + 1;
    }

    static Fault tooDeep(String what, Place place) {
        return place.fault(
                what + " is worked out through more than " + DEEPEST + " levels of operations and names",
                "Shorten the chain, for instance by listing its terms in one sum");
    }

    /** Returns the depth, or refuses it. */
    static int limited(int depth, String what, Place place) {
        if (depth > DEEPEST) throw tooDeep(what, place).refusal();
        return depth;
    }
}
