package org.rebill.engine.internal.split;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.tariff.Facts;
import org.rebill.engine.internal.tariff.Inputs;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Version;

/** Picks the versions that bill a period. */
public final class Versions {
    private Versions() {}

    /**
     * Each version with its days, in date order.
     *
     * @param asOf the day whose rates bill the period, whatever its dates
     * @param inputs what is given to a version, which may take another month's factors than its neighbour
     */
    public static List<InForce> of(
            Schedule schedule,
            Span span,
            @Nullable LocalDate asOf,
            Function<Version, Inputs> inputs,
            Consumer<Note> notes) {
        if (asOf != null) {
            notes.accept(
                    new Note("as-of", "Priced at the rates in force on " + asOf + ", whatever the period's dates."));
            Version version = schedule.on(asOf);
            return List.of(new InForce(version, span, span, inputs.apply(version), asOf));
        }
        Version first = schedule.versions().get(0);
        LocalDate begins = first.effective();
        if (begins != null && span.from().isBefore(begins) && !opensEarly(first, span)) schedule.on(span.from());

        List<InForce> all = new ArrayList<>(1);
        for (Span left = span; ; ) {
            Version version = schedule.on(left.to());
            Inputs given = inputs.apply(version);
            LocalDate from = firstDay(version, span, given, notes);
            boolean takesAll = from.equals(span.from());
            all.add(0, new InForce(version, span, takesAll ? left : new Span(from, left.to()), given, null));
            if (takesAll) break;
            left = new Span(span.from(), from.minusDays(1));
        }
        if (begins == null && all.get(0).version().effective() == null) {
            notes.accept(new Note(
                    "start-unknown",
                    "Version " + first.id() + " has no known start, so earlier sheets may have applied."));
        }
        Note beyond = schedule.beyondArchive(span.from());
        if (beyond != null) notes.accept(beyond);
        return all;
    }

    private static LocalDate firstDay(Version version, Span span, Inputs inputs, Consumer<Note> notes) {
        LocalDate effective = version.effective();
        if (effective == null || !effective.isAfter(span.from())) return span.from();
        if (opensEarly(version, span)) {
            notes.accept(new Note(
                    "first-cycle",
                    "This cycle began before the sheet took effect on " + effective
                            + ", and is billed whole under it."));
            return span.from();
        }
        boolean splits = version.rateChange().under(new Facts(version, inputs)) == Version.RateChange.SPLIT;
        notes.accept(new Note(
                "rate-change",
                "Rates changed on " + effective
                        + (splits
                                ? "; each version bills its own days."
                                : "; the version in force on the last day bills the whole period.")));
        return splits ? effective : span.from();
    }

    private static boolean opensEarly(Version version, Span span) {
        return version.firstCycleFrom() != null
                && version.effective() != null
                && !span.from().isBefore(version.firstCycleFrom())
                && !span.to().isBefore(version.effective());
    }
}
