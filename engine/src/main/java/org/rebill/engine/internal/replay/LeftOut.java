package org.rebill.engine.internal.replay;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Provisions;
import org.rebill.engine.internal.tariff.Term;
import org.rebill.engine.internal.tariff.Version;

/** Says what an account's bills under one schedule leave out for want of a fact, which can make that schedule look cheap. */
public final class LeftOut {
    private LeftOut() {}

    /** A sentence for each charge. {@code own} are the bills under the account's own schedule. */
    public static List<String> charges(List<PricedBill> bills, List<PricedBill> own) {
        Set<String> found = new LinkedHashSet<>();
        for (PricedBill bill : bills) {
            for (Note note : bill.notes()) {
                if (note.code().equals("input-absent") || note.code().equals("not-billed")) found.add(note.text());
                // Without each bill's own quantity, so that a charge is named once.
                if (note.code().equals("use-unpriced"))
                    found.add(note.text().replaceFirst(" is not billed on .*?, because ", " is not billed, because "));
            }
        }
        for (PricedBill bill : bills) {
            for (Version version : bill.versions()) {
                Wanted wanted = new Wanted(bill, version);
                for (Charge charge : version.charges()) {
                    String label = "\"" + charge.label() + "\"";
                    if (found.stream().noneMatch(text -> text.startsWith(label)))
                        wanting(charge, bill, wanted).ifPresent(why -> found.add(label + why));
                }
            }
        }
        found.addAll(factorsLacking(bills, own));
        return List.copyOf(found);
    }

    /** The notes that say that the bills are for delivery alone, or energy alone. They cite a record's type of service. */
    public static List<String> service(List<PricedBill> bills) {
        return versions(bills).stream()
                .flatMap(version -> version.provisions().notes().stream())
                .filter(note -> note.code().equals("not-billed")
                        && note.citation().section().equals("servicetype"))
                .map(Provisions.Remark::text)
                .distinct()
                .toList();
    }

    /** Why a charge, or a part of it, is not on a bill, though no note says so. */
    private static Optional<String> wanting(Charge charge, PricedBill bill, Wanted wanted) {
        if (charge.credit() || charge.rule() instanceof Charge.AnnualMinimum || wanted.isOff(charge.applies()))
            return Optional.empty();
        List<Term> terms = new ArrayList<>(charge.rule().values());
        terms.add(charge.applies());
        boolean hasLine = lines(charge, bill).findAny().isPresent();
        String what = hasLine
                ? " lacks a part"
                : charge.rule() instanceof Charge.Minimum ? " may be missing" : " is not billed";
        return (hasLine ? wanted.bySums(charge.rule().values()) : wanted.by(terms))
                .filter(input -> input.ifAbsent().isEmpty())
                .findFirst()
                .map(input -> what + ", because " + Labels.quoted(input.label()) + " is not given.");
    }

    /** A monthly factor of the account's own schedule, such as fuel, that this one has no clause for in some period. */
    private static List<String> factorsLacking(List<PricedBill> bills, List<PricedBill> own) {
        Map<String, Set<Span>> lacking = new LinkedHashMap<>();
        byPeriod(
                bills,
                own,
                (bill, held) -> held.versions().stream()
                        .flatMap(version -> version.inputs().values().stream())
                        .filter(input ->
                                input.monthsBack() != null && held.inputs().containsKey(input.name()))
                        .filter(input -> !asksFor(bill, input))
                        .forEach(input -> lacking.computeIfAbsent(
                                        Labels.quoted(input.label()), unused -> new HashSet<>())
                                .add(bill.span())));
        List<String> sentences = new ArrayList<>();
        lacking.forEach((label, periods) -> sentences.add("It has no charge for " + label
                + (periods.size() < bills.size() ? " on " + periods.size() + " of " + bills.size() + " bills" : "")
                + ", which the account's own schedule bills."));
        return sentences;
    }

    /** What the account pays, by label, for each thing that it says yes to and that this schedule does not offer. */
    public static Map<String, BigDecimal> options(List<PricedBill> bills, List<PricedBill> own) {
        Map<String, BigDecimal> paid = new LinkedHashMap<>();
        byPeriod(bills, own, (bill, held) -> {
            Set<String> counted = new HashSet<>();
            for (Version version : held.versions()) {
                Wanted answers = new Wanted(held, version);
                for (Charge charge : version.charges()) {
                    if (answers.optedInto(charge.applies()).anyMatch(input -> !asksFor(bill, input))
                            && lines(charge, bill).findAny().isEmpty()
                            && counted.add(charge.id()))
                        lines(charge, held).forEach(line -> paid.merge(charge.label(), line.amount(), BigDecimal::add));
                }
            }
        });
        // A discount that is lost is a true cost of moving.
        paid.values().removeIf(amount -> amount.signum() <= 0);
        return paid;
    }

    /** What is deferred, banked or short of an annual minimum when the bills end, and so is in no total. */
    public static List<String> unsettled(List<PricedBill> bills) {
        return bills.stream()
                .flatMap(bill -> bill.notes().stream())
                .filter(note -> note.code().equals("left-over") || note.code().equals("running-shortfall"))
                .map(Note::text)
                .distinct()
                .toList();
    }

    /** Each bill, with the one for the same days under the account's own schedule. */
    private static void byPeriod(
            List<PricedBill> bills, List<PricedBill> own, BiConsumer<PricedBill, PricedBill> pair) {
        Map<Span, PricedBill> bySpan = new HashMap<>();
        bills.forEach(bill -> bySpan.put(bill.span(), bill));
        for (PricedBill held : own) {
            PricedBill bill = bySpan.get(held.span());
            if (bill != null) pair.accept(bill, held);
        }
    }

    private static boolean asksFor(PricedBill bill, Input input) {
        return bill.versions().stream().anyMatch(version -> version.inputs().containsKey(input.name()));
    }

    private static Stream<Line> lines(Charge charge, PricedBill bill) {
        return bill.lines().stream().filter(line -> line.id().equals(charge.id()));
    }

    static List<Version> versions(List<PricedBill> bills) {
        Set<String> seen = new HashSet<>();
        return bills.stream()
                .flatMap(bill ->
                        bill.versions().stream().filter(version -> seen.add(bill.tariffId() + " " + version.id())))
                .toList();
    }
}
