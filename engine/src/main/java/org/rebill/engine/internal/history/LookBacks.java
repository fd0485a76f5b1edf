package org.rebill.engine.internal.history;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Inference;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.tariff.Season;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Window;

/**
 * Takes a recalled value over the bills in a window of days. A bill that lies across the window's edge by half a month
 * or less goes with most of its days, so that reads which wander by a few days change nothing. A longer one that is cut
 * in two counts toward a highest, and toward a total by its days.
 */
public record LookBacks(
        History history,
        Span period,
        Supplier<BillingMonths> months,
        String label,
        @Nullable Consumer<Note> notes) {
    private static final int HALF_A_MONTH = 15;
    private static final String SHORT = "short-history";

    /**
     * Null for a last season that is not held whole.
     *
     * @param own this bill's value, for a last season that ends inside it; null if that cannot be worked out yet
     */
    public @Nullable Step over(Value.LookBack back, @Nullable Supplier<@Nullable Step> own) {
        Window window = back.window();
        if (window instanceof Window.LastSeason last) return lastSeason(back, last.season(), own);
        LocalDate first;
        if (window instanceof Window.Months rolling)
            first = period.to().plusDays(1).minusMonths(rolling.count());
        else if (window instanceof Window.EarlierMonths earlier)
            first = period.from().minusMonths(earlier.count());
        else first = thisSeasonBegan(((Window.ThisSeason) window).season());
        Taken taken = new Taken(back, new Span(first, period.from().minusDays(1)));
        if (notes != null && taken.days.days() - taken.daysHeld > HALF_A_MONTH) notes.accept(shortOf(back, taken));
        return taken.step();
    }

    /** This bill's own first day, if it is out of season. */
    private LocalDate thisSeasonBegan(Season season) {
        Span days = daysOf(season, season.latestStart(period.cycle()));
        return season.holds(period.cycle()) || counts(period, days.daysIn(period)) ? days.from() : period.from();
    }

    private Span daysOf(Season season, YearMonth start) {
        return months.get().days(start, start.plusMonths(season.length() - 1L));
    }

    private @Nullable Step lastSeason(Value.LookBack back, Season season, @Nullable Supplier<@Nullable Step> own) {
        LocalDate endedBy = (own == null ? period.from() : period.to()).minusDays(1);
        YearMonth end = months.get().latestEnded(season.to().getMonth(), endedBy);
        Taken taken = new Taken(back, daysOf(season, end.minusMonths(season.length() - 1L)));
        int inside = taken.days.daysIn(period);
        if (own != null && counts(period, inside)) taken.add(period, Recorded.of(own.get()));
        else taken.daysWithValue += inside;
        return taken.days.days() - taken.daysWithValue > HALF_A_MONTH ? null : taken.step();
    }

    /** The note for a last season that is absent. */
    public static Note seasonNotHeld(String label) {
        return new Note(SHORT, about(label) + " needs the whole of last season, which this run does not hold.");
    }

    private static String about(String label) {
        return "The look-back on \"" + Spelling.label(label) + "\"";
    }

    private Note shortOf(Value.LookBack back, Taken taken) {
        boolean ratchet = back.window() instanceof Window.EarlierMonths earlier && earlier.isRatchet();
        int wanted = BillingMonths.wholeMonths(taken.days.days());
        return new Note(
                SHORT,
                (ratchet ? "The ratchet looks back " : about(label) + " reaches back ") + wanted
                        + (wanted == 1 ? " month" : " months") + ", and this run holds "
                        + Math.min(wanted - 1, BillingMonths.wholeMonths(taken.daysHeld)) + " of them.");
    }

    private static boolean counts(Span bill, int daysInside) {
        return daysInside > HALF_A_MONTH || 2 * daysInside >= bill.days();
    }

    /** The bills of one window, as they are added up. */
    private final class Taken {
        final Value.LookBack back;
        final Span days;

        int daysHeld;
        int daysWithValue;
        Step result = Step.ZERO;

        Taken(Value.LookBack back, Span days) {
            this.back = back;
            this.days = days;
            List<Span> counted = countedSpans();
            for (PastBill bill : history.since(days.from(), back.name())) {
                int inside = days.daysIn(bill.span());
                if (counts(bill.span(), counted == null ? inside : countedDays(bill.span(), counted)))
                    add(bill.span(), bill.value(back.name()));
                else {
                    daysHeld += inside;
                    daysWithValue += inside;
                }
            }
        }

        void add(Span bill, @Nullable Recorded recorded) {
            if (recorded == null) return;
            int inside = days.daysIn(bill);
            daysHeld += inside;
            boolean total = back.take() == Window.Take.TOTAL;
            Step value = total ? recorded.mean() : recorded.highest();
            if (value == null) return;
            daysWithValue += inside;
            if (notes != null && recorded.restated())
                notes.accept(
                        new Note(
                                "look-back-restated",
                                about(label)
                                        + " reaches bills of a version that has no such quantity, so it is worked out for them by the later version's rule."));
            if (total && bill.days() - inside > HALF_A_MONTH) value = value.times(Step.days(inside, bill.days()));
            // Of many peaks, most are lower and add no doubt.
            if (total) result = result.plus(value);
            else if (value.compare(result) >= 0 || Inference.isWider(value.inferences(), result.inferences()))
                result = result.greatest(value);
        }

        /** A ratchet may count only some billing months; null if all count. */
        private @Nullable List<Span> countedSpans() {
            if (!(back.window() instanceof Window.EarlierMonths earlier)
                    || earlier.only().isEmpty()) return null;
            List<Span> spans = new ArrayList<>();
            YearMonth last = period.cycle().plusMonths(1);
            YearMonth runBegan = null;
            for (YearMonth month = YearMonth.from(days.from()).minusMonths(1);
                    !month.isAfter(last);
                    month = month.plusMonths(1)) {
                if (!earlier.only().contains(month.getMonth())) continue;
                if (runBegan == null) runBegan = month;
                if (month.isBefore(last)
                        && earlier.only().contains(month.getMonth().plus(1))) continue;
                Span inside = months.get().days(runBegan, month).overlap(days);
                if (inside != null) spans.add(inside);
                runBegan = null;
            }
            return spans;
        }

        private int countedDays(Span bill, List<Span> counted) {
            int inside = 0;
            for (int i = 0; i < counted.size(); i++) inside += counted.get(i).daysIn(bill);
            return inside;
        }

        Step step() {
            Value.LookBack named = back;
            Supplier<String> words =
                    () -> Spelling.of(named.take()) + " " + Spelling.words(named.name()) + " of earlier bills";
            return Step.given(words, result.value()).restingOn(result.inferences());
        }
    }
}
