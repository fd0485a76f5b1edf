package org.rebill.meter.internal.layout;

import java.util.List;
import org.rebill.meter.internal.source.Unit;
import org.rebill.meter.internal.table.Cells;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Table;

/** Finds the columns of text that describe each row: what its value is, and whether it was estimated. */
final class Descriptions {
    private static final String ESTIMATE_MARK =
            "\\bvee\\b|estim(at(e|ed|ion)|ee?)\\b|^est\\W*$|quality|flag|status|read(ing)? ?(type|code|method|source)|type of read|^a\\W?e$|^e\\W?a$|actual|code de consommation|type de (releve|lecture)";
    private static final String NOTE = "\\b(notes?|remarks?|remarques?|comment(aire)?s?|memo|event)\\b|meter change";
    private static final String NAME =
            "tariff|\\brate\\b(?! period)|plan|address|name|location|vendor|supplier|provider|compan|source|site|city|holder|customer|building|property|\\bid\\b|meter(?! type)";

    private Descriptions() {}

    static void guess(Draft draft) {
        for (int column : draft.open()) {
            boolean flags = draft.mostly(column, cell -> cell.matches("[01]"));
            if (draft.says(column, RowMarks.NUMBERS_PARTS)
                    && draft.mostly(column, cell -> cell.length() == 1)
                    && draft.tellsApart(column))
                draft.set(column, Role.CHANNEL, "its cells number the parts of each read");
            if (draft.isNumeric(column)) {
                if (flags && draft.says(column, "^(is )?(estimated?|estimation|est)( flag| read\\w*)?\\W*$"))
                    draft.set(column, Role.ESTIMATED, "its heading says so");
                continue;
            }
            if (Heading.unit(draft.heading(column)) != null || draft.mostly(column, Table::holdsDate)) continue;
            if (draft.says(
                    column,
                    "^((use|usage|consumption|energy|read(ing)?) )?(unit(e|s)?( of measure(ment)?| de mesure)?|uom)( code)?$")) {
                if (draft.cells(column).isEmpty()) draft.ignore(column, "it is empty");
                else draft.set(column, Role.UNIT, "its heading says so");
            } else if (draft.says(column, "^((energy|flow) )?direction$|^(flow|sens)$")) {
                draft.set(column, Role.DIRECTION, "its heading says so");
            } else if (draft.says(column, "^demand (units?|uom)$")
                    && draft.cells(column).stream().anyMatch(cell -> Heading.unit(cell) != Unit.KW)) {
                for (int demand : draft.open(other -> draft.says(other, "demand") && draft.isNumeric(other)))
                    throw draft.doubt(
                            demand,
                            "The column " + draft.heading(demand) + " is not all in kW",
                            "kva or another of the tariff's inputs, or ignore");
            } else if (describesValues(draft, column)) {
                if (draft.cells(column).stream().anyMatch(cell -> Heading.says(cell, "generation"))
                        && draft.cells(column).stream()
                                .anyMatch(cell -> Heading.says(cell, "delivery|distribution|transmission")))
                    throw draft.table.fault(
                            "Rows of delivery and generation may be two charges on the same energy, or use and exports",
                            "Keep one row for each bill; or, if they are exports, mark them as received");
                draft.set(column, Role.CHANNEL, "its cells say what each row's value is");
            } else if (draft.says(column, ESTIMATE_MARK)
                    && !draft.says(column, "temp|payment|paid|bill status|account status")) {
                draft.set(column, Role.ESTIMATED, "its heading says so");
            } else if (draft.says(column, NOTE)
                    || (draft.intake.overrides().auditing && draft.says(column, "^bill status$"))) {
                draft.set(column, Role.NOTES, "its heading says so");
            } else if (Row.column(draft.sample, column)
                    .anyMatch(cell -> Cells.speaksOfEstimate(cell) || Cells.isVoid(cell))) {
                draft.set(column, Role.NOTES, "its cells mark rows as estimated or void");
            } else if (draft.heading(column).isEmpty()) {
                draft.set(column, Role.NOTES, "it has no heading, and no numbers");
            }
        }
    }

    private static boolean describesValues(Draft draft, int column) {
        if (draft.says(
                column,
                "^((meter|service|fuel|energy|utility|usage|commodity) )?(type|code)$(?<!meter code|^code)|^(commodity|channel|fuel|service|register|energie)( name)?$"))
            return true;
        if (draft.says(column, NAME + "|" + NOTE + "|demand|cost")) return false;
        List<Meaning> meanings = Row.column(draft.sample, column)
                .filter(cell -> !Cells.isBlank(cell))
                .distinct()
                .limit(20)
                .map(cell -> cell.length() < 40 && Meaning.isBare(cell) ? Meaning.of(cell) : Meaning.NONE)
                .toList();
        long telling = meanings.stream()
                .filter(meaning -> !meaning.equals(Meaning.NONE))
                .count();
        if (draft.says(column, "status|flag|quality")) return telling > 1 && telling == meanings.size();
        return telling > 0 && telling * 2 >= meanings.size() - 1;
    }
}
