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

/** Gives each row of an account its verdict, once the findings are numbered. */
record Verdicts(AccountAudit account, Auditor auditor, IdentityHashMap<Request, List<Story>> findings) {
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
        Outcome outcome = new Outcome(request, null, null);
        BigDecimal billed =
                statement.total() == null ? null : request.currency().decimal(statement.total());
        List<Story> own = findings.get(request);
        if (own == null)
            return new AuditedBill(
                    outcome,
                    billed,
                    Map.of(),
                    null,
                    AuditFinding.Verdict.CANCELLED,
                    "",
                    "It was cancelled, and is in no total.",
                    List.of(),
                    false,
                    false,
                    List.of(),
                    Map.of(),
                    null);
        Story story = own.get(0);
        return new AuditedBill(
                outcome,
                billed,
                setApart(statement, request),
                story.amount(),
                AuditFinding.Verdict.EXPLAINED,
                story.cause(),
                story.grounds(),
                List.of(story.number()),
                false,
                false,
                List.of(),
                statement.lines(),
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
        if (bill == null || billed == null || !statement.unreadable().isEmpty()) {
            Fault problem = requireNonNullElseGet(outcome.problem(), () -> unreadable(statement, request));
            return new AuditedBill(
                    new Outcome(request, bill, problem),
                    billed,
                    Map.of(),
                    excess,
                    AuditFinding.Verdict.UNCHECKED,
                    "",
                    problem.cause() + ". " + problem.remedy() + ".",
                    List.of(),
                    false,
                    false,
                    doubts,
                    statement.lines(),
                    null);
        }
        List<Flag> flags = new ArrayList<>();
        statement
                .differencesFrom(bill, auditor.tolerance())
                .forEach(text -> flags.add(new Flag("line-differs", text, null)));
        flags.addAll(doubts);
        Map<String, BigDecimal> parts = setApart(statement, request);
        Discrepancy discrepancy = account.differing.get(index);
        if (discrepancy == null)
            return new AuditedBill(
                    outcome,
                    billed,
                    parts,
                    excess,
                    AuditFinding.Verdict.MATCH,
                    "",
                    "",
                    List.of(),
                    bill.inferred(),
                    false,
                    flags,
                    statement.lines(),
                    null);
        List<Story> own = findings.get(request);
        if (own == null) {
            Input factor = discrepancy.missingFactor;
            if (factor != null)
                flags.add(new Flag("factor-missing", Labels.quoted(factor.label()) + " was not given.", null));
            return new AuditedBill(
                    outcome,
                    billed,
                    parts,
                    excess,
                    AuditFinding.Verdict.UNEXPLAINED,
                    "",
                    Hints.on(discrepancy),
                    List.of(),
                    bill.inferred(),
                    factor != null,
                    flags,
                    statement.lines(),
                    null);
        }
        return new AuditedBill(
                outcome,
                billed,
                parts,
                excess,
                AuditFinding.Verdict.EXPLAINED,
                own.stream().map(Story::cause).collect(Collectors.joining("+")),
                reproduced(own, currency),
                own.stream().map(Story::number).toList(),
                own.stream().anyMatch(Story::inferred),
                false,
                flags,
                statement.lines(),
                account.reproduced(index));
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
