package org.rebill.engine.internal.split;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.measure.Calendar;
import org.rebill.engine.internal.measure.EventDays;
import org.rebill.engine.internal.measure.Prices;
import org.rebill.engine.internal.tariff.EventList;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.TimeOfUse;

/** A bill's time-of-use calendars, with the event days that the prices file lists. */
record Calendars(Prices prices, Consumer<Note> notes) {
    /** Refused if an event could have fallen in the version's days, and the file does not say. */
    Calendar of(InForce rules, Span span, @Nullable TimeOfUse hours) {
        return rules.calendar(
                span, hours, hours == null || hours.eventLists().isEmpty() ? Set.of() : events(rules, span, hours));
    }

    private Set<TimeOfUse.Event> events(InForce rules, Span span, TimeOfUse hours) {
        return EventDays.of(
                prices, hours, span, rules.days(), rules.version().utility().zone(), notes);
    }

    /** Whether events could have been called that no file lists. */
    boolean lacksEvents(InForce rules, TimeOfUse hours) {
        for (int i = 0; i < hours.eventLists().size(); i++) {
            EventList list = hours.eventLists().get(i);
            if (!prices.has(list, rules.version().utility().zone()) && hours.openTo(list, rules.days()) != null)
                return true;
        }
        return false;
    }

    /** Whether a measure's period has hours in the bill, or would if an event had been called. */
    boolean mayHold(InForce rules, Measure measure) {
        TimeOfUse hours = requireNonNull(measure.hours());
        if (!lacksEvents(rules, hours)) return of(rules, rules.period(), hours).holds(measure.period());
        return (hours.hasEvents(measure.period()) && hours.daysWith(measure.period(), rules.period()) > 0)
                || rules.calendar(rules.period(), hours, Set.of()).holds(measure.period());
    }

    /** Whether all of the bill's hours are surely in one period. */
    boolean isOnePeriod(InForce rules, TimeOfUse hours) {
        return !lacksEvents(rules, hours) && of(rules, rules.period(), hours).isOnePeriod();
    }

    /** The days among which a period's stated energy is shared. That of events fell on their own days. */
    int daysWith(InForce rules, TimeOfUse hours, int period, Span days) {
        if (!hours.hasOnlyEvents(period) || lacksEvents(rules, hours)) return hours.daysWith(period, days);
        Set<TimeOfUse.Event> events = events(rules, days, hours);
        return (int) events.stream()
                .map(TimeOfUse.Event::day)
                .distinct()
                .filter(day -> rules.calendar(new Span(day, day), hours, events).holds(period))
                .count();
    }
}
