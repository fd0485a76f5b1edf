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
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.meter.internal.layout.Column;
import org.rebill.meter.internal.layout.Meaning;
import org.rebill.meter.internal.layout.PartNames;
import org.rebill.meter.internal.layout.Role;
import org.rebill.meter.internal.series.Rollover;
import org.rebill.meter.internal.source.Flow;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Unit;
import org.rebill.meter.internal.table.Cells;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Row;

/** Turns one register's readings into each period's kWh, through multipliers, rollovers and changes of meter. */
final class Registers {
    /** A meter changed sooner than this after a reading does not end a period. */
    private static final int SHORTEST_CYCLE = 25;

    /** {@code captioned} is the multiplier that a title above the row gives. */
    record Read(
            UsageRow period,
            Row cells,
            String meter,
            Meaning described,
            @Nullable BigDecimal captioned) {
        Read as(UsageRow other) {
            return new Read(other, cells, meter, described, captioned);
        }
    }

    private final MonthlyTable table;
    private final Column current;
    private final @Nullable Column previous;

    /** The key of its figure, as {@link RowMeasures} has them. */
    private final String figure;

    private final Intake intake;

    /** For each meter, the first row that gives a multiplier. */
    private final Map<String, Read> withMultiplier = new HashMap<>();

    private Registers(MonthlyTable table, Column current, @Nullable Column previous, String figure, Intake intake) {
        this.table = table;
        this.current = current;
        this.previous = previous;
        this.figure = figure;
        this.intake = intake;
    }

    /** A period for each register, which may have a column or rows of its own. */
    static List<UsageRow> periods(List<Read> rows, MonthlyTable table, RowMeasures measures, Intake intake) {
        List<UsageRow> periods = new ArrayList<>();
        for (Column current : table.layout.all(Role.READING, Role.EXPORT_READING)) {
            boolean exports = current.role() == Role.EXPORT_READING;
            List<Column> alike = table.layout.all(current.role());
            List<Column> earlier = table.layout.all(exports ? Role.PREVIOUS_EXPORT_READING : Role.PREVIOUS_READING);
            String part = alike.size() == 1 ? "" : PartNames.inHeading(current.heading());
            Column previous = earlier.stream()
                    .filter(column -> part.isEmpty()
                            ? earlier.indexOf(column) == alike.indexOf(current)
                            : PartNames.inHeading(column.heading()).equals(part))
                    .findFirst()
                    .orElse(null);
            Meaning headed = new Meaning(
                    null,
                    Heading.flow(current.heading()) == Flow.NET ? Flow.NET : null,
                    alike.size() == 1 || !part.isEmpty() ? part : "register:" + current.index(),
                    null);
            Map<List<String>, List<Read>> registers = rows.stream()
                    .collect(Collectors.groupingBy(
                            read -> List.of(
                                    read.period().name(),
                                    measures.key(
                                            exports ? InputNames.KWH_EXPORTED : InputNames.KWH,
                                            read.described().or(headed))),
                            LinkedHashMap::new,
                            Collectors.toList()));
            registers.forEach((key, reads) ->
                    periods.addAll(new Registers(table, current, previous, key.get(1), intake).periods(reads)));
        }
        if (periods.isEmpty())
            throw table.table.fault(
                    "No account has two readings", "Add the reading before, since use is their difference");
        periods.sort(Comparator.comparingLong(UsageRow::line));
        return periods;
    }

    private List<UsageRow> periods(List<Read> reads) {
        for (Read read : reads) {
            if (!Cells.isBlank(table.cell(read.cells(), Role.MULTIPLIER)))
                withMultiplier.putIfAbsent(read.meter(), read);
        }
        if (previous == null && !isOfDemand()) return betweenRows(reads);
        BigDecimal usual = usualAdvance(reads);
        return reads.stream().map(read -> withinRow(read, usual)).toList();
    }

    private boolean isOfDemand() {
        return figure.matches("(kw|kvar)(\\|.*)?");
    }

    private UsageRow withinRow(Read read, BigDecimal usual) {
        try {
            BigDecimal count = previous == null || isOfDemand()
                    ? reading(read, current)
                    : advance(reading(read, previous), read, usual);
            return withDemand(read)
                    .measured(figure, count.multiply(multiplier(read)), false, intake.overrides().auditing);
        } catch (RefusalException e) {
            return read.period().refused(e);
        }
    }

    /** A demand dial is reset at each reading, and takes the same multiplier. */
    private UsageRow withDemand(Read read) {
        try {
            BigDecimal dial = number(read, Role.KW_READING);
            return dial == null || read.period().inputs().containsKey(InputNames.KW)
                    ? read.period()
                    : read.period().with(InputNames.KW, dial.multiply(factor(read)));
        } catch (RefusalException e) {
            return read.period().refused(e);
        }
    }

    private @Nullable BigDecimal number(Read read, Role role) {
        return table.has(role)
                ? table.number(read.cells(), table.layout.columns().get(table.layout.index(role)))
                : null;
    }

    private boolean statesItsUse(Read read) {
        return read.period().inputs().keySet().stream().anyMatch(input -> input.startsWith(InputNames.KWH));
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
        if (statesItsUse(opening) && opening.period().energy(InputNames.KWH).signum() != 0)
            periods.add(withDemand(opening));
        BigDecimal kwh = BigDecimal.ZERO;
        RefusalException fault = null;
        for (int i = 1; i < reads.size(); i++) {
            Read before = reads.get(i - 1);
            Read read = reads.get(i);
            boolean changed = isNewMeter(before, read);
            try {
                if (before.period().problem() != null)
                    throw before.period()
                            .problem()
                            .at(table.table.file().name(), before.period().line())
                            .refusal();
                if (changed) requireHandOver(before, read);
                else
                    kwh = kwh.add(
                            advance(reading(before, current), read, usual).multiply(sameMultiplier(before, read)));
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
                    intake.note(table.table.file(), "identical duplicate readings are counted once.");
                continue;
            }
            UsageRow period = read.period().from() == null
                    ? withDemand(read).during(day(opening).plusDays(1), day(read))
                    : withDemand(read);
            // The dials then span a bill that is not listed, as well as this one.
            boolean billMissing =
                    requireNonNull(period.from()).isAfter(day(opening).plusDays(SHORTEST_CYCLE / 2));
            if (billMissing && statesItsUse(read)) periods.add(period);
            else if (billMissing)
                periods.add(period.refused(Reason.BAD_PERIOD.refusal(
                        "This period begins on " + period.from() + ", and the reading before it is of " + day(opening),
                        "Add the reading that opens it")));
            else
                periods.add(
                        fault != null
                                ? period.refused(fault)
                                : period.measured(
                                        figure, kwh, opening.period().estimated(), intake.overrides().auditing));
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
        return read.meter();
    }

    private String event(Read read) {
        return table.layout.all(Role.NOTES, Role.ESTIMATED).stream()
                .map(column -> Heading.says(column.heading(), "change")
                                && Cells.isYes(read.cells().cell(column.index()))
                        ? "change"
                        : read.cells().cell(column.index()))
                .collect(Collectors.joining(" "));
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
                table.table.file(),
                "the meter is changed on line " + read.period().line() + ".");
    }

    private BigDecimal reading(Read read, Column column) {
        BigDecimal reading = table.number(read.cells(), column);
        if (reading == null || reading.signum() < 0)
            throw Reason.BAD_INPUT.refusalAt(
                    table.table.file().name(),
                    read.period().line(),
                    "The reading is missing or negative",
                    "Give it, or remove the row");
        return reading;
    }

    /** From a count to kWh. */
    private BigDecimal multiplier(Read read) {
        Unit unit = current.unit() != null ? current.unit() : read.described().unit();
        return unit == null ? factor(read) : factor(read).scaleByPowerOfTen(unit.exponent);
    }

    private BigDecimal factor(Read read) {
        if (intake.overrides().multiplier != null) return intake.overrides().multiplier;
        Read source = Cells.isBlank(table.cell(read.cells(), Role.MULTIPLIER))
                ? withMultiplier.getOrDefault(read.meter(), read)
                : read;
        BigDecimal multiplier = table.has(Role.MULTIPLIER)
                ? requireNonNullElse(number(source, Role.MULTIPLIER), BigDecimal.ZERO)
                : requireNonNullElse(read.captioned(), BigDecimal.ONE);
        if (multiplier.signum() <= 0)
            throw Reason.BAD_INPUT.refusalAt(
                    table.table.file().name(),
                    source.period().line(),
                    "The multiplier is missing or not above zero",
                    "Give it on every row, or give --multiplier");
        return multiplier;
    }

    private BigDecimal sameMultiplier(Read before, Read read) {
        if (multiplier(before).compareTo(multiplier(read)) != 0)
            throw Reason.BAD_INPUT.refusal(
                    "The multiplier changes with no change of meter",
                    "Correct it, or add the old and new meters' readings on the day of the change");
        return multiplier(read);
    }

    /** The largest step forward among an account's readings; zero if there is none. */
    private BigDecimal usualAdvance(List<Read> reads) {
        BigDecimal largest = BigDecimal.ZERO;
        for (int i = previous != null ? 0 : 1; i < reads.size(); i++) {
            try {
                if (previous == null && isNewMeter(reads.get(i - 1), reads.get(i))) continue;
                BigDecimal before =
                        previous != null ? reading(reads.get(i), previous) : reading(reads.get(i - 1), current);
                largest = largest.max(reading(reads.get(i), current).subtract(before));
            } catch (RefusalException ignored) {
                // It is reported with its own period.
            }
        }
        return largest;
    }

    private BigDecimal advance(BigDecimal before, Read read, BigDecimal usual) {
        BigDecimal now = reading(read, current);
        // A net register runs backward, though never by most of its range.
        if (now.compareTo(before) >= 0
                || (figure.startsWith(RowMeasures.NET) && now.add(now).compareTo(before) > 0))
            return now.subtract(before);
        if (Heading.says(event(read), "change|swap|replac")) throw Rollover.fall(before, now);
        String dials = table.cell(read.cells(), Role.DIALS);
        BigDecimal wrap = Rollover.given(intake.overrides());
        BigDecimal advance = Rollover.advance(
                before,
                now,
                wrap == null && dials.matches("[1-9]") ? BigDecimal.TEN.pow(Integer.parseInt(dials)) : wrap,
                usual);
        intake.note(
                table.table.file(),
                "the dials roll over at "
                        + advance.add(before).subtract(now).stripTrailingZeros().toPlainString() + " on line "
                        + read.period().line() + ".");
        return advance;
    }
}
