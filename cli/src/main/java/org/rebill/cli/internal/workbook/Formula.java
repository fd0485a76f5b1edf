package org.rebill.cli.internal.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.Stream;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.tariff.Currency;

/**
 * A spreadsheet's arithmetic, with its exact result.
 *
 * @param drift the most by which binary floating point can miss that result
 */
record Formula(String text, Exact value, BigDecimal drift, Binding binding) {
    /** How tightly the text holds together, loosest first. */
    enum Binding {
        SUM,
        PRODUCT,
        TERM
    }

    private static final MathContext ROUGHLY = new MathContext(4, RoundingMode.UP);

    /** Twice the relative error of one operation on doubles. */
    private static final BigDecimal EPSILON = new BigDecimal("2.3E-16");

    /** Excel keeps this many digits of a number that is typed. */
    private static final int DIGITS = 15;

    private static final Exact FINEST = Exact.of(1, 14);

    static final Formula ZERO = of(Exact.ZERO);

    static Formula of(BigDecimal number) {
        return of(Exact.of(number));
    }

    /** A repeating decimal is written as a division. */
    static Formula of(Exact number) {
        String text = number.toFraction();
        boolean isLong = text.replaceAll("^[-0.]+|\\.", "").length() > DIGITS;
        BigDecimal drift = noise(number).multiply(BigDecimal.valueOf(isLong ? 50 : 2));
        return new Formula(
                text,
                number,
                drift,
                number.signum() < 0 ? Binding.SUM : text.contains("/") ? Binding.PRODUCT : Binding.TERM);
    }

    /** A function of ranges, whose result the caller has worked out. */
    static Formula call(String text, Exact value) {
        return new Formula(text, value, noise(value), Binding.TERM);
    }

    /** The same result, read from a cell. */
    Formula at(String cell) {
        return new Formula(cell, value, drift, Binding.TERM);
    }

    boolean isNumber() {
        return text.chars().allMatch(c -> c == '.' || (c >= '0' && c <= '9') || c == '-') && text.lastIndexOf('-') <= 0;
    }

    /** As many decimals as a spreadsheet could hold. */
    BigDecimal decimal() {
        return decimal(value);
    }

    private static BigDecimal decimal(Exact number) {
        return number.round(FINEST, RoundingMode.HALF_UP).toDecimal().stripTrailingZeros();
    }

    private static BigDecimal size(Exact number) {
        return number.abs().round(FINEST, RoundingMode.UP).toDecimal().round(ROUGHLY);
    }

    private static BigDecimal noise(Exact number) {
        return size(number).multiply(EPSILON, ROUGHLY);
    }

    private String within(Binding outer) {
        return binding.compareTo(outer) < 0 ? "(" + text + ")" : text;
    }

    private static Formula result(String text, Exact value, BigDecimal inherited, Binding binding) {
        return new Formula(text, value, inherited.add(noise(value), ROUGHLY), binding);
    }

    Formula plus(Formula other) {
        return result(
                text + "+" + other.within(Binding.PRODUCT),
                value.plus(other.value),
                drift.add(other.drift),
                Binding.SUM);
    }

    Formula minus(Formula other) {
        return result(
                (text.equals("0") ? "" : text) + "-" + other.within(Binding.PRODUCT),
                value.minus(other.value),
                drift.add(other.drift),
                Binding.SUM);
    }

    Formula times(Formula other) {
        return result(
                within(Binding.PRODUCT) + "*" + other.within(Binding.PRODUCT),
                value.times(other.value),
                size(value).multiply(other.drift).add(size(other.value).multiply(drift)),
                Binding.PRODUCT);
    }

    Formula over(Formula other) {
        Exact quotient = value.over(other.value);
        return result(
                within(Binding.PRODUCT) + "/" + other.within(Binding.TERM),
                quotient,
                drift.add(size(quotient).multiply(other.drift)).divide(size(other.value), ROUGHLY),
                Binding.PRODUCT);
    }

    Formula greatest(Formula other) {
        return either("MAX", other, value.compareTo(other.value) >= 0);
    }

    Formula least(Formula other) {
        return either("MIN", other, value.compareTo(other.value) <= 0);
    }

    private Formula either(String function, Formula other, boolean wins) {
        return new Formula(
                function + "(" + text + "," + other.text + ")",
                wins ? value : other.value,
                drift.max(other.drift),
                Binding.TERM);
    }

    Formula abs() {
        return new Formula("ABS(" + text + ")", value.abs(), drift, Binding.TERM);
    }

    /** This, or nothing once a quantity falls to zero. */
    Formula whileAny(Formula quantity) {
        return new Formula(
                "IF(ROUND(" + quantity.text + ",6)>0," + text + ",0)",
                quantity.value.signum() > 0 ? value : Exact.ZERO,
                drift,
                Binding.TERM);
    }

    /** This while a number stays below a limit, as it now is, and otherwise the other. */
    Formula whileBelow(Formula number, Formula limit, Formula otherwise) {
        return at("IF(" + number.text + "<" + limit.text + "," + text + "," + otherwise.text + ")");
    }

    /** This, or #N/A once a quantity rises above zero. */
    Formula unlessAny(Formula quantity) {
        return at("IF(ROUND(" + quantity.text + ",6)>0,NA()," + text + ")");
    }

    /** For a sum of amounts that are already rounded, where this only sheds the noise of floating point. */
    Formula tidied(Currency currency) {
        return call("ROUND(" + text + "," + currency.decimals() + ")", value);
    }

    /**
     * In floating point 25 x 0.0454 falls just short of the tie 1.135, and would be rounded down. An inner ROUND to
     * many decimals first puts it back on the tie.
     *
     * @throws NoFormula if no number of decimals both cures a tie and leaves a near tie on its own side
     */
    Formula rounded(Formula unit, RoundingMode mode) {
        if (unit.value.signum() <= 0) throw new NoFormula(NoFormula.TOO_FINE);
        Exact wanted = value.round(unit.value, mode);
        BigDecimal step = unit.decimal();
        if (mode == RoundingMode.HALF_UP && step.unscaledValue().equals(BigDecimal.ONE.unscaledValue()))
            return call("ROUND(" + steadied(unit.value, mode) + "," + step.scale() + ")", wanted);

        boolean inOnes = unit.value.equals(Exact.ONE);
        String units = (inOnes ? this : over(unit)).steadied(Exact.ONE, mode);
        String nearest = "ROUND(" + units + ",0)";
        // INT, because LibreOffice's ROUNDUP and ROUNDDOWN first round to twelve digits.
        String whole = switch (mode) {
            case HALF_UP, UNNECESSARY -> nearest;
            case HALF_EVEN -> "(" + nearest + "-IF(MOD(ABS(" + units + "),2)=0.5,SIGN(" + text + "),0))";
            case HALF_DOWN -> "(" + nearest + "-IF(MOD(ABS(" + units + "),1)=0.5,SIGN(" + text + "),0))";
            case DOWN -> "SIGN(" + text + ")*INT(ABS(" + units + "))";
            case UP -> "(-SIGN(" + text + ")*INT(-ABS(" + units + ")))";
            case FLOOR -> "INT(" + units + ")";
            case CEILING -> "(-INT(-" + units + "))";
        };
        return inOnes
                ? result(whole, wanted, BigDecimal.ZERO, Binding.PRODUCT)
                : call(
                        "ROUND(" + whole + "*" + unit.within(Binding.TERM) + "," + Math.max(0, step.scale()) + ")",
                        wanted);
    }

    /** The inner ROUND, proved on both ends of the range in which floating point can land. */
    private String steadied(Exact unit, RoundingMode mode) {
        Exact wanted = value.round(unit, mode);
        Exact margin = Exact.of(drift.setScale(16, RoundingMode.UP));
        BigDecimal size = size(value);
        int most = DIGITS - Math.max(1, size.precision() - size.scale());
        for (int decimals : new int[] {8, 9, 10, 11, 12, 7, 6, 5, 4, 3}) {
            Exact grain = Exact.of(1, decimals);
            if (decimals <= most
                    && grain.compareTo(unit) < 0
                    && Stream.of(value.minus(margin), value.plus(margin))
                            .allMatch(end -> end.round(grain, RoundingMode.HALF_UP)
                                    .round(unit, mode)
                                    .equals(wanted))) return "ROUND(" + text + "," + decimals + ")";
        }
        throw new NoFormula(NoFormula.TOO_FINE);
    }
}
