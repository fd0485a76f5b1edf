package org.rebill.meter.internal.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The tables of a web page or the sheets of an XML workbook, of which each with two rows or more becomes a file. */
final class FoundTables {
    private record Found(String name, Grid grid, boolean hidden, boolean hasRows) {}

    private final List<Found> tables = new ArrayList<>();

    /** {@code rows} leaves out any titles that were put above the table. */
    void add(String name, Grid grid, int rows, boolean hidden) {
        if (rows > 0) tables.add(new Found(name, grid, hidden, rows > 1));
    }

    List<InputFile> write(InputFile file, InputFile.Form form, Intake intake) throws IOException {
        String wanted = intake.overrides().sheet;
        boolean chosen = tables.stream().anyMatch(table -> table.name().equalsIgnoreCase(wanted));
        List<String> names =
                tables.stream().filter(Found::hasRows).map(Found::name).toList();
        boolean several = names.size() > 1;
        if (several && wanted != null && !chosen && !wanted.equalsIgnoreCase("all"))
            throw file.fault(0, "It has no sheet or table " + wanted, "Give --sheet one of " + names);
        List<InputFile> files = new ArrayList<>();
        if (names.isEmpty()) return files;
        for (Found table : tables) {
            // As in a folder, those that hold no usage may lie beside the one that does.
            InputFile csv = new InputFile(
                    several || !table.hasRows() ? file.name() + "[" + table.name() + "]" : file.name(),
                    Unpacker.temporary(),
                    file.bundled() || (several && !chosen),
                    form);
            if (chosen && !table.name().equalsIgnoreCase(wanted)) intake.skip(csv, "--sheet names another");
            else if (table.hidden() && !chosen) intake.skip(csv, "it is hidden");
            else if (!table.hasRows()) intake.skip(csv, "it has only one row");
            else {
                table.grid().writeTo(csv, false, intake);
                files.add(csv);
            }
        }
        return files;
    }
}
