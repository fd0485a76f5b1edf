package org.rebill.meter.internal.layout;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.meter.internal.table.Heading;

/** The columns that give one quantity: whole, or in parts that add up, or both, and then the whole checks the parts. */
public final class Parts {
    public final List<Column> columns;

    /** Each gives the quantity once. The whole comes first. */
    private final List<List<Column>> breakdowns = new ArrayList<>();

    /** Whether the parts may be only some of the whole: there is one, or a tariff names them and takes the rest. */
    private final boolean partial;

    private final boolean hasWhole;

    public Parts(List<Column> wholes, List<Column> parts) {
        columns = Stream.concat(wholes.stream(), parts.stream()).toList();
        hasWhole = !wholes.isEmpty();
        partial = parts.size() == 1
                || parts.stream().allMatch(part -> !part.name().isEmpty());
        if (hasWhole) breakdowns.add(wholes);
        List<String> names =
                parts.stream().map(part -> PartNames.inHeading(part.heading())).toList();
        boolean repeats =
                names.stream().filter(name -> !name.isEmpty()).anyMatch(name -> Collections.frequency(names, name) > 1);
        String usual =
                names.stream().filter(name -> !name.isEmpty()).findFirst().orElse("");
        Map<String, List<Column>> byBreakdown = new LinkedHashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            // Off-peak under two plans, such as TOU and ULO, is in two breakdowns.
            String plan = repeats
                    ? Heading.find(
                            parts.get(i).heading().replaceAll("\\b(?![A-Z]{3,4}\\b)\\w+", ""),
                            "\\b(?!kwh|peak|off|mid)\\w+")
                    : "";
            byBreakdown
                    .computeIfAbsent(
                            PartNames.breakdown(names.get(i).isEmpty() ? usual : names.get(i)) + plan,
                            unused -> new ArrayList<>())
                    .add(parts.get(i));
        }
        breakdowns.addAll(byBreakdown.values());
    }

    /** Whether there is no whole, and each part is an input of its own, so that the tariff adds them up. */
    public boolean areAllInputs() {
        return !hasWhole && columns.stream().noneMatch(part -> part.name().isEmpty());
    }

    /** Null if every cell is empty. Refused if two breakdowns disagree, unless totals are not {@code checked}. */
    public @Nullable BigDecimal total(Function<Column, @Nullable BigDecimal> values, boolean checked) {
        if (columns.size() == 1) return values.apply(columns.get(0));
        BigDecimal total = null;
        List<Column> source = List.of();
        for (List<Column> breakdown : breakdowns) {
            BigDecimal sum = null;
            for (Column column : breakdown) {
                BigDecimal value = values.apply(column);
                if (value != null) sum = sum == null ? value : sum.add(value);
            }
            if (sum == null || (total != null && sum.signum() == 0)) continue;
            boolean stated = hasWhole && source.equals(breakdowns.get(0));
            if (total == null || (total.signum() == 0 && !stated)) {
                total = sum;
                source = breakdown;
            } else if (checked
                    && !agree(total, sum, breakdown.size() + source.size())
                    && !(stated && partial && sum.compareTo(total) < 0)) {
                throw Reason.READS.refusal(
                        names(breakdown) + " come to " + Exact.of(sum) + ", but " + names(source) + " to "
                                + Exact.of(total),
                        "Correct the row; or give each column that counts a role, as "
                                + breakdown.get(0).option("kwh") + ", and the others the role ignore");
            }
        }
        return total;
    }

    /** Whether two sums of so many figures can be the same but for the rounding of each. */
    public static boolean agree(BigDecimal one, BigDecimal other, int figures) {
        BigDecimal difference = one.subtract(other).abs();
        BigDecimal halfDigit = BigDecimal.valueOf(5, Math.min(one.scale(), other.scale()) + 1);
        BigDecimal share = one.abs().max(other.abs()).movePointLeft(2);
        // Small whole numbers are exact, and not rounded.
        return difference.compareTo(halfDigit.multiply(BigDecimal.valueOf(figures))) <= 0
                && (Math.min(one.scale(), other.scale()) > 0 || difference.compareTo(share) <= 0);
    }

    private static String names(List<Column> columns) {
        return columns.stream().map(Column::label).collect(Collectors.joining(" + "));
    }
}
