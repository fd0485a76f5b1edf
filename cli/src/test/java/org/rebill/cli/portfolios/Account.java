package org.rebill.cli.portfolios;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** An invented customer, with 24 to 36 months of seasonal and noisy use. */
record Account(String name, Schedule schedule, List<Bill> bills) {
    /** Thousandths of the seasonal swing, by months from the peak. */
    private static final int[] SEASON = {1000, 866, 500, 0, -500, -866, -1000, -866, -500, 0, 500, 866};

    static Account invent(Dice dice, String name, Utility utility, Schedule schedule) {
        boolean small = schedule.shape() == Schedule.Shape.BLOCKS;
        BigDecimal usual = dice.oneOf(small ? "150 400 800 1500 3000" : "4000 12000 35000 100000 280000")
                .multiply(dice.figure("0.80", "1.35"));
        BigDecimal usualKw = usual.divide(dice.figure("200", "430"), 1, RoundingMode.HALF_UP);
        BigDecimal swing = dice.figure("0.05", "0.35");
        BigDecimal peakShare = dice.figure("0.38", "0.55");
        int peakMonth = dice.pick(List.of(1, 2, 7, 8));
        int cycle = dice.percent(50) ? 0 : dice.between(5, 24);
        int noise = dice.between(3, 12);

        Map<String, BigDecimal> fixed = new TreeMap<>();
        if (schedule.has("power_factor") && dice.percent(70)) fixed.put("power_factor", dice.figure("0.78", "0.97"));
        Set<String> facts = List.of("primary", "exempt").stream()
                .filter(fact -> schedule.has(fact.equals("primary") ? "discount" : "tax") && dice.percent(45))
                .collect(Collectors.toSet());
        if (schedule.has("per_kva") && dice.percent(60)) {
            // An oversized contract brings the minimum near the usual bill, so that it holds in many months.
            BigDecimal floor =
                    usual.multiply(dice.percent(50) ? dice.figure("0.130", "0.190") : dice.figure("0.020", "0.050"));
            BigDecimal fives = floor.divide(
                    schedule.sheets().get(0).get("per_kva").multiply(BigDecimal.valueOf(5)), 0, RoundingMode.UP);
            fixed.put("contract_kva", fives.multiply(BigDecimal.valueOf(5)));
        }

        List<Bill> bills = new ArrayList<>();
        int months = dice.between(24, 36);
        for (int month = 0; month < months; month++) {
            LocalDate from = utility.start().plusMonths(month).atDay(1 + cycle);
            LocalDate to = from.plusMonths(1).minusDays(1);
            BigDecimal season =
                    swing.multiply(BigDecimal.valueOf(SEASON[Math.floorMod(to.getMonthValue() - peakMonth, 12)], 3));
            BigDecimal kwh = usual.multiply(BigDecimal.ONE.add(season)).multiply(wobble(dice, noise));
            Map<String, BigDecimal> numbers = new TreeMap<>(fixed);
            if (schedule.shape() == Schedule.Shape.TIME_OF_USE) {
                BigDecimal peak = kwh.multiply(peakShare).multiply(wobble(dice, 4));
                numbers.put("kwh_peak", peak);
                numbers.put("kwh_off_peak", kwh.subtract(peak));
            } else numbers.put("kwh", kwh);
            if (schedule.has("demand"))
                numbers.put(
                        "kw",
                        usualKw.multiply(BigDecimal.ONE.add(season.multiply(new BigDecimal("0.5"))))
                                .multiply(wobble(dice, 5)));
            Usage usage = new Usage(from, to, numbers, facts, utility.fuelFor(to), false).rounded();
            bills.add(new Bill(schedule, dice.percent(3) ? usage.withFee() : usage));
        }
        return new Account(name, schedule, bills);
    }

    private static BigDecimal wobble(Dice dice, int percent) {
        return BigDecimal.valueOf(1000 + dice.between(-10 * percent, 10 * percent), 3);
    }
}
