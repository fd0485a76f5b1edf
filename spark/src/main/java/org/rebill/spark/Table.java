package org.rebill.spark;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rebill.fleet.FleetBiller;

/**
 * What executors must know of one input: a Dataset, or the CSV files that share a header.
 *
 * @param files their names, or the Dataset's
 * @param header its first line, a character for each byte, so that its encoding is left for the library to find
 * @param key the column of accounts; -1 if it has none
 * @param ofMeters whether that column names meters, for want of one of accounts
 * @param packing null unless its reads travel as numbers
 */
record Table(
        Use use,
        List<String> files,
        String header,
        int key,
        boolean ofMeters,
        @Nullable Packing packing) implements Serializable {
    enum Use {
        USAGE_OR_READS,
        READS,
        ACCOUNTS
    }

    /** Where a read's figures stand among {@code width} columns, and whether its time is a wall clock's. */
    record Packing(int width, int start, int kwh, boolean local, char decimalMark) implements Serializable {}

    /** Each heading's role as far as it is known; else empty. */
    static List<String> roles(List<String> headings, FleetBiller biller) {
        return IntStream.range(0, headings.size())
                .mapToObj(i -> biller.roleOf(String.valueOf(i + 1))
                        .or(() -> biller.roleOf(headings.get(i)))
                        .orElse(""))
                .toList();
    }

    /** Of several columns that suggest an account, only one that is headed so is sure to be it. */
    static int key(List<String> headings, List<String> roles) {
        String role = roles.contains("account") ? "account" : "meter";
        int[] found = IntStream.range(0, roles.size())
                .filter(i -> roles.get(i).equals(role))
                .toArray();
        return IntStream.of(found)
                .filter(i -> found.length == 1 || headings.get(i).strip().equalsIgnoreCase(role))
                .findFirst()
                .orElse(-1);
    }
}
