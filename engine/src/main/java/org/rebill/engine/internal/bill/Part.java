package org.rebill.engine.internal.bill;

import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.measure.Calendar;
import org.rebill.engine.internal.measure.Measurement;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Facts;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Scope;
import org.rebill.engine.internal.tariff.TimeOfUse;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Version;

/** The days of a period that one version bills. Quantities and charges are worked out on first use. */
final class Part implements Scope {
    private final Invoice invoice;
    private final Version version;
    private final Span span;
    private final Facts facts;
    private final Map<String, Optional<Step>> quantities = new HashMap<>();
    private final Map<String, Optional<Line>> lines = new HashMap<>();
    private final Set<String> inProgress = new HashSet<>();
    private @Nullable Part whole;

    @Nullable
    Measurement measurement;

    Part(Invoice invoice, Version version, Span span, Facts facts) {
        this.invoice = invoice;
        this.version = version;
        this.span = span;
        this.facts = facts;
    }

    Version version() {
        return version;
    }

    private boolean isWhole() {
        return span.equals(invoice.span);
    }

    /** The whole period, under this part's version. */
    Part whole() {
        if (whole == null) whole = isWhole() ? this : new Part(invoice, version, invoice.span, facts);
        return whole;
    }

    Calendar calendar(@Nullable TimeOfUse hours) {
        ZoneId zone = version.utility().zone();
        return Calendar.of(
                span, zone, hours, hours == null ? zone : hours.clock().under(facts));
    }

    Step share() {
        return Step.given("days", Exact.of(span.days()), false)
                .over(Step.given("", Exact.of(invoice.span.days()), false));
    }

    @Nullable
    Line line(Charge charge) {
        Optional<Line> line = lines.get(charge.id());
        if (line == null) {
            if (!inProgress.add(charge.id()))
                throw Reason.BAD_TARIFF.refusal(
                        "The charge " + charge.id() + " depends on itself",
                        "Take it out of the lines that it is worked from");
            try {
                boolean once = charge.once() || charge.rule() instanceof Charge.AnnualMinimum;
                boolean billedHere = !once || span.to().equals(invoice.span.to());
                line = Optional.ofNullable(
                        billedHere ? new ChargePricer(invoice, once ? whole() : this, charge).line() : null);
            } finally {
                inProgress.remove(charge.id());
            }
            lines.put(charge.id(), line);
        }
        return line.orElse(null);
    }

    /** The billing demand, if pricing had need of it. */
    @Nullable
    Exact billingKw() {
        Optional<Step> kw = version.demand() == null
                ? null
                : quantities.get(version.demand().billingKw().name());
        return kw == null ? null : kw.map(Step::value).orElse(null);
    }

    boolean roundsLines() {
        return roundingPoint() != Version.RoundingPoint.TOTAL_ONLY;
    }

    Version.RoundingPoint roundingPoint() {
        return requireNonNullElse(invoice.variation.point(), version.rounding().under(facts));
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
        return invoice.span.cycle();
    }

    @Override
    public boolean isFirstBill() {
        return invoice.history == null;
    }

    @Override
    public boolean isGiven(String name) {
        return facts.has(name) || (invoice.determinants.hasReads() && Facts.isMeasured(name));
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
    public Step measured(String name) {
        boolean demand = name.equals(InputNames.KW);
        Step step = demand ? invoice.determinants.kw(whole()) : invoice.determinants.kwh(name, this);
        Exact scale = demand ? invoice.variation.kwScale() : invoice.variation.kwhScale();
        return scale.equals(Exact.ONE) ? step : step.times(Step.given("multiplier", scale, false));
    }

    @Override
    public @Nullable Step named(Value.Named quantity) {
        Optional<Step> step = quantities.get(quantity.name());
        if (step == null) {
            step = Optional.ofNullable(quantity.definition().in(this)).map(found -> found.named(quantity.label()));
            quantities.put(quantity.name(), step);
        }
        return step.orElse(null);
    }

    @Override
    public Step lines(List<String> chargeIds) {
        List<Step> amounts = new ArrayList<>();
        for (Part part : isWhole() ? invoice.parts : List.of(this)) {
            for (Charge charge : part.version.charges()) {
                Line line = chargeIds.contains(charge.id()) ? part.line(charge) : null;
                if (line == null) continue;
                Exact amount = part.roundsLines() ? line.rounded() : line.step().value();
                amounts.add(new Step(
                        amount,
                        Step.Kind.GIVEN,
                        line.id(),
                        List.of(),
                        true,
                        line.step().inferences()));
            }
        }
        return Step.sum(amounts);
    }

    @Override
    public Step broughtForward(String carry) {
        Step balance = invoice.history == null ? null : invoice.history.value(carry);
        return balance == null ? Step.ZERO : balance;
    }

    @Override
    public List<Map.Entry<YearMonth, Step>> earlier(String name, YearMonth first, YearMonth last) {
        List<Map.Entry<YearMonth, Step>> found = new ArrayList<>();
        for (History bill = invoice.history; bill != null && !bill.cycle().isBefore(first); bill = bill.earlier()) {
            Step value = bill.cycle().isAfter(last) ? null : bill.value(name);
            if (value != null) found.add(Map.entry(bill.cycle(), value));
        }
        return found;
    }

    @Override
    public Step prorated(Step step) {
        return step.accrued() || isWhole() ? step : step.times(share()).asAccrued();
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
