package org.rebill.meter.internal.period;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Unpacker;
import org.rebill.meter.internal.table.Sheet;
import org.rebill.meter.internal.table.Table;

/** Opens the small files that go with usage or reads. */
final class SideFiles {
    private SideFiles() {}

    /** The table whose header has the field. */
    static Table open(InputFile given, Field key, Intake intake) {
        List<InputFile> files = Unpacker.open(given, intake);
        if (files.size() > 1) throw given.fault(0, "It holds " + files.size() + " files", "Name the one that is meant");
        Predicate<String> isKey =
                heading -> Field.of(heading) == key || (key == Field.MONTH && Field.of(heading) == Field.DATE);
        Sheet sheet = Sheet.of(files.get(0), each -> isOfKind(Table.withColumn(each, isKey)), false, intake)
                .get(0);
        if (sheet.sample.isEmpty())
            throw sheet.file.fault(0, "The file is empty", "Give it a header and at least one row");
        return requireNonNullElse(Table.withColumn(sheet, isKey), new Table(sheet, sheet.sample.get(0)));
    }

    /** A workbook's sheet of usage has an account column too. */
    private static boolean isOfKind(@Nullable Table table) {
        return table != null
                && table.header().cells().stream()
                        .map(Field::of)
                        .noneMatch(field -> field == Field.TO || field == Field.KWH);
    }
}
