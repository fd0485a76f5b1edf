package org.rebill.engine.internal.laws.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;

/** Days of service, both ends included. */
public record Days(LocalDate from, LocalDate to) {
    public int count() {
        return (int) (to.toEpochDay() - from.toEpochDay()) + 1;
    }

    public boolean holds(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(to);
    }

    public List<LocalDate> each() {
        List<LocalDate> days = new ArrayList<>();
        for (LocalDate day = from; !day.isAfter(to); day = day.plusDays(1)) days.add(day);
        return days;
    }

    public int count(Predicate<LocalDate> test) {
        return (int) each().stream().filter(test).count();
    }

    public int shared(Days other) {
        long first = Math.max(from.toEpochDay(), other.from.toEpochDay());
        return (int) Math.max(0, Math.min(to.toEpochDay(), other.to.toEpochDay()) - first + 1);
    }

    /** The longest runs of days that give equal answers. */
    public List<Days> runsOf(Function<LocalDate, ?> question) {
        List<Days> runs = new ArrayList<>();
        LocalDate first = from;
        Object answer = question.apply(from);
        for (LocalDate day = from.plusDays(1); !day.isAfter(to); day = day.plusDays(1)) {
            Object next = question.apply(day);
            if (Objects.equals(next, answer)) continue;
            runs.add(new Days(first, day.minusDays(1)));
            first = day;
            answer = next;
        }
        runs.add(new Days(first, to));
        return runs;
    }

    @Override
    public String toString() {
        return (from.equals(LocalDate.MIN) ? "" : from) + ".." + (to.equals(LocalDate.MAX) ? "" : to);
    }
}
