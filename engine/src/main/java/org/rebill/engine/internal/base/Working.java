package org.rebill.engine.internal.base;

import java.math.RoundingMode;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * One line of an explanation.
 *
 * @param figures the tariff's figures that this line reads
 */
public record Working(String label, String arithmetic, Exact result, List<Figure> figures) {
    /** The lines that lead to a step, each after those that it needs. */
    public static List<Working> of(String label, Step step) {
        Writer writer = new Writer();
        writer.add(label, step);
        return List.copyOf(writer.lines);
    }

    private static final class Writer {
        final Set<Working> lines = new LinkedHashSet<>();
        /** A quantity that is used many times over is written out once. */
        final Set<List<Step>> written = Collections.newSetFromMap(new IdentityHashMap<>());

        void add(String label, Step step) {
            Set<Figure> figures = new LinkedHashSet<>();
            String arithmetic = write(step, 0, figures);
            lines.add(new Working(label, arithmetic, step.value(), List.copyOf(figures)));
        }

        /** {@code binding} is how tightly the surrounding operator binds: 1 for a sum's terms, 2 for a product's. */
        String write(Step step, int binding, Set<Figure> figures) {
            List<Step> parts = step.parts();
            BiFunction<Integer, Integer, String> part = (index, inner) -> write(parts.get(index), inner, figures);
            return switch (step.kind()) {
                case FIGURE -> {
                    Figure figure = (Figure) step.subject();
                    figures.add(figure);
                    yield figure.text();
                }
                case GIVEN ->
                    step.subject().equals("")
                            ? step.value().toString()
                            : step.value() + " ["
                                    + (step.subject() instanceof Supplier<?> label ? label.get() : step.subject())
                                    + "]";
                case DEFERRED -> write((Step) ((Supplier<?>) step.subject()).get(), binding, figures);
                case SCALED_UP -> part.apply(0, binding);
                case NAMED -> {
                    if (parts.get(0).kind() == Step.Kind.FIGURE) yield part.apply(0, binding);
                    if (written.add(parts)) add(step.subject().toString(), parts.get(0));
                    yield step.value().toString();
                }
                case SUM -> {
                    StringJoiner terms = new StringJoiner(" + ");
                    for (int i = 0; i < parts.size(); i++) terms.add(part.apply(i, 1));
                    yield bracket(terms.toString(), binding > 1);
                }
                case DIFFERENCE ->
                    bracket(
                            parts.get(0).equals(Step.ZERO)
                                    ? "-" + part.apply(1, 3)
                                    : part.apply(0, 1) + " - " + part.apply(1, 2),
                            binding > 1);
                case PRODUCT -> bracket(part.apply(0, 2) + " x " + part.apply(1, 2), binding > 2);
                case QUOTIENT -> bracket(part.apply(0, 2) + " / " + part.apply(1, 3), binding > 2);
                case GREATEST -> "max(" + part.apply(0, 0) + ", " + part.apply(1, 0) + ")";
                case LEAST -> "min(" + part.apply(0, 0) + ", " + part.apply(1, 0) + ")";
                case ROUNDED ->
                    "round(" + part.apply(0, 0) + ", " + Spelling.of((RoundingMode) step.subject()) + " to "
                            + part.apply(1, 0) + ")";
                case CHOSEN -> {
                    // The reasons add their figures and named lines, but are no part of the sum.
                    for (int i = 1; i < parts.size(); i++) write(parts.get(i), 0, figures);
                    yield part.apply(0, binding);
                }
            };
        }

        static String bracket(String text, boolean needed) {
            return needed ? "(" + text + ")" : text;
        }
    }
}
