package org.rebill.golden.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;

/** Evaluates the arithmetic that a case writes out. It shares nothing with pricing but the number type. */
final class Formula {
    private static final Pattern TOKEN = Pattern.compile("[\\d.]+%?|[A-Za-z_]\\w*|\\S");
    private static final int MOST_TOKENS = 1000;

    private final Node node;
    private final Map<String, Exact> names;
    private final Deque<String> tokens = new ArrayDeque<>();

    private Formula(Node node, Map<String, Exact> names) {
        this.node = node;
        this.names = names;
    }

    /** The value of {@code ARITHMETIC = RESULT}; refused unless that is true. */
    static Exact verify(Node node, String equation, Map<String, Exact> names) {
        String[] sides = equation.split("=", -1);
        if (sides.length != 2)
            throw node.fault("\"" + equation.strip() + "\" is not an equation", "Write ARITHMETIC = RESULT");
        Exact value = new Formula(node, names).evaluate(sides[0]);
        String stated = sides[1].strip();
        boolean cutOff = stated.endsWith("...");
        String digits = cutOff ? stated.substring(0, stated.length() - 3) : stated;
        Exact result = Exact.parse(digits);
        if (result == null)
            throw node.fault(
                    "The result \"" + stated + "\" is not a number",
                    "Write a decimal, with ... after it if it is cut off");
        Exact compared = cutOff ? value.round(Exact.of(new BigDecimal(digits).ulp()), RoundingMode.DOWN) : value;
        if (!compared.equals(result))
            throw node.fault(
                    "The case's own arithmetic is wrong: " + sides[0].strip() + " is " + value + ", not " + stated,
                    "Work it again");
        return value;
    }

    private Exact evaluate(String text) {
        TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
        if (tokens.size() > MOST_TOKENS) throw node.fault("This arithmetic is too long", "Split it into steps");
        Exact value = sum();
        if (!tokens.isEmpty()) throw unexpected(tokens.remove());
        return value;
    }

    private Exact sum() {
        Exact value = product();
        while (true) {
            if (take("+")) value = value.plus(product());
            else if (take("-")) value = value.minus(product());
            else return value;
        }
    }

    private Exact product() {
        Exact value = term();
        while (true) {
            if (take("x") || take("*") || take("×")) value = value.times(term());
            else if (take("/")) value = value.over(nonZero(term()));
            else return value;
        }
    }

    private Exact nonZero(Exact divisor) {
        if (divisor.signum() == 0) throw node.fault("This arithmetic divides by zero", "Work it again");
        return divisor;
    }

    private Exact term() {
        if (take("-")) return term().negate();
        if (take("(")) return call("");
        String token = tokens.isEmpty() ? "the end" : tokens.remove();
        if (take("(")) return call(token);
        Exact number = names.containsKey(token) ? names.get(token) : Exact.parse(token.replace("%", ""));
        if (number == null) throw unexpected(token);
        return token.endsWith("%") ? number.times(Exact.CENT) : number;
    }

    private Exact call(String function) {
        List<Exact> arguments = new ArrayList<>(List.of(sum()));
        while (take(",")) arguments.add(sum());
        if (!take(")")) throw node.fault("A bracket is not closed", "Close it");
        Exact first = arguments.get(0);
        if (function.equals("min")) return Collections.min(arguments);
        if (function.equals("max")) return Collections.max(arguments);
        return switch (function + arguments.size()) {
            case "1" -> first;
            case "ceil1" -> first.round(Exact.ONE, RoundingMode.CEILING);
            case "round1" -> first.round(Exact.CENT, RoundingMode.HALF_UP);
            case "trunc2" -> first.round(nonZero(arguments.get(1)), RoundingMode.DOWN);
            case "even2" -> first.round(nonZero(arguments.get(1)), RoundingMode.HALF_EVEN);
            case "round2" -> first.round(nonZero(arguments.get(1)), RoundingMode.HALF_UP);
            default -> throw unexpected(function + "(...)");
        };
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }

    private RefusalException unexpected(String token) {
        return node.fault(
                "The arithmetic cannot be read at " + token,
                "Use numbers without commas, earlier steps' names, + - x / ( ), min, max, ceil, round, trunc and even");
    }
}
