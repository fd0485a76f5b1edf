package org.rebill.engine.internal.history;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Step;

/** An account's earlier periods under one schedule, newest first. */
public final class History {
    public static final History NONE = new History(null, null, null, null, true);

    private static final History NEW_SCHEDULE = new History(null, null, null, null, false);

    private final @Nullable PastBill latest;
    private final @Nullable History earlier;
    private final @Nullable Span opening;
    private final AnnualYear.@Nullable Open openYear;
    private final boolean isNewAccount;

    private History(
            @Nullable PastBill latest,
            @Nullable History earlier,
            @Nullable Span opening,
            AnnualYear.@Nullable Open openYear,
            boolean isNewAccount) {
        this.latest = latest;
        this.earlier = earlier;
        this.opening = opening;
        this.openYear = openYear;
        this.isNewAccount = isNewAccount;
    }

    public History then(PastBill bill, AnnualYear.@Nullable Open year) {
        return new History(bill, this, requireNonNullElse(opening, bill.span()), year, false);
    }

    /** What is left when the account moves to another schedule: only that it has had a bill. */
    public History afresh() {
        return isNewAccount ? NONE : NEW_SCHEDULE;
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

    /** Null if it is zero. Refused if the last period left it unknown. */
    public @Nullable Step balance(String name) {
        Recorded balance = latest == null ? null : latest.balance(name);
        return balance == null ? null : balance.mean();
    }

    /** The balances that are, or may be, other than zero. */
    public Set<String> balanceNames() {
        History then = this;
        while (then.latest != null && then.latest.state() == PastBill.State.UNREAD) then = requireNonNull(then.earlier);
        return then.latest == null ? Set.of() : then.latest.balances().keySet();
    }
}
