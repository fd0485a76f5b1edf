package org.rebill.cli.layouts;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Makes a table's columns of use, which share one unit and one place where it is stated. */
final class UseColumns<R> {
    enum UnitPlace {
        HEADING,
        COLUMN,
        TITLE,
        CELL,
        /** Only for kWh, which is what anyone would take it for. */
        NOWHERE
    }

    final Unit unit;
    final UnitPlace place;

    private final Draft<R> draft;
    private final int minutes;

    UseColumns(Draft<R> draft, Unit unit, UnitPlace place, int minutes) {
        this.draft = draft;
        this.unit = unit;
        this.place = place;
        this.minutes = minutes;
        draft.truth.option("--unit", unit.option());
        if (place == UnitPlace.TITLE) {
            draft.title(draft.wording.say(Phrase.UNIT), unit.symbol);
        }
    }

    static UnitPlace anyPlace(Dice dice, Unit unit) {
        if (dice.percent(60)) {
            return UnitPlace.HEADING;
        }
        if (unit == Unit.KWH && dice.percent(10)) {
            return UnitPlace.NOWHERE;
        }
        return dice.pick(List.of(UnitPlace.COLUMN, UnitPlace.COLUMN, UnitPlace.TITLE, UnitPlace.CELL));
    }

    Column<R> column(String words, String role, Function<R, BigDecimal> kwh) {
        String heading = place == UnitPlace.HEADING ? draft.wording.heading(words, unit) : draft.wording.heading(words);
        return Column.summed(heading, role, kwh, this::cell);
    }

    /** The column of all that was delivered, which may be headed by its unit alone. */
    Column<R> whole(String words, Function<R, BigDecimal> kwh) {
        if (place == UnitPlace.HEADING && draft.dice.percent(15)) {
            return Column.summed(draft.wording.heading(unit.symbol), unit.option(), kwh, this::cell);
        }
        return column(draft.wording.orMeaningless(words), unit.option(), kwh);
    }

    /** Adds the column of units if the file has one, and beside it each row's service if some rows are gas. */
    void addUnits(boolean withGas, Predicate<R> isGas) {
        if (place == UnitPlace.COLUMN) {
            String gasUnit = draft.dice.oneOf("therms|CCF|m3");
            draft.addText(Phrase.UNIT, "unit", row -> isGas.test(row) ? gasUnit : unit.symbol);
        }
        if (withGas) {
            List<String> services = draft.wording.pair(Phrase.ELECTRIC, Phrase.GAS);
            draft.addText(Phrase.SERVICE, "ignore", row -> services.get(isGas.test(row) ? 1 : 0));
        }
    }

    Cell cell(BigDecimal kwh) {
        Cell number = draft.notation.number(unit.of(kwh, minutes));
        return place == UnitPlace.CELL ? Cell.of(number.text() + " " + unit.symbol) : number;
    }
}
