package org.rebill.engine.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rebill.engine.internal.fixture.Terms.KW;
import static org.rebill.engine.internal.fixture.Terms.KWH;
import static org.rebill.engine.internal.fixture.Terms.per;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.rebill.engine.internal.fixture.Account;
import org.rebill.engine.internal.fixture.Sheet;

/** Seeded accounts with seasons, weather, growth and uneven read dates, some with faults that are billed as printed. */
class FlagRatesTest {
    private static final Sheet RATE = Sheet.from("2000-01-01", per("energy", KWH, "0.1"), per("demand", KW, "5"));

    private enum Shape {
        STEADY(.05, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1),
        SHOP(.08, 1.2, 1.1, .9, .8, .9, 1.1, 1.3, 1.25, 1, .8, .9, 1.1),
        COOLED(.12, .7, .65, .6, .65, .9, 1.4, 1.8, 1.75, 1.3, .8, .65, .7),
        HEATED(.15, 2.2, 1.9, 1.4, .9, .6, .5, .5, .5, .55, .8, 1.3, 1.9),
        SCHOOL(.08, 1.1, 1.1, 1.05, 1, 1, .6, .35, .6, 1.1, 1.1, 1.1, 1),
        IRRIGATION(.2, 0, 0, 0, .2, 1, 2.2, 2.6, 2.2, 1, .15, 0, 0),
        DRYER(.2, .05, .05, .05, .05, .05, .05, .05, .1, 1.5, 3, 1.5, .1);

        final double noise;

        @SuppressWarnings("ImmutableEnumChecker")
        final double[] months;

        Shape(double noise, double... months) {
            this.noise = noise;
            this.months = months;
        }

        boolean isSeasonal() {
            return this == IRRIGATION || this == DRYER;
        }
    }

    private enum Fault {
        TIMES_10(10, 10),
        TIMES_40(40, 40),
        TENTH(.1, .1),
        KW_TIMES_10(1, 10),
        KW_TENTH(1, .1),
        KWH_TIMES_10(10, 1),
        DOUBLE(2, 2),
        HALF(.5, .5);

        final double kwh;
        final double kw;

        Fault(double kwh, double kw) {
            this.kwh = kwh;
            this.kw = kw;
        }
    }

    private final Map<String, int[]> counts = new TreeMap<>();

    @Test
    void faultsAreFlaggedAndCleanBillsAreNot() {
        Random dice = new Random(Long.getLong("rebill.seed", 1));
        for (int i = 0; i < 2100; i++)
            account(Shape.values()[i % 7], new int[] {8, 12, 18, 24, 36, 60}[i / 7 % 6], dice);
        counts.forEach((name, count) -> System.out.println(name + ": " + count[0] + " of " + count[1]));

        counts.keySet().stream()
                .filter(name -> name.startsWith("clean"))
                .forEach(name -> assertThat(share(name)).as(name).isLessThan(.02));
        assertThat(share("tenfold, two years or more")).isGreaterThan(.98);
        assertThat(share("twofold, two years or more")).isGreaterThan(.8);
        assertThat(share("tenfold, shorter")).isGreaterThan(.95);
    }

    private void account(Shape shape, int months, Random dice) {
        Account account = Account.on(RATE);
        double size = 30 * Math.pow(300, dice.nextDouble());
        double growth = .03 + .06 * dice.nextGaussian();
        Fault fault = dice.nextBoolean() ? null : Fault.values()[dice.nextInt(Fault.values().length)];
        int length = 1 + dice.nextInt(months < 12 ? 2 : 3);
        int first = dice.nextInt(months - length + 1);
        LocalDate start = LocalDate.of(2010, 1 + dice.nextInt(12), 1 + dice.nextInt(28));
        LocalDate from = start;
        double weather = 0;
        boolean[] faulty = new boolean[months];
        for (int i = 0; i < months; i++) {
            LocalDate next = start.plusMonths(i + 1L).plusDays(dice.nextInt(5) - 2L);
            weather = .4 * weather + .92 * shape.noise * dice.nextGaussian();
            // A season's work begins and ends up to a fortnight early or late.
            int early = shape.isSeasonal() ? dice.nextInt(29) - 14 : 0;
            double season = from.datesUntil(next)
                    .mapToDouble(day -> shape.months[day.plusDays(early).getMonthValue() - 1])
                    .average()
                    .orElseThrow();
            double daily = size * season * Math.exp(weather + growth * i / 12);
            double kw = Math.max(
                    daily / 20, size / 10 * Math.sqrt(season) * Math.exp(weather / 2 + .05 * dice.nextGaussian()));
            faulty[i] = fault != null && i >= first && i < first + length && season > 0;
            long days = next.toEpochDay() - from.toEpochDay();
            account.period(
                    from.toString(),
                    next.minusDays(1).toString(),
                    "kwh=" + Math.round(daily * days * (faulty[i] ? fault.kwh : 1)) + " kw="
                            + BigDecimal.valueOf(Math.round(10 * kw * (faulty[i] ? fault.kw : 1)), 1));
            from = next;
        }
        List<List<Flag>> flags = QuantityChecks.of(account.rebillings(), row -> null, own -> List.of());
        for (int i = 0; i < months; i++) {
            boolean flagged = !flags.get(i).isEmpty();
            if (!faulty[i]) {
                count("clean", flagged);
                count("clean, " + shape, flagged);
                count("clean, " + months + " bills", flagged);
                continue;
            }
            String kind = fault == Fault.DOUBLE || fault == Fault.HALF ? "twofold" : "tenfold";
            count(
                    kind + (shape.isSeasonal() ? ", seasonal" : months >= 24 ? ", two years or more" : ", shorter"),
                    flagged);
        }
    }

    private void count(String name, boolean flagged) {
        int[] count = counts.computeIfAbsent(name, unused -> new int[2]);
        if (flagged) count[0]++;
        count[1]++;
    }

    private double share(String name) {
        return (double) counts.get(name)[0] / counts.get(name)[1];
    }
}
