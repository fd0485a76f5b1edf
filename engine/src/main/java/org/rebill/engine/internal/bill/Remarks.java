package org.rebill.engine.internal.bill;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.rebill.engine.Citation;
import org.rebill.engine.Evidence;
import org.rebill.engine.Note;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Inference;
import org.rebill.engine.internal.base.Lists;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.price.Disclosures;
import org.rebill.engine.internal.price.Evaluator;
import org.rebill.engine.internal.price.Surroundings;
import org.rebill.engine.internal.split.Cuts;
import org.rebill.engine.internal.split.Determinants;
import org.rebill.engine.internal.split.InForce;
import org.rebill.engine.internal.split.Stretch;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.InferredTerm;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Needs;
import org.rebill.engine.internal.tariff.Proration;
import org.rebill.engine.internal.tariff.Provisions;

/** The clauses and checks that add no line: refusals, and the notes on a period as a whole. */
final class Remarks {
    private static final int SHORTEST_USUAL_DAYS = 25;
    private static final int LONGEST_USUAL_DAYS = 35;

    private Remarks() {}

    static <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (RefusalException unknown) {
            return Optional.empty();
        }
    }

    static void requireBillable(Surroundings bill, Disclosures disclosures) {
        List<InForce> versions = bill.determinants().versions();
        for (int i = 0; i < versions.size(); i++) {
            List<Provisions.Bar> bars = versions.get(i).version().provisions().refusals();
            for (int j = 0; j < bars.size(); j++) {
                Provisions.Bar bar = bars.get(j);
                if (holdsOnAnyDay(bar.when(), bar.needs(), versions.get(i), bill, disclosures))
                    throw Reason.TARIFF_RULE.refusal(bar.cause(), bar.remedy());
            }
        }
    }

    /** Judged on the whole period's use. */
    private static boolean holdsOnAnyDay(
            Condition when, Needs needs, InForce rules, Surroundings bill, Disclosures disclosures) {
        List<Stretch> stretches = Cuts.at(needs.dates(), Stretch.daysOf(rules));
        for (int i = 0; i < stretches.size(); i++) {
            if (new Evaluator(stretches.get(i).widened(), bill, disclosures.aside())
                    .verdict(when)
                    .holds()) return true;
        }
        return false;
    }

    /** Returns the remarks that could not be judged. */
    static List<Provisions.Remark> add(BillingPeriod period, Surroundings bill, Disclosures disclosures) {
        List<InForce> versions = bill.determinants().versions();
        List<Provisions.Remark> unjudged = List.of();
        sparing(disclosures);
        length(versions, period.span(), disclosures);
        for (String name : period.inputs().texts().keySet()) {
            if (!period.schedule().inputNames().contains(name) && !name.equals(InputNames.BILL_DATE))
                disclosures.accept(unused(Spelling.words(name)));
        }
        for (int i = 0; i < versions.size(); i++) {
            InForce rules = versions.get(i);
            exports(period, rules, bill.determinants(), disclosures);
            pricesOfLastDay(rules, disclosures);
            closed(period, rules, disclosures);
            List<Provisions.Remark> remarks = rules.version().provisions().notes();
            for (int j = 0; j < remarks.size(); j++) {
                if (!remark(remarks.get(j), rules, bill, disclosures))
                    unjudged = Lists.union(unjudged, List.of(remarks.get(j)));
            }
        }
        return unjudged;
    }

    static Note unused(String input) {
        return new Note("input-unused", Labels.quoted(input) + " is given, but does not apply to this bill.");
    }

    /** An inferred date marks a bill that it falls inside. Otherwise it, like an inferred hour or count, earns a note. */
    static void inferredTerms(List<InForce> versions, Disclosures disclosures) {
        for (int i = 0; i < versions.size(); i++) {
            Span period = versions.get(i).period();
            List<InferredTerm> terms = versions.get(i).version().provisions().inferredTerms();
            for (int j = 0; j < terms.size(); j++) {
                InferredTerm term = terms.get(j);
                if (period.from()
                        .plusDays(1)
                        .datesUntil(period.to().plusDays(1))
                        .anyMatch(term.firstDay())) disclosures.restOn(List.of(term.inference()));
                else if (!term.isEffectiveDate()) disclosures.read(List.of(term.inference()));
            }
        }
    }

    /** What puts the whole total in doubt, though no amount uses it. */
    static void doubts(Surroundings bill, Disclosures disclosures) {
        List<InForce> versions = bill.determinants().versions();
        for (int i = 0; i < versions.size(); i++) {
            InForce rules = versions.get(i);
            if (rules.isPastItsEnd())
                disclosures.restOn(doubt(
                        "that these rates still held",
                        Figure.UNCITED,
                        "they ended on " + rules.version().tenure().until()
                                + ", and those that followed are not held"));
            List<Provisions.Remark> remarks = rules.version().provisions().notes();
            for (int j = 0; j < remarks.size(); j++) {
                Provisions.Remark remark = remarks.get(j);
                if (remark.marksInferred()
                        && attempt(() -> holdsOnAnyDay(remark.when(), remark.needs(), rules, bill, disclosures))
                                .orElse(true))
                    disclosures.restOn(doubt(
                            "that the bill is whole",
                            remark.citation(),
                            remark.text().replaceFirst("\\.$", "")));
            }
        }
    }

    private static List<Inference> doubt(String what, Citation at, String why) {
        return List.of(new Inference(
                what,
                new Citation(at.source(), at.sheet(), at.section(), at.line(), Evidence.INFERRED, "", why),
                Inference.Kind.FIGURE));
    }

    /** False if it cannot be judged. */
    private static boolean remark(Provisions.Remark remark, InForce rules, Surroundings bill, Disclosures disclosures) {
        try {
            if (holdsOnAnyDay(remark.when(), remark.needs(), rules, bill, disclosures))
                disclosures.note(remark.code(), remark.text());
            return true;
        } catch (RefusalException cannotBeJudged) {
            // A remark never refuses a bill, so it is left out.
            return false;
        }
    }

    private static void sparing(Disclosures disclosures) {
        List<Inference> sparing = disclosures.sparing();
        if (sparing.isEmpty()) return;
        disclosures.note(
                "inferred-threshold",
                "This is inferred, and though no amount uses it, another value could change the total: "
                        + sparing.get(0).what() + Inference.andOthers(sparing)
                        + ".");
    }

    private static void length(List<InForce> versions, Span span, Disclosures disclosures) {
        int days = span.days();
        for (int i = 0; i < versions.size(); i++) {
            Proration proration = versions.get(i).proration();
            Figure months = proration == null ? null : proration.wholeMonthsIn(span);
            if (months != null)
                disclosures.note(
                        "whole-months",
                        "The period has " + Spelling.count(days, "day") + ", and is billed as " + months.text()
                                + (months.value().equals(Exact.ONE) ? " month." : " months."));
            else if (proration != null)
                disclosures.note(
                        "prorated",
                        "The period has " + Spelling.count(days, "day") + ", and is prorated on a month of "
                                + proration.standardDays().text() + ".");
            else if (days < SHORTEST_USUAL_DAYS || days > LONGEST_USUAL_DAYS)
                disclosures.note(
                        "period-length",
                        "The period has " + Spelling.count(days, "day")
                                + ", and what the tariff sets by the month is not prorated.");
        }
    }

    private static void exports(
            BillingPeriod period, InForce rules, Determinants determinants, Disclosures disclosures) {
        if (!determinants.isGiven(Measure.EXPORTED, rules)
                || rules.version().measures().containsKey(InputNames.KWH_EXPORTED)) return;
        boolean stated = rules.facts().has(InputNames.KWH_EXPORTED);
        // A stated figure that no version knows has its own note already.
        if (stated && !period.schedule().inputNames().contains(InputNames.KWH_EXPORTED)) return;
        if (attempt(() -> determinants.whole(Measure.EXPORTED, rules).signum() > 0)
                .orElse(false))
            disclosures.note(
                    "exports-ignored",
                    stated || determinants.versions().size() > 1
                            ? "Energy was exported, for which " + Labels.version(rules.version()) + " has no clause."
                            : "The reads show exported energy, for which this tariff has no clause.");
    }

    private static void closed(BillingPeriod period, InForce rules, Disclosures disclosures) {
        LocalDate closed = rules.version().tenure().closed();
        if (closed != null && !period.span().to().isBefore(closed))
            disclosures.note("closed", "This schedule has been closed to new customers since " + closed + ".");
    }

    private static void pricesOfLastDay(InForce rules, Disclosures disclosures) {
        if (!rules.takesPricesOfLastDay()) return;
        if (rules.clauses().charges().stream()
                .flatMap(charge -> charge.needs().dates().stream())
                .anyMatch(test -> test instanceof Condition.Between && Cuts.changesWithin(test, rules.days())))
            disclosures.note(
                    "rate-change", "A dated price changed in this period; that of the last day bills all of it.");
    }
}
