package org.rebill.engine.internal.tariff;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Citation;
import org.rebill.engine.Evidence;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Place;
import org.rebill.engine.internal.base.Step;

/**
 * A clause that puts a line on the bill. The rule's amount is capped, then rounded, then made a credit.
 *
 * @param once whether it is billed whole: never prorated, and never split
 */
public record Charge(
        String id,
        String label,
        Citation citation,
        Place place,
        Condition applies,
        boolean once,
        Rule rule,
        @Nullable Value cap,
        @Nullable Rounding rounding,
        boolean credit,
        Needs needs,
        List<Wording> wordings) {
    /** The label and citation on the days of one of a rider's versions. */
    public record Wording(Condition when, String label, Citation citation) {}

    public Charge worded(List<Wording> others) {
        return new Charge(id, label, citation, place, applies, once, rule, cap, rounding, credit, needs, others);
    }

    public Charge(
            String id,
            String label,
            Citation citation,
            Place place,
            Condition applies,
            boolean once,
            Rule rule,
            @Nullable Value cap,
            @Nullable Rounding rounding,
            boolean credit) {
        this(
                id,
                label,
                citation,
                place,
                applies,
                once || rule instanceof AnnualMinimum || Occasions.isDueOnOne(applies, rule, place),
                rule,
                cap,
                rounding,
                credit,
                Needs.of(terms(applies, rule, cap)),
                List.of());
    }

    static List<Term> terms(Condition applies, Rule rule, @Nullable Value cap) {
        List<Term> terms = new ArrayList<>(rule.values());
        terms.add(applies);
        if (cap != null) terms.add(cap);
        return terms;
    }

    Charge rewritten(Condition when, Rule how, @Nullable Value most) {
        return new Charge(id, label, citation, place, when, once, how, most, rounding, credit).worded(wordings);
    }

    /** Marks an amount of this clause if the clause itself is inferred. */
    public Step cited(Step amount) {
        // Asked here too, so that the words are not put together for every line of every bill.
        return citation.evidence() == Evidence.INFERRED
                ? amount.citing("the clause \"" + label + "\"", citation)
                : amount;
    }

    /** How the amount is reached. */
    public sealed interface Rule {
        List<Value> values();
    }

    public record Amount(Value amount) implements Rule {
        @Override
        public List<Value> values() {
            return List.of(amount);
        }
    }

    /**
     * A quantity at a price.
     *
     * @param priceCountsDays whether a stretch's share shows in its price, as for kW at so much a day, rather than in
     *     its quantity
     */
    public record PerUnit(Value per, String unit, Value price, boolean inMills, boolean priceCountsDays)
            implements Rule {
        public PerUnit(Value per, String unit, Value price, boolean inMills) {
            this(per, unit, price, inMills, Bases.isDailyRate(per, price));
        }

        @Override
        public List<Value> values() {
            return List.of(per, price);
        }
    }

    /**
     * A quantity taken through blocks.
     *
     * @param sharing null unless the limits are on more than this charge's own quantity
     * @param gap null unless the sheet's blocks do not meet
     * @param tiers the same blocks compiled, where they are plain enough
     */
    public record Blocks(
            Value per,
            String unit,
            List<Block> blocks,
            @Nullable Sharing sharing,
            @Nullable Gap gap,
            @Nullable Tiers tiers)
            implements Rule {
        public Blocks(Value per, String unit, List<Block> blocks, @Nullable Sharing sharing, @Nullable Gap gap) {
            this(per, unit, blocks, sharing, gap, sharing == null ? Tiers.of(blocks) : null);
        }

        @Override
        public List<Value> values() {
            List<Value> values = new ArrayList<>(List.of(per));
            for (Block block : blocks) {
                if (block.limit() != null) values.add(block.limit());
                values.add(block.price());
            }
            if (sharing != null) values.add(sharing.among());
            return values;
        }
    }

    /**
     * A block with no limit takes all that is left. A flat price is owed whole once any use reaches the block.
     *
     * @param cumulative whether the limit is where the block ends, rather than its size
     */
    public record Block(@Nullable Value limit, boolean cumulative, Value price, boolean flat) {}

    /**
     * Blocks that end at one figure, where the sheet says that the last is for use over another.
     *
     * @param doubtfulAbove the lower of the two
     */
    public record Gap(Exact blocksEnd, Exact lastBegins, Value doubtfulAbove) {
        /** Null if the two agree, or if a limit is not a plain figure. */
        public static @Nullable Gap between(List<Block> blocks, Exact lastBegins) {
            Exact edge = Exact.ZERO;
            for (Block block : blocks.subList(0, blocks.size() - 1)) {
                Value limit = block.limit();
                while (limit instanceof Value.Named named) limit = named.definition();
                if (!(limit instanceof Value.Constant figure)) return null;
                edge = block.cumulative()
                        ? figure.step().value()
                        : edge.plus(figure.step().value());
            }
            if (edge.equals(lastBegins)) return null;
            Exact lower = edge.compareTo(lastBegins) < 0 ? edge : lastBegins;
            return new Gap(edge, lastBegins, new Value.Constant(Step.given("", lower)));
        }
    }

    /**
     * Blocks that all time-of-use periods fill together.
     *
     * @param among the quantity that the limits are on
     * @param inTimeOrder this charge's own kWh, if reads fill the blocks as they come; null to share them pro rata
     */
    public record Sharing(Value among, @Nullable Measure inTimeOrder) {}

    /** A grossed-up percentage is that share of the base and itself together. */
    public record Percentage(Value percent, Value of, boolean grossedUp) implements Rule {
        @Override
        public List<Value> values() {
            return List.of(percent, of);
        }
    }

    public record Minimum(Value floor, Value of) implements Rule {
        @Override
        public List<Value> values() {
            return List.of(floor, of);
        }
    }

    /**
     * A floor under a year's charges.
     *
     * @param startInput names an input of type month, or is empty
     * @param atYearEnd whether the floor of the year's last bill holds for the whole year
     */
    public record AnnualMinimum(
            Value floor,
            Value of,
            String startInput,
            @Nullable Month startMonth,
            boolean atYearEnd) implements Rule {
        @Override
        public List<Value> values() {
            return List.of(floor, of);
        }
    }
}
