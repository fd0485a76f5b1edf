package org.rebill.cli.internal.view;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rebill.archive.internal.urdb.BulkImport;
import org.rebill.archive.internal.urdb.ImportRow;
import org.rebill.cli.internal.text.Style;
import org.rebill.cli.internal.text.Table;
import org.rebill.cli.internal.text.TextWriter;
import org.rebill.engine.internal.base.Spelling;

/** What became of each record of an import. */
public final class ImportView {
    private static final int MOST_REMARKS = 12;

    private ImportView() {}

    public static void csv(List<ImportRow> rows, Writer out) throws IOException {
        Grid.csvRow(List.of("label", "tariff", "version", "outcome", "cause"), out);
        for (ImportRow row : rows)
            Grid.csvRow(
                    List.of(
                            row.label(),
                            row.tariff(),
                            row.version(),
                            row.cause() == null ? "imported" : "refused",
                            Objects.toString(row.cause(), "")),
                    out);
    }

    public static void text(BulkImport made, Path folder, TextWriter out) {
        List<String> schedules = made.rows().stream()
                .filter(row -> row.cause() == null)
                .map(ImportRow::tariff)
                .distinct()
                .toList();
        long utilities = schedules.stream()
                .map(id -> id.substring(0, id.indexOf('/')))
                .distinct()
                .count();
        out.paragraph(Wording.count(made.rows().size(), "record") + " read. " + folder + " holds them as "
                + Wording.count(schedules.size(), "schedule") + " of " + Wording.number(utilities)
                + (utilities == 1 ? " utility." : " utilities."));
        Table changes = new Table().text("Outcome").numbers("Records");
        made.rows().stream()
                .collect(Collectors.groupingBy(ImportRow::change, TreeMap::new, Collectors.counting()))
                .forEach((change, count) -> changes.row(
                        Style.PLAIN,
                        List.of(Wording.label(Spelling.of(change).replace('-', ' ')), Wording.number(count))));
        out.gap();
        changes.write(out);
        if (!made.messages().isEmpty()) {
            Table remarks = new Table().numbers("Versions").text("Remark, which their bills repeat");
            made.messages().entrySet().stream()
                    .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                    .limit(MOST_REMARKS)
                    .forEach(remark ->
                            remarks.row(Style.PLAIN, List.of(Wording.number(remark.getValue()), remark.getKey())));
            out.gap();
            remarks.write(out);
            if (made.messages().size() > MOST_REMARKS)
                out.paragraph(2, "There are " + (made.messages().size() - MOST_REMARKS) + " rarer ones.", Style.QUIET);
        }
        out.gap();
        out.paragraph("For each record's tariff and version, add --format csv.");
    }
}
