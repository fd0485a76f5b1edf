package org.rebill.engine.internal.price;

import static java.util.Objects.requireNonNull;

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
import org.rebill.engine.internal.tariff.Term;

/** What one stretch has worked out so far, and what the clause in hand has found absent. */
final class Worksheet {
    /** A named value or condition, with what was found absent while it was worked out. */
    private record Known(@Nullable Object result, Absent absent) {}

    final Stretch stretch;
    final Surroundings bill;
    final Disclosures disclosures;
    final Facts facts;

    /** Where a limit that is broken is reported. */
    Place place = Place.NOWHERE;

    Absent absent = Absent.NOTHING;
    private @Nullable IdentityHashMap<Term, Known> known;

    Worksheet(Stretch stretch, Surroundings bill, Disclosures disclosures) {
        this.stretch = stretch;
        this.bill = bill;
        this.disclosures = disclosures;
        facts = stretch.rules().facts();
    }

    boolean knows(Term named) {
        return known != null && known.containsKey(named);
    }

    /** What it found absent is absent for this clause too. */
    @Nullable
    Object recall(Term named) {
        Known found = requireNonNull(requireNonNull(known).get(named));
        absent = absent.and(found.absent());
        return found.result();
    }

    /** Begins a name's own list of what is absent, and returns the one that was being kept. */
    Absent beginName() {
        Absent outer = absent;
        absent = Absent.NOTHING;
        return outer;
    }

    void endName(Term named, @Nullable Object result, Absent outer) {
        if (known == null) known = new IdentityHashMap<>(4);
        known.put(named, new Known(result, absent));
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
        if (number != null) return Step.given(input.name(), number);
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
                    "This bill needs " + input.name() + " (" + input.label() + "), which is not given",
                    "Give --set " + input.name() + "=VALUE, or a " + input.name() + " column");
        if (input.ifAbsent().isEmpty()) absent = absent.and(new Absent(List.of(input.name()), List.of()));
        else disclosures.note("input-absent", input.ifAbsent());
    }
}
