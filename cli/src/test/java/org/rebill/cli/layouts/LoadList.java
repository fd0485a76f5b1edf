package org.rebill.cli.layouts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The load with a row for each read. */
final class LoadList {
    private enum Directions {
        COLUMNS,
        NAMED_ON_EACH_ROW,
        TITLED_BLOCKS
    }

    private final Draft<LoadRow> draft;
    private final Dice dice;
    private final Wording wording;
    private final KnownLoad load;
    private final UseColumns<LoadRow> use;
    private final Directions directions;
    private final List<String> directionNames;
    private final boolean datesInTitles;
    private final boolean gasRows;

    LoadList(Draft<LoadRow> draft, KnownLoad load, Unit unit) {
        this.draft = draft;
        this.load = load;
        dice = draft.dice;
        wording = draft.wording;
        use = new UseColumns<>(draft, unit, UseColumns.anyPlace(dice, unit), load.minutes());
        directions = !load.showsExports() || dice.percent(60)
                ? Directions.COLUMNS
                : dice.percent(75) ? Directions.NAMED_ON_EACH_ROW : Directions.TITLED_BLOCKS;
        directionNames = wording.pair(Phrase.DELIVERED, Phrase.RECEIVED);
        datesInTitles = directions != Directions.TITLED_BLOCKS && dice.percent(7);
        gasRows = use.place == UseColumns.UnitPlace.COLUMN && !load.showsExports() && dice.percent(40);
    }

    /** The rows of one file, or of one for each day. */
    List<List<List<Cell>>> files() {
        addColumns();
        List<LoadRow> rows = draft.ordered(rows());
        boolean summable = use.unit != Unit.KW && !gasRows;
        if (directions == Directions.TITLED_BLOCKS) {
            return List.of(draft.rows(
                    blocks(rows, LoadRow::series, this::direction),
                    summable ? Draft.Totals.OF_BLOCKS : Draft.Totals.NONE));
        }
        Draft.Totals totals =
                summable && directions == Directions.COLUMNS ? Draft.Totals.OF_BLOCKS_AND_FILE : Draft.Totals.NONE;
        if (datesInTitles) {
            String before = wording.say("|Date: |Usage for ", "|Date : ");
            return List.of(draft.rows(
                    blocks(
                            rows,
                            LoadRow::day,
                            row -> before + draft.notation.date(row.day()).text()),
                    totals));
        }
        if (dice.percent(80)) {
            return List.of(draft.rows(List.of(new Draft.Block<>("", rows)), totals));
        }
        List<Draft.Block<LoadRow>> days = blocks(rows, LoadRow::day, row -> "");
        return dice.percent(70)
                ? List.of(draft.rows(days, totals))
                : days.stream().map(day -> draft.rows(List.of(day), totals)).toList();
    }

    private void addColumns() {
        TimeColumns times = new TimeColumns(draft, load.minutes());
        if (datesInTitles) {
            times.addTimeOfDay();
        } else {
            times.addDateAndTime();
        }
        if (directions == Directions.COLUMNS) {
            addDelivered();
            addReceived();
        } else {
            if (directions == Directions.NAMED_ON_EACH_ROW) {
                draft.addText(Phrase.DIRECTION, "direction", this::direction);
            }
            draft.add(use.whole(wording.say(Phrase.VALUE), LoadRow::value));
        }
        use.addUnits(gasRows, row -> row.series() == LoadRow.Series.GAS);
        if (load.showsEstimate()) {
            draft.add(wording.<LoadRow>estimates(
                    row -> row.read().estimated() && row.series() == LoadRow.Series.DELIVERED));
        }
        Notation notation = draft.notation;
        draft.maybeIgnored(
                15,
                Phrase.READ_COST,
                row -> notation.money(
                        row.value().multiply(new BigDecimal("0.14")).setScale(2, RoundingMode.HALF_UP)));
        draft.maybeIgnored(
                15, Phrase.TEMPERATURE, row -> notation.number(90 + row.read().index() * 37L % 170, 1));
        draft.maybeIgnored(
                5, Phrase.VOLTAGE, row -> notation.number(2380 + row.read().index() * 11L % 45, 1));
        draft.maybeIgnored(
                5, Phrase.LAST_YEAR, row -> notation.number(20 + row.read().index() * 53L % 260, 2));
        draft.maybeIgnored(
                gasRows ? 0 : 5,
                Phrase.GAS_USE,
                row -> notation.number(row.read().index() * 7L % 23, 2));
        draft.maybeShuffleColumns();
    }

    private void addDelivered() {
        boolean inParts = use.unit != Unit.KW && !gasRows && dice.percent(22);
        if (inParts) {
            addParts();
            if (dice.percent(50)) {
                draft.add(use.column(wording.say(Phrase.WHOLE_USE), use.unit.option(), LoadRow::value));
            }
        } else if (load.showsExports()) {
            draft.add(use.whole(directionNames.get(0), LoadRow::value));
        } else {
            draft.add(use.whole(
                    wording.say(gasRows ? Phrase.VALUE : use.unit == Unit.KW ? Phrase.AVERAGE_POWER : Phrase.USE),
                    LoadRow::value));
        }
    }

    private void addReceived() {
        if (load.showsExports()) {
            draft.add(use.column(
                    wording.orMeaningless(directionNames.get(1)),
                    "kwh_exported",
                    row -> row.read().received()));
            if (dice.percent(25)) {
                draft.add(use.column(
                        wording.say(Phrase.NET),
                        "kwh_net",
                        row -> row.value().subtract(row.read().received())));
            }
        }
    }

    private void addParts() {
        switch (dice.below(3)) {
            case 0 ->
                addEitherOr(wording.pair(Phrase.ON_PEAK, Phrase.OFF_PEAK), row -> KnownTariff.isPeak(row.start()));
            case 1 -> {
                String tier = wording.say(Phrase.TIER);
                addEitherOr(List.of(tier + " 1", tier + " 2"), row -> row.read().index() < load.readsPerDay() + 9);
            }
            default -> {
                String phase = wording.say(Phrase.PHASE);
                draft.add(use.column(phase + "1", "kwh_part", row -> share(row, "0.41")));
                draft.add(use.column(phase + "2", "kwh_part", row -> share(row, "0.23")));
                draft.add(use.column(
                        phase + "3",
                        "kwh_part",
                        row -> row.value().subtract(share(row, "0.41")).subtract(share(row, "0.23"))));
            }
        }
    }

    /** Two columns, of which one holds each read while the other is zero or empty. */
    private void addEitherOr(List<String> names, Predicate<LoadRow> inFirst) {
        boolean leavesEmpty = dice.percent(50);
        for (int index = 0; index < 2; index++) {
            Predicate<LoadRow> holds = index == 0 ? inFirst : inFirst.negate();
            Column<LoadRow> part =
                    use.column(names.get(index), "kwh_part", row -> holds.test(row) ? row.value() : BigDecimal.ZERO);
            draft.add(leavesEmpty ? part.emptyWhere(holds.negate()) : part);
        }
    }

    private static BigDecimal share(LoadRow row, String fraction) {
        return row.value().multiply(new BigDecimal(fraction)).setScale(2, RoundingMode.DOWN);
    }

    private List<LoadRow> rows() {
        List<LoadRow> rows = new ArrayList<>();
        for (KnownLoad.Read read : load.reads()) {
            rows.add(new LoadRow(read, LoadRow.Series.DELIVERED));
            if (directions != Directions.COLUMNS) {
                rows.add(new LoadRow(read, LoadRow.Series.RECEIVED));
            } else if (gasRows) {
                rows.add(new LoadRow(read, LoadRow.Series.GAS));
            }
        }
        if (dice.percent(50)) {
            rows.sort(Comparator.comparing(LoadRow::series));
        }
        return rows;
    }

    private String direction(LoadRow row) {
        return directionNames.get(row.series() == LoadRow.Series.RECEIVED ? 1 : 0);
    }

    private static List<Draft.Block<LoadRow>> blocks(
            List<LoadRow> rows, Function<LoadRow, Object> key, Function<LoadRow, String> title) {
        return rows.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(block -> new Draft.Block<>(title.apply(block.get(0)), block))
                .toList();
    }
}
