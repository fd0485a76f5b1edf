package org.rebill.engine.internal.measure;

import java.time.ZoneId;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.rebill.engine.Note;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.tariff.EventList;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.TimeOfUse;

/** Finds the days on which events were called. No list is taken to speak for days that it does not reach. */
public final class EventDays {
    private EventDays() {}

    /** The events of a span. The file must speak for the days that are {@code billed} under these hours. */
    public static Set<TimeOfUse.Event> of(
            Prices prices, TimeOfUse hours, Span span, Span billed, ZoneId zone, Consumer<Note> notes) {
        Set<TimeOfUse.Event> events = new HashSet<>();
        for (EventList list : hours.eventLists()) {
            Span open = hours.openTo(list, billed);
            if (open == null) continue;
            PriceColumn column = prices.of(list, zone);
            requireReach(prices, list, column, open, zone, notes);
            for (PriceColumn.Entry entry : column.within(span.start(zone), span.end(zone))) {
                if (entry.value() == 0) continue;
                Prices.day(Math.max(entry.start(), span.start(zone)), zone)
                        .datesUntil(Prices.day(Math.min(entry.end(), span.end(zone)) - 1, zone)
                                .plusDays(1))
                        .forEach(day -> events.add(new TimeOfUse.Event(list, day)));
            }
        }
        return events;
    }

    /**
     * A list that ends on a span with no events says how far it goes. One that ends on an event does not, so a bill
     * that it reaches into is priced, with a note.
     */
    private static void requireReach(
            Prices prices, EventList list, PriceColumn column, Span days, ZoneId zone, Consumer<Note> notes) {
        int last = column.starts.length - 1;
        if (last < 0) throw silent(prices, list, days);
        Span reach = new Span(Prices.day(column.starts[0], zone), Prices.day(column.ends[last] - 1, zone));
        if (reach.daysIn(days) == 0) throw silent(prices, list, days);
        if (reach.from().isAfter(days.from()) && column.values[0] == 0)
            throw silent(prices, list, new Span(days.from(), reach.from().minusDays(1)));
        if (reach.to().isBefore(days.to()) && column.values[last] == 0)
            throw silent(prices, list, new Span(reach.to().plusDays(1), days.to()));
        if (reach.daysIn(days) < days.days()
                || column.within(days.start(zone), days.end(zone)).isEmpty())
            notes.accept(new Note(
                    "events-assumed",
                    "The prices file lists " + Labels.quoted(list.label()) + " from " + reach
                            + ". The days of this bill that it does not name are taken to have had no event."));
    }

    static RefusalException silent(Prices prices, EventList list, Span days) {
        return prices.refusal(
                "The file says nothing of " + Labels.quoted(list.label()) + " from " + days,
                "List those of these days, or say that there were none: under the headings from,to," + list.name()
                        + " add the row " + days.from() + "," + days.to() + ",no");
    }
}
