package org.rebill.cli.layouts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** A table being laid out: its columns, the titles above it, and what is true of it. */
final class Draft<R> {
    final Dice dice;
    final Truth truth = new Truth();
    final Wording wording;
    final Notation notation;

    private final List<Column<R>> columns = new ArrayList<>();
    private final List<List<Cell>> titles = new ArrayList<>();

    /** Rows that belong together, under a title if it is not empty. */
    record Block<R>(String title, List<R> rows) {}

    enum Totals {
        NONE,
        OF_BLOCKS,
        OF_BLOCKS_AND_FILE
    }

    Draft(Dice dice) {
        this.dice = dice;
        wording = new Wording(dice);
        notation = new Notation(dice, wording.french, truth);
        truth.option("--zone", KnownTariff.ZONE.getId());
        truth.option("--multiplier", "1");
        if (dice.percent(30)) {
            titles.add(Cell.row(wording.say(Phrase.TITLE)));
            if (dice.percent(50)) {
                title(
                        wording.say("Printed|Report date|Downloaded", "Produit le"),
                        notation.date(LocalDate.of(2024, 6, 3)).text());
            }
        }
        if (dice.percent(15)) {
            title(wording.say(Phrase.ACCOUNT), "4471-0093");
        } else if (dice.percent(25)) {
            addText(Phrase.ACCOUNT, "account", row -> "44710093");
        }
        if (dice.percent(15)) {
            addText(Phrase.METER, "meter", row -> "K820517");
        }
        if (dice.percent(10)) {
            addText(Phrase.ADDRESS, "ignore", row -> "12 \"Old\" Mill Rd, Unit 4; Sorel");
        }
    }

    void add(Column<R> column) {
        truth.role(column.heading(), column.role());
        columns.add(column);
    }

    void add(Phrase heading, String role, Function<R, Cell> cell) {
        add(Column.of(wording.heading(heading), role, cell));
    }

    void addText(Phrase heading, String role, Function<R, String> text) {
        add(Column.text(wording.heading(heading), role, text));
    }

    /** Adds, by chance, a column that has no bearing on the bills. */
    void maybeIgnored(int percent, Phrase heading, Function<R, Cell> cell) {
        if (dice.percent(percent)) {
            add(heading, "ignore", cell);
        }
    }

    void title(String name, String value) {
        titles.add(dice.percent(50) ? Cell.row(name + ": " + value) : Cell.row(name, value));
    }

    void maybeShuffleColumns() {
        if (dice.percent(30)) {
            dice.shuffle(columns);
        }
    }

    /** The rows forward, backward or, rarely, in no order. */
    List<R> ordered(List<R> rows) {
        List<R> ordered = new ArrayList<>(rows);
        if (dice.percent(25)) {
            Collections.reverse(ordered);
        } else if (dice.percent(7)) {
            dice.shuffle(ordered);
        }
        return ordered;
    }

    /** The file's rows, with such totals as are allowed and chosen. */
    List<List<Cell>> rows(List<Block<R>> blocks, Totals allowed) {
        List<List<Cell>> rows = new ArrayList<>(titles);
        if (!titles.isEmpty() && dice.percent(60)) {
            rows.add(List.of());
        }
        boolean repeatsHeader = dice.percent(50) || !blocks.get(0).title().isEmpty();
        boolean spaced = dice.percent(50);
        boolean subtotals = allowed != Totals.NONE && blocks.size() > 1 && dice.percent(35);
        String subtotal = wording.say(Phrase.SUBTOTAL);
        for (int index = 0; index < blocks.size(); index++) {
            Block<R> block = blocks.get(index);
            if (index > 0 && spaced) {
                rows.add(List.of());
            }
            if (!block.title().isEmpty()) {
                rows.add(Cell.row(block.title()));
            }
            if (index == 0 || repeatsHeader) {
                rows.add(columns.stream()
                        .map(column -> Cell.of(column.heading()))
                        .toList());
            }
            for (R row : block.rows()) {
                rows.add(
                        columns.stream().map(column -> column.cell().apply(row)).toList());
            }
            if (subtotals) {
                rows.add(totalRow(subtotal, block.rows()));
            }
        }
        if (allowed == Totals.OF_BLOCKS_AND_FILE && dice.percent(20)) {
            rows.add(totalRow(
                    wording.say(Phrase.TOTAL),
                    blocks.stream().flatMap(block -> block.rows().stream()).toList()));
        }
        if (dice.percent(10)) {
            rows.add(List.of());
            rows.add(Cell.row(wording.say(Phrase.FOOTER)));
        }
        return rows;
    }

    private List<Cell> totalRow(String label, List<R> rows) {
        List<Cell> cells = new ArrayList<>();
        Cell unusedLabel = Cell.of(label);
        for (Column<R> column : columns) {
            if (column.total() == null) {
                cells.add(unusedLabel);
                unusedLabel = Cell.EMPTY;
            } else {
                cells.add(column.total().apply(rows));
            }
        }
        return cells;
    }
}
