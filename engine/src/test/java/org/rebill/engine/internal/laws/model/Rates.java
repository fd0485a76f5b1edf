package org.rebill.engine.internal.laws.model;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One version of a tariff. Proration, periods and net metering are null where it has none.
 *
 * @param fuelMonthsBack which month's fuel factor a cycle takes
 */
public record Rates(
        LocalDate effective,
        RoundAt roundAt,
        Proration proration,
        Periods periods,
        Demand demand,
        Banking netMetering,
        int fuelMonthsBack,
        List<Carried> carries,
        List<Clause> clauses) {
    /** Where amounts are rounded to the cent. */
    public enum RoundAt {
        PER_LINE,
        PER_BLOCK,
        TOTAL_ONLY
    }

    public record Proration(int below, int above, int month) {}

    /** The true-up is null if credit never lapses. */
    public record Banking(Month trueUp) {}

    /** {@code was} is its name in earlier versions, or empty. */
    public record Carried(String name, String was, Formula next) {
        public String firstName() {
            return was.isEmpty() ? name : was;
        }
    }

    public Rates from(LocalDate day) {
        return new Rates(day, roundAt, proration, periods, demand, netMetering, fuelMonthsBack, carries, clauses);
    }

    public Rates with(Demand billingDemand, List<Carried> balances, List<Clause> charges) {
        return new Rates(
                effective, roundAt, proration, periods, billingDemand, netMetering, fuelMonthsBack, balances, charges);
    }

    public Rates adding(List<Clause> more) {
        return with(
                demand, carries, Stream.concat(clauses.stream(), more.stream()).toList());
    }

    /** Null if it has none of that id. */
    public Clause clause(String id) {
        for (Clause clause : clauses) {
            if (clause.id().equals(id)) return clause;
        }
        return null;
    }

    public List<String> periodIds() {
        return periods == null ? List.of() : periods.ids();
    }

    /** The periods that each have a bank of kWh. One with no name stands for all hours. */
    public List<String> banks() {
        return netMetering == null ? List.of() : periods == null ? List.of("") : periods.ids();
    }

    @Override
    public String toString() {
        return Stream.of(
                        Stream.of("from " + effective + ", " + roundAt + ", fuel months back " + fuelMonthsBack),
                        Stream.of(proration, periods, demand, netMetering).filter(Objects::nonNull),
                        carries.stream(),
                        clauses.stream())
                .flatMap(parts -> parts.map(String::valueOf))
                .collect(Collectors.joining("\n  "));
    }
}
