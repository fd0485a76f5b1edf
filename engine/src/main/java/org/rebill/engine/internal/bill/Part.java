package org.rebill.engine.internal.bill;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.measure.Calendar;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Facts;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Scope;
import org.rebill.engine.internal.tariff.TimeOfUse;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Version;

/**
 * Days of a period under one version: all that it bills, or a piece of them in one season or at one dated price.
 * Quantities and charges are worked out on first use.
 */
final class Part implements Scope {
    private final Invoice invoice;
    private final Version version;
    private final Span span;
    private final Facts facts;
    /** The part with all this version's days, which holds the lines. */
    private final Part owner;
    /** Whether dated clauses go by the last day, and a short period is not prorated. */
    private final boolean settled;

    private final Map<String, Optional<Step>> quantities = new HashMap<>(4);
    private final boolean isWhole;
    private final List<@Nullable List<Line>> lines;
    private final List<Object> inProgress = new ArrayList<>();
    private @Nullable Part whole;
    private @Nullable Part settledTwin;
    private Version.@Nullable RoundingPoint roundingPoint;

    final Map<String, Step> peaks = new HashMap<>(2);

    Part(Invoice invoice, Version version, Span span, Facts facts) {
        this(invoice, version, span, facts, null, false);
    }

    private Part(Invoice invoice, Version version, Span span, Facts facts, @Nullable Part owner, boolean settled) {
        this.invoice = invoice;
        this.version = version;
        this.span = span;
        this.facts = facts;
        this.owner = owner == null ? this : owner;
        this.settled = settled;
        isWhole = span.equals(invoice.span);
        lines = new ArrayList<>(
                Collections.nCopies(owner == null ? version.charges().size() : 0, null));
    }

    Version version() {
        return version;
    }

    boolean isWhole() {
        return isWhole;
    }

    /** The whole period, under this part's version. */
    Part whole() {
        if (owner != this) return owner.whole();
        if (whole == null) whole = isWhole() ? this : new Part(invoice, version, invoice.span, facts, this, false);
        return whole;
    }

    /** These days, for what is judged once for them all. */
    Part settled() {
        if (settled || (!version.dated() && version.proration() == null)) return this;
        if (settledTwin == null) settledTwin = new Part(invoice, version, span, facts, owner, true);
        return settledTwin;
    }

    @Override
    public Part wholePeriod() {
        return whole().settled();
    }

    Calendar calendar(@Nullable TimeOfUse hours) {
        ZoneId zone = version.utility().zone();
        return Calendar.of(
                span, zone, hours, hours == null ? zone : hours.clock().under(facts));
    }

    Step share() {
        return days().over(Step.given("", Exact.of(invoice.span.days()), false));
    }

    private Step days() {
        return Step.given("days", Exact.of(span.days()), false);
    }

    /** One for each stretch of days in which the charge stays the same and has something to bill. */
    List<Line> linesOf(int index) {
        List<Line> own = lines.get(index);
        if (own != null) return own;
        Charge charge = version.charges().get(index);
        enter(charge, "The charge ", charge.id());
        try {
            boolean once = charge.once() || charge.rule() instanceof Charge.AnnualMinimum;
            own = !once
                    ? price(charge)
                    : span.to().equals(invoice.span.to()) ? wholePeriod().price(charge) : List.of();
        } finally {
            inProgress.remove(inProgress.size() - 1);
        }
        lines.set(index, own);
        return own;
    }

    private void enter(Object clause, String kind, String name) {
        for (int i = 0; i < inProgress.size(); i++) {
            if (inProgress.get(i) == clause)
                throw Reason.BAD_TARIFF.refusal(
                        kind + name + " depends on itself", "Take it out of what it is worked from");
        }
        inProgress.add(clause);
    }

    private List<Line> price(Charge charge) {
        try {
            Line line = new ChargePricer(invoice, this, charge).line();
            return line == null ? List.of() : List.of(line);
        } catch (Straddle straddle) {
            List<Line> pieces = new ArrayList<>();
            for (Span days :
                    List.of(new Span(span.from(), straddle.day.minusDays(1)), new Span(straddle.day, span.to())))
                pieces.addAll(new Part(invoice, version, days, facts, owner, false).price(charge));
            return pieces;
        }
    }

    boolean roundsLines() {
        return roundingPoint() != Version.RoundingPoint.TOTAL_ONLY;
    }

    Version.RoundingPoint roundingPoint() {
        if (roundingPoint == null)
            roundingPoint = requireNonNullElse(
                    invoice.variation.point(), version.rounding().under(facts));
        return roundingPoint;
    }

    @Override
    public Facts facts() {
        return facts;
    }

    @Override
    public Span span() {
        return span;
    }

    @Override
    public YearMonth cycle() {
        return invoice.cycle;
    }

    @Override
    public @Nullable YearMonth previousCycle() {
        return invoice.history == null ? null : invoice.history.cycle();
    }

    @Override
    public boolean holdsToday(Predicate<LocalDate> test) {
        boolean atEnd = test.test(span.to());
        for (LocalDate day = span.to(); !settled && day.isAfter(span.from()); day = day.minusDays(1)) {
            if (test.test(day.minusDays(1)) != atEnd) throw new Straddle(day);
        }
        return atEnd;
    }

    @Override
    public boolean isGiven(Measure measure) {
        return facts.has(measure.name()) || invoice.determinants.isMetered(measure);
    }

    @Override
    public @Nullable Step derived(Input input) {
        return input.type() == Input.Type.POWER_FACTOR ? invoice.determinants.powerFactor(whole()) : null;
    }

    @Override
    public void missing(Input input) {
        if (input.required())
            throw Reason.MISSING_INPUT.refusal(
                    "This bill needs " + input.name() + " (" + input.label() + "), which is not given",
                    "Give --set " + input.name() + "=VALUE, or a " + input.name() + " column");
        if (!input.ifAbsent().isEmpty()) note("input-absent", input.ifAbsent());
    }

    @Override
    public Step measured(Measure measure) {
        boolean peak = measure.kind().isPeak();
        Step step = peak ? invoice.determinants.peak(measure, whole()) : invoice.determinants.energy(measure, this);
        Exact scale = peak ? invoice.variation.kwScale() : invoice.variation.kwhScale();
        return scale.equals(Exact.ONE) ? step : step.times(Step.given("multiplier", scale, false));
    }

    @Override
    public @Nullable Step named(Value.Named quantity) {
        Optional<Step> step = quantities.get(quantity.name());
        if (step != null) return step.orElse(null);
        enter(quantity, "The quantity ", quantity.name());
        Step found;
        try {
            found = quantity.definition().in(this);
        } finally {
            inProgress.remove(inProgress.size() - 1);
        }
        if (found != null) found = found.named(quantity.label());
        quantities.put(quantity.name(), Optional.ofNullable(found));
        if (found != null && quantity.name().equals(InputNames.BILLING_KW)) invoice.billedDemand(owner, found.value());
        return found;
    }

    /** A piece of the days takes each line's share by days. */
    @Override
    public Step lines(Set<String> chargeIds) {
        List<Step> amounts = new ArrayList<>();
        for (Part part : isWhole ? invoice.parts : List.of(owner)) {
            List<Charge> charges = part.version.charges();
            for (int i = 0; i < charges.size(); i++) {
                if (!chargeIds.contains(charges.get(i).id())) continue;
                List<Line> own = part.linesOf(i);
                for (int piece = 0; piece < own.size(); piece++) addShare(own.get(piece), part.roundsLines(), amounts);
            }
        }
        return Step.sum(amounts);
    }

    private void addShare(Line line, boolean rounded, List<Step> amounts) {
        Step amount = new Step(
                rounded ? line.rounded() : line.step().value(),
                Step.Kind.GIVEN,
                line.id(),
                List.of(),
                true,
                line.step().inferences());
        int days = isWhole || span.equals(owner.span) ? -1 : line.span().daysIn(span);
        if (days < 0 || days == line.span().days()) amounts.add(amount);
        else if (days > 0)
            amounts.add(amount.times(Step.given("days", Exact.of(days), false))
                    .over(Step.given("", Exact.of(line.span().daysIn(owner.span)), false)));
    }

    @Override
    public Step broughtForward(String carry) {
        Step balance = invoice.history == null ? null : invoice.history.value(carry);
        return balance == null ? Step.ZERO : shared(balance);
    }

    /** An amount from earlier bills belongs to this whole period, so its pieces must not each use all of it. */
    private Step shared(Step earlier) {
        return isWhole || !earlier.accrued() ? earlier : earlier.times(share());
    }

    @Override
    public List<Map.Entry<YearMonth, Step>> earlier(String name, YearMonth first, YearMonth last) {
        List<Map.Entry<YearMonth, Step>> found = new ArrayList<>();
        for (History bill = invoice.history; bill != null && !bill.cycle().isBefore(first); bill = bill.earlier()) {
            Step value = bill.cycle().isAfter(last) ? null : bill.value(name);
            if (value != null) found.add(Map.entry(bill.cycle(), shared(value)));
        }
        return found;
    }

    /** Whether a month's amounts are billed as they stand. */
    boolean isOneMonth() {
        return isWhole() && standardDays() == null;
    }

    private @Nullable Figure standardDays() {
        Version.Proration rule = version.proration();
        return settled || rule == null || !rule.appliesTo(invoice.span) ? null : rule.standardDays();
    }

    @Override
    public Step prorated(Step step) {
        if (step.accrued() || isOneMonth()) return step;
        Figure standard = standardDays();
        return step.times(standard == null ? share() : days().over(Step.of(standard)))
                .asAccrued();
    }

    @Override
    public void decidedBy(Step step) {
        invoice.use(step.inferences());
    }

    @Override
    public void note(String code, String text) {
        invoice.notes.add(new Note(code, text));
    }
}
