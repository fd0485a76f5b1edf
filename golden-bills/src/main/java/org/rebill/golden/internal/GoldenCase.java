package org.rebill.golden.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Place;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.replay.Replay;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Schedule;

/**
 * One invoice or one multi-period story, with what is expected of it.
 *
 * @param checked whether a person has recorded checking it
 * @param cyclesFromReads whether the periods must be those that a replay cuts from the reads
 * @param slips where the case's written arithmetic is untrue, which is no fault of the engine's
 */
public record GoldenCase(
        DataFile file,
        String name,
        Basis basis,
        boolean checked,
        String tariff,
        @Nullable LocalDate knownOn,
        BillingOptions options,
        @Nullable Reads reads,
        boolean cyclesFromReads,
        List<Period> periods,
        List<Fault> slips,
        List<Work> works) {
    /** Arithmetic that must round to the amount beside it, in a currency that only the tariff knows. */
    public record Work(Exact exact, Exact amount, Place place) {}

    /** Where the expected figures come from. */
    public enum Basis {
        WORKED,
        PUBLISHED,
        SNAPSHOT
    }

    /** Either a bill is expected, or a refusal with the given code. */
    public record Period(
            Span span, Map<String, String> inputs, @Nullable Expected bill, String refused) {}

    /** What some charges' lines add up to. */
    public record Subtotal(List<String> ids, Exact amount) {}

    /** Null stands for what the case leaves unsaid. {@code shows} holds results in the explanation, by label. */
    public record Expected(
            @Nullable List<ExpectedLine> lines,
            List<Subtotal> subtotals,
            Map<String, Exact> shows,
            Exact total,
            @Nullable Exact gross,
            @Nullable Exact grossAfterDays,
            @Nullable Boolean inferred,
            List<String> notes,
            List<String> noNotes) {}

    /** {@code exact} is the amount before rounding, where the case works it out. */
    public record ExpectedLine(
            String id, Exact amount, @Nullable Exact exact) {}

    /** Its schedule in a catalog, as it stood on any day that the case names. */
    public Schedule scheduleIn(Catalog catalog) {
        return catalog.knownOn(knownOn).find(tariff);
    }

    /** With any arithmetic that does not round to its amount. */
    public List<Fault> slips(Currency currency) {
        List<Fault> all = new ArrayList<>(slips);
        for (Work work : works) {
            if (!currency.round(work.exact()).equals(work.amount()))
                all.add(Reason.BAD_FILE
                        .problem(
                                "The case's own arithmetic arrives at " + work.exact() + ", which does not round to "
                                        + work.amount(),
                                "Work it again")
                        .at(work.place().file(), work.place().line()));
        }
        return all;
    }

    public List<Outcome> replay(Schedule schedule) {
        Set<String> known = schedule.inputNames();
        List<Request> requests = new ArrayList<>();
        for (Period period : periods) {
            // A snapshot records what was billed, inputs that went unused included.
            Fault unknown = basis == Basis.SNAPSHOT
                    ? null
                    : period.inputs().keySet().stream()
                            .filter(name -> !known.contains(name) && !name.equals(InputNames.BILL_DATE))
                            .findFirst()
                            .map(name -> Reason.UNKNOWN_INPUT.problem(
                                    "This schedule has no input named " + name, Spelling.suggest(name, known)))
                            .orElse(null);
            requests.add(
                    Request.of("", schedule, period.span().from(), period.span().to(), period.inputs(), reads)
                            .refused(unknown));
        }
        return Replay.account(requests, options);
    }
}
