package org.rebill.engine.internal.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Provisions;
import org.rebill.engine.internal.tariff.Term;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Version;

/** Says what an account's bills under one schedule leave out for want of a fact, which can make that schedule look cheap. */
public final class LeftOut {
    private LeftOut() {}

    /** A sentence for each charge. {@code own} are the bills under the account's own schedule. */
    public static List<String> charges(List<PricedBill> bills, List<PricedBill> own) {
        Set<String> found = new LinkedHashSet<>();
        for (PricedBill bill : bills) {
            for (Note note : bill.notes()) {
                if (note.code().equals("input-absent")) found.add(note.text());
                // Without each bill's own quantity, so that a charge is named once.
                if (note.code().equals("use-unpriced"))
                    found.add(note.text().replaceFirst(" is not billed on .*?, because ", " is not billed, because "));
            }
        }
        for (Version version : versions(bills)) {
            for (Charge charge : version.charges()) {
                String label = "\"" + charge.label() + "\"";
                String wanting = wanting(charge, version, bills);
                if (!wanting.isEmpty() && found.stream().noneMatch(text -> text.startsWith(label)))
                    found.add(label + (charge.rule() instanceof Charge.Minimum ? " may be missing" : " is not billed")
                            + ", because " + wanting + " is not given.");
            }
        }
        found.addAll(factorsLacking(bills, own));
        return List.copyOf(found);
    }

    /** The number for want of which a charge has no line on some bill, though no note says so; else empty. */
    private static String wanting(Charge charge, Version version, List<PricedBill> bills) {
        if (charge.credit() || charge.rule() instanceof Charge.AnnualMinimum) return "";
        List<Term> terms = new ArrayList<>(charge.rule().values());
        terms.add(charge.applies());
        List<Input> numbers = numbers(terms);
        if (numbers.isEmpty() || isOptional(charge.applies(), bills)) return "";
        return bills.stream()
                .filter(bill ->
                        bill.versions().stream().anyMatch(used -> used.id().equals(version.id())))
                .filter(bill ->
                        bill.lines().stream().noneMatch(line -> line.id().equals(charge.id())))
                .flatMap(bill -> numbers.stream()
                        .filter(input ->
                                input.ifAbsent().isEmpty() && !bill.inputs().containsKey(input.name())))
                .map(Input::name)
                .findFirst()
                .orElse("");
    }

    /** Whether it is only for accounts that say yes to something, as this one never does. */
    private static boolean isOptional(Condition applies, List<PricedBill> bills) {
        if (applies instanceof Condition.Yes yes)
            return bills.stream()
                    .noneMatch(bill ->
                            bill.inputs().getOrDefault(yes.input().name(), "").matches("(?i)y|yes|true|1"));
        return (applies instanceof Condition.All || applies instanceof Condition.Inferred)
                && applies.parts().stream().anyMatch(part -> part instanceof Condition each && isOptional(each, bills));
    }

    /** A monthly factor of the account's own schedule, such as fuel, that this one has no clause for. */
    private static List<String> factorsLacking(List<PricedBill> bills, List<PricedBill> own) {
        List<Version> versions = versions(bills);
        return versions(own).stream()
                .flatMap(version -> version.inputs().values().stream())
                .filter(input -> input.monthsBack() != null
                        && own.stream().anyMatch(bill -> bill.inputs().containsKey(input.name()))
                        && !versions.isEmpty()
                        && versions.stream()
                                .noneMatch(version -> version.inputs().containsKey(input.name())))
                .map(input -> "It has no charge for " + input.name() + ", which the account's own schedule bills.")
                .toList();
    }

    /** The inputs that a size limit is judged by, and that no bill gives; empty if there are none. */
    public static String limits(List<PricedBill> bills) {
        return eligibility(bills)
                .map(Provisions.Remark::when)
                .filter(when -> !isOptional(when, bills))
                .flatMap(when -> numbers(List.of(when)).stream())
                .map(Input::name)
                .filter(name -> bills.stream().noneMatch(bill -> bill.inputs().containsKey(name)))
                .distinct()
                .collect(Collectors.joining(" and "));
    }

    /** The limits on a kVA that is not given, which the account's demand shows it to be over: kVA is never under kW. */
    public static List<String> capacitiesExceeded(List<PricedBill> bills, List<PricedBill> own) {
        Exact peak = Stream.concat(bills.stream(), own.stream())
                .map(LeftOut::leastPeak)
                .max(Comparator.naturalOrder())
                .orElse(Exact.ZERO);
        return eligibility(bills)
                .filter(remark -> remark.when() instanceof Condition.Comparison test
                        && test.order().allows(1)
                        && test.quantity() instanceof Value.Given given
                        && given.input().unit().equalsIgnoreCase("kVA")
                        && bills.stream()
                                .noneMatch(bill ->
                                        bill.inputs().containsKey(given.input().name()))
                        && test.limit() instanceof Value.Constant limit
                        && peak.compareTo(limit.step().value()) > 0)
                .map(remark -> remark.text() + " The account's demand is over that.")
                .distinct()
                .toList();
    }

    /** The stated kW; else the billing kW; else the mean. */
    private static Exact leastPeak(PricedBill bill) {
        Exact stated = Exact.parse(bill.inputs().getOrDefault(InputNames.KW, ""));
        if (stated != null) return stated;
        if (bill.billingKw() != null) return bill.billingKw();
        return bill.kwh() == null
                ? Exact.ZERO
                : bill.kwh().over(Exact.of(24L * bill.span().days()));
    }

    private static Stream<Provisions.Remark> eligibility(List<PricedBill> bills) {
        return versions(bills).stream()
                .flatMap(version -> version.provisions().notes().stream())
                .filter(remark -> remark.code().equals("eligibility"));
    }

    private static List<Version> versions(List<PricedBill> bills) {
        Set<String> seen = new HashSet<>();
        return bills.stream()
                .flatMap(bill ->
                        bill.versions().stream().filter(version -> seen.add(bill.tariffId() + " " + version.id())))
                .toList();
    }

    /** The plain numbers that terms read of the account, other than through another charge's lines. */
    private static List<Input> numbers(List<? extends Term> roots) {
        List<Term> terms = new ArrayList<>(roots);
        Set<Term> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int i = 0; i < terms.size(); i++) {
            if (!(terms.get(i) instanceof Value.Lines))
                terms.get(i).parts().stream().filter(seen::add).forEach(terms::add);
        }
        return terms.stream()
                .flatMap(term -> term instanceof Value.Given given ? Stream.of(given.input()) : Stream.empty())
                .filter(input -> input.type() == Input.Type.NUMBER || input.type() == Input.Type.PERCENT)
                .distinct()
                .toList();
    }
}
