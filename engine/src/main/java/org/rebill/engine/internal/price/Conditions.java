package org.rebill.engine.internal.price;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Inference;
import org.rebill.engine.internal.base.Lists;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.tariff.AccountInputs;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Facts;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Value;

/** Judges conditions for one stretch. */
record Conditions(Worksheet sheet, Values values) {
    /** Works out the two sides of a comparison. */
    interface Values {
        @Nullable
        Step value(Value value);
    }

    @SuppressWarnings("ReferenceEquality")
    Verdict verdict(Condition condition) {
        if (condition == Condition.ALWAYS) return Verdict.of(true);
        if (condition instanceof Condition.All all) return firstThat(false, all.parts());
        if (condition instanceof Condition.Any any) return firstThat(true, any.parts());
        if (condition instanceof Condition.Comparison comparison) return compared(comparison);
        if (condition instanceof Condition.Named named) return named(named);
        if (condition instanceof Condition.Inferred guess) {
            sheet.disclosures.read(List.of(guess.inference()));
            return Verdict.of(verdict(guess.condition()).holds(), List.of(guess.inference()));
        }
        if (!(condition instanceof Condition.Not not)) return Verdict.of(isSo(condition));
        Verdict opposite = verdict(not.condition());
        return Verdict.of(!opposite.holds(), opposite.inferences());
    }

    /** The first part that gives the decisive answer decides alone. If none does, they all bear on the result. */
    private Verdict firstThat(boolean decisive, List<Condition> parts) {
        List<Inference> inferences = List.of();
        for (int i = 0; i < parts.size(); i++) {
            Verdict verdict = verdict(parts.get(i));
            if (verdict.holds() == decisive) return verdict;
            inferences = Lists.union(inferences, verdict.inferences());
        }
        return Verdict.of(!decisive, inferences);
    }

    private Verdict compared(Condition.Comparison comparison) {
        Step left = values.value(comparison.quantity());
        Step right = left == null ? null : values.value(comparison.limit());
        if (left == null || right == null) return Verdict.of(false);
        return Verdict.of(
                comparison.order().allows(left.compare(right)), Lists.union(left.inferences(), right.inferences()));
    }

    private Verdict named(Condition.Named named) {
        Worksheet.Known known = sheet.recall(named);
        if (known != null) return (Verdict) requireNonNull(known.result());
        Absent outer = sheet.beginName();
        Verdict verdict = verdict(named.definition());
        sheet.endName(named, verdict, outer);
        return verdict;
    }

    private boolean isSo(Condition condition) {
        Facts facts = sheet.facts;
        if (condition instanceof Condition.Yes yes) {
            if (!facts.has(yes.input().name())) sheet.missing(yes.input());
            return "yes".equals(facts.choice(yes.input().name()));
        }
        if (condition instanceof Condition.Is is) {
            String option = facts.choice(is.name());
            Input input =
                    option == null ? sheet.stretch.rules().version().inputs().get(is.name()) : null;
            if (input != null) sheet.missing(input);
            return is.option().equals(option);
        }
        if (condition instanceof Condition.InCycles cycles)
            return cycles.season().holds(sheet.bill.period().cycle());
        if (condition instanceof Condition.MeasureGiven given)
            return sheet.bill.determinants().isGiven(given.measure(), sheet.stretch.rules());
        if (condition instanceof Condition.InputGiven given)
            return facts.has(given.input().name()) || sheet.derived(given.input()) != null;
        if (condition instanceof Condition.BilledFrom billed)
            return sheet.stretch.rules().isBilledFrom(billed.day());
        if (condition instanceof Condition.FirstBill)
            return sheet.bill.history().isNewAccount();
        if (condition instanceof Condition.FinalBill)
            return facts.has(AccountInputs.FINAL_BILL)
                    && Facts.isYes(AccountInputs.FINAL_BILL, facts.text(AccountInputs.FINAL_BILL));
        if (condition instanceof Condition.Reaches yearly)
            return sheet.bill.history().isFirstToReach(yearly, sheet.bill.period(), sheet.disclosures);
        if (condition instanceof Condition.DateWithin within) {
            LocalDate date = date(within.input());
            return date != null && within.dates().holds(date);
        }
        if (condition instanceof Condition.Since since && date(since.input()) == null) return false;
        return sheet.stretch.holds((Condition.OnDays) condition);
    }

    private @Nullable LocalDate date(Input input) {
        LocalDate date = sheet.facts.date(input.name());
        if (date == null) sheet.missing(input);
        return date;
    }
}
