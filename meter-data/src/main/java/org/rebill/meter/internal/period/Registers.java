package org.rebill.meter.internal.period;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Row;

/** Turns readings of a meter's dials into each period's kWh, through multipliers, rollovers and changes of meter. */
final class Registers {
    /** A meter changed sooner than this after a reading does not end a period. */
    private static final int SHORTEST_CYCLE = 25;

    /** {@code captioned} is the multiplier that a title above the row gives. */
    record Read(UsageRow period, Row cells, @Nullable BigDecimal captioned) {}

    private final Columns columns;
    private final Intake intake;
    /** For each account and meter, the first row that gives a multiplier. */
    private final Map<List<String>, Read> withMultiplier = new HashMap<>();

    Registers(Columns columns, Intake intake) {
        this.columns = columns;
        this.intake = intake;
    }

    List<UsageRow> periods(List<Read> rows) {
        Map<String, List<Read>> accounts = new LinkedHashMap<>();
        for (Read read : rows) {
            accounts.computeIfAbsent(read.period().name(), unused -> new ArrayList<>())
                    .add(read);
            if (!columns.cell(read.cells(), Field.MULTIPLIER).isEmpty())
                withMultiplier.computeIfAbsent(List.of(read.period().name(), meter(read)), unused -> read);
        }
        List<UsageRow> periods = new ArrayList<>();
        for (List<Read> reads : accounts.values()) {
            if (columns.has(Field.PREVIOUS)) {
                BigDecimal usual = usualAdvance(reads);
                reads.forEach(read -> periods.add(withinRow(read, usual)));
            } else {
                periods.addAll(betweenRows(reads));
            }
        }
        if (periods.isEmpty())
            throw columns.table.fault(
                    "No account has two readings", "Add the reading before, since use is their difference");
        periods.sort(Comparator.comparingLong(UsageRow::line));
        return periods;
    }

    private UsageRow withinRow(Read read, BigDecimal usual) {
        try {
            BigDecimal previous = reading(read, Field.PREVIOUS);
            return withDemand(read).measured(advance(previous, read, usual).multiply(multiplier(read)), false);
        } catch (RefusalException e) {
            return read.period().refused(e);
        }
    }

    /** A demand dial is reset at each reading, and takes the same multiplier. */
    private UsageRow withDemand(Read read) {
        try {
            BigDecimal dial = columns.number(read.cells(), Field.KW_READING);
            return dial == null || read.period().inputs().containsKey(InputNames.KW)
                    ? read.period()
                    : read.period().with(InputNames.KW, dial.multiply(multiplier(read)));
        } catch (RefusalException e) {
            return read.period().refused(e);
        }
    }

    private List<UsageRow> betweenRows(List<Read> given) {
        Optional<Read> undated =
                given.stream().filter(read -> read.period().to() == null).findFirst();
        if (undated.isPresent()) return List.of(undated.get().period());
        List<Read> reads = new ArrayList<>(given);
        if (day(reads.get(0)).isAfter(day(reads.get(reads.size() - 1)))) Collections.reverse(reads);
        reads.sort(Comparator.comparing(Registers::day));
        putOldMeterFirst(reads);
        List<UsageRow> periods = new ArrayList<>();
        BigDecimal usual = usualAdvance(reads);
        Read opening = reads.get(0);
        BigDecimal kwh = BigDecimal.ZERO;
        RefusalException fault = null;
        for (int i = 1; i < reads.size(); i++) {
            Read before = reads.get(i - 1);
            Read read = reads.get(i);
            boolean changed = isNewMeter(before, read);
            try {
                if (before.period().problem() != null)
                    throw Reason.BAD_INPUT.refusal(
                            "This period starts from the faulty reading on line "
                                    + before.period().line(),
                            "Mend that row first");
                if (changed) requireHandOver(before, read);
                else
                    kwh = kwh.add(advance(reading(before, Field.READING), read, usual)
                            .multiply(sameMultiplier(before, read)));
            } catch (RefusalException e) {
                fault = e;
            }
            long days = ChronoUnit.DAYS.between(day(opening), day(read));
            boolean changesNext = i + 1 < reads.size()
                    && isNewMeter(read, reads.get(i + 1))
                    && !day(reads.get(i + 1)).isAfter(day(read).plusDays(1));
            if (days == 0
                    || (fault == null
                            && (changed || (changesNext && days < SHORTEST_CYCLE))
                            && (i + 1 < reads.size() || kwh.signum() == 0))) {
                if (days == 0 && !changed && kwh.signum() != 0)
                    fault = Reason.BAD_INPUT.refusal(
                            "Two readings of " + day(read) + " differ, on lines "
                                    + before.period().line() + " and "
                                    + read.period().line(),
                            "Keep one, or mark the change of meter");
                if (days == 0 && !changed && fault == null)
                    intake.note(columns.table.file(), "identical duplicate readings are counted once.");
                continue;
            }
            UsageRow period = read.period().from() == null
                    ? withDemand(read).startingOn(day(opening).plusDays(1))
                    : withDemand(read);
            periods.add(
                    fault != null
                            ? period.refused(fault)
                            : period.measured(kwh, opening.period().estimated()));
            opening = read;
            kwh = BigDecimal.ZERO;
            fault = null;
        }
        if (fault != null) periods.add(opening.period().refused(fault));
        return periods;
    }

    /** On the day of a change, either meter's row may come first. */
    private void putOldMeterFirst(List<Read> reads) {
        for (int i = 2; i < reads.size(); i++) {
            if (day(reads.get(i)).equals(day(reads.get(i - 1)))
                    && !meter(reads.get(i)).equals(meter(reads.get(i - 1)))
                    && meter(reads.get(i)).equals(meter(reads.get(i - 2)))) Collections.swap(reads, i, i - 1);
        }
    }

    private static LocalDate day(Read read) {
        return requireNonNull(read.period().to());
    }

    private String meter(Read read) {
        return columns.cell(read.cells(), Field.METER);
    }

    private String event(Read read) {
        String event = columns.cell(read.cells(), Field.EVENT);
        boolean ticked =
                Heading.says(columns.heading(Field.EVENT), "change") && Heading.says(event, "^(y|yes|true|x|1)$");
        return ticked ? "change" : event + " " + columns.cell(read.cells(), Field.ESTIMATED);
    }

    private boolean isNewMeter(Read before, Read read) {
        if (!meter(before).isEmpty() && !meter(read).isEmpty())
            return !meter(before).equals(meter(read));
        if (Heading.says(event(read), "remov|final|\\bold\\b|\\bout\\b")) return false;
        return Heading.says(event(read), "\\bnew\\b|install|initial|\\bset\\b")
                || Heading.says(event(before), "remov|\\bold\\b")
                || (day(before).equals(day(read))
                        && Heading.says(event(before) + " " + event(read), "change|swap|replac"));
    }

    private void requireHandOver(Read before, Read read) {
        if (day(read).isAfter(day(before).plusDays(1)))
            throw Reason.BAD_INPUT.refusal(
                    "The meter changes after line " + before.period().line()
                            + ", with no last reading of the old one or first of the new",
                    "Add both on the day of the change; if these are two meters, give each its own account");
        intake.note(
                columns.table.file(),
                "the meter is changed on line " + read.period().line() + ".");
    }

    private BigDecimal reading(Read read, Field field) {
        BigDecimal reading = columns.number(read.cells(), field);
        if (reading == null || reading.signum() < 0)
            throw Reason.BAD_INPUT.refusal(
                    "The reading on line " + read.period().line() + " is missing or negative",
                    "Give it, or remove the row");
        return reading;
    }

    private BigDecimal multiplier(Read read) {
        if (intake.overrides().multiplier != null) return intake.overrides().multiplier;
        Read source = columns.cell(read.cells(), Field.MULTIPLIER).isEmpty()
                ? withMultiplier.getOrDefault(List.of(read.period().name(), meter(read)), read)
                : read;
        BigDecimal multiplier = columns.has(Field.MULTIPLIER)
                ? requireNonNullElse(columns.number(source.cells(), Field.MULTIPLIER), BigDecimal.ZERO)
                : requireNonNullElse(read.captioned(), BigDecimal.ONE);
        if (multiplier.signum() <= 0)
            throw Reason.BAD_INPUT.refusal(
                    "The multiplier on line " + read.period().line() + " is missing or not above zero",
                    "Give it on every row, or give --multiplier");
        return multiplier;
    }

    private BigDecimal sameMultiplier(Read before, Read read) {
        if (multiplier(before).compareTo(multiplier(read)) != 0)
            throw Reason.BAD_INPUT.refusal(
                    "The multiplier changes with no change of meter",
                    "Mend it, or add the old and new meters' readings on the day of the change");
        return multiplier(read);
    }

    /** The largest step forward among an account's readings; zero if there is none. */
    private BigDecimal usualAdvance(List<Read> reads) {
        BigDecimal largest = BigDecimal.ZERO;
        for (int i = columns.has(Field.PREVIOUS) ? 0 : 1; i < reads.size(); i++) {
            try {
                if (!columns.has(Field.PREVIOUS) && isNewMeter(reads.get(i - 1), reads.get(i))) continue;
                BigDecimal before = columns.has(Field.PREVIOUS)
                        ? reading(reads.get(i), Field.PREVIOUS)
                        : reading(reads.get(i - 1), Field.READING);
                largest = largest.max(reading(reads.get(i), Field.READING).subtract(before));
            } catch (RefusalException ignored) {
                // It is reported with its own period.
            }
        }
        return largest;
    }

    /** A fall is a rollover only if the dials were nearly full and the use is in line, since a new meter falls too. */
    private BigDecimal advance(BigDecimal previous, Read read, BigDecimal usual) {
        BigDecimal current = reading(read, Field.READING);
        if (current.compareTo(previous) >= 0) return current.subtract(previous);
        String column = columns.cell(read.cells(), Field.DIALS);
        Integer given = intake.overrides().dials != null
                ? intake.overrides().dials
                : column.matches("[1-9]") ? Integer.valueOf(column) : null;
        int dials = given != null ? given : previous.toBigInteger().toString().length();
        BigDecimal full = BigDecimal.TEN.pow(dials);
        BigDecimal advance = full.subtract(previous).add(current);
        BigDecimal most = given != null
                ? full.divide(BigDecimal.valueOf(2))
                : usual.signum() > 0
                        ? usual.multiply(BigDecimal.valueOf(2)).min(full.divide(BigDecimal.valueOf(4)))
                        : full.divide(BigDecimal.valueOf(20));
        if (previous.compareTo(full) >= 0
                || advance.compareTo(most) > 0
                || Heading.says(event(read), "change|swap|replac"))
            throw Reason.BAD_INPUT.refusal(
                    "The reading falls from " + previous.toPlainString() + " to " + current.toPlainString(),
                    "If the dials rolled over, give their number with --dials; if the meter was changed, add both meters' readings of that day, with a meter column");
        intake.note(
                columns.table.file(),
                "the " + dials + " dials roll over on line " + read.period().line() + ".");
        return advance;
    }
}
