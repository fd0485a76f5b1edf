package org.rebill.engine.internal.tariff;

import java.time.LocalDate;
import java.time.Month;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Citation;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Place;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;

/** A number that a tariff works out for a bill. It is absent if it needs an optional input that is not given. */
public sealed interface Value extends Term {
    Value ZERO = new Constant(Step.ZERO);
    Value ONE = new Constant(Step.ONE);
    Value DAYS = new Days();

    static Value of(Figure figure) {
        return new Constant(Step.of(figure));
    }

    static Value of(Operator operator, Value... operands) {
        return new Operation(operator, List.of(operands));
    }

    /** A figure, which is the same on every bill. */
    record Constant(Step step) implements Value {}

    record Given(Input input) implements Value {}

    record Measured(Measure measure) implements Value {}

    /**
     * The sum over the reads of their energy times their price.
     *
     * @param daily how each day's amount is rounded before the sum, if it is
     */
    record Priced(
            Measure energy, PriceSeries prices, @Nullable Rounding daily) implements Value {}

    /**
     * The mean kW over the listed system peaks.
     *
     * @param lastSeason the season whose last whole run has the peaks; null for those of the period itself
     * @param takesEffect the billing month from which a season's peaks are used; null for as soon as it has ended
     * @param input what a user with no reads gives instead; empty if there is none
     */
    record Coincident(
            EventList peaks,
            @Nullable Season lastSeason,
            @Nullable Month takesEffect,
            String input) implements Value {
        /** The end of a remedy. */
        public String orInput() {
            return input.isEmpty() ? "" : ", or the demand itself with --set " + input + "=N";
        }

        /** The days whose peaks a period is billed on. */
        public Span days(Span period) {
            if (lastSeason == null) return period;
            LocalDate before = period.from();
            if (takesEffect != null) {
                before = LocalDate.of(period.to().getYear(), takesEffect, 1);
                if (before.isAfter(period.to())) before = before.minusYears(1);
            }
            int year =
                    before.getYear() - (lastSeason.to().atYear(before.getYear()).isBefore(before) ? 0 : 1);
            boolean wraps = lastSeason.from().isAfter(lastSeason.to());
            return new Span(
                    lastSeason.from().atYear(wraps ? year - 1 : year),
                    lastSeason.to().atYear(year));
        }
    }

    /** The days of the whole period. */
    record Days() implements Value {}

    /** What the last bill handed on. */
    record Balance(String name) implements Value {}

    /**
     * The sum of some charges' lines.
     *
     * @param allAbove whether the tariff says "all", rather than listing these ids
     */
    record Lines(Set<String> chargeIds, boolean allAbove) implements Value {
        public Lines {
            // Every bill looks each charge up, and a hash set does that without dividing.
            chargeIds = Collections.unmodifiableSet(new HashSet<>(chargeIds));
        }
    }

    /** One of the three quantities that net metering gives. */
    record Net(NetMetering.Quantity quantity, NetMetering pool) implements Value {}

    /** A quantity with a name, worked out once for each stretch. Two are equal only if they are the same one. */
    final class Named implements Value {
        private final String name;
        private final String label;
        private final Value definition;
        private final Place place;
        private final int depth;

        public Named(String name, String label, Value definition, Place place) {
            this.name = name;
            this.label = label;
            this.definition = definition;
            this.place = place;
            depth = Term.limited(definition.depth() + 1, "The quantity " + name, place);
        }

        public String name() {
            return name;
        }

        public String label() {
            return label;
        }

        public Value definition() {
            return definition;
        }

        public Place place() {
            return place;
        }

        @Override
        public List<Value> parts() {
            return List.of(definition);
        }

        @Override
        public int depth() {
            return depth;
        }
    }

    /** The first four skip absent operands. The last three ignore an absent second one. The rest need them all. */
    enum Operator {
        SUM,
        GREATEST,
        LEAST,
        FIRST,
        PRODUCT,
        DIFFERENCE,
        QUOTIENT,
        /** The difference, not below zero. */
        EXCESS,
        /** Less a percentage. */
        REDUCED,
        LESS,
        CAPPED
    }

    record Operation(Operator operator, List<Value> parts) implements Value {
        /** Each further operand of a product or an extreme nests the working one level more. */
        @Override
        public int depth() {
            boolean flat = operator == Operator.SUM || operator == Operator.FIRST;
            return Value.super.depth() + (flat ? 0 : Math.max(0, parts.size() - 2));
        }
    }

    record If(Condition condition, Value then, @Nullable Value otherwise) implements Value {
        @Override
        public List<Term> parts() {
            return otherwise == null ? List.of(condition, then) : List.of(condition, then, otherwise);
        }
    }

    /** By the option of a reading, or of an input. The table has an entry for each option. */
    record ByOption(String name, @Nullable Input input, Map<String, Value> table) implements Value {
        @Override
        public List<Value> parts() {
            return List.copyOf(table.values());
        }
    }

    record ByNumber(Value key, Map<Exact, Value> table) implements Value {
        @Override
        public List<Value> parts() {
            return Stream.concat(Stream.of(key), table.values().stream()).toList();
        }
    }

    /** Both edges are included, and a value on a shared edge takes the lower band. */
    record Band(@Nullable Figure from, @Nullable Figure upTo, Value then) {}

    /**
     * The band that holds a key.
     *
     * @param proratesEdges true only in the clauses for a short or long period
     */
    record ByBand(String what, Value key, List<Band> bands, boolean proratesEdges) implements Value {
        @Override
        public List<Value> parts() {
            return Stream.concat(Stream.of(key), bands.stream().map(Band::then)).toList();
        }
    }

    /** The sum of the bands of a list input's items. */
    record Each(Input list, List<Band> bands) implements Value {
        @Override
        public List<Value> parts() {
            return bands.stream().map(Band::then).toList();
        }
    }

    /**
     * A recalled value, over the account's bills.
     *
     * @param current the same value on this bill, for a window that includes it
     */
    record LookBack(
            Window.Take take,
            String name,
            Window window,
            @Nullable Value current) implements Value {
        @Override
        public List<Value> parts() {
            return current == null ? List.of() : List.of(current);
        }
    }

    /** A value that is worked from one other. */
    sealed interface Wrapper extends Value {
        Value value();

        @Override
        default List<Value> parts() {
            return List.of(value());
        }
    }

    /** Refuses the bill if the value is absent. */
    record Required(Value value, String cause, String remedy) implements Wrapper {}

    /** A reading may switch the rounding off. */
    record Rounded(Value value, Setting<Optional<Rounding>> rounding) implements Wrapper {}

    /** A value whose rule is inferred. */
    record Cited(Value value, String what, Citation citation) implements Wrapper {}

    /** Demand times {@code base} over the power factor, where that is below the threshold. */
    record PowerFactorAdjusted(Value value, Input powerFactor, Step below, Step base) implements Wrapper {}

    /** A value of which the tariff itself says whether it is prorated. */
    record Declared(Value value, boolean prorated) implements Wrapper {}

    /** A month's amount, times the period's days over the standard month's. Only {@link Prorating} makes one. */
    record Prorated(Value value) implements Wrapper {}

    /** A value that is left unprorated though it might be a month's amount. Only {@link Prorating} makes one. */
    record Unclear(Value value, String why) implements Wrapper {}
}
