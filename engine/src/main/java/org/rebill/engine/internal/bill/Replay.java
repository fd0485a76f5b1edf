package org.rebill.engine.internal.bill;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.tariff.Schedule;

/** Folds billing over each account's periods in date order. */
public final class Replay {
    private final BillingOptions options;
    private @Nullable History history;
    private @Nullable Span latest;
    private @Nullable Schedule schedule;

    private Replay(BillingOptions options) {
        this.options = options;
    }

    /** Accounts run in parallel; the outcomes are in the order of the requests. */
    public static List<Outcome> all(List<Request> requests, BillingOptions options) {
        return byAccount(requests, own -> account(own, options));
    }

    /** Runs work that gives one result for each of an account's requests. */
    public static <T> List<T> byAccount(List<Request> requests, Function<List<Request>, List<T>> work) {
        Map<String, List<Integer>> accounts = new LinkedHashMap<>();
        for (int i = 0; i < requests.size(); i++)
            accounts.computeIfAbsent(requests.get(i).account(), unused -> new ArrayList<>())
                    .add(i);
        List<List<T>> results = List.copyOf(accounts.values()).parallelStream()
                .map(rows -> work.apply(rows.stream().map(requests::get).toList()))
                .toList();
        Map<String, Iterator<T>> remaining = new HashMap<>();
        for (String account : accounts.keySet())
            remaining.put(account, results.get(remaining.size()).iterator());
        return requests.stream()
                .map(request -> requireNonNull(remaining.get(request.account())).next())
                .toList();
    }

    /** One account's outcomes, in the order of its requests. */
    public static List<Outcome> account(List<Request> requests, BillingOptions options) {
        return rebillable(requests, options).stream().map(Rebilling::outcome).toList();
    }

    /** The same, each ready to be billed again in other ways from the history that it had. */
    public static List<Rebilling> rebillable(List<Request> requests, BillingOptions options) {
        List<LocalDate> ends = lastDays(requests);
        List<Integer> order = IntStream.range(0, requests.size())
                .boxed()
                .sorted(Comparator.comparing(ends::get))
                .toList();
        Replay replay = new Replay(options);
        Rebilling[] outcomes = new Rebilling[requests.size()];
        for (int i = 0; i < order.size(); i++) {
            int row = order.get(i);
            Request request = requests.get(row);
            boolean closes =
                    i + 1 == order.size() || changesSchedule(request.schedule(), requests.get(order.get(i + 1)));
            if (changesSchedule(replay.schedule, request)) replay.history = null;
            History before = replay.history;
            outcomes[row] = new Rebilling(replay.next(request, ends.get(row), closes), before, options);
        }
        return List.of(outcomes);
    }

    /** A row whose last day is unreadable is placed by its first day or its neighbours, so that later bills miss it. */
    private static List<LocalDate> lastDays(List<Request> requests) {
        LocalDate before = requests.stream()
                .map(Request::to)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(LocalDate.EPOCH)
                .minusMonths(2);
        List<LocalDate> ends = new ArrayList<>();
        for (Request request : requests) {
            LocalDate from = request.from();
            LocalDate to = request.to();
            if (to != null) before = from != null && from.isAfter(to) ? from : to;
            else before = from != null ? from.plusMonths(1).minusDays(1) : before.plusMonths(1);
            ends.add(before);
        }
        return ends;
    }

    private static boolean changesSchedule(@Nullable Schedule current, Request next) {
        return current != null
                && next.schedule() != null
                && !current.id().equals(next.schedule().id());
    }

    private Outcome next(Request request, LocalDate lastDay, boolean closes) {
        if (request.schedule() != null) schedule = request.schedule();
        Invoice invoice = null;
        try {
            if (request.problem() != null) throw new RefusalException(List.of(request.problem()));
            Span span = new Span(requireNonNull(request.from()), requireNonNull(request.to()));
            Span previous = admit(span);
            invoice = open(request, span, request.inputs());
            Map<String, String> inputs = request.inputs();
            for (Part part : invoice.parts) inputs = options.factors().addTo(inputs, part.version(), span.cycle());
            if (inputs.size() > request.inputs().size()) invoice = open(request, span, inputs);
            if (previous != null && previous.to().plusDays(1).isBefore(span.from())) {
                invoice.notes.add(new Note(
                        "period-gap",
                        "No period covers "
                                + new Span(
                                        previous.to().plusDays(1), span.from().minusDays(1)) + "."));
            }
            PricedBill bill = invoice.price();
            History after = invoice.after(false);
            history = after;
            return new Outcome(request, closes ? bill.withNotes(invoice.closingNotes(after)) : bill, null);
        } catch (RefusalException refusal) {
            String place = request.line() > 0 ? "the period on line " + request.line() : "the period ending " + lastDay;
            history = invoice != null ? invoice.after(true) : History.blind(history, YearMonth.from(lastDay), place);
            return new Outcome(request, null, refusal.problems().get(0).at(request.file(), request.line()));
        }
    }

    private Invoice open(Request request, Span span, Map<String, String> inputs) {
        return new Invoice(requireNonNull(request.schedule()), span, inputs, request.reads(), options, history);
    }

    /** Returns the period before this one. */
    private @Nullable Span admit(Span span) {
        if (span.to().isBefore(span.from())) {
            throw Reason.BAD_PERIOD.refusal(
                    "The dates are reversed: the period ends on " + span.to() + ", before it begins on " + span.from(),
                    "Swap from and to");
        }
        Span previous = latest;
        latest = span;
        if (previous != null && !span.from().isAfter(previous.to())) {
            throw Reason.BAD_PERIOD.refusal(
                    "The period " + span + " overlaps " + previous + " of the same account",
                    "Mend the dates: from and to are both days of service");
        }
        return previous;
    }
}
