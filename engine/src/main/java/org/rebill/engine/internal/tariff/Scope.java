package org.rebill.engine.internal.tariff;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;

/** What a tariff's values and conditions can ask of the bill being priced. */
public interface Scope {
    Facts facts();

    /** The days being billed, which are fewer than the period's where a version, a season or a price changes. */
    Span span();

    /** The same bill over all its days, with no proration, and with dated clauses as they stand on the last. */
    Scope wholePeriod();

    YearMonth cycle();

    /** Null if the account has no earlier period. */
    @Nullable
    YearMonth previousCycle();

    /** Whether a test of the date holds. If that changes within the days being billed, they are billed in two pieces. */
    boolean holdsToday(Predicate<LocalDate> test);

    /** Whether the user or the reads give a quantity. */
    boolean isGiven(Measure measure);

    /** What the reads give for an input that the user did not. */
    @Nullable
    Step derived(Input input);

    /** Refuses, or leaves a note, if the input asks for that when it is missing. */
    void missing(Input input);

    Step measured(Measure measure);

    @Nullable
    Step named(Value.Named quantity);

    /** The sum of these charges' lines. */
    Step lines(Set<String> chargeIds);

    Step broughtForward(String carry);

    /** What each earlier bill of these cycles recorded under a name, by cycle. */
    List<Map.Entry<YearMonth, Step>> earlier(String name, YearMonth first, YearMonth last);

    /** A whole period's amount cut to the days being billed. An accrued one is returned as it is. */
    Step prorated(Step step);

    /** Records that a clause was switched on by this value. */
    void decidedBy(Step step);

    void note(String code, String text);

    /** The step on the same footing as another that it is to be added to or compared with. */
    default Step alignedWith(Step step, Step other) {
        return other.accrued() ? prorated(step) : step;
    }
}
