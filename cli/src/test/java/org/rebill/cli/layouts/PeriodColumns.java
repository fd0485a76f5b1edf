package org.rebill.cli.layouts;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.rebill.cli.layouts.HistoryRow.Kind;

/** The columns that say which days each bill covers. */
final class PeriodColumns {
    private PeriodColumns() {}

    static void add(Draft<HistoryRow> draft, boolean openingRow) {
        Dice dice = draft.dice;
        Wording wording = draft.wording;
        Notation notation = draft.notation;
        String form = openingRow
                ? "read date"
                : dice.oneOf("from and to|from and to|from and to|range|end and days|read dates");
        draft.truth.option("--dates", form.startsWith("read") ? "read" : "service");
        draft.truth.option("--labels", "end");
        Function<HistoryRow, Cell> last = row -> notation.date(row.readDate());
        switch (form) {
            case "from and to" -> {
                List<String> ends = wording.pair(Phrase.FIRST_DAY, Phrase.LAST_DAY);
                draft.add(Column.of(
                        wording.heading(wording.orMeaningless(ends.get(0))),
                        "from",
                        row -> notation.date(row.bill().from())));
                draft.add(Column.of(wording.heading(ends.get(1)), "to", last));
            }
            case "range" -> {
                String between = wording.say(" - | to | – | through ", " au | - ");
                draft.addText(
                        Phrase.PERIOD,
                        "period",
                        row -> notation.date(row.bill().from()).text()
                                + between
                                + last.apply(row).text());
            }
            case "read dates" -> {
                draft.add(
                        Phrase.PREVIOUS_READ_DATE,
                        "from",
                        row -> notation.date(row.bill().from().minusDays(1)));
                draft.add(Phrase.READ_DATE, "to", last);
            }
            case "end and days" -> draft.add(dice.percent(50) ? Phrase.LAST_DAY : Phrase.READ_DATE, "to", last);
            default -> draft.add(Phrase.READ_DATE, "date", last);
        }
        if (form.equals("end and days") || dice.percent(30)) {
            Column<HistoryRow> days = Column.summed(
                    wording.heading(Phrase.DAYS),
                    "days",
                    row -> BigDecimal.valueOf(
                            row.kind() == Kind.OPENING ? 0 : row.bill().days()),
                    notation::number);
            draft.add(days.emptyWhere(row -> row.kind() == Kind.OPENING));
        }
    }
}
