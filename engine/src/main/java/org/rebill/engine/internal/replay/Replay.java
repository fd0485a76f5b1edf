package org.rebill.engine.internal.replay;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.bill.BillingPeriod;
import org.rebill.engine.internal.bill.Invoice;
import org.rebill.engine.internal.history.BillingMonths;
import org.rebill.engine.internal.history.History;
import org.rebill.engine.internal.history.Opening;
import org.rebill.engine.internal.history.PastBill;
import org.rebill.engine.internal.history.ReadDates;
import org.rebill.engine.internal.tariff.Inputs;
import org.rebill.engine.internal.tariff.Schedule;

/** Folds billing over one account's periods in date order, and hands out the results in the order given. */
public final class Replay implements Iterator<Rebilling> {
    private static final ReadDates NO_OTHERS = new ReadDates(List.of(), null);

    private final List<Request> requests;
    private final BillingOptions options;
    private final List<LocalDate> ends;
    private final List<Integer> byDate = new ArrayList<>();
    private final @Nullable Rebilling[] billed;
    private int billedCount;
    private int handedOut;
    private History history = History.NONE;
    private List<LocalDate> opening = List.of();
    private @Nullable Span latest;
    private @Nullable Schedule schedule;
    private final OpeningInputs openingInputs = new OpeningInputs();
    private boolean isOpened;
    /** As it stood when the last period was billed. */
    private History billedFrom = History.NONE;

    public Replay(List<Request> requests, BillingOptions options) {
        this.requests = requests;
        this.options = options;
        ends = lastDays(requests);
        billed = new Rebilling[requests.size()];
        for (int row = 0; row < requests.size(); row++) byDate.add(row);
        if (requests.size() > 1) byDate.sort(Comparator.comparing(ends::get));
    }

    public static List<Outcome> account(List<Request> requests, BillingOptions options) {
        List<Outcome> outcomes = new ArrayList<>(requests.size());
        for (Replay replay = new Replay(requests, options); replay.hasNext(); )
            outcomes.add(replay.next().outcome());
        return outcomes;
    }

    /** For a request whose bill owes nothing to the account's others, as {@link AccountRows#standsAlone} finds. */
    static Outcome alone(Request request, BillingOptions options) {
        try {
            Span span = new Span(requireNonNull(request.from()), requireNonNull(request.to()));
            Invoice invoice = invoice(request, span, History.NONE, NO_OTHERS, options);
            for (int i = 0; i < request.notes().size(); i++)
                invoice.note(request.notes().get(i));
            return new Outcome(request, invoice.issue().bill(), null);
        } catch (RefusalException refusal) {
            return refused(request, refusal);
        }
    }

    private static Invoice invoice(
            Request request, Span span, History history, ReadDates readDates, BillingOptions options) {
        return new Invoice(
                new BillingPeriod(
                        requireNonNull(request.schedule()),
                        span,
                        Inputs.of(request.inputs()),
                        request.reads(),
                        history,
                        readDates),
                options);
    }

    private static Outcome refused(Request request, RefusalException refusal) {
        return new Outcome(request, null, Fault.first(refusal).at(request.file(), request.line()));
    }

    @Override
    public boolean hasNext() {
        return handedOut < requests.size();
    }

    @Override
    public Rebilling next() {
        while (billed[handedOut] == null) {
            int row = byDate.get(billedCount++);
            Request request = requests.get(row);
            boolean isFinal = FinalBills.isFinal(requests, byDate, billedCount - 1);
            boolean closes = isFinal
                    || billedCount == requests.size()
                    || changesSchedule(request.schedule(), requests.get(byDate.get(billedCount)));

            if (changesSchedule(schedule, request)) restart(history.afresh());
            if (history.latest() == null) opening = openingDates(billedCount - 1);
            ReadDates readDates = new ReadDates(opening, closes ? null : ends.get(byDate.get(billedCount)));
            Outcome outcome = bill(request, ends.get(row), readDates, isFinal);
            billed[row] = new Rebilling(outcome, billedFrom, readDates, options);
            if (isFinal) restart(History.NONE);
        }
        Rebilling next = requireNonNull(billed[handedOut]);
        billed[handedOut++] = null;
        return next;
    }

    private void restart(History from) {
        history = from;
        isOpened = false;
    }

    /** A row whose last day is unreadable is placed by its first day or its neighbours, so that later bills miss it. */
    private static List<LocalDate> lastDays(List<Request> requests) {
        LocalDate earliest = null;
        for (Request request : requests) {
            if (request.to() != null && (earliest == null || request.to().isBefore(earliest))) earliest = request.to();
        }
        LocalDate before = requireNonNullElse(earliest, LocalDate.EPOCH).minusMonths(2);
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

    /** The last days of the first periods under one schedule, from a place in date order. */
    private List<LocalDate> openingDates(int first) {
        List<LocalDate> dates = new ArrayList<>();
        Schedule own = requests.get(byDate.get(first)).schedule();
        for (int i = first; i < byDate.size() && dates.size() < ReadDates.OPENING_BILLS; i++) {
            if (changesSchedule(own, requests.get(byDate.get(i)))) break;
            dates.add(ends.get(byDate.get(i)));
            if (FinalBills.isFinal(requests, byDate, i)) break;
        }
        return dates;
    }

    private static boolean changesSchedule(@Nullable Schedule current, Request next) {
        return current != null
                && next.schedule() != null
                && !current.id().equals(next.schedule().id());
    }

    private Outcome bill(Request request, LocalDate lastDay, ReadDates readDates, boolean isFinal) {
        if (request.schedule() != null) schedule = request.schedule();
        Invoice invoice = null;
        Map<String, String> given = openingInputs.untaken(request);
        boolean opens = !isOpened;
        // Until they are read, so that no later bill goes without them if this row is refused first.
        if (opens && !given.isEmpty()) history = history.openedWith(Opening.unknown(unread(request, lastDay)));
        try {
            if (request.problem() != null) throw request.problem().refusal();
            Span span = new Span(requireNonNull(request.from()), requireNonNull(request.to()));
            Span previous = admit(span);
            if (opens) open(request, given, span, readDates);
            billedFrom = history;
            Request asked = !isFinal && FinalBills.isGiven(request) && FinalBills.saysYes(request)
                    ? FinalBills.unmarked(request)
                    : request;
            invoice = invoice(asked, span, history, readDates, options);
            if (previous != null && !span.follows(previous)) {
                Span gap = new Span(previous.to().plusDays(1), span.from().minusDays(1));
                invoice.note(new Note("period-gap", "No period covers " + gap + "."));
            }
            for (int i = 0; i < asked.notes().size(); i++)
                invoice.note(asked.notes().get(i));
            if (!given.isEmpty()) invoice.note(opens ? OpeningInputs.used(given) : OpeningInputs.tooLate(given));
            Invoice.Issued issued = invoice.issue();
            history = issued.history();
            return new Outcome(request, issued.bill(), null);
        } catch (RefusalException refusal) {
            history = invoice != null
                    ? invoice.afterRefusal()
                    : history.then(unread(request, lastDay), history.openYear());
            return refused(request, refusal);
        }
    }

    private void open(Request request, Map<String, String> given, Span span, ReadDates readDates) {
        isOpened = true;
        if (given.isEmpty()) return;
        openingInputs.take(given);
        history = history.openedWith(
                Opening.of(requireNonNull(request.schedule()), given, new BillingMonths(history, span, readDates)));
    }

    /** Where its dates cannot be trusted, it is taken for the month that ends on its last day. */
    private static PastBill unread(Request request, LocalDate lastDay) {
        LocalDate from = request.from();
        boolean trusted = from != null && Span.isHeld(from) && from.isBefore(lastDay);
        return PastBill.unread(
                new Span(trusted ? requireNonNull(from) : lastDay.plusDays(1).minusMonths(1), lastDay),
                request.line() > 0 ? "the period on line " + request.line() : "the period ending " + lastDay);
    }

    /** Returns the period before this one. */
    private @Nullable Span admit(Span span) {
        if (!Span.isHeld(span.from()) || !Span.isHeld(span.to()))
            throw Reason.BAD_PERIOD.refusal(
                    "The period " + span + " is outside the years " + Span.YEARS, "Check for a mistyped year");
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
                    "Correct the dates: from and to are both days of service");
        }
        return previous;
    }
}
