package org.rebill.meter.internal.series;

import org.jspecify.annotations.Nullable;

/**
 * Whose reads these are. Text that the file does not give is empty.
 *
 * @param keyed whether a column named {@code account} gives it, so that it must match other files' accounts
 */
public record MeterId(String account, String meter, boolean keyed) {
    String name(boolean accountHasSeveral) {
        if (account.isEmpty()) return meter;
        return accountHasSeveral && !meter.isEmpty() ? account + "/" + meter : account;
    }

    /** The name to look for in usage and accounts files. */
    public String owner() {
        return account.isEmpty() ? meter : account;
    }

    // Written out, because a record's own are linked at run time and that is slow to start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MeterId that && account.equals(that.account) && meter.equals(that.meter);
    }

    @Override
    public int hashCode() {
        return account.hashCode() * 31 + meter.hashCode();
    }
}
