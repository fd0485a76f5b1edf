package org.rebill.engine.internal.bill;

import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.tariff.Charge;

/** Settles an annual minimum: each month brings a twelfth of its own version's floor, and the twelfth pays any shortfall. */
final class AnnualTrueUp {
    private static final int MONTHS = 12;
    private static final Step TWELVE = Step.given("months", Exact.of(MONTHS), false);

    /**
     * One period's part in the year.
     *
     * @param floor the whole year's minimum under this period's versions; null if none applies to it
     * @param paid what counts toward the minimum
     */
    record Share(@Nullable Step floor, Step paid) {}

    private final Invoice invoice;
    private final YearMonth cycle;
    private final YearMonth firstCycle;
    private final @Nullable YearMonth givenStart;
    private final boolean atYearEnd;

    AnnualTrueUp(Invoice invoice, @Nullable YearMonth givenStart, boolean atYearEnd) {
        this.atYearEnd = atYearEnd;
        this.invoice = invoice;
        this.cycle = invoice.span.cycle();
        this.firstCycle = History.firstCycle(invoice.history, cycle);
        this.givenStart = givenStart;
    }

    static Share share(List<Part> parts) {
        List<Step> floors = new ArrayList<>();
        List<Step> paid = new ArrayList<>();
        for (Part part : parts) {
            for (Charge charge : part.version().charges()) {
                if (!(charge.rule() instanceof Charge.AnnualMinimum rule)) continue;
                paid.add(requireNonNullElse(rule.of().in(part.settled()), Step.ZERO));
                Step floor = floor(part, charge);
                if (floor != null) floors.add(floor);
            }
        }
        return new Share(
                floors.isEmpty() ? null : Step.sum(floors), Step.sum(paid).summarised(""));
    }

    static @Nullable Step floor(Part days, Charge charge) {
        Part part = days.settled();
        if (!(charge.rule() instanceof Charge.AnnualMinimum rule)
                || !charge.applies().holds(part)) return null;
        Step floor = rule.floor().in(part);
        return floor == null
                ? null
                : part.prorated(floor).citing("the clause \"" + charge.label() + "\"", charge.citation());
    }

    /** What this bill owes for a year that ends with it, or that ended in a month with no bill. */
    @Nullable
    Step due(Share own) {
        YearMonth start = yearOf(cycle);
        History last = invoice.history;
        if (last == null && own.floor() != null && givenStart == null) {
            invoice.notes.add(new Note(
                    "year-start", "The year of the annual minimum is counted from this, the account's first period."));
        }
        List<Step> owed = new ArrayList<>();
        if (last != null && !endsYear(last.cycle()) && yearOf(last.cycle()).isBefore(start)) {
            YearMonth open = yearOf(last.cycle());
            addIfShort(owed, shortfall(open, null, own));
        }
        if (last != null
                && own.floor() != null
                && yearOf(last.cycle()).plusYears(1).isBefore(start)) {
            invoice.notes.add(new Note(
                    "annual-skipped",
                    "A whole year before this period has no bill, and its annual minimum is not charged here."));
        }
        if (endsYear(cycle) && (last == null || !last.cycle().equals(cycle)))
            addIfShort(owed, shortfall(start, own, own));
        return owed.isEmpty() ? null : Step.sum(owed);
    }

    /** The note for a replay that stops inside a year. */
    Optional<Note> running(Share own) {
        Step shortfall = endsYear(cycle) ? null : shortfall(yearOf(cycle), own, own);
        if (shortfall == null || shortfall.signum() <= 0) return Optional.empty();
        return Optional.of(new Note(
                "running-shortfall",
                "The year to " + yearOf(cycle).plusMonths(MONTHS - 1) + " is so far $"
                        + ChargePricer.toCent(shortfall.value()).toCents() + " short of its annual minimum"
                        + (shortfall.inferences().isEmpty() ? "" : ", by inferred figures")
                        + "; any shortfall is billed when it ends."));
    }

    private static void addIfShort(List<Step> owed, @Nullable Step shortfall) {
        if (shortfall != null && shortfall.signum() > 0) owed.add(shortfall);
    }

    private YearMonth yearOf(YearMonth month) {
        YearMonth anchor = requireNonNullElse(givenStart, firstCycle);
        return month.minusMonths(Math.floorMod(ChronoUnit.MONTHS.between(anchor, month), MONTHS));
    }

    private boolean endsYear(YearMonth month) {
        return yearOf(month).plusMonths(MONTHS - 1).equals(month);
    }

    /** {@code inYear} is this bill's share if it belongs to that year. Null if no minimum applies to the year. */
    private @Nullable Step shortfall(YearMonth start, @Nullable Share inYear, Share own) {
        Map<YearMonth, Share> months = new HashMap<>();
        List<Step> paid = new ArrayList<>();
        if (inYear != null) {
            months.put(cycle, inYear);
            paid.add(inYear.paid());
        }
        History refused = null;
        for (History bill = invoice.history; bill != null && !bill.cycle().isBefore(start); bill = bill.earlier()) {
            if (bill.refused()) refused = bill;
            if (bill.annual() == null) continue;
            months.putIfAbsent(bill.cycle(), bill.annual());
            paid.add(0, bill.annual().paid());
        }
        if (own.floor() == null && months.values().stream().allMatch(share -> share.floor() == null)) return null;
        if (refused != null) throw refused.needed("charges");

        Map<Exact, List<Step>> byFloor = new LinkedHashMap<>();
        for (int i = 0; i < MONTHS; i++) {
            YearMonth month = start.plusMonths(i);
            Share share = months.get(atYearEnd && !months.isEmpty() ? Collections.max(months.keySet()) : month);
            Step floor = share != null ? share.floor() : invoice.annualFloorIn(month);
            if (floor != null)
                byFloor.computeIfAbsent(floor.value(), unused -> new ArrayList<>())
                        .add(floor);
        }
        List<Step> twelfths = new ArrayList<>();
        for (List<Step> alike : byFloor.values()) {
            Step floor = alike.get(0)
                    .chosenBy(alike.stream().map(step -> step.summarised("")).toList());
            twelfths.add(
                    alike.size() == MONTHS
                            ? floor
                            : floor.times(Step.given("", Exact.of(alike.size()), false))
                                    .over(TWELVE));
        }
        Step shortfall = ChargePricer.toCent(Step.sum(twelfths))
                .named("Minimum for the year from " + start)
                .minus(Step.sum(paid).named("Charges that count toward it"));
        if (!start.isBefore(firstCycle)) return shortfall;
        return shortfall.assuming(
                "the year's charges",
                "the year began in " + start + " but the first period given is " + firstCycle
                        + ", so the months before it count as having no bill");
    }
}
