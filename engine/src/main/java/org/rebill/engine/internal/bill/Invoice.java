package org.rebill.engine.internal.bill;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Evidence;
import org.rebill.engine.Note;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Inference;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Facts;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Provisions;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Version;

/** One period being billed: a pure function of the request, the options and the account's history. */
final class Invoice {
    private static final int SHORTEST_USUAL_DAYS = 25;
    private static final int LONGEST_USUAL_DAYS = 35;
    private static final Measure EXPORTED = Measure.of(Measure.Kind.KWH_EXPORTED);

    final Span span;
    final YearMonth cycle;
    final @Nullable History history;
    final Set<Note> notes = new LinkedHashSet<>();
    final List<Part> parts = new ArrayList<>();
    final Determinants determinants;
    final Variation variation;

    private final Schedule schedule;
    private final BillingOptions options;
    private final Map<String, String> inputs;
    private final Part last;
    private List<Inference> inferences = List.of();
    private @Nullable Exact billingKw;
    private @Nullable AnnualTrueUp trueUp;
    private AnnualTrueUp.@Nullable Share annual;

    Invoice(
            Schedule schedule,
            Span span,
            Map<String, String> inputs,
            @Nullable Reads reads,
            BillingOptions options,
            @Nullable History history) {
        this.schedule = schedule;
        this.span = span;
        cycle = span.cycle();
        this.inputs = inputs;
        this.options = options;
        this.history = history;
        variation = options.variation();
        Version forced = variation.version();
        Map<Span, Version> versions =
                forced != null ? Map.of(span, forced) : Versions.of(schedule, span, inputs, options.asOf(), notes);
        determinants = new Determinants(span, reads, options.gaps(), notes);
        versions.forEach((days, version) -> parts.add(new Part(this, version, days, new Facts(version, inputs))));
        last = parts.get(parts.size() - 1);
    }

    PricedBill price() {
        for (Part part : parts) {
            for (Provisions.Bar bar : part.version().provisions().refusals()) {
                if (bar.when().holds(part.wholePeriod())) throw Reason.TARIFF_RULE.refusal(bar.cause(), bar.remedy());
            }
        }
        List<Line> lines = new ArrayList<>();
        for (Part part : parts) lines.addAll(linesOf(part));
        Exact charges = total(lines);
        lines.addAll(FeePricer.lines(last.version(), span, last.facts().text(InputNames.FEES)));
        Exact total = last.facts().has(InputNames.FEES) ? total(lines) : charges;
        for (Line line : lines) use(line.step().inferences());

        // Taken now, because what the notes go on to read is no part of the total.
        List<Inference> used = inferences;
        Exact billedKw = billingKw;
        if (!used.isEmpty()) markOrRefuse(used);
        PricedBill.Late late = late(charges, total.minus(charges));
        remark();
        return new PricedBill(
                schedule,
                parts.size() == 1
                        ? List.of(last.version())
                        : parts.stream().map(Part::version).toList(),
                span,
                inputs,
                kwh(),
                billedKw,
                List.copyOf(lines),
                total.toCents(),
                late,
                used,
                List.copyOf(notes));
    }

    void billedDemand(Part owner, Exact kw) {
        if (owner.equals(last)) billingKw = kw;
    }

    void use(List<Inference> more) {
        inferences = Step.union(inferences, more);
    }

    private static List<Line> linesOf(Part part) {
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < part.version().charges().size(); i++) {
            List<Line> own = part.linesOf(i);
            for (int piece = 0; piece < own.size(); piece++) lines.add(own.get(piece));
        }
        if (part.roundsLines()) return lines;
        Step exact = Step.sum(
                lines.stream().map(line -> line.step().summarised(line.id())).toList());
        Step rest = ChargePricer.toCent(exact).minus(Step.given("lines as shown", total(lines), true));
        if (rest.signum() != 0)
            lines.add(Line.of(
                    "rounding", "Rounding of the total", part.version().id(), part.span(), rest, Figure.UNCITED));
        return lines;
    }

    private static Exact total(List<Line> lines) {
        Exact total = Exact.ZERO;
        for (Line line : lines) total = total.plus(line.rounded());
        return total;
    }

    private void markOrRefuse(List<Inference> used) {
        Inference first = used.get(0);

        String others = used.size() == 1 ? "" : " and " + (used.size() - 1) + " more";
        if (!options.allowInferred()) {
            String place = first.citation().place();
            throw Reason.INFERRED.refusal(
                    "The total rests on what is inferred: " + first.what() + " ("
                            + (place.isEmpty() ? "" : place + ": ")
                            + first.citation().why() + ")" + others,
                    "To bill it all the same, marked as inferred, add --allow-inferred");
        }
        notes.add(new Note("inferred", "The total rests on what is inferred: " + first.what() + others + "."));
    }

    private PricedBill.@Nullable Late late(Exact charges, Exact fees) {
        Provisions.Gross terms = last.version().provisions().gross();
        if (terms == null) return null;
        boolean inferred = terms.percent().citation().evidence() == Evidence.INFERRED;
        if (inferred)
            notes.add(
                    new Note("gross-inferred", "The gross amount is inferred: the sheet has lost its payment terms."));
        Exact gross = ChargePricer.toCent(
                        charges.times(Exact.ONE.plus(terms.percent().value())))
                .plus(fees);
        return new PricedBill.Late(gross.toCents(), terms, inferred);
    }

    private void remark() {
        Version.Proration proration = last.version().proration();
        if (proration != null && proration.appliesTo(span)) {
            notes.add(new Note(
                    "prorated",
                    "The period has " + span.days() + " days, and is prorated on a month of "
                            + proration.standardDays().text() + "."));
        } else if (span.days() < SHORTEST_USUAL_DAYS || span.days() > LONGEST_USUAL_DAYS) {
            notes.add(new Note(
                    "period-length",
                    "The period has " + span.days() + " days, and what the tariff sets by the month is not prorated."));
        }
        for (String name : inputs.keySet()) {
            boolean idleSplit = name.equals(InputNames.KWH_BEFORE_CHANGE) && !determinants.usedGivenSplit();
            if (idleSplit || !schedule.inputNames().contains(name))
                notes.add(new Note("input-unused", name + " is given, but does not apply to this bill."));
        }
        if (!last.version().measures().containsKey(InputNames.KWH_EXPORTED)
                && determinants.isMetered(EXPORTED)
                && attempt(() -> last.whole().measured(EXPORTED).signum() > 0).orElse(false))
            notes.add(new Note(
                    "exports-ignored", "The reads show exported energy, for which this tariff has no clause."));
        for (String balance : history == null ? List.<String>of() : history.balances()) {
            if (last.version().carries().stream()
                    .noneMatch(carry -> carry.name().equals(balance)))
                notes.add(new Note(
                        "balance-dropped",
                        "The last bill carried " + balance + " forward, and this version has no such balance."));
        }
        for (Part part : parts) {
            for (Provisions.Remark remark : part.version().provisions().notes()) {
                // A remark never refuses a bill, so one that cannot be judged is left out.
                if (attempt(() -> remark.when().holds(part.wholePeriod())).orElse(false))
                    notes.add(new Note(remark.code(), remark.text()));
            }
        }
    }

    private @Nullable Exact kwh() {
        try {
            return last.whole().measured(Measure.KWH).value();
        } catch (RefusalException notNeeded) {
            // Unmetered service, or pricing would have refused already.
            return null;
        }
    }

    private static <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (RefusalException unknown) {
            return Optional.empty();
        }
    }

    @Nullable
    Step annualShortfall(Charge.AnnualMinimum rule) {
        YearMonth start = last.facts().month(rule.startInput());
        if (rule.startMonth() != null) start = cycle.withMonth(rule.startMonth().getValue());
        annual = AnnualTrueUp.share(parts);
        trueUp = new AnnualTrueUp(this, start, rule.atYearEnd());
        return trueUp.due(annual);
    }

    /** The annual floor that a month with no bill brings: its own versions', with this period's facts. */
    @Nullable
    Step annualFloorIn(YearMonth month) {
        boolean calendarMonths = span.to().equals(cycle.atEndOfMonth());
        LocalDate to = calendarMonths
                ? month.atEndOfMonth()
                : month.atDay(Math.min(span.to().getDayOfMonth(), month.lengthOfMonth()));
        Span days = new Span(calendarMonths ? month.atDay(1) : to.minusMonths(1).plusDays(1), to);
        LocalDate begins =
                options.asOf() != null ? null : schedule.versions().get(0).effective();
        if (begins != null && to.isBefore(begins)) return null;
        if (begins != null && days.from().isBefore(begins)) days = new Span(begins, to);
        List<Step> floors = new ArrayList<>();
        for (Part part : new Invoice(schedule, days, inputs, null, options, null).parts) {
            for (Charge charge : part.version().charges()) {
                Step floor = AnnualTrueUp.floor(part, charge);
                if (floor != null) floors.add(floor);
            }
        }
        return floors.isEmpty() ? null : Step.sum(floors);
    }

    /** The history that follows this period. A refused period still hands on whatever its own row settles. */
    History after(boolean refused) {
        Map<String, Step> values = new HashMap<>();
        Set<String> unknown = new HashSet<>();
        List<String> balances = new ArrayList<>();
        Map<String, Value> own = last.version().recalled();
        own.forEach((name, value) -> record(name, value, values, unknown));
        for (Map.Entry<String, Value> shared : schedule.recalled().entrySet()) {
            if (!own.containsKey(shared.getKey())) record(shared.getKey(), shared.getValue(), values, unknown);
        }
        for (Version.Carry carry : last.version().carries()) {
            values.remove(carry.name());
            unknown.remove(carry.name());
            record(carry.name(), carry.next(), values, unknown);
            if (values.getOrDefault(carry.name(), Step.ZERO).signum() != 0) balances.add(carry.name());
        }
        // A fleet's history is held at once, and most of it is empty.
        return new History(
                history,
                cycle,
                History.firstCycle(history, cycle),
                span,
                values.isEmpty() ? Map.of() : values,
                balances.isEmpty() ? List.of() : balances,
                unknown.isEmpty() ? Set.of() : unknown,
                false,
                refused,
                refused ? null : annual);
    }

    private void record(String name, Value value, Map<String, Step> values, Set<String> unknown) {
        try {
            Step step = value.in(last.wholePeriod());
            if (step != null) values.put(name, step.summarised(name));
        } catch (RefusalException e) {
            unknown.add(name);
        }
    }

    /** What is still open if the account's data ends with this bill. */
    List<Note> closingNotes(History after) {
        List<Note> open = new ArrayList<>();
        AnnualTrueUp year = trueUp;
        AnnualTrueUp.Share share = annual;
        if (year != null && share != null)
            attempt(() -> year.running(share)).flatMap(note -> note).ifPresent(open::add);
        for (Version.Carry carry : last.version().carries()) {
            Step balance = after.values().get(carry.name());
            if (balance != null && balance.signum() != 0)
                open.add(new Note("left-over", carry.label() + ": " + balance.value() + ". " + carry.leftOver()));
        }
        return open;
    }
}
