package org.rebill.meter.internal.period;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.tariff.InputNames;

/**
 * One period, as its file gives it. A date that cannot be read is null, and then there is a problem.
 *
 * @param name what its bills are known by: the account, with the meter if the account has several
 * @param billed the amounts of the bill as issued
 */
public record UsageRow(
        long line,
        String account,
        String name,
        String tariff,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        Map<String, String> inputs,
        Map<String, String> billed,
        boolean estimated,
        @Nullable Fault problem) {
    UsageRow during(@Nullable LocalDate first, @Nullable LocalDate last) {
        return new UsageRow(line, account, name, tariff, first, last, inputs, billed, estimated, problem);
    }

    UsageRow ofMeter(String meter) {
        return new UsageRow(
                line,
                account,
                account.isEmpty() ? meter : account + "/" + meter,
                tariff,
                from,
                to,
                inputs,
                billed,
                estimated,
                problem);
    }

    UsageRow with(Map<String, String> otherInputs) {
        return new UsageRow(line, account, name, tariff, from, to, otherInputs, billed, estimated, problem);
    }

    UsageRow with(String input, BigDecimal value) {
        Map<String, String> all = new LinkedHashMap<>(inputs);
        all.put(input, value.toPlainString());
        return with(all);
    }

    /** With one more cell of the bill as issued. */
    UsageRow stating(String cell, String text) {
        Map<String, String> all = new LinkedHashMap<>(billed);
        all.put(cell, text);
        return new UsageRow(line, account, name, tariff, from, to, inputs, all, estimated, problem);
    }

    boolean isCancelled() {
        return billed.containsKey(Workload.CANCELLED);
    }

    /** With the days and the use of the row whose readings it repeats. */
    UsageRow measuredAs(UsageRow first) {
        UsageRow same = new UsageRow(
                line, account, name, tariff, first.from, to, first.inputs, billed, first.estimated, first.problem);
        String dials = first.billed.get(Workload.DIAL_KWH);
        return dials == null ? same : same.stating(Workload.DIAL_KWH, dials);
    }

    UsageRow refused(RefusalException refusal) {
        return new UsageRow(
                line,
                account,
                name,
                tariff,
                from,
                to,
                inputs,
                billed,
                estimated,
                requireNonNullElse(problem, Fault.first(refusal)));
    }

    /** With a figure that the dials give, which must be the row's own if it has one. An audit takes both kWh. */
    UsageRow measured(String figure, BigDecimal kwh, boolean isEstimate, boolean auditing) {
        String given = inputs.get(figure);
        boolean differs = given != null && !Exact.of(kwh).equals(Exact.parse(given));
        if (differs && auditing && figure.equals(InputNames.KWH))
            return measured(figure, new BigDecimal(given), isEstimate, false)
                    .stating(Workload.DIAL_KWH, Exact.of(kwh).toPlain());
        if (differs)
            return refused(Reason.BAD_INPUT.refusal(
                    "The readings come to " + Exact.of(kwh) + " kWh, but the row says " + given,
                    "Check the multiplier, or leave out the wrong column with --column HEADING=ignore"));
        return new UsageRow(
                line,
                account,
                name,
                tariff,
                from,
                to,
                with(figure, kwh).inputs,
                billed,
                estimated || isEstimate,
                problem);
    }

    /** One bill from two rows or registers; null if both give the same measure, and so are two bills. */
    @Nullable
    UsageRow joinedTo(UsageRow other) {
        if (line != other.line
                && problem == null
                && other.problem == null
                && other.inputs.keySet().stream()
                        .filter(key -> key.startsWith(InputNames.KWH)
                                || key.startsWith("kw|")
                                || key.startsWith("kvar")
                                || key.equals(InputNames.KW))
                        .allMatch(inputs::containsKey)) return null;
        Map<String, String> all = new LinkedHashMap<>(inputs);
        for (var input : other.inputs.entrySet()) {
            String own = all.putIfAbsent(input.getKey(), input.getValue());
            if (own != null && !own.equals(input.getValue())) return null;
        }
        // Each row has its own share of the cost, unless each repeats the bill's.
        Map<String, String> amounts = new LinkedHashMap<>(billed);
        other.billed.forEach((key, amount) -> amounts.merge(
                key,
                amount,
                (one, more) -> one.equals(more) || Exact.parse(one) == null
                        ? one
                        : Exact.parse(more) == null
                                ? more
                                : new BigDecimal(one).add(new BigDecimal(more)).toPlainString()));
        return new UsageRow(
                line,
                account,
                name,
                tariff.isEmpty() ? other.tariff : tariff,
                from,
                to,
                all,
                amounts,
                estimated || other.estimated,
                problem != null ? problem : other.problem);
    }

    /** Whole, or as the sum of its time-of-use periods; zero if it gives neither. */
    public Exact energy(String measure) {
        if (inputs.containsKey(measure)) return requireNonNullElse(Exact.parse(inputs.get(measure)), Exact.ZERO);
        return inputs.entrySet().stream()
                .filter(input -> input.getKey().startsWith(measure + "_")
                        && !input.getKey().equals(InputNames.KWH_BEFORE_CHANGE)
                        && measure.equals(InputNames.KWH_EXPORTED)
                                == input.getKey().startsWith(InputNames.KWH_EXPORTED))
                .map(input -> requireNonNullElse(Exact.parse(input.getValue()), Exact.ZERO))
                .reduce(Exact.ZERO, Exact::plus);
    }
}
