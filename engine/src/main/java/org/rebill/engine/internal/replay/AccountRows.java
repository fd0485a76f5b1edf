package org.rebill.engine.internal.replay;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rebill.engine.internal.base.Span;

/** Which requests are each account's, in eight bytes a row. Rows and accounts are known by their numbers. */
final class AccountRows {
    /** What follows an account's last row. */
    static final int NONE = Integer.MAX_VALUE;

    private final List<Request> requests;
    private final int[] accounts;
    private final int[] following;
    private final BitSet linked = new BitSet();
    private final int count;

    private static final class Account {
        final int number;
        int lastRow;
        boolean oldestFirst = true;
        boolean newestFirst = true;

        Account(int number) {
            this.number = number;
        }
    }

    AccountRows(List<Request> requests) {
        this.requests = requests;
        accounts = new int[requests.size()];
        following = new int[requests.size()];
        Map<String, Account> byName = new HashMap<>();
        for (int row = 0; row < accounts.length; row++) add(row, byName);
        count = byName.size();
    }

    private void add(int row, Map<String, Account> byName) {
        Request request = requests.get(row);
        Account account = byName.get(request.account());
        boolean isFirst = account == null;
        if (account == null) {
            account = new Account(byName.size());
            byName.put(request.account(), account);
        }
        if (linked.get(account.number) || !needsNoOther(request)) {
            linked.set(account.number);
        } else if (!isFirst) {
            Request above = requests.get(account.lastRow);
            account.oldestFirst = account.oldestFirst && follows(request, above);
            account.newestFirst = account.newestFirst && follows(above, request);
            if (!account.oldestFirst && !account.newestFirst) linked.set(account.number);
        }
        if (!isFirst) following[account.lastRow] = row;
        following[row] = NONE;
        accounts[row] = account.number;
        account.lastRow = row;
    }

    private static boolean needsNoOther(Request request) {
        if (request.problem() != null || request.meter() != null) return false;
        LocalDate from = requireNonNull(request.from());
        LocalDate to = requireNonNull(request.to());
        return !requireNonNull(request.schedule()).usesHistory()
                && Span.isHeld(from)
                && Span.isHeld(to)
                && !to.isBefore(from)
                && !FinalBills.isGiven(request);
    }

    private static boolean follows(Request later, Request earlier) {
        return requireNonNull(later.from()).toEpochDay()
                == requireNonNull(earlier.to()).toEpochDay() + 1;
    }

    int accounts() {
        return count;
    }

    int accountOf(int row) {
        return accounts[row];
    }

    /** The same account's next row. */
    int after(int row) {
        return following[row];
    }

    /** The account's requests from a row on. */
    List<Request> from(int first) {
        List<Request> own = new ArrayList<>();
        for (int row = first; row != NONE; row = following[row]) own.add(requests.get(row));
        return own;
    }

    /**
     * Whether a row's bill can owe nothing to the account's others: no schedule of theirs uses history, none is final or
     * unreadable or shares a meter's reads, and their periods leave no gap and do not overlap.
     */
    boolean standsAlone(int row) {
        return !linked.get(accounts[row]);
    }
}
