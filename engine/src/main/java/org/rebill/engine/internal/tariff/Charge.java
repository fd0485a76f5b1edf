package org.rebill.engine.internal.tariff;

import java.time.Month;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Citation;

/**
 * A clause that puts a line on the bill. The rule's amount is capped, then rounded, then made a credit.
 *
 * @param once whether it is billed whole, and only by the last version, in a period that straddles a change
 */
public record Charge(
        String id,
        String label,
        Citation citation,
        Condition applies,
        boolean once,
        Rule rule,
        @Nullable Value cap,
        @Nullable Rounding rounding,
        boolean credit) {

    /** How the amount is reached. */
    public sealed interface Rule {}

    public record Amount(Value amount) implements Rule {}

    public record PerUnit(Value per, String unit, Value price, boolean inMills) implements Rule {}

    /**
     * A quantity taken through blocks.
     *
     * @param sharing null unless the limits are on more than this charge's own quantity
     * @param tiers the same blocks compiled, where they are plain enough
     */
    public record Blocks(
            Value per,
            String unit,
            List<Block> blocks,
            @Nullable Sharing sharing,
            @Nullable Tiers tiers) implements Rule {
        public Blocks(Value per, String unit, List<Block> blocks, @Nullable Sharing sharing) {
            this(per, unit, blocks, sharing, sharing == null ? Tiers.of(blocks) : null);
        }
    }

    /**
     * A block with no limit takes all that is left. A flat price is owed whole once any use reaches the block.
     *
     * @param cumulative whether the limit is where the block ends, rather than its size
     */
    public record Block(@Nullable Value limit, boolean cumulative, Value price, boolean flat) {}

    /**
     * Blocks that all time-of-use periods fill together.
     *
     * @param among the quantity that the limits are on
     * @param inTimeOrder this charge's own kWh, if reads fill the blocks as they come; null to share them pro rata
     */
    public record Sharing(Value among, @Nullable Measure inTimeOrder) {}

    /** A grossed-up percentage is that share of the base and itself together. */
    public record Percentage(Value percent, Value of, boolean grossedUp) implements Rule {}

    public record Minimum(Value floor, Value of) implements Rule {}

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
            boolean atYearEnd) implements Rule {}
}
