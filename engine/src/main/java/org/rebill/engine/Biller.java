package org.rebill.engine;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rebill.engine.internal.audit.Auditor;
import org.rebill.engine.internal.audit.Statement;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.bill.Factors;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.replay.Replay;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Schedule;

/** Bills usage under a tariff. */
public final class Biller {
    private final BillingOptions options;

    private Biller(BillingOptions options) {
        this.options = options;
    }

    /** A biller that refuses any bill whose total uses an inferred figure. */
    public static Biller strict() {
        return new Biller(BillingOptions.STRICT);
    }

    /** A biller that uses inferred figures, and marks the bills that do. */
    public static Biller allowingInferred() {
        return new Biller(new BillingOptions(true, null, GapPolicy.REFUSE, Factors.NONE));
    }

    /**
     * Bills one period of an account with no history.
     *
     * @throws RefusalException if it cannot be billed
     */
    public Bill bill(Tariff tariff, Usage usage) {
        return replay(tariff, List.of(usage)).get(0);
    }

    /**
     * Bills one account's periods in date order, carrying its history. Bills come back in the order given.
     *
     * @throws RefusalException listing every period that cannot be billed
     */
    public List<Bill> replay(Tariff tariff, List<Usage> periods) {
        List<Request> requests = requests(tariff, periods);
        List<Bill> bills = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (Outcome outcome : Replay.account(requests, options)) {
            if (outcome.bill() != null) bills.add(outcome.bill());
            if (outcome.problem() != null) problems.add(outcome.problem());
        }
        if (!problems.isEmpty()) throw new RefusalException(problems);
        return List.copyOf(bills);
    }

    /**
     * Replays one account's periods, and says why each billed amount differs. Findings come back in the order given.
     *
     * @param others schedules that the account may have been billed under by mistake
     * @throws RefusalException if an input's name is not known
     */
    public List<AuditFinding> audit(Tariff tariff, List<Usage> periods, Tariff... others) {
        return List.copyOf(report(tariff, periods, others).bills());
    }

    /**
     * Audits as {@link #audit} does, and gives each mistake once, with all its bills. The largest comes first.
     *
     * @throws RefusalException if an input's name is not known
     */
    public List<Finding> findings(Tariff tariff, List<Usage> periods, Tariff... others) {
        return List.copyOf(report(tariff, periods, others).findings());
    }

    private Auditor.Report report(Tariff tariff, List<Usage> periods, Tariff... others) {
        List<Schedule> siblings = Stream.of(others).map(Schedule.class::cast).toList();
        List<Request> requests = requests(tariff, periods);
        IdentityHashMap<Request, Statement> statements = new IdentityHashMap<>();
        for (int i = 0; i < requests.size(); i++) {
            BigDecimal billed = periods.get(i).billed;
            statements.put(
                    requests.get(i),
                    Statement.of(
                            billed == null ? Map.of() : Map.of("billed", billed.toPlainString()),
                            requests.get(i).currency()));
        }
        return new Auditor(
                        options, Exact.ZERO, schedule -> siblings, request -> requireNonNull(statements.get(request)))
                .audit(requests, done -> {});
    }

    private static List<Request> requests(Tariff tariff, List<Usage> periods) {
        Schedule schedule = (Schedule) tariff;
        List<Request> requests = new ArrayList<>();
        for (Usage usage : periods) {
            usage.inputs.keySet().forEach(name -> InputNames.requireKnown(name, schedule.inputNames()));
            requests.add(Request.of(
                    "", schedule, usage.from, usage.to, usage.inputs, usage.reads == null ? null : usage.reads.reads));
        }
        return requests;
    }
}
