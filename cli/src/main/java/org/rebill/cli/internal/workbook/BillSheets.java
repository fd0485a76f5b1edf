package org.rebill.cli.internal.workbook;

import java.io.IOException;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Currency;

/** The sheets that every workbook has: bills, their lines, working and sources, and the refusals and notes. */
final class BillSheets {
    static final String BILLS = "Bills";
    static final String REFUSED = "Refused";
    static final String NOTES = "Notes";

    static final Column KWH = Column.number("kWh");
    static final Column KW = new Column("Billing kW", 11, Column.Align.RIGHT);
    static final Column VERSION = Column.text("Version", 14);
    static final Column TOTAL = Column.number("Computed");
    static final Column GROSS = Column.number("If paid late");
    static final Column MOVED = Column.number("Change from rebill's total");
    static final Column STATUS = Column.text("Status", 12);
    static final Column NOTE_NUMBERS = Column.text("Notes", 12);

    private static final Column PLACE = Column.text("File and line", 30);
    private static final Column CAUSE = Column.text("Why it was refused", 60);
    private static final Column REMEDY = Column.text("Remedy", 48);
    private static final Column NOTE = Column.key("Note", 8);
    private static final Column NOTE_TEXT = Column.text("Text", 110);
    private static final Column NOTE_BILLS = Column.number("Bills");

    /**
     * A period's row, which its workbook may add to.
     *
     * @param total its cell; null if it has no bill
     */
    record Added(Heading heading, Row row, @Nullable Formula total, Map<String, Formula> lines) {}

    private static final class Noted {
        final int number;
        int bills;

        Noted(int number) {
            this.number = number;
        }
    }

    final Sheet bills;
    final Sheet lines;
    private final Sheet working;
    private final Sheet refused;
    private final Sheet notes;
    private final SourcesSheet sources;
    private final Map<String, Noted> noted = new LinkedHashMap<>();
    private final Map<String, Currency> currencies = new TreeMap<>();
    private int priced;
    private int inferred;
    private int values;

    BillSheets(Book book, Collection<String> fileNotes, Column... columns) throws IOException {
        bills = book.table(BILLS, 2, columns);
        lines = BillLines.sheet(book);
        working = BillWorking.sheet(book);
        sources = new SourcesSheet(book);
        refused = book.table(
                REFUSED, 2, Column.BILL, Column.ACCOUNT, Column.SCHEDULE, Column.FROM, Column.TO, CAUSE, REMEDY, PLACE);
        notes = book.table(NOTES, 0, NOTE, NOTE_TEXT, NOTE_BILLS);
        fileNotes.forEach(this::note);
    }

    /** By code. Where two utilities bill one currency to different units, the finer stands for both. */
    Collection<Currency> currencies() {
        return currencies.isEmpty() ? List.of(Currency.DOLLARS) : currencies.values();
    }

    boolean hasRefusals() {
        return refused.rows() > 1;
    }

    /** Finishes the rows of the period before. */
    Added add(Outcome outcome) throws IOException {
        for (Sheet sheet : List.of(bills, lines, working, refused)) sheet.flush();
        Request request = outcome.request();
        Heading heading = new Heading(bills.rows(), request.account());
        Row row = period(bills, heading, request);
        if (request.schedule() != null) {
            row.text(Column.CURRENCY, request.currency().code());
            currencies.merge(
                    request.currency().code(),
                    request.currency(),
                    (one, other) -> one.decimals() >= other.decimals() ? one : other);
        }
        Fault problem = outcome.problem();
        if (problem != null) {
            row.text(STATUS, "Refused", Style.Look.WARNING);
            period(refused, heading, request)
                    .text(CAUSE, problem.cause() + ".")
                    .text(REMEDY, problem.remedy() + ".")
                    .text(PLACE, problem.file() + (problem.line() > 0 ? ", line " + problem.line() : ""));
        }
        PricedBill bill = outcome.bill();
        if (bill == null) return new Added(heading, row, null, Map.of());

        BillLines own = new BillLines(lines, working, sources, heading, bill);
        priced++;
        values += own.values();
        if (bill.inferred()) inferred++;
        if (problem == null) row.text(STATUS, bill.inferred() ? "Inferred" : "Billed");
        row.days(bill.span()).text(VERSION, bill.versionId()).text(NOTE_NUMBERS, noteNumbers(bill));
        Formula kwh = own.working().kwh();
        if (kwh != null) row.put(KWH, kwh, Style.fitting(kwh, 0, 3));
        Currency currency = bill.currency();
        Formula total = row.put(TOTAL, own.total(), Style.money(currency).as(Style.Look.STRONG));
        row.money(MOVED, total.minus(Formula.of(bill.total())).tidied(currency), currency);
        Formula kw = own.working().billingKw();
        if (kw != null && bills.columns.contains(KW)) row.put(KW, kw, Style.fitting(kw, 0, 3));
        if (bill.late() != null && bills.columns.contains(GROSS))
            row.money(GROSS, gross(bill, bill.late(), total), currency);
        return new Added(heading, row, total, own.byLabel());
    }

    private static Row period(Sheet sheet, Heading heading, Request request) {
        return heading.begin(sheet.row())
                .text(
                        Column.SCHEDULE,
                        request.schedule() == null ? "" : request.schedule().id())
                .date(Column.FROM, request.from())
                .date(Column.TO, request.to());
    }

    /** A value where fees, a credit or a rounded total make it more than a percentage of the total. */
    private Formula gross(PricedBill bill, PricedBill.Late late, Formula total) {
        Formula value = Formula.of(late.amount());
        if (bill.lastVersion().provisions().roundedTotal() != null) return value;
        Formula percent =
                sources.cell(bill.tariffId(), bill.lastVersion(), late.terms().percent());
        try {
            Formula gross = total.plus(total.greatest(Formula.ZERO).times(percent))
                    .rounded(Formula.of(bill.currency().unit()), RoundingMode.HALF_UP);
            return gross.value().equals(value.value()) ? gross : value;
        } catch (NoFormula tooFine) {
            return value;
        }
    }

    private Noted note(String text) {
        return noted.computeIfAbsent(text, unused -> new Noted(noted.size() + 1));
    }

    private String noteNumbers(PricedBill bill) {
        List<Noted> own =
                bill.notes().stream().map(Note::text).distinct().map(this::note).toList();
        own.forEach(note -> note.bills++);
        return own.stream().map(note -> String.valueOf(note.number)).collect(Collectors.joining(", "));
    }

    /** The sum of a column of Bills in one currency, under further criteria that hold no user's text. */
    Formula sum(Column column, Currency currency, String criteria, Exact value) {
        return sum(bills, column, currency, criteria, value);
    }

    static Formula sum(Sheet sheet, Column column, Currency currency, String criteria, Exact value) {
        return Formula.call(
                        "SUMIFS(" + sheet.range(column) + "," + sheet.range(Column.CURRENCY) + ",\"" + currency.code()
                                + "\"" + criteria + ")",
                        value)
                .tidied(currency);
    }

    /** Lists the notes, and tells the summary what a reader must not miss. */
    void finish(Summary summary) {
        noted.forEach((text, note) -> {
            Row row = notes.row().key(NOTE, note.number).text(NOTE_TEXT, text);
            if (note.bills > 0) row.put(NOTE_BILLS, Formula.of(Exact.of(note.bills)), Style.COUNT);
        });
        summary.section("Checks", "Number");
        summary.count("Bills computed", Formula.call("COUNT(" + bills.range(TOTAL) + ")", Exact.of(priced)));
        summary.warning("Periods refused, which are in no total", REFUSED, refused.rows() - 1);
        summary.warning("Bills that rest on inferred figures", NOTES, inferred);
        summary.warning("Lines that are values, not formulas", BillLines.NAME, values);
        summary.count("Notes" + (noted.isEmpty() ? "" : " (see Notes)"), Formula.of(Exact.of(noted.size())));
        String moved = bills.range(MOVED);
        summary.count(
                "Bills whose total here is no longer rebill's",
                Formula.call("COUNTA(" + moved + ")-COUNTIF(" + moved + ",0)", Exact.ZERO));
    }
}
