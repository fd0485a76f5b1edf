package org.rebill.meter.internal;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;

/** The columns of a file that hold a tariff's inputs. */
final class InputColumns {
    private final Map<Integer, String> names = new LinkedHashMap<>();

    /** A near miss is refused, because passing over it would give a plausible wrong bill. */
    InputColumns(Table table, List<String> own, Tariffs tariffs, Collection<String> notes) {
        Set<String> known = new LinkedHashSet<>(own);
        known.addAll(tariffs.inputNames());
        for (int i = 0; i < table.header().cells().size(); i++) {
            String column = table.header().cell(i);
            if (column.isEmpty()) continue;
            String nearest = Spelling.nearest(column, known);
            if (nearest == null) {
                notes.add(table.name + ": the column " + column + " is not known, and is ignored.");
            } else if (!Spelling.fold(nearest).equals(Spelling.fold(column))) {
                throw Reason.UNKNOWN_INPUT.refusalAt(
                        table.name,
                        table.header().line(),
                        "There is no input named " + column,
                        "Did you mean " + nearest + "? Rename the column");
            } else if (!own.contains(nearest)) {
                names.put(i, nearest);
            }
        }
    }

    Collection<String> names() {
        return names.values();
    }

    /** An empty cell is not given. */
    Map<String, String> of(Table.Row row) {
        Map<String, String> inputs = new LinkedHashMap<>();
        names.forEach((column, name) -> {
            if (!row.cell(column).isEmpty()) inputs.put(name, row.cell(column));
        });
        return inputs;
    }
}
