package org.rebill.engine.internal.audit;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A mistake that may have been made in a bill.
 *
 * @param key the same for the same mistake in another bill
 * @param text completes "billed with ...", or "billed ..." if it begins with "without"
 * @param oneOf how many mistakes at least as likely were there to be tried; zero for the few that a tariff itself names
 * @param basis why it is likelier than any other value; empty if nothing says so
 * @param ways in which it may have been made, of which any may fit
 */
record Hypothesis(String cause, String key, String text, long oneOf, String basis, List<Consumer<Trial>> ways) {
    /** Mistakes in a utility's own tables, which reach many accounts at once. */
    private static final Set<String> OF_THE_UTILITY =
            Set.of("wrong-figure", "wrong-version", "fuel-month", "added-percent", "added-amount");

    static Hypothesis named(String cause, String text, Consumer<Trial> change) {
        return known(cause, text, 0, "", change);
    }

    static Hypothesis known(String cause, String text, long oneOf, String basis, Consumer<Trial> change) {
        return new Hypothesis(cause, text, text, oneOf, basis, List.of(change));
    }

    /** In other words. Its key keeps the ids, since two things may have one label. */
    Hypothesis worded(String words) {
        return new Hypothesis(cause, key, words, oneOf, basis, ways);
    }

    /** Enough to tell it, in words that are held once however many accounts have it. It can no longer be tried. */
    Hypothesis inWords() {
        return new Hypothesis(cause.intern(), key.intern(), text.intern(), oneOf, basis.intern(), List.of());
    }

    boolean isNamed() {
        return oneOf == 0;
    }

    /** Whether it would go on until it is corrected, unlike a slip in one bill. */
    boolean mayRecur() {
        return !cause.matches("late-payment|prior-balance|wrong-quantity|added-amount");
    }

    boolean mayBeShared() {
        return OF_THE_UTILITY.contains(cause) || (cause.equals("late-payment") && !isNamed());
    }

    /** Another reading of the sheet, or of how it rounds, is no proven error. */
    boolean isArguable() {
        return cause.matches(".*(reading|rounding).*");
    }

    /** Two of one kind exclude each other, except for clauses left out and readings. */
    boolean joins(Hypothesis other) {
        if (Set.of("wrong-version wrong-schedule", "wrong-schedule wrong-version")
                .contains(cause + " " + other.cause)) return false;
        return !cause.equals(other.cause) || cause.equals("clause-omitted") || cause.equals("reading");
    }

    Hypothesis and(Hypothesis other) {
        return new Hypothesis(
                cause + "+" + other.cause,
                key + " and " + other.key,
                text + " and " + (text.matches("(.* and )?without .*") ? Phrases.with(other.text) : other.text),
                Math.max(oneOf, other.oneOf),
                other.basis,
                ways.stream()
                        .flatMap(first -> other.ways.stream().map(first::andThen))
                        .toList());
    }
}
