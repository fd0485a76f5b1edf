package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNull;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rebill.engine.internal.base.Exact;

/** The values that a slip of the keys makes of a true one. */
final class Slips {
    /** {@code digit} tells one wrong digit or sign, of which there are many, from the few swaps and shifts. */
    record Slip(Exact value, String how, boolean digit) {}

    private Slips() {}

    /** A unit of the last digit that a number is written with. */
    static Exact lastDigit(String text) {
        String digits = text.strip().replace("%", "");
        int point = digits.indexOf('.');
        return Exact.of(1, point < 0 ? 0 : digits.length() - point - 1);
    }

    /** {@code text} is a plain decimal. */
    static List<Slip> of(String text) {
        Exact value = Exact.parse(text);
        if (value == null) return List.of();
        List<Slip> slips = new ArrayList<>();
        for (int places = 1; places <= 3; places++) {
            Exact tenths = Exact.of(1, places);
            String how = "the decimal point shifted";
            slips.add(new Slip(value.over(tenths), how, false));
            slips.add(new Slip(value.times(tenths), how, false));
            slips.add(new Slip(
                    value.times(tenths).round(lastDigit(text), RoundingMode.DOWN), "its last digits dropped", false));
            slips.add(new Slip(value.times(tenths).round(lastDigit(text), RoundingMode.HALF_UP), how, false));
        }
        if (value.signum() != 0) slips.add(new Slip(value.negate(), "the sign reversed", true));
        int[] places = IntStream.range(0, text.length())
                .filter(i -> Character.isDigit(text.charAt(i)))
                .toArray();
        for (int i = 0; i + 1 < places.length; i++) {
            StringBuilder swapped = new StringBuilder(text);
            swapped.setCharAt(places[i], text.charAt(places[i + 1]));
            swapped.setCharAt(places[i + 1], text.charAt(places[i]));
            slips.add(new Slip(requireNonNull(Exact.parse(swapped.toString())), "two digits swapped", false));
        }
        for (int place : places) {
            for (char digit = '0'; digit <= '9'; digit++)
                slips.add(new Slip(
                        requireNonNull(Exact.parse(text.substring(0, place) + digit + text.substring(place + 1))),
                        "one digit wrong",
                        true));
        }
        slips.removeIf(slip -> slip.value().equals(value) || (slip.value().signum() == 0 && !slip.digit()));
        return slips;
    }
}
