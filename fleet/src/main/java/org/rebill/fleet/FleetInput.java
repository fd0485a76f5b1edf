package org.rebill.fleet;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.layout.PartNames;
import org.rebill.meter.internal.series.BulkReads;
import org.rebill.meter.internal.source.InputFile;

/** The usage, reads and accounts to bill. It is filled by one thread, and nothing is read until it is billed. */
public final class FleetInput {
    private static final Pattern DECORATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    final List<InputFile> files = new ArrayList<>();
    final List<InputFile> readsFiles = new ArrayList<>();
    final List<BulkReads> reads = new ArrayList<>();

    @Nullable
    InputFile accounts;

    /** A file or folder of usage or of reads, in any form that {@code rebill replay} takes. */
    public FleetInput addFile(Path file) {
        files.add(InputFile.of(file));
        return this;
    }

    /** As {@code --reads}: even monthly rows are taken as reads, which measure the periods of the usage. */
    public FleetInput addReadsFile(Path file) {
        readsFiles.add(InputFile.of(file));
        return this;
    }

    /** As {@code --accounts}: each account's tariff and facts. It takes the place of any given before. */
    public FleetInput setAccountsFile(Path file) {
        accounts = InputFile.of(file);
        return this;
    }

    /**
     * An account's reads of delivered energy, in any order and in as many calls as suit. Their length, gaps, duplicates
     * and negative values are dealt with as in a file of {@code account,start,kwh}, and a fault refuses only that
     * account's bills. A problem's line is then the read's place in the arrays, from 1. The arrays are copied, so they
     * may be filled again.
     *
     * @param starts in seconds since 1970-01-01T00:00Z
     * @param values of which the kWh are the value divided by ten to the power of {@code scale}
     * @param scale from 0 to 18: 3 for watt-hours. Past six decimals, reads are rounded half up, with a note.
     * @throws org.rebill.engine.RefusalException if the arrays are empty or differ in length, or the scale is not such a one
     */
    public FleetInput addReads(String account, long[] starts, long[] values, int scale) {
        reads.add(new BulkReads(requireNonNull(account), starts.clone(), values.clone(), scale, false));
        return this;
    }

    /**
     * As {@link #addReads}, for times with no offset. They are read in the tariff's zone, or in the file option {@code
     * zone}. Of two reads with one time in the hour that repeats, the order of the arrays tells which came first.
     *
     * @param starts in seconds since 1970-01-01T00:00 by the wall clock
     */
    public FleetInput addLocalReads(String account, long[] starts, long[] values, int scale) {
        reads.add(new BulkReads(requireNonNull(account), starts.clone(), values.clone(), scale, true));
        return this;
    }

    /**
     * For dividing an input into parts: rows whose names have one key must be in one part. The readers take {@code '17}
     * for 17, and may join {@code Meter 5 - Peak} or {@code Meter 5g} to {@code Meter 5}. They warn of names that
     * differ only in case or in leading zeros. Keys may change in any release.
     *
     * @param ofMeter whether the names are of meters, in a table with no accounts
     */
    public static String partKey(String name, boolean ofMeter) {
        String whole = Normalizer.normalize(ofMeter ? PartNames.withoutPeriod(name) : name, Normalizer.Form.NFC);
        String bare = DECORATION.matcher(whole).replaceAll("");
        int end = bare.length();
        while (ofMeter && end > 1 && !Character.isDigit(bare.charAt(end - 1))) end--;
        int start = 0;
        while (start < end - 1 && bare.charAt(start) == '0') start++;
        return bare.substring(start, end).toLowerCase(Locale.ROOT);
    }
}
