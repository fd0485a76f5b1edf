package org.rebill.engine.internal.tariff;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Citation;
import org.rebill.engine.internal.base.Figure;

/**
 * The clauses that are not charges.
 *
 * @param notes eligibility limits and other remarks
 * @param terms what the sheet says that affects no bill; shown with the tariff
 * @param classes whom it is for; empty if that is not known
 */
public record Provisions(
        @Nullable Gross gross,
        List<Remark> notes,
        List<Bar> refusals,
        List<Remark> terms,
        List<InferredTerm> inferredTerms,
        @Nullable RoundedTotal roundedTotal,
        List<CustomerClass> classes) {
    public static final Provisions NONE = new Provisions(null, List.of(), List.of(), List.of());

    public Provisions(@Nullable Gross gross, List<Remark> notes, List<Bar> refusals, List<Remark> terms) {
        this(gross, notes, refusals, terms, List.of(), null, List.of());
    }

    public Provisions with(List<InferredTerm> inferred) {
        return new Provisions(gross, notes, refusals, terms, inferred, roundedTotal, classes);
    }

    /** How the amount due is rounded, once every line is in. */
    public record RoundedTotal(Rounding rounding, String label, Citation citation) {}

    /** The surcharge for late payment. */
    public record Gross(Figure percent, Figure afterDays) {}

    /** {@code marksInferred} is whether a bill that gets it may not be whole, and so counts as inferred. */
    public record Remark(
            String code, Condition when, String text, Citation citation, boolean marksInferred, Needs needs) {
        public Remark(String code, Condition when, String text, Citation citation, boolean marksInferred) {
            this(code, when, text, citation, marksInferred, Needs.of(when));
        }

        public Remark(String code, Condition when, String text, Citation citation) {
            this(code, when, text, citation, false);
        }
    }

    /** A case that the tariff cannot bill. */
    public record Bar(Condition when, String cause, String remedy, Citation citation, Needs needs) {
        public Bar(Condition when, String cause, String remedy, Citation citation) {
            this(when, cause, remedy, citation, Needs.of(when));
        }
    }
}
