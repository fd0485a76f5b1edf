package org.rebill.cli.internal.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.rebill.cli.internal.view.AuditView;
import org.rebill.cli.internal.view.BillsView;
import org.rebill.cli.internal.view.Comparison;
import org.rebill.cli.internal.view.Presentation;
import org.rebill.cli.internal.view.Provenance;
import org.rebill.cli.internal.view.View;

/** Writes the result of {@code bill}, {@code replay}, {@code audit} or {@code compare} as an .xlsx file. */
public final class Workbooks {
    private static final String RUN = "Run";

    private static final List<String> TABS = List.of(
            Summary.NAME,
            AuditBook.FINDINGS,
            CompareBook.SAVINGS,
            CompareBook.RANKING,
            ClaimSheet.NAME,
            AuditBook.ACCOUNTS,
            AuditBook.SHARES,
            BillSheets.BILLS,
            BillSheets.REFUSED,
            AuditBook.COMPARED,
            BillLines.NAME,
            BillWorking.NAME,
            SourcesSheet.NAME,
            BillSheets.NOTES,
            RUN);

    private Workbooks() {}

    /**
     * Leaves the stream open. A result that no spreadsheet can hold is refused before anything is written.
     *
     * @param fileNotes what was said of the input files as they were read
     */
    public static void write(View view, Presentation presentation, Collection<String> fileNotes, OutputStream out)
            throws IOException {
        try (Book book = new Book()) {
            String title;
            if (view instanceof AuditView audit) {
                title = "Audit of electric bills";
                AuditBook.fill(book, audit, title, presentation, fileNotes);
            } else if (view instanceof Comparison comparison) {
                title = "Comparison of schedules";
                CompareBook.fill(book, comparison, title, presentation, fileNotes);
            } else if (view instanceof BillsView bills) {
                title = bills.requests().size() == 1 ? "Electric bill" : "Electric bills";
                ReplayBook.fill(book, bills, title, presentation, fileNotes);
            } else throw new IllegalArgumentException("this result has no workbook");
            describeRun(book, presentation.provenance().get());
            book.write(TABS, title, presentation, out);
        }
    }

    private static void describeRun(Book book, Provenance provenance) throws IOException {
        Column what = Column.text("Item", 14);
        Column name = Column.text("Name", 70);
        Column hash = Column.text("SHA-256", 72);
        Sheet sheet = book.table(RUN, 0, what, name, hash);
        sheet.row().text(what, "Release").text(name, "rebill " + provenance.release());
        // A command that names thousands of files would not fit one cell.
        List<String> words = provenance.arguments();
        for (int i = 0; i < words.size(); i += 24) {
            String part = words.subList(i, Math.min(words.size(), i + 24)).stream()
                    .map(word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                    .collect(Collectors.joining(" "));
            sheet.row().text(what, i == 0 ? "Command" : "Continued").text(name, (i == 0 ? "rebill " : "") + part);
        }
        provenance
                .sha256()
                .forEach((file, sha256) ->
                        sheet.row().text(what, "File").text(name, file).text(hash, sha256));
    }
}
