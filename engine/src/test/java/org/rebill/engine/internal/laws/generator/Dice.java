package org.rebill.engine.internal.laws.generator;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.SplittableRandom;
import org.rebill.engine.internal.laws.model.Days;

/** The only source of chance, so that a seed gives the same case on every run. */
public final class Dice {
    private final SplittableRandom random;

    public Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    public long seed() {
        return random.nextLong();
    }

    /** Both ends are included. */
    public int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    public boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    public <T> T among(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    /** As {@code decimal(5, 250, 3)} for 0.005 to 0.250. */
    public String decimal(int least, int most, int decimals) {
        return BigDecimal.valueOf(between(least, most), decimals).toPlainString();
    }

    /** Often the first of a month, where real changes fall. */
    public LocalDate day(Days days) {
        LocalDate day = days.from().plusDays(random.nextInt(days.count()));
        return percent(25) && days.holds(day.withDayOfMonth(1)) ? day.withDayOfMonth(1) : day;
    }

    public Month month(Days days) {
        return day(days).getMonth();
    }
}
