package org.rebill.engine.internal.laws.reference;

import java.util.ArrayList;
import java.util.List;
import org.rebill.engine.internal.laws.model.Scenario;
import org.rebill.engine.internal.laws.model.Usage;

/** Bills an account's periods in order. */
public final class Reference {
    public record Priced(List<Entry> lines, Fraction total) {}

    private Reference() {}

    public static List<Priced> bills(Scenario scenario) {
        ReadCalendar calendar =
                new ReadCalendar(scenario.periods().stream().map(Usage::days).toList());
        List<Bill> earlier = new ArrayList<>();
        List<Priced> priced = new ArrayList<>();
        for (Usage usage : scenario.periods()) {
            Bill bill = new Bill(scenario, usage, calendar, List.copyOf(earlier));
            List<Entry> lines = bill.lines();
            priced.add(new Priced(
                    lines, Fraction.sum(lines.stream().map(Entry::amount)).toCent()));
            earlier.add(bill);
        }
        return priced;
    }
}
