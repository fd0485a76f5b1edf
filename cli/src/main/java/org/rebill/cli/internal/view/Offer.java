package org.rebill.cli.internal.view;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.replay.LeftOut;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.replay.SizeLimits;
import org.rebill.engine.internal.tariff.CustomerClass;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Tenure;
import org.rebill.engine.internal.tariff.Version;
import org.rebill.fleet.internal.UnsharedFees;

/** What one account would pay under one candidate, and whether it could take it. */
public final class Offer {
    /** Why an account could not take a schedule. */
    record Obstacle(String code, String text) {}

    public final String name;
    public final List<PricedBill> bills;

    /** Null if it refuses any period, since part of a sum would look cheap. */
    public final @Nullable BigDecimal total;

    /** That of the last period; null if no row could be read. */
    public final @Nullable Schedule schedule;

    private final List<Outcome> outcomes;
    private final @Nullable LocalDate asOf;

    /** {@code asOf} is the day whose rates price it, if not the periods' own. */
    public Offer(String name, List<Outcome> outcomes, @Nullable LocalDate asOf) {
        this.name = name;
        this.outcomes = outcomes;
        this.asOf = asOf;
        bills = outcomes.stream()
                .flatMap(outcome -> Stream.ofNullable(outcome.bill()))
                .toList();
        total = bills.size() < outcomes.size()
                ? null
                : bills.stream().map(PricedBill::total).reduce(BigDecimal.ZERO, BigDecimal::add);
        schedule = outcomes.stream()
                .map(Outcome::request)
                .filter(request -> request.schedule() != null && request.to() != null)
                .max(Comparator.comparing(request -> Objects.requireNonNull(request.to())))
                .map(Request::schedule)
                .orElse(null);
    }

    /** A candidate whose files are broken, and which so refuses every period. */
    public static Offer unreadable(String name, Fault fault, List<Request> requests) {
        return new Offer(
                name,
                requests.stream()
                        .map(request -> new Outcome(
                                Request.of(request.account(), null, request.from(), request.to(), Map.of(), null)
                                        .at(request.file(), request.line()),
                                null,
                                fault))
                        .toList(),
                null);
    }

    /** Its schedule's title, and the day of its rates if they are not the periods' own. */
    public String title() {
        return schedule == null
                ? name
                : schedule.title()
                        + (name.contains("@") ? " at the rates of " + name.substring(name.indexOf('@') + 1) : "");
    }

    public List<Outcome> outcomes() {
        return outcomes;
    }

    public boolean isPriced() {
        return total != null;
    }

    public boolean isInferred() {
        return bills.stream().anyMatch(PricedBill::inferred);
    }

    List<String> limits() {
        List<String> met = SizeLimits.metInTime(bills);
        return Stream.concat(
                        notes("eligibility").filter(text -> !met.contains(text)),
                        SizeLimits.demandsExceeded(bills).stream())
                .toList();
    }

    Stream<String> unsharedFees() {
        return notes(UnsharedFees.NOTE);
    }

    private Stream<String> notes(String code) {
        return bills.stream()
                .flatMap(bill -> bill.notes().stream())
                .filter(note -> note.code().equals(code))
                .map(Note::text)
                .distinct();
    }

    /** The first refusal is the one to correct, as later periods may only lack its history. */
    String refusal() {
        return firstProblem()
                .map(Fault::toString)
                .map(first -> "Periods refused: " + (outcomes.size() - bills.size()) + ". " + first)
                .orElse("");
    }

    /** Whether its first refusal is that the archive has no version for some day. */
    boolean isOutOfDate() {
        return firstProblem()
                .filter(fault -> fault.code().equals(Spelling.of(Reason.NO_VERSION)))
                .isPresent();
    }

    Optional<Fault> firstProblem() {
        return outcomes.stream()
                .flatMap(outcome -> Stream.ofNullable(outcome.problem()))
                .findFirst();
    }

    /** Empty unless the archive's record of it ends, and what followed is not known. */
    String ended() {
        if (schedule == null || asOf != null || !isPriced()) return "";
        Tenure tenure = schedule.latest().tenure();
        return tenure.until() == null || !tenure.isSuccessorUnknown()
                ? ""
                : "It ended on " + tenure.until() + ", and what followed it is not known.";
    }

    List<String> leftOut(@Nullable Offer own) {
        return isPriced() ? LeftOut.charges(bills, own == null ? List.of() : own.bills) : List.of();
    }

    /** Whether its total lacks some charge. */
    public boolean isPartial(@Nullable Offer own) {
        return !leftOut(own).isEmpty();
    }

    /** What the account pays for each option that this candidate does not offer. */
    Map<String, BigDecimal> optionsLacking(@Nullable Offer own) {
        return isPriced() && own != null ? LeftOut.options(bills, own.bills) : Map.of();
    }

    List<String> unsettled() {
        return isPriced() ? LeftOut.unsettled(bills) : List.of();
    }

    String limitsUnchecked() {
        String inputs = isPriced() ? SizeLimits.unchecked(bills) : "";
        return inputs.isEmpty() ? "" : "Its size limit is not checked without " + inputs + ".";
    }

    /** {@code stated} are the classes that the user gives the account; if none, those of its own schedule count. */
    List<Obstacle> obstacles(@Nullable Offer own, List<CustomerClass> stated) {
        List<Obstacle> found = new ArrayList<>();
        limits().forEach(text -> found.add(new Obstacle("size", text)));
        Schedule held = own == null ? null : own.schedule;
        // An account may stay on a schedule that takes no new customer.
        if (schedule == null || (held != null && held.id().equals(schedule.id()))) return found;
        SizeLimits.capacitiesExceeded(bills, own == null ? List.of() : own.bills)
                .forEach(text -> found.add(new Obstacle("size", text)));
        if (isPriced()
                && bills.stream().allMatch(bill -> bill.lines().isEmpty())
                && !leftOut(own).isEmpty()) found.add(new Obstacle("unpriced", "None of its charges could be priced."));
        // An account that buys its energy elsewhere already has such a bill.
        if (own == null || LeftOut.service(own.bills).isEmpty())
            LeftOut.service(bills).forEach(text -> found.add(new Obstacle("partial", text)));
        List<CustomerClass> classes = classes();
        if (!CustomerClass.admits(classes, stated.isEmpty() && own != null ? own.classes() : stated))
            found.add(new Obstacle(
                    "class",
                    "This schedule is for " + classes.stream().map(Spelling::of).collect(Collectors.joining(" or "))
                            + " service."));
        Tenure tenure = (asOf == null ? schedule.latest() : schedule.nearest(asOf)).tenure();
        if (tenure.closed() != null && (asOf == null || !asOf.isBefore(tenure.closed())))
            found.add(new Obstacle("closed", "This schedule is closed to new customers from " + tenure.closed() + "."));
        if (tenure.until() != null && !tenure.isSuccessorUnknown() && (asOf == null || tenure.hasEndedBy(asOf)))
            found.add(new Obstacle("withdrawn", "This schedule is withdrawn after " + tenure.until() + "."));
        return found;
    }

    /** Those of the latest version that says. */
    List<CustomerClass> classes() {
        List<CustomerClass> classes = List.of();
        if (schedule == null) return classes;
        for (Version version : schedule.versions()) {
            if (!version.provisions().classes().isEmpty())
                classes = version.provisions().classes();
        }
        return classes;
    }
}
