package org.rebill.cli.layouts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The load with a row for each day, or with the days across the top. */
final class LoadGrid {
    private final Draft<LoadRow> draft;
    private final Dice dice;
    private final KnownLoad load;
    private final List<KnownLoad.Read> reads;
    private final UseColumns<LoadRow> use;

    LoadGrid(Draft<LoadRow> draft, KnownLoad load, Unit unit) {
        this.draft = draft;
        this.load = load;
        dice = draft.dice;
        reads = load.reads();
        use = new UseColumns<>(
                draft,
                unit,
                dice.percent(50) ? UseColumns.UnitPlace.TITLE : UseColumns.UnitPlace.COLUMN,
                load.minutes());
    }

    List<List<Cell>> rows() {
        List<String> names = draft.wording.pair(Phrase.DELIVERED, Phrase.RECEIVED);
        boolean titled = load.showsExports() && dice.percent(30);
        if (load.showsExports() && !titled) {
            draft.addText(
                    Phrase.DIRECTION, "direction", row -> names.get(row.series() == LoadRow.Series.RECEIVED ? 1 : 0));
        }
        use.addUnits(false, row -> false);
        List<KnownLoad.Read> firsts = dice.percent(65) ? addTimesAcross() : addDaysAcross();
        List<LoadRow> delivered = draft.ordered(firsts.stream()
                .map(read -> new LoadRow(read, LoadRow.Series.DELIVERED))
                .toList());
        List<LoadRow> received = delivered.stream()
                .map(row -> new LoadRow(row.read(), LoadRow.Series.RECEIVED))
                .toList();
        boolean summable = use.unit != Unit.KW;
        if (titled) {
            return draft.rows(
                    List.of(new Draft.Block<>(names.get(0), delivered), new Draft.Block<>(names.get(1), received)),
                    summable ? Draft.Totals.OF_BLOCKS : Draft.Totals.NONE);
        }
        List<LoadRow> rows = new ArrayList<>(delivered);
        if (load.showsExports()) {
            rows.addAll(received);
            if (dice.percent(60)) {
                rows.sort(Comparator.comparing(LoadRow::start));
            }
        }
        return draft.rows(
                List.of(new Draft.Block<>("", rows)),
                summable && !load.showsExports() ? Draft.Totals.OF_BLOCKS_AND_FILE : Draft.Totals.NONE);
    }

    private List<KnownLoad.Read> addTimesAcross() {
        draft.add(Phrase.DATE, "date", row -> draft.notation.date(row.day()));
        int perDay = load.readsPerDay();
        Function<KnownLoad.Read, String> heading = timeHeading();
        for (int step = 0; step < perDay; step++) {
            addReads(heading.apply(reads.get(step)), step);
        }
        if (use.unit != Unit.KW && dice.percent(40)) {
            draft.add(Column.summed(
                    draft.wording.heading(Phrase.WHOLE_USE),
                    "ignore",
                    row -> IntStream.range(0, perDay)
                            .mapToObj(step -> later(row, step))
                            .reduce(BigDecimal.ZERO, BigDecimal::add),
                    use::cell));
        }
        return reads.stream().filter(read -> read.index() % perDay == 0).toList();
    }

    private Function<KnownLoad.Read, String> timeHeading() {
        int form = dice.below(load.minutes() == 60 ? 5 : 4);
        draft.truth.option("--labels", form < 3 ? "start" : "end");
        String hourEnding = draft.wording.say("HE|HE |Hour |Hr|", "H|Heure ");
        return switch (form) {
            case 0, 1 -> read -> draft.notation.time(read.start());
            case 2 -> read -> draft.notation.time(read.start()) + " - " + draft.notation.time(read.end());
            case 3 -> read -> Notation.timeThrough24(read.end());
            default -> read -> hourEnding + (read.start().getHour() + 1);
        };
    }

    private List<KnownLoad.Read> addDaysAcross() {
        new TimeColumns(draft, load.minutes()).addTimeOfDay();
        for (int day = 0; day < KnownLoad.DAYS; day++) {
            addReads(draft.notation.date(KnownLoad.FIRST_DAY.plusDays(day)).text(), day * load.readsPerDay());
        }
        return reads.subList(0, load.readsPerDay());
    }

    private void addReads(String heading, int steps) {
        draft.add(Column.summed(heading, "", row -> later(row, steps), use::cell));
    }

    private BigDecimal later(LoadRow row, int steps) {
        return new LoadRow(reads.get(row.read().index() + steps), row.series()).value();
    }
}
