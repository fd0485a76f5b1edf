package org.rebill.engine.internal.history;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.tariff.Condition;

/** An account's earlier periods under one schedule, newest first. */
public final class History {
    public static final History NONE = new History(null, null, null, null, true, Opening.NONE, null);

    private final @Nullable PastBill latest;
    private final @Nullable History earlier;
    private final @Nullable Span opening;
    private final AnnualYear.@Nullable Open openYear;
    private final boolean isNewAccount;
    private final Opening given;
    /** The account's last period under any schedule. */
    private final @Nullable PastBill previous;

    private History(
            @Nullable PastBill latest,
            @Nullable History earlier,
            @Nullable Span opening,
            AnnualYear.@Nullable Open openYear,
            boolean isNewAccount,
            Opening given,
            @Nullable PastBill previous) {
        this.latest = latest;
        this.earlier = earlier;
        this.opening = opening;
        this.openYear = openYear;
        this.isNewAccount = isNewAccount;
        this.given = given;
        this.previous = previous;
    }

    public History then(PastBill bill, AnnualYear.@Nullable Open year) {
        return new History(bill, this, requireNonNullElse(opening, bill.span()), year, false, given, bill);
    }

    public History openedWith(Opening facts) {
        return new History(latest, earlier, opening, openYear, isNewAccount, facts, previous);
    }

    /** What is left when the account moves to another schedule: only how far it has been billed. */
    public History afresh() {
        return isNewAccount ? NONE : new History(null, null, null, null, false, Opening.NONE, previous);
    }

    /** As it stood before a day. */
    public History before(LocalDate day) {
        History then = this;
        while (then.latest != null && !then.latest.span().to().isBefore(day)) then = requireNonNull(then.earlier);
        return then;
    }

    public boolean isNewAccount() {
        return isNewAccount;
    }

    public @Nullable PastBill latest() {
        return latest;
    }

    /** The year of an annual minimum that is not yet settled. */
    public AnnualYear.@Nullable Open openYear() {
        return openYear;
    }

    /** The days of the first bill. */
    @Nullable
    Span opening() {
        return opening;
    }

    /** The bills that end on or after a day, newest first. */
    List<PastBill> since(LocalDate day) {
        if (latest == null) return List.of();
        List<PastBill> bills = new ArrayList<>(12);
        for (History then = this;
                then.latest != null && !then.latest.span().to().isBefore(day);
                then = requireNonNull(then.earlier)) bills.add(then.latest);
        return bills;
    }

    /** The same, with the stand-ins for earlier bills that recorded a value. */
    List<PastBill> since(LocalDate day, String name) {
        List<PastBill> standIns = given.since(day, name);
        return standIns.isEmpty()
                ? since(day)
                : Stream.concat(since(day).stream(), standIns.stream()).toList();
    }

    /** A day in a gap between bills is reached by the bill after it. A day in a refused period stays that period's. */
    public boolean isFirstToReach(Condition.Reaches yearly, Span period, Consumer<Note> notes) {
        LocalDate day = yearly.latestBy(period.to());
        LocalDate billedThrough =
                previous == null ? period.from().minusDays(1) : previous.span().to();
        if (!period.holds(day)) {
            if (previous == null || !day.isAfter(billedThrough)) return false;
            // Its last day may be only a guess.
            if (previous.state() == PastBill.State.UNREAD) throw previous.needed("dates");
            notes.accept(
                    new Note("date-in-gap", "No period covers " + day + ", so this bill is the first to reach it."));
        }
        LocalDate before = yearly.latestBy(day.minusDays(1));
        if (before.isAfter(billedThrough))
            notes.accept(new Note(
                    "annual-skipped",
                    "This bill is the first to reach both " + before + " and " + day
                            + ", and what is due each year is billed only once."));
        return true;
    }

    /** Null if it is zero. Refused if the last period left it unknown. */
    public @Nullable Step balance(String name) {
        if (latest == null) return given.balances().get(name);
        Recorded balance = latest.balance(name);
        return balance == null ? null : balance.mean();
    }

    /** The balances that are, or may be, other than zero. */
    public Set<String> balanceNames() {
        History then = this;
        while (then.latest != null && then.latest.state() == PastBill.State.UNREAD) then = requireNonNull(then.earlier);
        return then.latest == null
                ? given.balances().keySet()
                : then.latest.balances().keySet();
    }
}
