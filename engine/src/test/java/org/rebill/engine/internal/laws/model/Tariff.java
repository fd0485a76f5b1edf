package org.rebill.engine.internal.laws.model;

import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Versions, oldest first. With {@code lastDay}, the rates of a period's last day bill all of it. */
public record Tariff(List<Rates> versions, boolean lastDay) {
    /** Null before the first version. */
    public Rates on(LocalDate day) {
        Rates found = null;
        for (Rates rates : versions) {
            if (!rates.effective().isAfter(day)) found = rates;
        }
        return found;
    }

    public Tariff changed(UnaryOperator<Rates> change) {
        return new Tariff(versions.stream().map(change).toList(), lastDay);
    }

    @Override
    public String toString() {
        return versions.stream()
                .map(Rates::toString)
                .collect(Collectors.joining("\n", lastDay ? "last-day\n" : "", ""));
    }
}
