package org.rebill.cli.portfolios;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** An invented utility: two sibling schedules of each shape, and a fuel factor for each month. */
record Utility(YearMonth start, List<Schedule> schedules, Map<YearMonth, BigDecimal> fuel, int fuelLag) {
    static Utility invent(Dice dice) {
        YearMonth start = YearMonth.of(dice.between(1995, 2021), dice.between(1, 12));
        List<LocalDate> changes = new ArrayList<>();
        changes.add(start.plusMonths(dice.between(4, 13)).atDay(dice.between(2, 27)));
        if (dice.percent(50))
            changes.add(start.plusMonths(dice.between(18, 22)).atDay(dice.percent(40) ? 1 : dice.between(2, 27)));

        Map<String, BigDecimal> common = new TreeMap<>();
        common.put("gross", dice.oneOf("1.5 2 3 5 10"));
        common.put("fee", dice.oneOf("15.00 20.00 27.50 35.00 60.00"));
        common.put("rider", dice.figure("0.00110", "0.00690"));
        common.put("fuel_base", dice.oneOf("0 0 1.5 2.25"));
        common.put("tax", dice.oneOf("2.5 3.2 4 4.75"));
        List<Schedule> schedules = new ArrayList<>();
        for (Schedule.Shape shape : Schedule.Shape.values())
            for (int sibling = 1; sibling <= 2; sibling++) {
                Map<String, BigDecimal> figures = figures(dice, shape);
                figures.putAll(common);
                if (dice.percent(50)) figures.remove("rider");
                if (dice.percent(20)) figures.remove("fuel_base");
                if (dice.percent(65)) figures.remove("tax");
                List<Schedule.Sheet> sheets = new ArrayList<>();
                sheets.add(new Schedule.Sheet(start.minusYears(2).atDay(1), figures));
                for (LocalDate change : changes) {
                    figures = raised(dice, figures);
                    sheets.add(new Schedule.Sheet(change, figures));
                }
                String name = shape.name().toLowerCase(Locale.ROOT).replace('_', '-') + "-" + sibling;
                schedules.add(new Schedule(name, shape, sheets));
            }

        Map<YearMonth, BigDecimal> fuel = new TreeMap<>();
        BigDecimal mills = dice.figure("5.00", "15.00");
        for (int month = -3; month <= 38; month++) {
            mills = mills.add(dice.figure("-0.90", "1.10")).max(dice.figure("3.00", "3.50"));
            fuel.put(start.plusMonths(month), mills);
        }
        return new Utility(start, schedules, fuel, dice.between(1, 2));
    }

    private static Map<String, BigDecimal> figures(Dice dice, Schedule.Shape shape) {
        Map<String, BigDecimal> figures = new TreeMap<>();
        boolean small = shape == Schedule.Shape.BLOCKS;
        figures.put("customer", small ? dice.figure("4.00", "16.00") : dice.figure("25.00", "240.00"));
        if (small && dice.percent(60)) figures.put("minimum", dice.figure("17.00", "24.00"));
        if (dice.percent(70)) figures.put("per_kva", dice.figure("0.65", "1.95"));
        if (!small) {
            if (shape != Schedule.Shape.TIME_OF_USE || dice.percent(60))
                figures.put("demand", dice.figure("2.10", "12.90"));
            if (figures.containsKey("demand") && dice.percent(60)) figures.put("power_factor", dice.oneOf("85 90 95"));
            if (dice.percent(70)) figures.put("discount", dice.oneOf("2 3.5 5 7.5 10"));
        }
        if (shape == Schedule.Shape.TIME_OF_USE) {
            figures.put("price_peak", dice.figure("0.0910", "0.1690"));
            figures.put("price_off_peak", dice.figure("0.0310", "0.0690"));
            return figures;
        }
        int blocks = small ? dice.between(1, 5) : dice.between(shape == Schedule.Shape.DEMAND ? 1 : 2, 3);
        BigDecimal price = small ? dice.figure("0.07100", "0.13900") : dice.figure("0.0510", "0.0890");
        boolean rising = small && dice.percent(35);
        String sizes = small
                ? "50 100 200 300 500 750"
                : shape == Schedule.Shape.DEMAND ? "2000 5000 15000 40000" : "50 100 150 200";
        for (int block = 1; block <= blocks; block++) {
            figures.put("price" + block, price);
            if (block < blocks) figures.put("size" + block, dice.oneOf(sizes));
            price = scaled(price, rising ? dice.figure("1.05", "1.25") : dice.figure("0.72", "0.93"));
        }
        return figures;
    }

    private static Map<String, BigDecimal> raised(Dice dice, Map<String, BigDecimal> before) {
        Map<String, BigDecimal> after = new TreeMap<>(before);
        after.replaceAll((name, figure) -> name.matches("price.*|customer|demand|minimum")
                ? scaled(figure, dice.figure("1.020", "1.140"))
                : figure);
        return after;
    }

    private static BigDecimal scaled(BigDecimal figure, BigDecimal by) {
        return figure.multiply(by).setScale(figure.scale(), RoundingMode.HALF_UP);
    }

    BigDecimal fuelFor(LocalDate lastDay) {
        return fuel.getOrDefault(YearMonth.from(lastDay).minusMonths(fuelLag), BigDecimal.ZERO);
    }

    Schedule sibling(Schedule schedule) {
        return schedules.get(schedules.indexOf(schedule) ^ 1);
    }
}
