package org.rebill.cli.internal.workbook;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rebill.cli.internal.view.AuditView;
import org.rebill.cli.internal.view.LineComparison;
import org.rebill.cli.internal.view.Presentation;
import org.rebill.engine.AuditFinding;
import org.rebill.engine.internal.audit.AuditedBill;
import org.rebill.engine.internal.audit.Auditor;
import org.rebill.engine.internal.audit.Causes;
import org.rebill.engine.internal.audit.Story;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Currency;

/** The workbook of {@code audit}. Other sheets find a bill by its number, so that Bills can be sorted. */
final class AuditBook {
    static final String FINDINGS = "Findings";
    static final String SHARES = "Findings by bill";
    static final String ACCOUNTS = "Accounts";
    static final String COMPARED = "Billed by line";

    static final Column DIFFERENCE = Column.number("Billed less computed");

    private static final Column BILLED = Column.number("Billed");
    private static final Column SET_APART = new Column("Set apart", 11, Column.Align.RIGHT);
    private static final Column VERDICT = Column.text("Verdict", 14);
    private static final Column FINDING_NUMBERS = Column.key("Finding", 10);
    private static final Column COUNTED = Column.key("In totals", 9);
    private static final Column EXPLANATION = Column.text("Explanation", 52);
    private static final Column ACCOUNT_NUMBER = Column.key("Account no.", 10);
    private static final Column CAUSE = Column.text("Cause", 22);
    private static final Column STORY = Column.text("What happened", 52);
    private static final Column GROUNDS = Column.text("Evidence", 48);
    private static final Column BILL_COUNT = Column.key("Bills", 8);
    private static final Column UNCHECKED = Column.key("Bills not checked", 11);
    private static final Column RUNNING = Column.key("Still running", 11);
    private static final Column OVER = new Column("Overcharged", 17, Column.Align.RIGHT);
    private static final Column UNDER = new Column("Undercharged", 17, Column.Align.RIGHT);
    private static final Column LINE = Column.text("Line", 40);
    private static final Column BASIS = Column.text("Billed amount is", 26);
    private static final Column REMARK = Column.text("Remarks", 56);

    private record Account(String name, String currency) {}

    /** What ties an entry of the claim to its bill. */
    record Part(String account, int finding, Span period, Exact amount) {}

    /** A bill's number, and a formula for some or all of its difference. */
    record Link(int bill, Formula amount) {}

    private final Book book;
    private final Auditor.Report report;
    private final BillSheets sheets;
    private final Sheet compared;
    private final Map<Account, List<AuditedBill>> accounts = new LinkedHashMap<>();
    private final Map<Account, Integer> accountNumbers = new HashMap<>();
    private final IdentityHashMap<Request, Integer> numbers = new IdentityHashMap<>();
    private final Map<Part, Link> links = new HashMap<>();

    private AuditBook(Book book, Auditor.Report report, Collection<String> fileNotes) throws IOException {
        this.book = book;
        this.report = report;
        sheets = new BillSheets(
                book,
                fileNotes,
                Column.BILL,
                Column.ACCOUNT,
                Column.FROM,
                Column.TO,
                BillSheets.KWH,
                BILLED,
                SET_APART,
                BillSheets.TOTAL,
                DIFFERENCE,
                Column.CURRENCY,
                VERDICT,
                FINDING_NUMBERS,
                EXPLANATION,
                Column.SCHEDULE,
                BillSheets.NOTE_NUMBERS,
                COUNTED,
                ACCOUNT_NUMBER,
                BillSheets.MOVED);
        sheets.bills.printed = sheets.bills.columns.indexOf(EXPLANATION) + 1;
        compared = book.table(
                COMPARED,
                2,
                Column.BILL,
                Column.ACCOUNT,
                Column.FROM,
                Column.TO,
                LINE,
                BILLED,
                BillSheets.TOTAL,
                DIFFERENCE,
                BASIS);
    }

    static void fill(Book book, AuditView view, String title, Presentation presentation, Collection<String> fileNotes)
            throws IOException {
        AuditBook audit = new AuditBook(book, view.report(), fileNotes);
        Iterator<Outcome> outcomes = view.report().outcomes();
        for (AuditedBill bill : view.report().bills()) audit.add(bill, outcomes.next());
        audit.listFindings();
        audit.listAccounts();
        Summary summary = new Summary(book, title, presentation, audit.sheets.currencies());
        audit.sumUp(summary);
        if (view.claim() != null) ClaimSheet.fill(book, view.claim(), audit.links, summary);
        audit.countVerdicts(summary);
        audit.sheets.finish(summary);
        summary.explainUse();
    }

    /** An exact match adds nothing, and is counted so that a change to it reaches the totals. */
    private static boolean isInTotals(AuditedBill bill) {
        return bill.isCounted()
                || (bill.verdict() == AuditFinding.Verdict.MATCH
                        && bill.excess() != null
                        && bill.excess().signum() == 0);
    }

    private static boolean isChecked(AuditedBill bill) {
        return bill.verdict() != AuditFinding.Verdict.UNCHECKED;
    }

    private static String word(AuditFinding.Verdict verdict) {
        return Spelling.of(verdict);
    }

    private void add(AuditedBill bill, Outcome outcome) throws IOException {
        Request request = bill.request();
        Currency currency = request.currency();
        BillSheets.Added added = sheets.add(outcome);
        numbers.put(request, added.heading().bill());
        Account account = new Account(request.account(), request.schedule() == null ? "" : currency.code());
        accounts.computeIfAbsent(account, unused -> new ArrayList<>()).add(bill);
        boolean stands = bill.differs() || bill.verdict() == AuditFinding.Verdict.UNCHECKED;
        Row row = added.row()
                .key(ACCOUNT_NUMBER, accountNumbers.computeIfAbsent(account, unused -> accounts.size()))
                .text(VERDICT, word(bill.verdict()), stands ? Style.Look.WARNING : Style.Look.PLAIN)
                .text(
                        FINDING_NUMBERS,
                        bill.findings().stream().map(String::valueOf).collect(Collectors.joining(", ")))
                .text(COUNTED, isInTotals(bill) ? "yes" : "no")
                .text(EXPLANATION, explanation(bill));
        if (bill.billed() == null) return;
        Style input = Style.money(currency).as(Style.Look.INPUT);
        Formula difference = row.put(BILLED, Formula.of(bill.billed()), input);
        Formula apart = bill.setApart().values().stream()
                .map(Formula::of)
                .reduce(Formula::plus)
                .orElse(null);
        difference = difference.minus(
                apart == null ? Formula.ZERO.at(row.cell(SET_APART)) : row.put(SET_APART, apart, input));
        // Nothing is owed for a bill that was issued twice, so it has no computed amount.
        if (added.total() != null) difference = difference.minus(added.total());
        if (bill.excess() == null) return;
        Formula excess = Formula.of(bill.excess());
        row.money(
                DIFFERENCE, difference.value().equals(excess.value()) ? difference.tidied(currency) : excess, currency);
        if (outcome.bill() != null && (bill.differs() || !bill.statedLines().isEmpty()))
            compareLines(bill, outcome.bill(), added);
    }

    /** A finding is told once, on Findings, and only named on each of its bills. */
    private static String explanation(AuditedBill bill) {
        String all = AuditView.explanation(bill);
        if (bill.findings().isEmpty() || !all.startsWith(bill.explanation())) return all;
        return Causes.title(bill.cause()) + "."
                + all.substring(bill.explanation().length());
    }

    private void compareLines(AuditedBill bill, PricedBill priced, BillSheets.Added added) throws IOException {
        List<LineComparison> lines = LineComparison.of(bill, priced);
        if (lines.stream().allMatch(line -> line.billed() == null)) return;

        Currency currency = priced.currency();
        boolean first = true;
        for (LineComparison line : lines) {
            Row row = added.heading().begin(compared.row()).days(priced.span()).text(LINE, line.label());
            row.opensGroup = first;
            first = false;
            Formula value = Formula.of(line.computed());
            Formula live = added.lines().getOrDefault(line.label(), value);
            Formula computed = row.money(BillSheets.TOTAL, live.value().equals(value.value()) ? live : value, currency);
            row.text(
                    BASIS,
                    line.billed() == null ? "not known" : line.stated() ? "as on the bill" : "as the finding implies");
            if (line.billed() == null) continue;
            Formula billed = row.money(BILLED, Formula.of(line.billed()), currency);
            Formula difference = billed.minus(computed).tidied(currency);
            row.put(
                    DIFFERENCE,
                    difference,
                    Style.money(currency).as(difference.value().signum() == 0 ? Style.Look.PLAIN : Style.Look.WARNING));
        }
        compared.flush();
    }

    /** The difference of a bill, wherever its row now stands. */
    private Formula differenceOf(int number, BigDecimal amount) {
        return Formula.call(
                "SUMIF(" + sheets.bills.range(Column.BILL) + "," + number + "," + sheets.bills.range(DIFFERENCE) + ")",
                Exact.of(amount));
    }

    private void listFindings() throws IOException {
        Sheet shares = book.table(
                SHARES,
                0,
                Column.FINDING,
                Column.BILL,
                Column.ACCOUNT,
                Column.FROM,
                Column.TO,
                DIFFERENCE,
                Column.CURRENCY,
                REMARK);
        for (Story finding : report.findings()) {
            boolean first = true;
            for (Story.Share share : finding.shares()) {
                int number = requireNonNull(numbers.get(share.request()));
                BigDecimal excess = report.bills().get(number - 1).excess();
                boolean isWhole = excess != null && excess.compareTo(share.amount()) == 0;
                Formula amount = isWhole ? differenceOf(number, share.amount()) : Formula.of(share.amount());
                Row row = new Heading(number, share.request().account())
                        .begin(shares.row())
                        .key(Column.FINDING, finding.number())
                        .days(share.period())
                        .text(Column.CURRENCY, finding.currency().code())
                        .text(REMARK, isWhole ? "" : "A value: this finding's part of the bill's difference.");
                row.opensGroup = first;
                first = false;
                row.money(DIFFERENCE, amount, finding.currency());
                link(share.request(), finding.arguable() ? 0 : finding.number(), share.period(), amount);
            }
            shares.flush();
        }
        for (AuditedBill bill : report.bills()) {
            AuditedBill.Priced priced = bill.priced();
            Request request = bill.request();
            if (priced != null
                    && bill.excess() != null
                    && bill.isCounted()
                    && bill.findings().isEmpty())
                link(request, 0, priced.span, differenceOf(requireNonNull(numbers.get(request)), bill.excess()));
        }

        Sheet findings = book.table(
                FINDINGS,
                1,
                Column.FINDING,
                CAUSE,
                STORY,
                DIFFERENCE,
                Column.CURRENCY,
                BILL_COUNT,
                Column.FROM,
                Column.TO,
                RUNNING,
                GROUNDS);
        for (Story finding : report.findings()) {
            Row row = findings.row()
                    .key(Column.FINDING, finding.number())
                    .text(CAUSE, Causes.title(finding.cause()), Style.Look.STRONG)
                    .text(STORY, finding.headline())
                    .text(Column.CURRENCY, finding.currency().code())
                    .key(BILL_COUNT, finding.bills())
                    .date(Column.FROM, finding.from())
                    .date(Column.TO, finding.to())
                    .text(
                            RUNNING,
                            switch (finding.course()) {
                                case RUNNING -> "yes";
                                case UNKNOWN -> "not known";
                                case STOPPED -> "no";
                            })
                    .text(GROUNDS, finding.grounds());
            Formula amount = Formula.call(
                    "SUMIF(" + shares.range(Column.FINDING) + "," + row.cell(Column.FINDING) + ","
                            + shares.range(DIFFERENCE) + ")",
                    Exact.of(finding.amount()));
            row.put(
                    DIFFERENCE,
                    amount.tidied(finding.currency()),
                    Style.money(finding.currency()).as(Style.Look.STRONG));
        }
    }

    private void link(Request request, int finding, Span period, Formula amount) {
        links.put(
                new Part(request.account(), finding, period, amount.value()),
                new Link(requireNonNull(numbers.get(request)), amount));
    }

    private void listAccounts() throws IOException {
        Sheet sheet = book.table(
                ACCOUNTS,
                2,
                ACCOUNT_NUMBER,
                Column.ACCOUNT,
                BILL_COUNT,
                UNCHECKED,
                OVER,
                UNDER,
                DIFFERENCE,
                Column.CURRENCY);
        accounts.forEach((account, bills) -> {
            Currency currency = bills.get(0).request().currency();
            Row row = sheet.row()
                    .key(ACCOUNT_NUMBER, requireNonNull(accountNumbers.get(account)))
                    .text(Column.ACCOUNT, account.name())
                    .key(BILL_COUNT, bills.size())
                    .key(
                            UNCHECKED,
                            bills.stream()
                                    .filter(bill -> bill.verdict() == AuditFinding.Verdict.UNCHECKED)
                                    .count())
                    .text(Column.CURRENCY, account.currency());
            if (account.currency().isEmpty() || bills.stream().noneMatch(AuditBook::isChecked)) return;
            String own = "," + sheets.bills.range(ACCOUNT_NUMBER) + "," + row.cell(ACCOUNT_NUMBER);
            Formula over = row.money(OVER, differences(bills, 1, currency, own), currency);
            Formula under = row.money(UNDER, differences(bills, -1, currency, own), currency);
            row.put(
                    DIFFERENCE,
                    over.minus(under).tidied(currency),
                    Style.money(currency).as(Style.Look.STRONG));
        });
    }

    /** The overcharges if the sign is 1, and the undercharges if it is -1. Neither is negative. */
    private Formula differences(List<AuditedBill> bills, int sign, Currency currency, String criteria) {
        Totals totals = new Totals();
        for (AuditedBill bill : bills) {
            if (bill.isCounted() && bill.excess() != null && bill.excess().signum() == sign)
                totals.add(bill.request().currency(), bill.excess());
        }
        Formula sum = sheets.sum(
                DIFFERENCE,
                currency,
                criteria + "," + sheets.bills.range(COUNTED) + ",\"yes\"," + sheets.bills.range(DIFFERENCE)
                        + (sign > 0 ? ",\">0\"" : ",\"<0\""),
                totals.in(currency));
        return sign > 0 ? sum : sum.abs();
    }

    private void sumUp(Summary summary) {
        Set<String> checked = report.bills().stream()
                .filter(AuditBook::isChecked)
                .map(bill -> bill.request().currency().code())
                .collect(Collectors.toSet());
        summary.amountsOnlyWhere(currency -> checked.contains(currency.code()), "not checked");
        summary.moneySection("Result");
        Function<Currency, Formula> over = summary.money(
                "Overcharged", Style.Look.PLAIN, currency -> differences(report.bills(), 1, currency, ""));
        Function<Currency, Formula> under = summary.money(
                "Undercharged", Style.Look.PLAIN, currency -> differences(report.bills(), -1, currency, ""));
        summary.money(
                "Billed less computed",
                Style.Look.STRONG,
                currency -> over.apply(currency).minus(under.apply(currency)).tidied(currency));
        Totals apart = new Totals();
        for (AuditedBill bill : report.bills())
            bill.setApart().values().forEach(part -> apart.add(bill.request().currency(), part));
        if (report.bills().stream().anyMatch(bill -> !bill.setApart().isEmpty()))
            summary.money(
                    "Set apart: billed, but not priced by the tariff",
                    Style.Look.PLAIN,
                    currency -> sheets.sum(SET_APART, currency, "", apart.in(currency)));
    }

    private void countVerdicts(Summary summary) {
        summary.section("Verdicts", "Number");
        for (AuditFinding.Verdict verdict : AuditFinding.Verdict.values()) {
            String label = switch (verdict) {
                case MATCH -> "Bills that match";
                case EXPLAINED -> "Bills that differ, with a cause";
                case UNEXPLAINED -> "Bills that differ, with no cause found";
                case UNCHECKED -> "Bills that could not be checked";
                case CANCELLED -> "Bills cancelled, and their reversals";
            };
            long count = report.bills().stream()
                    .filter(bill -> bill.verdict() == verdict)
                    .count();
            summary.count(
                    label,
                    Formula.call(
                            "COUNTIF(" + sheets.bills.range(VERDICT) + ",\"" + word(verdict) + "\")", Exact.of(count)));
        }
        summary.count("Findings", Formula.of(Exact.of(report.findings().size())));
        int flagged = (int)
                report.bills().stream().filter(bill -> !bill.flags().isEmpty()).count();
        if (flagged > 0) summary.warning("Bills flagged for a second look", BillSheets.BILLS, flagged);
        int lacking =
                (int) report.bills().stream().filter(AuditedBill::lacksFactor).count();
        if (lacking > 0) summary.warning("Differences left out for want of a factor", BillSheets.BILLS, lacking);
    }
}
