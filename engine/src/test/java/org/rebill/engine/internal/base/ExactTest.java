package org.rebill.engine.internal.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExactTest {
    @ParameterizedTest
    @CsvSource({"26.125,HALF_UP,26.13", "-26.125,HALF_UP,-26.13", "26.125,HALF_EVEN,26.12", "26.129,DOWN,26.12"})
    void roundsTiesByMode(String value, RoundingMode mode, String expected) {
        assertThat(Exact.parse(value).round(Exact.CENT, mode).toCents()).isEqualTo(expected);
    }

    @Test
    void aTieReachedThroughThirdsIsStillATie() {
        Exact third = Exact.parse("0.005").over(Exact.of(3));
        assertThat(third.plus(third)
                        .plus(third)
                        .round(Exact.CENT, RoundingMode.HALF_UP)
                        .toCents())
                .isEqualTo("0.01");
    }

    @Test
    void divisionAndMultiplicationUndoEachOther() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            Exact a = Exact.of(random.nextInt(), random.nextInt(7));
            Exact b = Exact.of(random.nextInt() | 1, random.nextInt(7));
            Exact c = Exact.of(random.nextInt(90) + 1).over(Exact.of(random.nextInt(90) + 1));
            assertThat(a.over(b).times(b)).isEqualTo(a).hasSameHashCodeAs(a);
            assertThat(a.plus(c).over(b)).isEqualTo(a.over(b).plus(c.over(b)));
        }
    }

    /** Fractions of every size, on both sides of where a long and an int give way. */
    @Test
    void agreesWithWholeNumberArithmeticOnFractions() {
        Random random = new Random(2);
        for (int i = 0; i < 10_000; i++) {
            BigInteger[] n = new BigInteger[4];
            for (int j = 0; j < 4; j++) {
                n[j] = new BigInteger(random.nextInt(j % 2 == 0 ? 66 : 36), random).add(BigInteger.ONE);
                n[j] = n[j].multiply(
                        BigInteger.valueOf(j % 2 == 0 ? 1 - 2L * random.nextInt(2) : 1L << random.nextInt(8)));
            }
            Exact a = fraction(n[0], n[1]);
            Exact b = fraction(n[2], n[3]);
            BigInteger left = n[0].multiply(n[3]);
            BigInteger right = n[2].multiply(n[1]);
            BigInteger below = n[1].multiply(n[3]);
            assertIs(a.plus(b), left.add(right), below);
            assertIs(a.minus(b), left.subtract(right), below);
            assertIs(a.times(b), n[0].multiply(n[2]), below);
            assertIs(a.over(b), left, right);
            assertThat(Integer.signum(a.compareTo(b))).isEqualTo(left.compareTo(right));
            assertThat(a.toCent().toCents())
                    .isEqualTo(new BigDecimal(n[0]).divide(new BigDecimal(n[1]), 2, RoundingMode.HALF_UP));
        }
    }

    private static Exact fraction(BigInteger above, BigInteger below) {
        return Exact.of(new BigDecimal(above)).over(Exact.of(new BigDecimal(below)));
    }

    private static void assertIs(Exact found, BigInteger above, BigInteger below) {
        String[] parts = (found.toFraction() + "/1").split("/", -1);
        assertThat(new BigDecimal(parts[0]).multiply(new BigDecimal(below)))
                .isEqualByComparingTo(new BigDecimal(parts[1]).multiply(new BigDecimal(above)));
        assertThat(found.toFraction())
                .isEqualTo(fraction(above.shiftLeft(70), below.shiftLeft(70)).toFraction());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1e9", "1,000", "NaN", "0x10", "--1", "."})
    void readsOnlyPlainDecimals(String text) {
        assertThat(Exact.parse(text)).isNull();
    }

    /** Values near the edge of a long, where the short cuts must give way. */
    @Test
    void agreesWithBigDecimal() {
        Random random = new Random(2);
        for (int i = 0; i < 20_000; i++) {
            BigDecimal a = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(21));
            BigDecimal b = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(21));
            Exact x = Exact.of(a.unscaledValue().longValue(), a.scale());
            Exact y = Exact.of(b);
            RoundingMode mode = random.nextBoolean() ? RoundingMode.HALF_UP : RoundingMode.valueOf(random.nextInt(7));
            assertThat(x.plus(y).minus(x.times(y)).toDecimal())
                    .isEqualByComparingTo(a.add(b).subtract(a.multiply(b)));
            assertThat(x.compareTo(y)).isEqualTo(a.compareTo(b));
            assertThat(x.round(Exact.CENT, mode).toCents()).isEqualTo(a.setScale(2, mode));
            assertThat(x.toPlain()).isEqualTo(a.stripTrailingZeros().toPlainString());
            if (a.precision() - a.scale() <= 18)
                assertThat(Exact.parse(a.toPlainString())).isEqualTo(x);
        }
    }
}
