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

    UsageRow startingOn(@Nullable LocalDate day) {
        return new UsageRow(line, account, name, tariff, day, to, inputs, billed, estimated, problem);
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

    UsageRow with(String input, BigDecimal value) {
        Map<String, String> all = new LinkedHashMap<>(inputs);
        all.put(input, value.toPlainString());
        return new UsageRow(line, account, name, tariff, from, to, all, billed, estimated, problem);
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

    UsageRow measured(BigDecimal kwh, boolean isEstimate) {
        String given = inputs.get(InputNames.KWH);
        if (given != null && !Exact.of(kwh).equals(Exact.parse(given)))
            return refused(Reason.BAD_INPUT.refusal(
                    "The readings come to " + Exact.of(kwh) + " kWh, but the row says " + given,
                    "Check the multiplier, or remove the wrong column"));
        return new UsageRow(
                line,
                account,
                name,
                tariff,
                from,
                to,
                with(InputNames.KWH, kwh).inputs,
                billed,
                estimated || isEstimate,
                problem);
    }
}
