package org.rebill.cli.portfolios;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.UnaryOperator;

/** Prices a bill with no help from the engine, so that agreement between the two means something. */
final class Calculator {
    private static final MathContext FINE = new MathContext(50);

    private Calculator() {}

    static BigDecimal total(Schedule schedule, Usage usage) {
        BigDecimal total = usage.fee() ? schedule.on(usage.to()).get("fee") : BigDecimal.ZERO;
        List<Schedule.Sheet> sheets = schedule.sheets();
        long start = usage.from().toEpochDay();
        long end = usage.to().toEpochDay() + 1;
        for (int i = 0; i < sheets.size(); i++) {
            long first = Math.max(start, sheets.get(i).effective().toEpochDay());
            long next = i + 1 == sheets.size()
                    ? end
                    : Math.min(end, sheets.get(i + 1).effective().toEpochDay());
            if (next <= first) continue;
            BigDecimal share = BigDecimal.valueOf(next - first).divide(BigDecimal.valueOf(end - start), FINE);
            total = total.add(stretch(schedule.shape(), sheets.get(i), usage, share));
        }
        return total;
    }

    private static BigDecimal stretch(Schedule.Shape shape, Schedule.Sheet sheet, Usage usage, BigDecimal share) {
        UnaryOperator<BigDecimal> line = whole -> cents(whole.multiply(share));
        BigDecimal kw = billingKw(sheet, usage);
        BigDecimal base = line.apply(kw.multiply(sheet.get("demand")));
        if (shape == Schedule.Shape.TIME_OF_USE) {
            for (String period : List.of("peak", "off_peak"))
                base = base.add(line.apply(usage.get("kwh_" + period).multiply(sheet.get("price_" + period))));
        } else {
            BigDecimal times = shape == Schedule.Shape.HOURS_USE ? kw : BigDecimal.ONE;
            base = base.add(line.apply(blocks(sheet, usage.kwh(), times)));
        }
        if (usage.facts().contains("primary")) base = base.subtract(percent(base, sheet.get("discount")));
        BigDecimal sum = base.add(line.apply(sheet.get("customer")))
                .max(line.apply(minimum(sheet, usage)))
                .add(line.apply(usage.kwh().multiply(sheet.get("rider"))));
        if (sheet.has("fuel_base")) {
            BigDecimal mills = usage.fuel().subtract(sheet.get("fuel_base"));
            sum = sum.add(line.apply(usage.kwh().multiply(mills).movePointLeft(3)));
        }
        return usage.facts().contains("exempt") ? sum : sum.add(percent(sum, sheet.get("tax")));
    }

    static BigDecimal minimum(Schedule.Sheet sheet, Usage usage) {
        return sheet.get("minimum").max(usage.get("contract_kva").multiply(sheet.get("per_kva")));
    }

    private static BigDecimal billingKw(Schedule.Sheet sheet, Usage usage) {
        BigDecimal target = sheet.get("power_factor").movePointLeft(2);
        if (!usage.has("power_factor") || usage.get("power_factor").compareTo(target) >= 0) return usage.get("kw");
        return usage.get("kw").multiply(target).divide(usage.get("power_factor"), FINE);
    }

    private static BigDecimal blocks(Schedule.Sheet sheet, BigDecimal kwh, BigDecimal times) {
        BigDecimal amount = BigDecimal.ZERO;
        BigDecimal left = kwh;
        for (int block = 1; sheet.has("price" + block); block++) {
            BigDecimal used = sheet.has("size" + block)
                    ? left.min(sheet.get("size" + block).multiply(times))
                    : left;
            amount = amount.add(used.multiply(sheet.get("price" + block)));
            left = left.subtract(used);
        }
        return amount;
    }

    static BigDecimal percent(BigDecimal amount, BigDecimal percent) {
        return cents(amount.multiply(percent).movePointLeft(2));
    }

    /** The first rounding restores an exact half cent that a recurring share has left a hair short. */
    static BigDecimal cents(BigDecimal amount) {
        return amount.setScale(30, RoundingMode.HALF_UP).setScale(2, RoundingMode.HALF_UP);
    }
}
