package org.rebill.cli.layouts;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** The random choices behind one layout. The same seed gives the same choices. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    int below(int limit) {
        return random.nextInt(limit);
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    /** One of the choices between bars. Listing one twice makes it likelier. */
    String oneOf(String choices) {
        return pick(List.of(choices.split("\\|", -1)));
    }

    void shuffle(List<?> items) {
        Collections.shuffle(items, new Random(random.nextLong()));
    }
}
