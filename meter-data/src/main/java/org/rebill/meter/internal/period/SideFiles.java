package org.rebill.meter.internal.period;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.rebill.meter.internal.layout.Layout;
import org.rebill.meter.internal.layout.Layouts;
import org.rebill.meter.internal.layout.Role;
import org.rebill.meter.internal.layout.TariffInputs;
import org.rebill.meter.internal.layout.Tariffs;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Unpacker;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Sheet;
import org.rebill.meter.internal.table.Sheets;
import org.rebill.meter.internal.table.Table;

/** Opens the small files that go with usage or reads. */
final class SideFiles {
    private SideFiles() {}

    static MonthlyTable open(InputFile given, Layout.Rows rows, Tariffs tariffs, Intake intake) {
        List<InputFile> files = Unpacker.open(given, intake);
        if (files.size() > 1) throw given.fault(0, "It holds " + files.size() + " files", "Name the one that is meant");
        TariffInputs inputs = new TariffInputs(tariffs, List.of());
        Layouts layouts = new Layouts(inputs, intake);
        Set<Role> keys = rows == Layout.Rows.ACCOUNTS ? EnumSet.of(Role.ACCOUNT) : EnumSet.of(Role.MONTH, Role.DATE);
        Predicate<String> isKey = heading -> keys.contains(layouts.suggestedBy(heading));
        // A workbook's sheet of usage has an account column too.
        Predicate<Table> ofUsage = table -> table.header().cells().stream()
                .anyMatch(heading -> layouts.suggestedBy(heading) == Role.TO
                        || Heading.key(heading).matches("(usage)?kwh"));
        Sheet sheet = Sheets.ofSideFile(
                files.get(0),
                each -> Optional.ofNullable(Table.withColumn(each, isKey))
                        .filter(ofUsage.negate())
                        .isPresent(),
                intake);
        if (sheet.sample.isEmpty())
            throw sheet.file.fault(0, "The file is empty", "Give it a header and at least one row");
        Table table = requireNonNullElse(Table.withColumn(sheet, isKey), new Table(sheet, sheet.sample.get(0)));
        return new MonthlyTable(table, layouts.ofSideFile(table, rows), inputs, intake);
    }

    static List<Row> rows(MonthlyTable table, Intake intake) {
        List<Row> rows = new ArrayList<>();
        table.forEach(
                rows::add,
                other -> intake.note(
                        table.table.file(),
                        "line " + other.line() + " is taken for a caption or a total, and is skipped."));
        table.ledger.use(rows.size());
        return rows;
    }
}
