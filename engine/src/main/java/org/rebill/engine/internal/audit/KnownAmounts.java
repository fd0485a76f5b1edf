package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Fee;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Provisions;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Version;

/** Mistakes whose amount is known already: an earlier bill, its late charge, a fee, a line, or the rates of other days. */
final class KnownAmounts {
    private static final String BASIS = "The amount was known beforehand.";

    // How many mistakes are at least as likely as one of each kind.
    private static final int COMMON = 5;
    private static final int LESS_COMMON = 12;
    private static final int UNCOMMON = 40;

    /** A rate change is taken to be applied no further than this from its day. */
    private static final int MOST_DAYS_OUT = 93;

    private static final List<String> USUAL_LATE_PERCENTS = List.of("1", "1.5", "2", "5", "10");

    private final PricedBill bill;
    private final Ledger ledger;
    private final List<Hypothesis> all = new ArrayList<>();

    private KnownAmounts(PricedBill bill, Ledger ledger) {
        this.bill = bill;
        this.ledger = ledger;
    }

    static List<Hypothesis> of(Ledger ledger, int index) {
        KnownAmounts known = new KnownAmounts(requireNonNull(ledger.bill(index)), ledger);
        if (index > 0) known.earlierBills(index);
        known.linesAndFees();
        known.rulesOverlooked();
        known.otherDays();
        known.otherMonths();
        return known.all;
    }

    private void add(String cause, String what, Exact amount, int oneOf) {
        if (amount.signum() != 0)
            all.add(new Hypothesis(cause, what, what + " added", oneOf, BASIS, List.of(trial -> trial.add(amount))));
    }

    private void earlierBills(int index) {
        PricedBill last = ledger.bill(index - 1);
        Statement statement = ledger.statements.get(index - 1);
        Set<Exact> amounts = new LinkedHashSet<>();
        if (statement.total() != null) amounts.addAll(List.of(statement.total(), statement.charged()));
        if (last != null) amounts.add(Exact.of(last.total()));
        Provisions.Gross terms =
                (last != null ? last : bill).lastVersion().provisions().gross();
        for (Exact amount : amounts) {
            add("prior-balance", "the previous bill's amount", amount, COMMON);
            for (String rate : USUAL_LATE_PERCENTS)
                add(
                        "late-payment",
                        rate + "% of the previous bill",
                        bill.currency().round(amount.times(Exact.of(new BigDecimal(rate).movePointLeft(2)))),
                        UNCOMMON);
            if (terms == null) continue;
            Exact late = bill.currency().round(amount.times(terms.percent().value()));
            add("late-payment", "the previous bill's late charge", late, COMMON);
            add("prior-balance", "the previous bill's amount and its late charge", amount.plus(late), LESS_COMMON);
        }
        if (last != null && last.late() != null)
            add(
                    "late-payment",
                    "the previous bill's late charge",
                    Exact.of(last.late().amount().subtract(last.total())),
                    COMMON);
        Exact before = index > 1 ? ledger.statements.get(index - 2).total() : null;
        if (before == null || statement.total() == null) return;
        add("prior-balance", "the two previous bills' amounts", before.plus(statement.total()), LESS_COMMON);
        add("prior-balance", "the amount of the bill before last", before, LESS_COMMON);
    }

    private void linesAndFees() {
        Version version = bill.lastVersion();
        Map<String, Line> lines = new LinkedHashMap<>();
        bill.lines().forEach(line -> lines.putIfAbsent(line.id(), line));
        int oneOf = COMMON + 2 * lines.size();
        lines.forEach((id, line) -> {
            int index = version.clauses().indexOf(id);
            String again = "a second \"" + line.label() + "\"";
            add("added-amount", again, Statement.computed(bill, Spelling.fold(id)), index < 0 ? COMMON : oneOf);
            if (index < 0) {
                all.add(Hypothesis.known(
                        "clause-omitted",
                        "without " + Labels.quoted(line.label()),
                        oneOf,
                        "",
                        trial -> trial.add(line.rounded().negate())));
                return;
            }
            Charge charge = version.charges().get(index);
            if (version.charges().stream().anyMatch(other -> other.needs().readsLinesOf(id)))
                all.add(new Hypothesis(
                        "added-amount",
                        again,
                        again + " added",
                        oneOf,
                        BASIS,
                        List.of(trial -> trial.edit(own -> own.withTwice(id)))));
            if (!NamedMistakes.isAdjustment(charge)) all.add(NamedMistakes.omitted(charge, oneOf));
        });
        for (Fee fee : version.fees()) {
            if (fee.amount() != null && !lines.containsKey(fee.id()))
                add(
                        "added-amount",
                        "the fee \"" + fee.label() + "\"",
                        fee.amount().value(),
                        COMMON + version.fees().size());
        }
    }

    private void rulesOverlooked() {
        Version version = bill.lastVersion();
        if (!version.clauses().recalled().isEmpty()
                || !version.clauses().carries().isEmpty())
            all.add(Hypothesis.known(
                    "clause-omitted",
                    "without the ratchet or balance from earlier bills",
                    LESS_COMMON,
                    "",
                    Trial::forgetHistory));
        if (version.proration() != null && version.proration().appliesTo(bill.span()))
            all.add(Hypothesis.known(
                    "clause-omitted", "without proration", COMMON, "", trial -> trial.edit(Version::unprorated)));
        List<String> periods = bill.inputs().keySet().stream()
                .filter(name -> version.measures().containsKey(name) && name.matches("kwh?_(?!exported).*"))
                .toList();
        for (String one : periods) {
            for (String other : periods.subList(periods.indexOf(one) + 1, periods.size())) {
                if (MeterError.isEnergy(one) == MeterError.isEnergy(other))
                    all.add(Hypothesis.known(
                            "wrong-quantity",
                            Labels.input(version, one) + " and " + Labels.input(version, other) + " swapped",
                            LESS_COMMON,
                            "",
                            trial -> {
                                trial.set(one, requireNonNull(bill.inputs().get(other)));
                                trial.set(other, requireNonNull(bill.inputs().get(one)));
                            }));
            }
        }
    }

    private void otherDays() {
        // A mistake may outlive its bill, so it must not hold on to it.
        Schedule schedule = bill.schedule();
        Span span = bill.span();
        Span near = new Span(span.from().minusDays(MOST_DAYS_OUT), span.to().plusDays(MOST_DAYS_OUT));
        for (Version version : bill.schedule().versions()) {
            LocalDate effective = version.effective();
            if (effective == null
                    || !near.holds(effective)
                    || bill.schedule().versions().size() == 1) continue;
            span.from()
                    .plusDays(1)
                    .datesUntil(span.to().plusDays(1))
                    .filter(day -> !day.equals(effective))
                    .forEach(day -> all.add(Hypothesis.known(
                            "wrong-version",
                            "the rates of " + Phrases.day(effective) + " applied from " + Phrases.day(day),
                            // Days that are near the true one, or begin a month, are the likelier.
                            Math.abs(ChronoUnit.DAYS.between(day, effective)) == 1 || day.getDayOfMonth() == 1
                                    ? LESS_COMMON
                                    : UNCOMMON,
                            "",
                            trial -> trial.under(new Schedule(
                                    schedule.id(),
                                    schedule.versions().stream()
                                            .map(own -> own.id().equals(version.id()) ? own.startingOn(day) : own)
                                            .toList())))));
        }
        NavigableSet<LocalDate> changes = new TreeSet<>();
        for (Charge charge : bill.lastVersion().charges()) {
            for (Condition.OnDays test : charge.needs().dates()) {
                if (test instanceof Condition.Between dated
                        && Span.isHeld(dated.dates().from()))
                    changes.add(dated.dates().from());
            }
        }
        Stream.concat(
                        changes.headSet(span.to(), true).descendingSet().stream()
                                .limit(3),
                        changes.tailSet(span.to(), false).stream().limit(1))
                .forEach(day -> all.add(Hypothesis.known(
                        "wrong-version",
                        "the prices in force on " + Phrases.day(day),
                        LESS_COMMON,
                        "",
                        trial -> trial.pricesOf(day))));
    }

    private void otherMonths() {
        for (Input input : bill.lastVersion().inputs().values()) {
            if (input.monthsBack() == null || !WrongQuantity.isNumeric(input)) continue;
            WrongQuantity factor = WrongQuantity.ofInput(input, bill, ledger);
            if (factor.truth().signum() != 0)
                all.add(Hypothesis.known(
                        "wrong-quantity",
                        factor.label() + " with its sign reversed",
                        LESS_COMMON,
                        "",
                        trial -> factor.change(trial, factor.truth().negate())));
            factor.knownValues().forEach(stale -> all.add(factor.at(stale)));
            for (int months : List.of(2, 3, 12))
                ledger.factor(input, bill.span().cycle().minusMonths(months))
                        .ifPresent(value -> all.add(Hypothesis.known(
                                        "fuel-month",
                                        input.name() + " from " + months + " months too early",
                                        2 * LESS_COMMON,
                                        BASIS,
                                        trial -> trial.set(input.name(), value))
                                .worded(factor.label() + " taken from " + months + " months too early")));
        }
    }
}
