package org.rebill.engine.internal.base;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One line of an explanation, which a reader can check with a calculator.
 *
 * @param figures the tariff's figures that this line reads
 */
public record Working(String label, String arithmetic, Exact result, List<Figure> figures) {
    /**
     * What one block of a charge took, from which its line is worded.
     *
     * @param number from 1
     * @param quantity what all the blocks price
     * @param limit the block's size or upper edge; null for a last block
     * @param price for each unit, or for the whole block if it is flat
     */
    public record Block(
            String charge,
            int number,
            String unit,
            Step quantity,
            @Nullable Step limit,
            Fill fill,
            Step used,
            Step price,
            boolean flat) {
        /** What decides how much falls in a block. */
        public enum Fill {
            SIZE,
            EDGE,
            SHARED_EDGE
        }
    }

    /**
     * The lines that lead to a step, each after those that it needs.
     *
     * @param price the part of the step that is a price for each unit, if there is one
     * @param money puts the currency's symbol on an amount
     */
    public static List<Working> of(String label, Step step, @Nullable Step price, UnaryOperator<String> money) {
        Writer writer = new Writer(price, money);
        writer.add(label, step);
        return List.copyOf(writer.lines);
    }

    private static final class Writer {
        /** These follow their number, where any other label stands in square brackets. */
        private static final Set<String> UNITS =
                Set.of("kWh", "kW", "kVA", "kVAR", "kVARh", "days", "hours", "months", "periods");

        final Set<Working> lines = new LinkedHashSet<>();
        /** A quantity that is used many times over is written out once. */
        final Set<List<Step>> written = Collections.newSetFromMap(new IdentityHashMap<>());

        private final @Nullable Step price;
        private final UnaryOperator<String> money;

        Writer(@Nullable Step price, UnaryOperator<String> money) {
            this.price = price;
            this.money = money;
        }

        void add(String label, Step step) {
            Set<Figure> figures = new LinkedHashSet<>();
            String arithmetic = write(step, 0, figures);
            lines.add(new Working(label, arithmetic, step.value(), List.copyOf(figures)));
        }

        private void addBlock(Block block, Step owed) {
            Set<Figure> figures = new LinkedHashSet<>();
            String label = block.charge() + ", block " + block.number();
            String unit = block.unit().isEmpty() ? "units" : block.unit();
            derive(block.charge() + ", " + unit + " billed", block.quantity(), figures);
            if (block.limit() != null)
                derive(label + (block.fill() == Block.Fill.SIZE ? " size" : " upper limit"), block.limit(), figures);
            if (block.fill() == Block.Fill.SHARED_EDGE && block.limit() != null)
                derive(label + " share", block.used(), figures);
            String use = (block.number() == 1 ? "first " : block.limit() == null ? "remaining " : "next ")
                    + block.used().value() + " " + unit;
            String rate = priced(block.price(), 2, figures);
            String arithmetic = block.flat() ? rate + " for the " + use : use + " x " + rate;
            if (owed.kind() == Step.Kind.ROUNDED) arithmetic += rounding(owed, figures);
            lines.add(new Working(label, arithmetic, owed.value(), List.copyOf(figures)));
        }

        /** Gives a value a line of its own, unless it is a plain number or has one already. */
        private void derive(String label, Step step, Set<Figure> figures) {
            Set<Figure> own = new LinkedHashSet<>();
            String arithmetic = write(step, 0, own);
            String[] words = arithmetic.split(" ", 2);
            if (words.length == 1 || UNITS.contains(words[1])) figures.addAll(own);
            else lines.add(new Working(label, arithmetic, step.value(), List.copyOf(own)));
        }

        /** Only a single number is marked, since a formula's first term need not be money. */
        private String priced(Step step, int binding, Set<Figure> figures) {
            String text = arithmetic(step, binding, figures);
            if (text.contains(" ") || text.endsWith("%")) return text;
            return text.startsWith("-") ? "-" + money.apply(text.substring(1)) : money.apply(text);
        }

        /** {@code binding} is how tightly the surrounding operator binds: 1 for a sum's terms, 2 for a product's. */
        @SuppressWarnings("ReferenceEquality")
        private String write(Step step, int binding, Set<Figure> figures) {
            return step == price ? priced(step, binding, figures) : arithmetic(step, binding, figures);
        }

        private String arithmetic(Step step, int binding, Set<Figure> figures) {
            List<Step> parts = step.parts();
            BiFunction<Integer, Integer, String> part = (index, inner) -> write(parts.get(index), inner, figures);
            return switch (step.kind()) {
                case FIGURE -> {
                    Figure figure = (Figure) step.subject();
                    figures.add(figure);
                    yield figure.text();
                }
                case GIVEN -> given(step);
                case DEFERRED -> write((Step) ((Supplier<?>) step.subject()).get(), binding, figures);
                case SCALED_UP -> part.apply(0, binding);
                case NAMED -> {
                    if (parts.get(0).kind() == Step.Kind.FIGURE) yield part.apply(0, binding);
                    if (written.add(parts)) {
                        if (step.subject() instanceof Block block) addBlock(block, parts.get(0));
                        else add(Spelling.label(step.subject().toString()), parts.get(0));
                    }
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
                case GREATEST -> bracket(choice("greater", "greatest", step, figures), binding > 0);
                case LEAST -> bracket(choice("lesser", "least", step, figures), binding > 0);
                case ROUNDED -> bracket(part.apply(0, 1) + rounding(step, figures), binding > 0);
                case CHOSEN -> {
                    // The reasons add their figures and named lines, but are no part of the sum.
                    for (int i = 1; i < parts.size(); i++) write(parts.get(i), 0, figures);
                    yield part.apply(0, binding);
                }
            };
        }

        private static String given(Step step) {
            Object subject = step.subject();
            String label = subject instanceof Labelled labelled
                    ? labelled.label()
                    : Spelling.label(String.valueOf(subject instanceof Supplier<?> later ? later.get() : subject));
            if (label.isEmpty()) return step.value().toString();
            return step.value() + (UNITS.contains(label) ? " " + label : " [" + label + "]");
        }

        /** A chain of choices of one kind reads as one list. */
        private String choice(String ofTwo, String ofMore, Step step, Set<Figure> figures) {
            List<Step> operands = new ArrayList<>();
            Step left = step;
            for (; left.kind() == step.kind(); left = left.parts().get(0))
                operands.add(left.parts().get(1));
            operands.add(left);
            Collections.reverse(operands);
            List<String> texts = new ArrayList<>();
            for (Step operand : operands) {
                // Without brackets, "the greater of A and B + C" could be read in two ways.
                boolean isSum = operand.kind() == Step.Kind.SUM || operand.kind() == Step.Kind.DIFFERENCE;
                texts.add(write(operand, isSum ? 2 : 1, figures));
            }
            String last = texts.remove(texts.size() - 1);
            return "the " + (texts.size() == 1 ? ofTwo : ofMore) + " of " + String.join(", ", texts) + " and " + last;
        }

        private String rounding(Step step, Set<Figure> figures) {
            String unit = write(step.parts().get(1), 3, figures);
            boolean negative = step.parts().get(0).signum() < 0;
            return ", rounded "
                    + switch ((RoundingMode) step.subject()) {
                        case HALF_UP, UNNECESSARY -> "to the nearest " + unit;
                        case HALF_EVEN -> "to the nearest " + unit + " with ties to even";
                        case HALF_DOWN -> "to the nearest " + unit + " with ties toward zero";
                        case UP -> (negative ? "away from zero" : "up") + " to a multiple of " + unit;
                        case DOWN -> (negative ? "toward zero" : "down") + " to a multiple of " + unit;
                        case CEILING -> "up to a multiple of " + unit;
                        case FLOOR -> "down to a multiple of " + unit;
                    };
        }

        private static String bracket(String text, boolean needed) {
            return needed ? "(" + text + ")" : text;
        }
    }
}
