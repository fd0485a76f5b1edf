package org.rebill.engine.internal.bill;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Evidence;
import org.rebill.engine.Note;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Inference;
import org.rebill.engine.internal.base.Lists;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.history.AnnualYear;
import org.rebill.engine.internal.history.History;
import org.rebill.engine.internal.history.PastBill;
import org.rebill.engine.internal.history.Recorded;
import org.rebill.engine.internal.price.Disclosures;
import org.rebill.engine.internal.price.FeePricer;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.price.Surroundings;
import org.rebill.engine.internal.split.Determinants;
import org.rebill.engine.internal.split.InForce;
import org.rebill.engine.internal.split.Versions;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Provisions;
import org.rebill.engine.internal.tariff.Utility;

/** One period being billed. */
public final class Invoice {
    /** A bill, and the account's history with it. */
    public record Issued(PricedBill bill, History history) {}

    private final BillingPeriod period;
    private final BillingOptions options;
    private final Disclosures disclosures = new Disclosures();
    private final List<InForce> versions;
    private final InForce last;
    private final ChargeLines charges;
    private final Surroundings bill;
    private final @Nullable Fault missingFactor;

    /** Refuses a period that no version bills, or whose inputs are malformed. */
    public Invoice(BillingPeriod period, BillingOptions options) {
        this.period = period;
        this.options = options;
        VersionInputs inputs = new VersionInputs(period, options.factors());
        versions = Versions.of(period.schedule(), period.span(), options.asOf(), period.inputs(), inputs, disclosures);
        missingFactor = inputs.missingFactor();
        last = versions.get(versions.size() - 1);
        Determinants determinants =
                new Determinants(versions, period.reads(), options.gaps(), options.prices(), disclosures);
        charges = new ChargeLines(period, options.asOf(), determinants, disclosures);
        bill = charges.surroundings();
    }

    /** Adds a note from outside the tariff, such as one on the file. */
    public void note(Note note) {
        disclosures.accept(note);
    }

    /** The bill alone, with nothing handed on. */
    public PricedBill price() {
        if (missingFactor != null) throw missingFactor.refusal();
        Remarks.requireBillable(bill, disclosures);
        List<Line> lines = charges.all();
        Exact charged = total(lines);
        Exact total = charged;
        if (last.facts().has(InputNames.FEES)) {
            lines.addAll(
                    FeePricer.lines(last.version(), period.span(), last.facts().text(InputNames.FEES)));
            total = total(lines);
        }
        Exact fees = total.minus(charged);
        Line rounding = roundingOf(total);
        if (rounding != null) {
            lines.add(rounding);
            total = total.plus(rounding.rounded());
        }
        bill.determinants().requireConserved();
        for (int i = 0; i < lines.size(); i++)
            disclosures.restOn(lines.get(i).step().inferences());
        Remarks.inferredTerms(versions, disclosures);
        Remarks.doubts(bill, disclosures);
        List<Inference> used = disclosures.restingOn();
        if (!used.isEmpty()) markOrRefuse(used);
        PricedBill.Late late = late(charged, fees);
        List<Provisions.Remark> unjudged = Remarks.add(period, bill, disclosures);
        return new PricedBill(
                period.schedule(),
                versions.size() == 1
                        ? List.of(last.version())
                        : versions.stream().map(InForce::version).toList(),
                period.span(),
                inputs(),
                kwh(),
                charges.billingKw(),
                Collections.unmodifiableList(lines),
                currency().decimal(total),
                late,
                used,
                disclosures.notes(),
                unjudged);
    }

    /** If no period follows, what is still open gets a note. */
    public Issued issue() {
        PricedBill priced = price();
        Balances balances = new Balances(period, charges, false);
        PastBill past = past(PastBill.State.BILLED, balances, charges.annual().share());
        List<Note> notes = balances.notes();
        // Only now is it known, since a balance or a look-back may be all that the split bears on.
        if (last.facts().has(InputNames.KWH_BEFORE_CHANGE)
                && !bill.determinants().usedGivenSplit())
            notes = Lists.union(List.of(Remarks.unused(Spelling.words(InputNames.KWH_BEFORE_CHANGE))), notes);
        if (period.isLast()) notes = Lists.union(charges.annual().runningShortfall(), notes);
        return new Issued(
                priced.withNotes(notes),
                period.history().then(past, charges.annual().open()));
    }

    /** A refused period still hands on whatever its own row settles. */
    public History afterRefusal() {
        PastBill past = past(PastBill.State.REFUSED, new Balances(period, charges, missingFactor != null), null);
        return period.history().then(past, period.history().openYear());
    }

    private PastBill past(PastBill.State state, Balances balances, AnnualYear.@Nullable Share annual) {
        Map<String, Recorded> values = new Recording(period, charges, missingFactor != null).values();
        return new PastBill(period.span(), period.span(), state, values, balances.handedOn(), annual);
    }

    private static Exact total(List<Line> lines) {
        Exact total = Exact.ZERO;
        for (int i = 0; i < lines.size(); i++) total = total.plus(lines.get(i).rounded());
        return total;
    }

    /** Where versions take different months of a factor, the last version's is shown. */
    private Map<String, String> inputs() {
        if (versions.size() == 1) return last.facts().texts();
        Map<String, String> all = new LinkedHashMap<>();
        versions.forEach(rules -> all.putAll(rules.facts().texts()));
        return all;
    }

    private void markOrRefuse(List<Inference> used) {
        Inference first = used.get(0);
        String others = Inference.andOthers(used);
        if (!options.allowInferred()) {
            Utility utility = versions.stream()
                    .map(rules -> rules.version().utility())
                    .reduce(last.version().utility(), Utility::withSourcesOf);
            String place = Labels.place(first.citation(), utility);
            throw Reason.INFERRED.refusal(
                    "The total rests on what is inferred: " + first.what() + " ("
                            + (place.isEmpty() ? "" : place + ": ")
                            + first.citation().why() + ")" + others,
                    "To bill it all the same, marked as inferred, add --allow-inferred");
        }
        disclosures.note("inferred", "The total rests on what is inferred: " + first.what() + others + ".");
    }

    /** Nothing is added for paying late where nothing is owed. */
    private PricedBill.@Nullable Late late(Exact charged, Exact fees) {
        Provisions.Gross terms = last.version().provisions().gross();
        if (terms == null) return null;
        boolean inferred = terms.percent().citation().evidence() == Evidence.INFERRED;
        if (inferred)
            disclosures.note("gross-inferred", "The gross amount is inferred: the sheet has lost its payment terms.");
        Exact gross = charged.signum() <= 0
                ? charged
                : currency().round(charged.times(Exact.ONE.plus(terms.percent().value())));
        Exact due = gross.plus(fees);
        Line rounding = roundingOf(due);
        return new PricedBill.Late(
                currency().decimal(rounding == null ? due : due.plus(rounding.rounded())), terms, inferred);
    }

    /** The line that takes an amount due to its rounded figure, by the last version's rule; null if there is no need. */
    private @Nullable Line roundingOf(Exact due) {
        Provisions.RoundedTotal rule = last.version().provisions().roundedTotal();
        if (rule == null) return null;
        Step sum = Step.given("all lines", due);
        Step rest = rule.rounding().of(sum).minus(sum);
        return rest.signum() == 0
                ? null
                : Line.of("rounded-total", rule.label(), last.version(), period.span(), rest, rule.citation());
    }

    private Currency currency() {
        return last.version().utility().currency();
    }

    private @Nullable Exact kwh() {
        try {
            return bill.determinants().whole(Measure.KWH, last).value();
        } catch (RefusalException notNeeded) {
            // Unmetered service, or pricing would have refused already.
            return null;
        }
    }
}
