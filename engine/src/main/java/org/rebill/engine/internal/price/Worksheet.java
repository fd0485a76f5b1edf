package org.rebill.engine.internal.price;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Lists;
import org.rebill.engine.internal.base.Place;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.split.Stretch;
import org.rebill.engine.internal.tariff.Facts;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Term;

/** What one stretch has worked out so far, and what the clause in hand has found absent. */
final class Worksheet {
    /** A named value or condition, with what was found absent while it was worked out. */
    record Known(
            Term named,
            @Nullable Object result,
            Absent absent,
            @Nullable Known earlier) {}

    /** Most tariffs name so few that a chain is quicker than a map. */
    private static final int MOST_CHAINED = 8;

    final Stretch stretch;
    final Surroundings bill;
    final Disclosures disclosures;
    final Facts facts;

    /** Where a limit that is broken is reported. */
    Place place = Place.NOWHERE;

    Absent absent = Absent.NOTHING;
    private @Nullable Known chain;
    private int chained;
    private @Nullable IdentityHashMap<Term, Known> others;

    Worksheet(Stretch stretch, Surroundings bill, Disclosures disclosures) {
        this.stretch = stretch;
        this.bill = bill;
        this.disclosures = disclosures;
        facts = stretch.rules().facts();
    }

    /** Null if it has not been worked out. What it found absent is absent for this clause too. */
    @Nullable
    Known recall(Term named) {
        Known found = chain;
        while (found != null && !found.named().equals(named)) found = found.earlier();
        if (found == null && others != null) found = others.get(named);
        if (found != null) absent = absent.and(found.absent());
        return found;
    }

    /** Begins a name's own list of what is absent, and returns the one that was being kept. */
    Absent beginName() {
        Absent outer = absent;
        absent = Absent.NOTHING;
        return outer;
    }

    void endName(Term named, @Nullable Object result, Absent outer) {
        if (chained++ < MOST_CHAINED) chain = new Known(named, result, absent, chain);
        else {
            if (others == null) others = new IdentityHashMap<>();
            others.put(named, new Known(named, result, absent, null));
        }
        absent = outer.and(absent);
    }

    Step counted(Step result) {
        return bill.effort().counted(result, place);
    }

    Step read(Step figure) {
        if (!Lists.isEmpty(figure.inferences())) disclosures.read(figure.inferences());
        return figure;
    }

    @Nullable
    Step input(Input input) {
        Exact number = facts.number(input.name());
        if (number != null) return Step.given(input, number);
        Step derived = derived(input);
        if (derived == null) missing(input);
        return derived;
    }

    /** What the reads give for an input that the user did not. */
    @Nullable
    Step derived(Input input) {
        return input.type() == Input.Type.POWER_FACTOR ? bill.determinants().powerFactor(stretch.rules()) : null;
    }

    void missing(Input input) {
        if (input.required())
            throw Reason.MISSING_INPUT.refusal(
                    "This bill needs " + Labels.quoted(input.label()) + ", which is not given",
                    "Give --set " + input.name() + "=VALUE, or a " + input.name() + " column");
        if (input.ifAbsent().isEmpty()) absent = absent.and(new Absent(List.of(input.name()), List.of()));
        else disclosures.note("input-absent", input.ifAbsent());
    }
}
