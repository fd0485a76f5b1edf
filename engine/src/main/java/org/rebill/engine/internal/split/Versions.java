package org.rebill.engine.internal.split;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.tariff.Facts;
import org.rebill.engine.internal.tariff.InputNames;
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
     * @param period what is given for the period as a whole
     * @param inputs what is given to a version, which may take another month's factors than its neighbour
     */
    public static List<InForce> of(
            Schedule schedule,
            Span span,
            @Nullable LocalDate asOf,
            Inputs period,
            Function<Version, Inputs> inputs,
            Consumer<Note> notes) {
        if (asOf != null) {
            notes.accept(
                    new Note("as-of", "Priced at the rates in force on " + asOf + ", whatever the period's dates."));
            Version version = schedule.lastHeldOn(asOf);
            return List.of(new InForce(version, span, span, inputs.apply(version), asOf));
        }
        List<Version> versions = schedule.versions();
        List<InForce> all = new ArrayList<>(1);
        Span left = span;
        for (int i = versions.size() - 1; ; i--) {
            if (i < 0) throw schedule.notBegun(span.from());
            Version version = versions.get(i);
            LocalDate effective = version.effective();
            boolean byBillDate = version.tenure().byBillDate();
            if (effective != null && !byBillDate && effective.isAfter(left.to())) continue;
            if (effective != null && byBillDate && !BillDate.reaches(effective, span, period)) continue;
            if (i == 0
                    && !byBillDate
                    && effective != null
                    && span.from().isBefore(effective)
                    && !opensEarly(version, span)) throw schedule.notBegun(span.from());
            Inputs given = inputs.apply(version);
            LocalDate from = firstDay(version, span, given, notes);
            boolean takesAll = from.equals(span.from());
            LocalDate until = version.tenure().until();
            if (until != null
                    && (byBillDate
                            ? BillDate.reaches(until.plusDays(1), span, period)
                            : left.to().isAfter(until))) throw schedule.ended(version);
            all.add(0, new InForce(version, span, takesAll ? left : new Span(from, left.to()), given, null));
            if (takesAll) break;
            left = new Span(span.from(), from.minusDays(1));
        }
        for (int i = 0; i < all.size(); i++) TenureNotes.add(all.get(i), i == all.size() - 1, notes);
        return all;
    }

    /** For days that no bill covers, which are taken as billed on their last. */
    public static List<InForce> ofUnbilled(Schedule schedule, Span span, @Nullable LocalDate asOf, Inputs inputs) {
        Map<String, String> texts = new LinkedHashMap<>(inputs.texts());
        texts.put(InputNames.BILL_DATE, span.to().toString());
        Inputs dated = new Inputs(texts, inputs.quantities());
        return of(schedule, span, asOf, dated, anyVersion -> inputs, note -> {});
    }

    private static LocalDate firstDay(Version version, Span span, Inputs inputs, Consumer<Note> notes) {
        LocalDate effective = version.effective();
        if (effective == null || !effective.isAfter(span.from())) return span.from();
        if (version.tenure().byBillDate()) {
            notes.accept(new Note(
                    "rate-change",
                    "Rates changed for bills rendered from " + effective
                            + ", and this one is billed whole under them."));
            return span.from();
        }
        if (opensEarly(version, span)) {
            notes.accept(new Note(
                    "first-cycle",
                    "This cycle began before the sheet took effect on " + effective
                            + ", and is billed whole under it."));
            return span.from();
        }
        Version.RateChange rule = version.rateChange().under(new Facts(version, inputs));
        notes.accept(new Note(
                "rate-change",
                "Rates changed on " + effective
                        + switch (rule) {
                            case SPLIT -> "; each version bills its own days.";
                            case CHANGED_LINES -> "; each line that changed is split by days.";
                            case LAST_DAY -> "; the version in force on the last day bills the whole period.";
                        }));
        return rule == Version.RateChange.LAST_DAY ? span.from() : effective;
    }

    private static boolean opensEarly(Version version, Span span) {
        return version.firstCycleFrom() != null
                && version.effective() != null
                && !span.from().isBefore(version.firstCycleFrom())
                && !span.to().isBefore(version.effective());
    }
}
