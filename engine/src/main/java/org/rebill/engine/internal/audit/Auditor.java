package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.AuditFinding;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.replay.Fleet;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.replay.Rebilling;
import org.rebill.engine.internal.replay.Replay;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Schedule;

/**
 * Says why billed amounts differ from computed ones.
 *
 * @param siblings the schedules of a schedule's utility
 */
public record Auditor(
        BillingOptions options,
        Exact tolerance,
        Function<Schedule, List<Schedule>> siblings,
        Function<Request, Statement> statements) {
    private static final Set<String> FLAGGED_NOTES = Set.of("period-gap", "estimated", "eligibility");
    private static final int MOST_RIVALS = 3;

    /** Findings are in the order of the requests. {@code progress} is told, from any thread, how many are done. */
    public List<Finding> audit(List<Request> requests, LongConsumer progress) {
        AtomicLong done = new AtomicLong();
        return Fleet.byAccount(requests, own -> {
            List<Finding> findings = account(own);
            progress.accept(done.addAndGet(own.size()));
            return findings;
        });
    }

    private List<Finding> account(List<Request> requests) {
        List<Rebilling> periods = new ArrayList<>();
        new Replay(requests, options).forEachRemaining(periods::add);
        Map<Rebilling, Search> searches = new HashMap<>();
        Map<String, Integer> support = new HashMap<>();
        for (Rebilling period : periods) {
            PricedBill bill = period.outcome().bill();
            Statement statement = statements.apply(period.outcome().request());
            if (bill == null || statement.total() == null) continue;
            if (Statement.within(statement.total(), Exact.of(bill.total()), tolerance)
                    && statement.differencesFrom(bill, tolerance).isEmpty()) continue;
            Search search = new Search(
                    period,
                    statement,
                    Hypothesis.about(
                            bill,
                            siblings.apply(bill.schedule()),
                            (name, months) -> monthly(name, bill, months, periods)));
            search.fits.forEach(fit -> support.merge(fit.text(), 1, Integer::sum));
            searches.put(period, search);
        }
        return periods.stream()
                .map(period -> judge(period, searches.get(period), support))
                .toList();
    }

    /** From the factors file, or else from the account's own bill of that cycle. */
    private Optional<String> monthly(String name, PricedBill bill, int months, List<Rebilling> periods) {
        YearMonth cycle = bill.span().cycle().plusMonths(months);
        Input input = requireNonNull(
                bill.versions().get(bill.versions().size() - 1).inputs().get(name));
        return Optional.ofNullable(options.factors()
                        .byInput()
                        .getOrDefault(name, Map.of())
                        .get(cycle.minusMonths(requireNonNullElse(input.monthsBack(), 0))))
                .or(() -> periods.stream()
                        .map(period -> period.outcome().request())
                        .filter(row ->
                                row.to() != null && YearMonth.from(row.to()).equals(cycle))
                        .flatMap(row -> Stream.ofNullable(row.inputs().get(name)))
                        .findFirst());
    }

    private Finding judge(Rebilling period, @Nullable Search search, Map<String, Integer> support) {
        Outcome outcome = period.outcome();
        Request request = outcome.request();
        Statement statement = statements.apply(request);
        Currency currency = request.currency();
        BigDecimal billed = statement.total() == null ? null : currency.decimal(statement.total());
        PricedBill bill = outcome.bill();
        if (bill == null || billed == null || !statement.unreadable().isEmpty()) {
            String cause = statement.unreadable().isEmpty()
                    ? "No billed amount is given"
                    : "\"" + statement.unreadable() + "\" is not an amount in "
                            + (currency.equals(Currency.DOLLARS)
                                    ? "dollars and cents"
                                    : currency.code() + ", to " + currency.unitName());
            Fault problem = requireNonNullElse(
                    outcome.problem(),
                    Reason.BAD_INPUT
                            .problem(
                                    cause,
                                    "Give it in the billed column, as 1234.50, or name its column with --column HEADING=billed")
                            .at(request.file(), request.line()));
            return new Finding(
                    new Outcome(request, bill, problem),
                    billed,
                    AuditFinding.Verdict.UNCHECKED,
                    "",
                    problem.cause() + ". " + problem.remedy() + ".",
                    false,
                    List.of());
        }
        List<String> flags = flags(period, bill, statement);
        if (search == null)
            return new Finding(outcome, billed, AuditFinding.Verdict.MATCH, "", "", bill.inferred(), flags);

        ToLongFunction<Search.Fit> bills = fit -> support.getOrDefault(fit.text(), 0);
        List<Search.Fit> fits = search.fits.stream()
                .sorted(Comparator.comparingLong(bills).reversed())
                .toList();
        if (fits.isEmpty() || (search.mayBeChance(fits.get(0)) && bills.applyAsLong(fits.get(0)) < 2)) {
            String text = fits.isEmpty()
                    ? "No single cause or pair reproduces it."
                    : "It fits " + fits.get(0).text() + ", but on a bill this small that may be chance.";
            text += search.impliedKwh()
                    .map(kwh -> " As a hint only, the amount implies about " + kwh + " kWh.")
                    .orElse("");
            return new Finding(
                    outcome,
                    billed,
                    AuditFinding.Verdict.UNEXPLAINED,
                    "",
                    text + (bill.inferred() ? " This rests on an inferred figure." : ""),
                    bill.inferred(),
                    flags);
        }
        Search.Fit best = fits.get(0);
        StringBuilder text = new StringBuilder("Reproduced to " + currency.unitName() + " with " + best.text() + ".");
        if (bills.applyAsLong(best) > 1)
            text.append(" The same fits ").append(bills.applyAsLong(best) - 1).append(" more of this account's bills.");
        if (fits.size() > 1)
            text.append(fits.stream()
                    .skip(1)
                    .limit(MOST_RIVALS)
                    .map(fit -> fit.text() + " (" + fit.cause() + ")")
                    .collect(Collectors.joining(
                            "; ", " It also fits: ", fits.size() > MOST_RIVALS + 1 ? "; and more." : ".")));
        if (best.cause().matches(".*(reading|rounding).*"))
            text.append(" Another reading of the sheet, or of how it rounds, is no proven error.");
        boolean inferred = best.inferred() || bill.inferred();
        if (inferred) text.append(" This rests on an inferred figure.");
        return new Finding(
                outcome, billed, AuditFinding.Verdict.EXPLAINED, best.cause(), text.toString(), inferred, flags);
    }

    private List<String> flags(Rebilling period, PricedBill bill, Statement statement) {
        List<String> flags = new ArrayList<>(statement.differencesFrom(bill, tolerance));
        bill.notes().stream()
                .filter(note -> FLAGGED_NOTES.contains(note.code()))
                .forEach(note -> flags.add(note.text()));

        if (period.outcome().request().meter() != null
                && bill.inputs().keySet().stream().anyMatch(name -> name.startsWith(InputNames.KWH))) {
            Trial metered = new Trial(period);
            metered.leaveOut(name -> name.startsWith(InputNames.KWH));
            PricedBill fromReads = metered.run();
            if (fromReads == null) flags.add("The reads do not cover this period, so its kWh are not checked.");
            else if (!Objects.equals(fromReads.kwh(), bill.kwh()))
                flags.add("The bill has " + bill.kwh() + " kWh, but the reads add up to " + fromReads.kwh() + ".");
        }
        return flags;
    }
}
