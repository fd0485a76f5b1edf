package org.rebill.cli.portfolios;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An invented schedule. Every version has the same clauses, and a clause is there if its figure is. */
record Schedule(String name, Shape shape, List<Sheet> sheets) {
    enum Shape {
        BLOCKS,
        DEMAND,
        HOURS_USE,
        TIME_OF_USE
    }

    /** One version. Percentages are in hundredths, as printed. */
    record Sheet(LocalDate effective, Map<String, BigDecimal> figures) {
        boolean has(String figure) {
            return figures.containsKey(figure);
        }

        /** Zero for a clause that the sheet lacks. */
        BigDecimal get(String figure) {
            return figures.getOrDefault(figure, BigDecimal.ZERO);
        }
    }

    boolean has(String figure) {
        return sheets.get(0).has(figure);
    }

    Sheet on(LocalDate day) {
        Sheet found = sheets.get(0);
        for (Sheet sheet : sheets) if (!sheet.effective().isAfter(day)) found = sheet;
        return found;
    }

    Schedule with(String figure, BigDecimal value) {
        List<Sheet> changed = new ArrayList<>();
        for (Sheet sheet : sheets) {
            Map<String, BigDecimal> figures = new TreeMap<>(sheet.figures());
            figures.put(figure, value);
            changed.add(new Sheet(sheet.effective(), figures));
        }
        return new Schedule(name, shape, changed);
    }

    Schedule takingEffect(int version, LocalDate day) {
        List<Sheet> changed = new ArrayList<>(sheets);
        changed.set(version, new Sheet(day, sheets.get(version).figures()));
        return new Schedule(name, shape, changed);
    }

    /** The figures that a clerk keys in as prices. */
    List<String> prices() {
        return sheets.get(0).figures().keySet().stream()
                .filter(figure -> figure.matches("price.*|customer|demand|rider"))
                .toList();
    }
}
