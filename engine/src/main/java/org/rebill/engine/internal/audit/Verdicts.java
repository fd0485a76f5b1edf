package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNullElseGet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rebill.engine.AuditFinding;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Labels;

/** Gives each row of an account its verdict. One that is explained gets its words once the findings of all accounts are numbered. */
record Verdicts(AccountAudit account, Auditor auditor, Repricing bills) {
    /** In the order of the rows. */
    List<AuditedBill> all() {
        Map<Integer, AuditedBill> byRow = new TreeMap<>();
        List<List<Flag>> flags = flags();
        for (int index = 0; index < account.standing.size(); index++)
            byRow.put(account.standing.get(index), standing(index, flags.get(index)));
        for (int row = 0; row < account.rows.size(); row++) {
            if (!account.restatements.stands(row)) byRow.put(row, restated(row));
        }
        return List.copyOf(byRow.values());
    }

    private List<List<Flag>> flags() {
        IdentityHashMap<Request, Exact> dials = new IdentityHashMap<>();
        for (int index = 0; index < account.standing.size(); index++) {
            Exact kwh = account.ledger.statements.get(index).dialKwh();
            if (kwh != null)
                dials.put(account.ledger.periods.get(index).outcome().request(), kwh);
        }
        return QuantityChecks.of(account.ledger.periods, dials::get, auditor.siblings());
    }

    private AuditedBill restated(int row) {
        Request request = account.rows.get(row);
        Statement statement = account.stated.get(row);
        Currency currency = request.currency();
        boolean isDuplicate = account.restatements.duplicates.containsKey(row);
        return new AuditedBill(
                request,
                null,
                null,
                statement.total() == null ? null : currency.decimal(statement.total()),
                isDuplicate ? setApart(statement, request) : Map.of(),
                isDuplicate ? currency.decimal(statement.charged()) : null,
                isDuplicate ? AuditFinding.Verdict.EXPLAINED : AuditFinding.Verdict.CANCELLED,
                "",
                isDuplicate ? "" : "It was cancelled, and is in no total.",
                List.of(),
                false,
                false,
                List.of(),
                isDuplicate ? statement.lines() : Map.of(),
                null);
    }

    private static Map<String, BigDecimal> setApart(Statement statement, Request request) {
        if (statement.parts().isEmpty()) return Map.of();
        Map<String, BigDecimal> parts = new LinkedHashMap<>();
        statement
                .parts()
                .forEach((name, amount) -> parts.put(name, request.currency().decimal(amount)));
        return parts;
    }

    private AuditedBill standing(int index, List<Flag> doubts) {
        Outcome outcome = account.ledger.periods.get(index).outcome();
        Request request = outcome.request();
        Statement statement = account.ledger.statements.get(index);
        Currency currency = request.currency();
        BigDecimal billed = statement.total() == null ? null : currency.decimal(statement.total());
        PricedBill bill = outcome.bill();
        BigDecimal excess = bill == null || billed == null
                ? null
                : currency.decimal(statement.charged()).subtract(bill.total());
        // Shared empty values, since a fleet's bills are all kept.
        Map<String, Exact> lines = statement.lines().isEmpty() ? Map.of() : statement.lines();
        AuditedBill.Priced priced = bill == null ? null : new AuditedBill.Priced(bill, bills, index);
        if (bill == null || billed == null || !statement.unreadable().isEmpty()) {
            Fault problem = requireNonNullElseGet(outcome.problem(), () -> unreadable(statement, request));
            return new AuditedBill(
                    request,
                    problem,
                    priced,
                    billed,
                    Map.of(),
                    excess,
                    AuditFinding.Verdict.UNCHECKED,
                    "",
                    (problem.cause() + ". " + problem.remedy() + ".").intern(),
                    List.of(),
                    false,
                    false,
                    List.copyOf(doubts),
                    lines,
                    null);
        }
        List<Flag> flags = new ArrayList<>();
        statement
                .differencesFrom(bill, auditor.tolerance())
                .forEach(text -> flags.add(new Flag("line-differs", text, null)));
        flags.addAll(doubts);
        Discrepancy discrepancy = account.differing.get(index);
        Discrepancy open = account.isExplained(index) ? null : discrepancy;
        Input factor = open == null ? null : open.missingFactor;
        if (factor != null)
            flags.add(new Flag("factor-missing", Labels.quoted(factor.label()) + " was not given.", null));
        PricedBill reproduced = account.reproduced(index);
        return new AuditedBill(
                request,
                null,
                priced,
                billed,
                setApart(statement, request),
                excess,
                discrepancy == null
                        ? AuditFinding.Verdict.MATCH
                        : open == null ? AuditFinding.Verdict.EXPLAINED : AuditFinding.Verdict.UNEXPLAINED,
                "",
                open == null ? "" : Hints.on(open),
                List.of(),
                bill.inferred(),
                factor != null,
                List.copyOf(flags),
                lines,
                reproduced == null ? null : AuditedBill.LineAmount.of(reproduced));
    }

    /** With what its findings say of it. */
    static AuditedBill explained(AuditedBill bill, List<Story> findings) {
        boolean isDuplicate = bill.priced() == null;
        return new AuditedBill(
                bill.request(),
                bill.problem(),
                bill.priced(),
                bill.billed(),
                bill.setApart(),
                bill.excess(),
                bill.verdict(),
                findings.stream()
                        .map(Story::cause)
                        .collect(Collectors.joining("+"))
                        .intern(),
                (isDuplicate
                                ? findings.get(0).grounds()
                                : reproduced(findings, bill.request().currency()))
                        .intern(),
                List.copyOf(findings.stream().map(Story::number).toList()),
                findings.stream().anyMatch(Story::inferred),
                false,
                bill.flags(),
                bill.statedLines(),
                bill.reproduced());
    }

    private static String reproduced(List<Story> findings, Currency currency) {
        Story last = findings.get(findings.size() - 1);
        return "Reproduced to " + currency.unitName() + " "
                + findings.stream().map(Story::what).map(Phrases::with).collect(Collectors.joining(" and ")) + "."
                + (last.bills() > 1
                        ? " The same fits " + (last.bills() - 1) + " more of "
                                + (last.isOfOneAccount() ? "this account's" : "these accounts'") + " bills."
                        : "")
                + last.reservations();
    }

    private static Fault unreadable(Statement statement, Request request) {
        Currency currency = request.currency();
        String cause = statement.unreadable().isEmpty()
                ? "No billed amount is given"
                : "\"" + statement.unreadable() + "\" is not an amount in "
                        + (currency.equals(Currency.DOLLARS)
                                ? "dollars and cents"
                                : currency.code() + ", to " + currency.unitName());
        return Reason.BAD_INPUT
                .problem(
                        cause,
                        "Give it in the billed column, as 1234.50, or name its column with --column HEADING=billed")
                .at(request.file(), request.line());
    }
}
