package org.rebill.engine.internal.tariff;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Citation;

/**
 * A clause that puts a line on the bill.
 *
 * @param once whether it is billed whole, and only by the last version, in a period that straddles a change
 */
public record Charge(String id, String label, Citation citation, Condition applies, boolean once, Rule rule) {
    /** How the amount is reached. */
    public sealed interface Rule {}

    public record Amount(Value amount) implements Rule {}

    public record PerUnit(Value per, String unit, Value price, boolean inMills) implements Rule {}

    public record Blocks(Value per, String unit, List<Block> blocks) implements Rule {}

    /** A block with no size takes all that is left. A flat price is owed whole once any use reaches the block. */
    public record Block(@Nullable Value size, Value price, boolean flat) {}

    public record Percentage(Value percent, Value of, boolean discount) implements Rule {}

    public record Minimum(Value floor, Value of) implements Rule {}

    /** {@code yearStarts} names an input of type month, or is empty. */
    public record AnnualMinimum(Value floor, Value of, String yearStarts) implements Rule {}
}
