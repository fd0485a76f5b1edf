package org.rebill.engine.internal.laws.model;

/** A charge. The cap and the rounding may be null. */
public record Clause(String id, Form form, When when, boolean once, Formula cap, Round round, boolean credit) {
    public static Clause of(String id, Form form) {
        return new Clause(id, form, When.ALWAYS, false, null, null, false);
    }

    public Clause only(When condition) {
        return new Clause(id, form, condition, once, cap, round, credit);
    }

    public Clause billedOnce() {
        return new Clause(id, form, when, true, cap, round, credit);
    }

    public Clause capped(Formula most) {
        return new Clause(id, form, when, once, most, round, credit);
    }

    public Clause rounded(Round how) {
        return new Clause(id, form, when, once, cap, how, credit);
    }

    public Clause credited() {
        return new Clause(id, form, when, once, cap, round, true);
    }

    @Override
    public String toString() {
        return id + ": " + form + (when.equals(When.ALWAYS) ? "" : " when " + when) + (once ? " once" : "")
                + (cap == null ? "" : " cap " + cap) + (round == null ? "" : " " + round) + (credit ? " credit" : "");
    }
}
