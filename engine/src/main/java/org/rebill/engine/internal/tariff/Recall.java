package org.rebill.engine.internal.tariff;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rebill.engine.internal.base.Span;

/**
 * A value that the bills of one version record, because that version or a later one looks back on it.
 *
 * @param definedBy the version whose definition this is: a later one, if the billing version has no such value
 * @param wantedFrom the effective date of the first version that looks back on it
 * @param accrues whether it is an amount that builds up over the days, such as kWh, rather than a level, such as kW
 */
public record Recall(String name, Value value, Needs needs, Version definedBy, LocalDate wantedFrom, boolean accrues) {
    /** No look-back reaches further. */
    private static final int LONGEST_MONTHS = 132;

    /** For the first of some versions, which are in date order. */
    static Map<String, Recall> forFirstOf(List<Version> versions) {
        Version own = versions.get(0);
        Map<String, Recall> recalls = new TreeMap<>();
        for (Version asking : versions) {
            asking.clauses().recalled().forEach((name, asked) -> {
                if (recalls.containsKey(name)) return;
                Value defined = own.clauses()
                        .recalled()
                        .getOrDefault(name, own.clauses().quantities().get(name));
                // Any version can measure what needs no calendar.
                if (defined == null
                        && asked instanceof Value.Measured measured
                        && measured.measure().hours() == null) defined = asked;
                Value value = defined == null ? asked : defined;
                Version definedBy = defined == null ? asking : own;
                boolean accrues = new Bases(definedBy.clauses().recalled(), false).of(value) != Basis.STANDING;
                LocalDate wantedFrom = requireNonNullElse(asking.effective(), LocalDate.MIN);
                recalls.put(name, new Recall(name, value, Needs.of(value), definedBy, wantedFrom, accrues));
            });
        }
        return Collections.unmodifiableMap(recalls);
    }

    public boolean isWantedOf(Span period) {
        return !wantedFrom.isAfter(period.to())
                || !wantedFrom.isAfter(period.to().plusMonths(LONGEST_MONTHS));
    }
}
