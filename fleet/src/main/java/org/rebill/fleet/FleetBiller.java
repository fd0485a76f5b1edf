package org.rebill.fleet;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.Archive;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.measure.Cycles;
import org.rebill.fleet.internal.ArchiveTariffs;
import org.rebill.fleet.internal.FileOptions;
import org.rebill.fleet.internal.HeldFile;

/**
 * Replays, audits and compares many accounts, with the command line's results. It is immutable: each {@code with} gives
 * a changed copy. Its serial form holds its archive, factors and prices, for another machine with the same release.
 *
 * <p>A fault in one row or account is a {@link BilledPeriod#refusal}. A fault in a whole file or in an option is thrown
 * as a {@link RefusalException}, before the stream is returned. Each run first tells {@code notes} what was guessed or
 * left out in reading, such as the reads of a month that they cover only in part.
 */
public final class FleetBiller implements Serializable {
    private static final long serialVersionUID = 1;

    /** What to do about missing reads. Anything but refusing marks the bill as estimated. */
    public enum Gaps {
        REFUSE,
        ZERO,
        INTERPOLATE
    }

    private final Settings settings;
    private transient volatile @Nullable Runs runs;

    private FleetBiller(Settings settings) {
        this.settings = settings;
    }

    /** A biller that refuses gaps in reads, and any bill whose total uses an inferred figure. */
    public static FleetBiller of(Archive archive) {
        return new FleetBiller(new Settings(requireNonNull(archive)));
    }

    private FleetBiller changed(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new FleetBiller(copy);
    }

    /**
     * The tariff of the accounts that the input gives none.
     *
     * @throws RefusalException if no tariff matches, or several do
     */
    public FleetBiller withTariff(String id) {
        return changed(copy -> copy.tariff = settings.archive.tariff(id).id());
    }

    /**
     * As {@code --set}: an input or an interpretation, for the periods that do not give their own.
     *
     * @throws RefusalException if no tariff has such an input
     */
    public FleetBiller with(String input, String value) {
        return changed(copy ->
                copy.inputs.putAll(ArchiveTariffs.declared(Map.of(input, value), Set.of(), settings.catalog())));
    }

    /** Uses inferred figures, and marks the bills that do. */
    public FleetBiller allowingInferred() {
        return changed(copy -> copy.allowInferred = true);
    }

    /** Uses that day's version and dated prices, whatever the period. */
    public FleetBiller asOf(LocalDate day) {
        return changed(copy -> copy.asOf = requireNonNull(day));
    }

    public FleetBiller withGaps(Gaps rule) {
        return changed(copy -> copy.gaps = requireNonNull(rule));
    }

    /**
     * Cuts reads into cycles that end on this day of the month, and not on the tariff's.
     *
     * @throws RefusalException unless it is from 1 to 31
     */
    public FleetBiller withReadDay(int day) {
        if (day < 1 || day > Cycles.MONTH_END)
            throw Reason.BAD_INPUT.refusal("The read day " + day + " is no day of a month", "Give 1 to 31");
        return changed(copy -> copy.readDay = day);
    }

    /** As {@code --from} and {@code --to}: the first and last days to bill. Null leaves that end to the input. */
    public FleetBiller withDays(@Nullable LocalDate from, @Nullable LocalDate to) {
        return changed(copy -> {
            copy.from = from;
            copy.to = to;
        });
    }

    /**
     * As {@code --factors}: inputs that vary by month. The file's bytes are taken now, and judged by each run.
     *
     * @throws RefusalException if it cannot be read
     */
    public FleetBiller withFactors(Path file) {
        return changed(copy -> copy.factors = new HeldFile(file));
    }

    /** As {@code --prices}: prices by day or interval, event days and system peaks. It is taken as the factors are. */
    public FleetBiller withPrices(Path file) {
        return changed(copy -> copy.prices = new HeldFile(file));
    }

    /** As {@code --column}: what the column with this heading or number is, in place of a guess. */
    public FleetBiller withColumn(String heading, String role) {
        return changed(copy -> copy.columns.put(heading.strip(), role.strip()));
    }

    /**
     * Overrides what is guessed of a file. Of reads in bulk, only {@code zone} and {@code meter} are heeded, and
     * {@code notes} is told of a unit, flow, labels or multiplier that is not.
     *
     * @param name as on the command line: {@code zone}, {@code unit}, {@code flow}, {@code labels}, {@code date-order},
     *     {@code dates}, {@code decimal}, {@code multiplier}, {@code dials}, {@code wraps-at}, {@code meter} or {@code
     *     sheet}; or, with {@code yes} or {@code no}, {@code totalize} or {@code ignore-totals}
     * @throws RefusalException if the name or the value is not known
     */
    public FleetBiller withFileOption(String name, String value) {
        FileOptions.read(Map.of(name, value), Map.of());
        return changed(copy -> copy.fileOptions.put(name, value));
    }

    /** Those that were given, or that {@link #forPartsOf} settled. */
    public Map<String, String> fileOptions() {
        return Map.copyOf(settings.fileOptions);
    }

    /** The most decimals that an amount can have in the archive's currencies, for a column that is to hold any. */
    public int amountScale() {
        return settings.catalog().atHand().stream()
                .mapToInt(schedule -> schedule.currency().decimals())
                .max()
                .orElse(0);
    }

    /**
     * The role that {@link #withColumn} gave a heading, or else the one that its words suggest, such as {@code account}.
     * It is for dividing a table by account. The cells may yet show a column to be something else.
     */
    public Optional<String> roleOf(String heading) {
        return runs().roleOf(heading);
    }

    /**
     * A biller for the parts of a large input, each of which holds whole accounts. What a part could not show by itself
     * is taken from a sample of whole accounts, so that all are read alike: the order of day and month, whether {@code
     * from} is a day of service or a read date, and whether usage rows give the periods. Options that were given stand.
     * Reads are then matched to usage only by name, and a part may have no period within {@link #withDays}.
     *
     * @throws RefusalException if a file of the sample is faulty as a whole
     */
    public FleetBiller forPartsOf(FleetInput sample) {
        return changed(copy -> runs().settle(sample, copy));
    }

    /**
     * Bills every period, carrying each account's history. Periods come in the order of the input, and are priced as the
     * stream is taken, so their bills need not fit in memory together.
     */
    public Stream<BilledPeriod> replay(FleetInput input, Consumer<String> notes) {
        return runs().replay(input, notes);
    }

    /**
     * Replays usage that has a {@code billed} column, and says why each amount differs. Accounts that are audited together
     * are evidence for one another.
     *
     * @param tolerance the largest difference that still matches, from zero
     */
    public Stream<AuditedPeriod> audit(FleetInput input, BigDecimal tolerance, Consumer<String> notes) {
        if (tolerance.signum() < 0)
            throw Reason.BAD_INPUT.refusal("The tolerance " + tolerance + " is negative", "Give one such as 0.05");
        return runs().audit(input, tolerance, notes);
    }

    /**
     * Cuts each account's periods once, and bills them at its present rates and under each candidate. A one-off fee that
     * only some of those have is left out of all, with a note on the bill. Eligibility is not judged.
     */
    public Stream<Comparison> compare(FleetInput input, List<Candidate> candidates, Consumer<String> notes) {
        return runs().compare(input, List.copyOf(candidates), notes);
    }

    private Runs runs() {
        Runs ready = runs;
        if (ready == null) {
            ready = new Runs(settings);
            runs = ready;
        }
        return ready;
    }
}
