package org.rebill.engine.internal.bill;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Inference;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.history.AnnualYear;
import org.rebill.engine.internal.history.YearEnds;
import org.rebill.engine.internal.price.Absent;
import org.rebill.engine.internal.price.ChargePricer;
import org.rebill.engine.internal.price.Disclosures;
import org.rebill.engine.internal.price.Evaluator;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.price.Surroundings;
import org.rebill.engine.internal.price.Verdict;
import org.rebill.engine.internal.split.Cuts;
import org.rebill.engine.internal.split.InForce;
import org.rebill.engine.internal.split.Stretch;
import org.rebill.engine.internal.split.Versions;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Inputs;
import org.rebill.engine.internal.tariff.Version;

/** One bill's part in an annual minimum: its floors and charges, and the shortfall of any year that it ends. */
final class AnnualMinimum {
    private final BillingPeriod period;
    private final @Nullable LocalDate asOf;
    private final Surroundings bill;
    private final Disclosures disclosures;
    private final @Nullable InForce settledBy;
    private AnnualYear.@Nullable Share share;
    private AnnualYear.@Nullable Open open;

    AnnualMinimum(BillingPeriod period, @Nullable LocalDate asOf, Surroundings bill, Disclosures disclosures) {
        this.period = period;
        this.asOf = asOf;
        this.bill = bill;
        this.disclosures = disclosures;
        InForce last = null;
        List<InForce> versions = bill.determinants().versions();
        for (int i = 0; i < versions.size(); i++) {
            if (versions.get(i).clauses().annualMinimum() != null) last = versions.get(i);
        }
        settledBy = last;
        open = period.history().openYear();
    }

    /** The last of the period's versions to have such a clause. */
    @Nullable
    InForce settledBy() {
        return settledBy;
    }

    AnnualYear.@Nullable Share share() {
        return share;
    }

    /** The year that is still open after this bill. */
    AnnualYear.@Nullable Open open() {
        return open;
    }

    /** A year that an earlier version opened is still settled, though no version of this period has the clause. */
    @Nullable
    Line lineOfDroppedClause() {
        AnnualYear.Open year = period.history().openYear();
        if (settledBy != null || year == null || year.lapsed()) return null;
        for (Version version : period.schedule().versions()) {
            // Looked up, since the history may have been billed under another copy of the schedule.
            if (version.id().equals(year.versionId()) && version.clauses().annualMinimum() != null)
                return line(new InForce(version, period.span(), period.span(), period.inputs(), asOf));
        }
        return null;
    }

    /** The shortfall of each year that this bill ends, under a version's clause. */
    @Nullable
    Line line(InForce rules) {
        List<InForce> versions = bill.determinants().versions();
        YearEnds years = new YearEnds(period.history(), period.span(), bill.months());
        for (int i = 0; i < versions.size(); i++)
            years.pass(versions.get(i).version(), versions.get(i).days(), yearStart(versions.get(i)));
        AnnualYear.Share own = ownShare(years.ended());
        share = own;
        open = years.open();
        if (period.history().latest() == null && own.hasFloor() && yearStart(rules) == null)
            disclosures.note(
                    "year-start", "The year of the annual minimum is counted from this, the account's first period.");
        if (years.ended().isEmpty()) return null;

        List<Step> owed = new ArrayList<>();
        for (YearEnds.Ended ended : years.ended()) addShortfall(ended.year(), ended.clause(), own, owed);
        if (owed.isEmpty()) return null;
        if (!rules.equals(versions.get(versions.size() - 1)))
            disclosures.note(
                    "annual-dropped",
                    "The annual minimum is no longer in force. This bill charges any shortfall for the part of the year in which it was.");
        Charge clause = requireNonNull(rules.clauses().annualMinimum());
        return ChargePricer.line(clause, Step.sum(owed), new Evaluator(Stretch.periodOf(rules), bill, disclosures));
    }

    private static @Nullable Month yearStart(InForce rules) {
        Charge clause = rules.clauses().annualMinimum();
        if (clause == null) return null;
        Charge.AnnualMinimum rule = (Charge.AnnualMinimum) clause.rule();
        YearMonth given = rules.facts().month(rule.startInput());
        return given == null ? rule.startMonth() : given.getMonth();
    }

    private void addShortfall(AnnualYear year, Charge clause, AnnualYear.Share own, List<Step> owed) {
        if (own.hasFloor() && !year.hasAnyBill(period.history(), period.span()))
            disclosures.note(
                    "annual-skipped",
                    "A whole year before this period has no bill, and its annual minimum is not charged here.");
        Step shortfall = shortfall(year, clause, own);
        if (shortfall == null) return;
        if (shortfall.signum() > 0) owed.add(shortfall);
        else {
            disclosures.read(shortfall.inferences());
            disclosures.restOn(Inference.aboutData(shortfall.inferences()));
        }
    }

    private @Nullable Step shortfall(AnnualYear year, Charge clause, AnnualYear.Share own) {
        boolean atYearEnd = ((Charge.AnnualMinimum) clause.rule()).atYearEnd();
        return year.shortfall(
                period.history(),
                period.span(),
                own,
                atYearEnd,
                this::unbilledFloors,
                period.schedule().currency());
    }

    /** The note for a replay that stops inside a year, if that year is short. */
    List<Note> runningShortfall() {
        AnnualYear.Open still = open;
        AnnualYear.Share own = share;
        if (still == null || still.lapsed() || own == null) return List.of();
        AnnualYear year =
                AnnualYear.from(still.first(), still.lastMonth(), bill.months().get());
        if (year.hasEndedBy(period.span().to())) year = year.aYearLonger();
        try {
            Step shortfall = shortfall(year, still.clause(), own);
            if (shortfall == null || shortfall.signum() <= 0) return List.of();
            Currency currency = period.schedule().currency();
            return List.of(new Note(
                    "running-shortfall",
                    "The year to " + year.last() + " is so far "
                            + currency.mark(Spelling.grouped(currency.decimal(currency.round(shortfall.value()))
                                    .toPlainString()))
                            + " short of its annual minimum"
                            + (shortfall.inferences().isEmpty() ? "" : ", by inferred figures")
                            + "; any shortfall is billed when it ends."));
        } catch (RefusalException notKnown) {
            return List.of();
        }
    }

    private AnnualYear.Share ownShare(List<YearEnds.Ended> years) {
        List<AnnualYear.Floor> floors = new ArrayList<>(1);
        List<AnnualYear.Paid> paid = new ArrayList<>(1);
        // A floor bears on the bill that ends the year, so until then only its notes are this bill's.
        Disclosures later = new Disclosures();
        for (InForce rules : bill.determinants().versions()) {
            Charge clause = rules.clauses().annualMinimum();
            if (clause == null) continue;
            Evaluator own = new Evaluator(Stretch.daysOf(rules), bill, later);
            for (Stretch inOneYear : byYear(own.stretch(), years)) {
                Evaluator evaluator =
                        inOneYear.days().equals(rules.days()) ? own : new Evaluator(inOneYear, bill, later);
                Step counted = evaluator.value(((Charge.AnnualMinimum) clause.rule()).of());
                if (counted != null)
                    paid.add(new AnnualYear.Paid(
                            inOneYear.days(), inOneYear.share(counted).summarised("")));
            }
            for (Stretch stretch : Cuts.at(clause.needs().dates(), Stretch.daysOf(rules))) {
                Evaluator evaluator = stretch.isWhole() ? own : new Evaluator(stretch.widened(), bill, later);
                floors.add(new AnnualYear.Floor(stretch.days(), floor(clause, evaluator, later)));
            }
        }
        later.notes().forEach(disclosures);
        return new AnnualYear.Share(floors, paid);
    }

    /** Cut where a year ends, so that each line counts by its own days. */
    private static List<Stretch> byYear(Stretch days, List<YearEnds.Ended> years) {
        if (years.isEmpty()) return List.of(days);
        NavigableSet<LocalDate> starts = new TreeSet<>();
        for (YearEnds.Ended ended : years) starts.add(ended.year().lastDay().plusDays(1));
        return days.cutAt(starts);
    }

    private static @Nullable Step floor(Charge clause, Evaluator evaluator, Consumer<Note> notes) {
        Absent outer = evaluator.begin(clause.place());
        Verdict applies = evaluator.verdict(clause.applies());
        Step amount = applies.holds() ? evaluator.value(((Charge.AnnualMinimum) clause.rule()).floor()) : null;
        evaluator.end(outer).noteSeasons(notes);
        return amount == null ? null : clause.cited(amount.restingOn(applies.marks()));
    }

    /** A month with no bill brings its own versions' floors, worked from this period's facts and the history up to it. */
    private List<AnnualYear.Floor> unbilledFloors(YearMonth month) {
        Span days = bill.months().get().days(month, month);
        LocalDate begins =
                asOf != null ? null : period.schedule().versions().get(0).effective();
        if (begins != null && days.to().isBefore(begins)) return List.of();
        Span held = begins != null && days.from().isBefore(begins) ? new Span(begins, days.to()) : days;
        Surroundings then = bill.during(days);
        List<AnnualYear.Floor> floors = new ArrayList<>();
        for (InForce rules : Versions.ofUnbilled(period.schedule(), held, asOf, latestInputs())) {
            Charge clause = rules.clauses().annualMinimum();
            if (clause == null) continue;
            for (Stretch stretch : Cuts.at(clause.needs().dates(), Stretch.daysOf(rules))) {
                Step floor =
                        floor(clause, new Evaluator(stretch.over(period.span()), then, new Disclosures()), note -> {});
                // The schedule's first days stand for the whole of the month in which it began.
                Span own = stretch.days().from().equals(held.from())
                        ? new Span(days.from(), stretch.days().to())
                        : stretch.days();
                floors.add(new AnnualYear.Floor(own, floor));
            }
        }
        return floors;
    }

    private Inputs latestInputs() {
        List<InForce> versions = bill.determinants().versions();
        return new Inputs(
                versions.get(versions.size() - 1).facts().texts(),
                period.inputs().quantities());
    }
}
