package org.rebill.cli.portfolios;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;

/** The random choices behind one portfolio. The same seed gives the same choices. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    /** Both ends are included. */
    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    /** A decimal with as many places as {@code least} has. */
    BigDecimal figure(String least, String most) {
        BigDecimal low = new BigDecimal(least);
        int high = new BigDecimal(most).movePointRight(low.scale()).intValueExact();
        return BigDecimal.valueOf(between(low.unscaledValue().intValueExact(), high), low.scale());
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** One of the numbers between spaces. */
    BigDecimal oneOf(String numbers) {
        return new BigDecimal(pick(List.of(numbers.split(" ", -1))));
    }

    /** Two neighbouring digits swapped, one digit wrong, or the point shifted. */
    BigDecimal slip(BigDecimal right) {
        int way = between(1, 10);
        if (way <= 5) return swapped(right);
        if (way > 8) return right.scaleByPowerOfTen(percent(50) ? 1 : -1);
        char[] digits = right.unscaledValue().toString().toCharArray();
        digits[random.nextInt(digits.length)] = Character.forDigit(between(1, 9), 10);
        return new BigDecimal(new String(digits)).movePointLeft(right.scale());
    }

    BigDecimal swapped(BigDecimal right) {
        String digits = right.unscaledValue().toString();
        if (digits.length() < 2) return right;
        int at = random.nextInt(digits.length() - 1);
        String wrong = digits.substring(0, at) + digits.charAt(at + 1) + digits.charAt(at) + digits.substring(at + 2);
        return new BigDecimal(wrong).movePointLeft(right.scale());
    }
}
