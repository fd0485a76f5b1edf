package org.rebill.meter.internal.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.table.Cells;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Table;

/** Reads what a row's own text says of its value, by the layout's describing columns. */
public final class RowMarks {
    private static final String ACTUAL =
            "^(a|act(ual)?\\b.*|r|re(e|a)l(le)?|regular|normal|n|no|non|false|faux|0|ok(ay)?|v|valid(ated)?|verified|good|raw|measured|metered|read|ami|amr|remote|manual|customer.*|c|initial|final|new.*|old.*|billed|not estimat.*)$";
    private static final String ESTIMATE =
            "^(e|es|s|sub|calc(ulated|ulee?)?|derived|edited|projected|forecast|prorated)\\.?$";
    /** Headings over cells such as A or 2. */
    static final String NUMBERS_PARTS = "^(phase|tier|block|tou)$";

    private static final int MOST_REMEMBERED = 1000;
    private static final int MOST_CODES_NAMED = 5;

    private final List<Column> describing;
    private final List<Column> marking;
    private final InputFile file;
    private final Intake intake;
    private final Map<String, Meaning> meanings = new HashMap<>();
    private final Map<String, Boolean> estimates = new HashMap<>();
    private final Map<String, Boolean> voids = new HashMap<>();
    private int codesNamed;

    public RowMarks(Layout layout, InputFile file, Intake intake) {
        this.file = file;
        this.intake = intake;
        describing = layout.all(Role.UNIT, Role.DIRECTION, Role.CHANNEL);
        marking = layout.all(Role.ESTIMATED, Role.NOTES, Role.CHANNEL);
    }

    /** Whether rows may differ in what they hold. */
    public boolean vary() {
        return !describing.isEmpty();
    }

    public Meaning meaning(Row row) {
        Meaning meaning = Meaning.NONE;
        if (meanings.size() > MOST_REMEMBERED) meanings.clear();
        for (Column column : describing) {
            String cell = row.cell(column.index());
            try {
                Meaning own = meanings.computeIfAbsent(
                        column.index() + " " + cell,
                        unused -> column.role() == Role.DIRECTION
                                ? Meaning.ofDirection(cell)
                                : Meaning.ofCell(
                                        cell.length() == 1 && Heading.says(column.heading(), NUMBERS_PARTS)
                                                ? column.heading() + " " + cell
                                                : cell));
                meaning = column.role() == Role.UNIT ? own.or(meaning) : meaning.or(own);
            } catch (RefusalException e) {
                throw Fault.first(e).at(file.name(), row.line()).refusal();
            }
        }
        return meaning;
    }

    /** The row's cell for its unit, if that names none that is known; else empty. */
    public String unknownUnit(Row row) {
        for (Column column : describing) {
            String cell = row.cell(column.index());
            if (column.role() == Role.UNIT && !Cells.isBlank(cell) && Heading.unit(cell) == null)
                return Table.shortened(cell);
        }
        return "";
    }

    /** Refuses a row that may be of the grid's energy, but cannot be used as it stands. */
    public void requireUsable(Row row, Meaning meaning) {
        if (meaning.other() == Meaning.Other.HEAT_UNITS)
            throw Reason.READS.refusalAt(
                    file.name(),
                    row.line(),
                    "The energy is in " + (unknownUnit(row).isEmpty() ? "Btu or joules" : unknownUnit(row))
                            + ", which does not give back the meter's kWh exactly",
                    "Download it in kWh; or convert it, and write kWh as its unit");
        if (meaning.other() == Meaning.Other.PRODUCTION)
            throw Reason.READS.refusalAt(
                    file.name(),
                    row.line(),
                    "This row is of energy produced on site, which may or may not have gone to the grid",
                    "Mark such rows as received if it did, and remove them if it did not");
    }

    public boolean isVoid(Row row) {
        for (Column column : marking) {
            if (Cells.isVoid(row.cell(column.index()))) return true;
        }
        return false;
    }

    /** Under a channel, "Reversed" is the direction of a read. */
    public boolean isVoidRead(Row row) {
        if (voids.size() > MOST_REMEMBERED) voids.clear();
        for (Column column : marking) {
            if (column.role() != Role.CHANNEL && voids.computeIfAbsent(row.cell(column.index()), Cells::isVoid))
                return true;
        }
        return false;
    }

    public boolean isMarkedMissing(Row row) {
        return marking.stream()
                .anyMatch(column -> Heading.says(row.cell(column.index()), "^(missing|no data|not available)$"));
    }

    public boolean isEstimated(Row row) {
        if (estimates.size() > MOST_REMEMBERED) estimates.clear();
        for (Column column : marking) {
            String cell = row.cell(column.index());
            if (!cell.isEmpty()
                    && estimates.computeIfAbsent(column.index() + " " + cell, unused -> marksEstimate(column, cell)))
                return true;
        }
        return false;
    }

    private boolean marksEstimate(Column column, String cell) {
        if (Cells.speaksOfEstimate(cell) || cell.equalsIgnoreCase("e"))
            return column.role() != Role.CHANNEL || cell.length() > 1;
        if (column.role() != Role.ESTIMATED || Cells.isBlank(cell)) return false;
        boolean asksIfActual = Heading.says(column.heading(), "^(is )?actual( read\\w*)?\\W*$");
        if (asksIfActual && Heading.says(cell, "^(n|no|false|0)$")) return true;
        // Under "Quality" or "Status", a 1 or an X could mean anything.
        if (Cells.isYes(cell) && !Heading.says(column.heading(), "quality|status|type|code|^flag$"))
            return !asksIfActual;
        if (Heading.says(cell, ESTIMATE)) return true;
        if (!Heading.says(cell, ACTUAL + "|^(un)?paid$") && !Cells.isVoid(cell) && codesNamed++ < MOST_CODES_NAMED)
            intake.note(
                    file,
                    "\"" + Table.shortened(cell) + "\" under " + column.label()
                            + " is not a known mark of an actual or an estimated read, and is not taken for an estimate.");
        return false;
    }
}
