package org.rebill.engine.internal.tariff;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.Period;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Inference;
import org.rebill.engine.internal.base.Place;
import org.rebill.engine.internal.base.Span;

/** A yes or no that a tariff asks about a bill. */
public sealed interface Condition extends Term {
    Condition ALWAYS = new All(List.of());
    Condition FIRST_BILL = new FirstBill();
    Condition FINAL_BILL = new FinalBill();

    static Condition all(List<Condition> conditions) {
        if (conditions.isEmpty()) return ALWAYS;
        return conditions.size() == 1 ? conditions.get(0) : new All(List.copyOf(conditions));
    }

    record All(List<Condition> parts) implements Condition {}

    record Any(List<Condition> parts) implements Condition {}

    record Not(Condition condition) implements Condition {
        @Override
        public List<Condition> parts() {
            return List.of(condition);
        }
    }

    /** A test whose own terms, such as a season's months, are inferred. */
    record Inferred(Condition condition, Inference inference) implements Condition {
        @Override
        public List<Condition> parts() {
            return List.of(condition);
        }
    }

    record FirstBill() implements Condition {}

    /** The bill was rendered on or after a day. */
    record BilledFrom(LocalDate day) implements Condition {}

    record FinalBill() implements Condition {}

    /** This is the account's first bill to reach a day of the year. */
    record Reaches(MonthDay day) implements Condition {
        /** The last time that the day came, by a date. As with a season, 29 February is 1 March in other years. */
        public LocalDate latestBy(LocalDate date) {
            LocalDate own = in(date.getYear());
            return own.isAfter(date) ? in(date.getYear() - 1) : own;
        }

        private LocalDate in(int year) {
            return day.atYear(year).plusDays(day.isValidYear(year) ? 0 : 1);
        }
    }

    /** A date that the user gives is among these. False if it is not given. */
    record DateWithin(Input input, Span dates) implements Condition {}

    record Yes(Input input) implements Condition {}

    /** A reading or a choice has this option. */
    record Is(String name, String option) implements Condition {}

    record InputGiven(Input input) implements Condition {}

    record MeasureGiven(Measure measure) implements Condition {}

    /** The bill's cycle is in a season of cycles. */
    record InCycles(Season season) implements Condition {}

    /** How a quantity must stand to a limit. */
    enum Order {
        ABOVE,
        AT_LEAST,
        AT_MOST,
        BELOW;

        /** {@code sign} is that of the quantity less the limit. */
        public boolean allows(int sign) {
            return sign > 0
                    ? this == ABOVE || this == AT_LEAST
                    : sign < 0 ? this == BELOW || this == AT_MOST : this == AT_LEAST || this == AT_MOST;
        }
    }

    /** False if either side is absent. */
    record Comparison(Value quantity, Order order, Value limit) implements Condition {
        @Override
        public List<Value> parts() {
            return List.of(quantity, limit);
        }
    }

    /** A test of the day. Only these can change within a version's days, so only these cut a period. */
    sealed interface OnDays extends Condition {
        boolean holds(LocalDate day);

        /** The same test, with any date that it takes from an input filled in. */
        default OnDays under(Facts facts) {
            return this;
        }
    }

    /** The dates of a price or a rider. */
    record Between(Span dates) implements OnDays {
        @Override
        public boolean holds(LocalDate day) {
            return dates.holds(day);
        }
    }

    /**
     * The days from a date that the user gives. Until that is filled in, there are none.
     *
     * @param length null if they never end
     */
    record Since(Input input, @Nullable Period length) implements OnDays {
        @Override
        public boolean holds(LocalDate day) {
            return false;
        }

        @Override
        public OnDays under(Facts facts) {
            LocalDate first = facts.date(input.name());
            if (first == null) return this;
            if (length == null) return new Between(new Span(first, LocalDate.MAX));
            LocalDate end = first.plus(length);
            // A month from 31 January takes in all of February.
            boolean fellShort = length.toTotalMonths() > 0 && end.getDayOfMonth() < first.getDayOfMonth();
            return new Between(new Span(first, fellShort ? end : end.minusDays(1)));
        }
    }

    record InSeasons(List<Season> seasons) implements OnDays {
        @Override
        public boolean holds(LocalDate day) {
            for (Season season : seasons) {
                if (season.holds(day)) return true;
            }
            return false;
        }
    }

    /** A condition with a name, judged once for each stretch. Two are equal only if they are the same one. */
    final class Named implements Condition {
        private final String name;
        private final Condition definition;
        private final Place place;
        private final int depth;

        public Named(String name, Condition definition, Place place) {
            this.name = name;
            this.definition = definition;
            this.place = place;
            depth = Term.limited(definition.depth() + 1, "The condition " + name, place);
        }

        public Condition definition() {
            return definition;
        }

        Named redefined(Condition other) {
            return new Named(name, other, place);
        }

        @Override
        public List<Condition> parts() {
            return List.of(definition);
        }

        @Override
        public int depth() {
            return depth;
        }
    }
}
