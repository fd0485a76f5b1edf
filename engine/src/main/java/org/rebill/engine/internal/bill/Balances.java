package org.rebill.engine.internal.bill;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Inference;
import org.rebill.engine.internal.base.Lists;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.history.Recorded;
import org.rebill.engine.internal.price.Disclosures;
import org.rebill.engine.internal.price.Evaluator;
import org.rebill.engine.internal.price.Figures;
import org.rebill.engine.internal.price.Surroundings;
import org.rebill.engine.internal.price.Verdict;
import org.rebill.engine.internal.split.Cuts;
import org.rebill.engine.internal.split.InForce;
import org.rebill.engine.internal.split.Stretch;
import org.rebill.engine.internal.tariff.Carry;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Clauses;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Needs;
import org.rebill.engine.internal.tariff.Value;

/**
 * Works out the balances that a period hands on. Each stretch has its share of what was brought forward, earns and
 * spends at its own prices, and hands on the rest. The days of a version with no such balance hand theirs on untouched.
 */
final class Balances {
    private final ChargeLines charges;
    private final Surroundings bill;
    private final List<InForce> versions;
    private final boolean lacksFactor;
    private final BillingPeriod period;
    private final Disclosures disclosures = new Disclosures();
    private boolean isUnknown;

    Balances(BillingPeriod period, ChargeLines charges, boolean lacksFactor) {
        this.period = period;
        this.charges = charges;
        this.lacksFactor = lacksFactor;

        bill = charges.surroundings();
        versions = bill.determinants().versions();
    }

    /** Those that may be other than zero, by the names that history holds them under. */
    Map<String, Recorded> handedOn() {
        List<String> names = names();
        // A fleet's history is held at once, and most of it has one balance or none.
        Map<String, Recorded> found = names.size() > 1 ? new LinkedHashMap<>() : Map.of();
        for (int i = 0; i < names.size(); i++) {
            Recorded balance = handedOn(names.get(i));
            if (balance == null) continue;
            remark(names.get(i), balance.mean());
            if (names.size() == 1) return Map.of(names.get(i), balance);
            found.put(names.get(i), balance);
        }
        return found;
    }

    /** What the bill must say of the balances that it has handed on. */
    List<Note> notes() {
        return disclosures.notes();
    }

    private List<String> names() {
        List<String> names = List.of();
        for (int i = 0; i < versions.size(); i++) {
            List<Carry> carries = versions.get(i).clauses().carries();
            for (int j = 0; j < carries.size(); j++)
                names = Lists.union(
                        names, List.of(bill.balances().first(carries.get(j).name())));
        }
        // Only a schedule with several versions can have dropped a balance.
        return period.schedule().versions().size() == 1
                ? names
                : Lists.union(names, List.copyOf(period.history().balanceNames()));
    }

    private void remark(String name, @Nullable Step balance) {
        if (balance == null || balance.signum() == 0) return;
        Clauses last = versions.get(versions.size() - 1).clauses();
        Carry carry = bill.balances().in(last, name);
        if (carry == null && !bill.balances().isTakenOver(last, name)) {
            disclosures.note(
                    "balance-dropped",
                    "An earlier version carried " + Labels.quoted(Spelling.words(name))
                            + " forward, and this one has no such balance, so "
                            + balance.value() + " is held unused. If it is only renamed, give the new balance `was: "
                            + name + "`.");
        } else if (period.isLast()) {
            disclosures.note(
                    "left-over",
                    carry == null
                            ? "Banked kWh: " + balance.value() + ". They offset later use."
                            : carry.label() + ": " + balance.value() + ". " + carry.leftOver());
        }
    }

    /** Null if it is surely zero. */
    @Nullable
    Recorded handedOn(String name) {
        isUnknown = false;
        try {
            Step balance = settled(name);
            if (isUnknown) return Recorded.UNKNOWN;
            return balance.signum() == 0
                            && Inference.aboutData(balance.inferences()).isEmpty()
                    ? null
                    : Recorded.of(balance.summarised(name));
        } catch (RefusalException refusal) {
            return Recorded.UNKNOWN;
        }
    }

    private Step settled(String name) {
        List<Step> shares = new ArrayList<>(1);
        for (InForce rules : versions) {
            Carry carry = bill.balances().in(rules.clauses(), name);
            if (carry != null) {
                for (Stretch stretch : whereSpent(carry, rules))
                    shares.add(requireNonNullElse(share(carry.next(), carry.needs(), carry, stretch), Step.ZERO));
            } else if (!bill.balances().isTakenOver(rules.clauses(), name)) {
                shares.add(Stretch.daysOf(rules).share(bill.broughtForward(name)));
            }
        }
        Step blended = Step.sum(shares);
        InForce last = versions.get(versions.size() - 1);
        Carry carry = bill.balances().in(last.clauses(), name);
        if (carry == null || (versions.size() == 1 && carry.needs().dates().isEmpty()) || !isSpentOnce(carry, last))
            return blended;

        Step whole = requireNonNullElse(value(carry.next(), carry.needs(), carry, Stretch.periodOf(last)), Step.ZERO);
        if (whole.compare(blended) != 0)
            disclosures.note(
                    "balance-last-day",
                    carry.label()
                            + " is worked out at the last day's rates for the whole period, because a charge that is billed once draws on it.");
        return whole;
    }

    /** A charge that is billed once sees the whole balance by the last day's rules, and what it leaves must be told alike. */
    private boolean isSpentOnce(Carry carry, InForce last) {
        List<Charge> all = last.clauses().charges();
        for (int i = 0; i < all.size(); i++) {
            Charge charge = all.get(i);
            if (charge.needs().balances().contains(carry.name())
                    && charges.isOnce(charge)
                    && (charges.hasLine(last, i)
                            || !Collections.disjoint(
                                    charge.needs().dates(), carry.needs().dates()))) return true;
        }
        return false;
    }

    /** The balance is cut wherever a charge that draws on it is, so that both see the same use. */
    private List<Stretch> whereSpent(Carry carry, InForce rules) {
        List<LocalDate> cuts = List.of();
        List<Charge> all = rules.clauses().charges();
        for (int i = 0; i < all.size(); i++) {
            Needs needs = all.get(i).needs();
            if (Lists.isEmpty(needs.dates()) || !needs.balances().contains(carry.name())) continue;
            for (Stretch stretch : charges.stretches(rules, i))
                cuts = Lists.union(cuts, List.of(stretch.days().from()));
        }
        return cuts.isEmpty()
                ? List.of(Stretch.daysOf(rules))
                : Stretch.daysOf(rules).cutAt(new TreeSet<>(cuts));
    }

    /**
     * A stretch's share of a value. A sum is taken term by term, so that a change in the price at which the balance is
     * earned does not also cut the term for what was spent, which its charge billed uncut.
     */
    private @Nullable Step share(Value value, Needs needs, Carry carry, Stretch stretch) {
        bill.effort().spend(needs.depth(), carry.place());
        if (Lists.isEmpty(needs.dates())) {
            Step whole = value(value, needs, carry, stretch);
            return whole == null ? null : stretch.share(whole);
        }
        List<Stretch> pieces = Cuts.at(needs.dates(), stretch);
        List<Step> shares = new ArrayList<>(pieces.size());
        if (pieces.size() > 1) {
            Value inner = chosen(value, stretch);
            if (inner != null) return share(inner, Needs.of(inner), carry, stretch);
            if (value instanceof Value.Operation sum && addsUp(sum)) {
                for (Value term : sum.parts()) {
                    Step share = share(term, Needs.of(term), carry, stretch);
                    if (share == null && sum.operator() == Value.Operator.DIFFERENCE) return null;
                    if (share != null) shares.add(share);
                }
                if (sum.operator() == Value.Operator.DIFFERENCE)
                    return shares.get(0).minus(shares.get(1));
                return shares.isEmpty() ? null : Step.sum(shares);
            }
            pieces = Cuts.whereFiguresChange(
                    needs.dates(), stretch, trial -> Figures.of(value, new Evaluator(trial, bill, new Disclosures())));
        }
        for (Stretch piece : pieces) {
            Step step = value(value, needs, carry, piece);
            if (step != null) shares.add(piece.share(step));
        }
        return shares.isEmpty() ? null : Step.sum(shares);
    }

    private static boolean addsUp(Value.Operation operation) {
        return operation.operator() == Value.Operator.SUM || operation.operator() == Value.Operator.DIFFERENCE;
    }

    /** What a name stands for, or the branch that is taken on all these days; null for any other value. */
    private @Nullable Value chosen(Value value, Stretch stretch) {
        if (value instanceof Value.Named named) return named.definition();
        if (!(value instanceof Value.If choice)
                || Cuts.at(Needs.of(choice.condition()).dates(), stretch).size() > 1) return null;
        Verdict verdict = new Evaluator(stretch, bill, new Disclosures()).verdict(choice.condition());
        if (!verdict.inferences().isEmpty()) return null;
        return verdict.holds() ? choice.then() : choice.otherwise();
    }

    private @Nullable Step value(Value value, Needs needs, Carry carry, Stretch stretch) {
        Worked worked = Worked.of(value, needs, carry.place(), stretch, bill, lacksFactor);
        isUnknown |= worked.isUnknown();
        if (worked.step() == null
                && !worked.absent().isEmpty()
                && !needs.balances().isEmpty()
                && bill.broughtForward(carry.name()).signum() != 0)
            disclosures.note(
                    "balance-dropped",
                    carry.label() + " is not carried forward, because "
                            + Labels.inputs(versions.get(versions.size() - 1).version(), worked.absent())
                            + " is not given.");
        return worked.step();
    }
}
