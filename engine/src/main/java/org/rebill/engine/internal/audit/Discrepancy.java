package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Schedule;

/** A bill that differs, with what has been tried on it. */
final class Discrepancy implements Weighed {

    /** Two mistakes in one bill are this much less likely than one. */
    private static final int SECOND_MISTAKE = Odds.of(6);

    final Ledger ledger;

    /** Its place among the account's bills. */
    final int index;

    final PricedBill bill;
    final Statement statement;

    /** A mistake that is taken as made already, so that a second can be sought; null for none. */
    final @Nullable Hypothesis base;

    /** What the bill comes to with the base alone. */
    final Exact computed;

    private final int evidence;
    private final int evidenceInARun;

    final List<Hypothesis> named;

    final Map<String, Hypothesis> fits = new LinkedHashMap<>();

    /** A monthly factor that the bill reads and was not given. Any amount may be owed to it. */
    final @Nullable Input missingFactor;

    private final Map<String, Optional<Trial.Result>> reproductions = new HashMap<>();
    private @Nullable List<Solution> solutions;
    private int unknowns;

    /** The best that fits without enough to tell it from chance. */
    @Nullable
    Hypothesis hint;

    Discrepancy(Ledger ledger, int index, List<Schedule> siblings, @Nullable Hypothesis base) {
        this.ledger = ledger;
        this.index = index;
        this.base = base;
        bill = requireNonNull(ledger.bill(index));
        statement = ledger.statements.get(index);
        Trial.Result start = attempt(trial -> {});
        computed = start == null ? Exact.of(bill.total()) : start.amount();
        evidence = Odds.ofHitting(statement.charged().minus(computed), computed, bill.currency())
                + weightOfLines(start == null ? bill : start.bill())
                - (base == null ? 0 : SECOND_MISTAKE);
        evidenceInARun = Math.min(
                evidence,
                Odds.of(4
                                * Odds.units(
                                        statement.charged().minus(computed),
                                        bill.currency().unit()))
                        + weightOfLines(bill));
        missingFactor = bill.lastVersion().inputs().values().stream()
                .filter(this::isMissingFactor)
                .findFirst()
                .orElse(null);
        named = NamedMistakes.of(bill, ledger, siblings);
        for (Hypothesis mistake : named) consider(mistake);
        scaleThatFits(trial -> {}, unused -> {}).ifPresent(this::consider);
        // The first bill of a stale factor has a named mistake too.
        if (fits.values().stream().allMatch(fit -> fit.cause().equals("fuel-month")))
            KnownAmounts.of(ledger, index).forEach(this::consider);
    }

    private void consider(Hypothesis mistake) {
        // Another month's factor may well be this month's too, where this month's is not given.
        if (missingFactor != null && mistake.cause().equals("fuel-month")) return;
        Trial.Result result = reproduction(mistake.ways());
        if (result == null) return;
        fits.putIfAbsent(mistake.key(), mistake);
        reproductions.put(mistake.key(), Optional.of(result));
    }

    /** Only a stated line that differs can tell against a mistake. One of them follows from the total, if they add up to its difference. */
    private int weightOfLines(PricedBill start) {
        List<Integer> weights = new ArrayList<>();
        Exact sum = Exact.ZERO;
        for (Map.Entry<String, Exact> line : statement.lines().entrySet()) {
            Exact own = Statement.computed(start, line.getKey());
            if (own.equals(line.getValue())) continue;
            weights.add(Odds.ofHitting(line.getValue().minus(own), own, bill.currency()));
            sum = sum.plus(line.getValue().minus(own));
        }
        if (weights.isEmpty()) return 0;
        // Lines that move together, as a tax does with its base, are no further evidence, so only the least counts.
        return sum.equals(statement.charged().minus(computed))
                ? Odds.of(3)
                : Math.min(Odds.of(20), Collections.min(weights));
    }

    private boolean isMissingFactor(Input input) {
        boolean isFactor = input.monthsBack() != null || input.unit().matches("(?i).*(per |/ ?)[km]Wh?");
        if (!isFactor || !WrongQuantity.isNumeric(input) || bill.inputs().containsKey(input.name())) return false;
        Trial.Result with = attempt(trial ->
                trial.set(input.name(), input.max() != null ? input.max().toPlain() : "10"));
        return with != null && !with.amount().equals(computed);
    }

    Trial.@Nullable Result attempt(Consumer<Trial> change) {
        Trial trial = new Trial(ledger.periods.get(index));
        if (base != null) base.ways().get(0).accept(trial);
        change.accept(trial);
        return trial.result();
    }

    boolean isReproducedBy(Trial.Result result) {
        return result.reproduces(statement);
    }

    @Override
    public boolean isReproducedBy(Hypothesis mistake) {
        return reproduction(mistake) != null;
    }

    /** Whether each mistake that has been tried reproduces it, by key. */
    Map<String, Boolean> tried() {
        Map<String, Boolean> tried = new HashMap<>();
        reproductions.forEach((key, result) -> tried.put(key.intern(), result.isPresent()));
        return Map.copyOf(tried);
    }

    private Trial.@Nullable Result reproduction(List<Consumer<Trial>> ways) {
        for (Consumer<Trial> way : ways) {
            Trial.Result result = attempt(way);
            if (result != null && isReproducedBy(result)) return result;
        }
        return null;
    }

    /** Null if the mistake does not give the billed amount and its stated lines. */
    Trial.@Nullable Result reproduction(Hypothesis mistake) {
        return reproductions
                .computeIfAbsent(mistake.key(), unused -> Optional.ofNullable(reproduction(mistake.ways())))
                .orElse(null);
    }

    /** More use costs more, so the common multipliers are searched by halves. {@code seen} takes each amount met. */
    Optional<Hypothesis> scaleThatFits(Consumer<Trial> first, Consumer<Exact> seen) {
        int low = 0;
        int high = NamedMistakes.SCALES.size() - 1;
        int rises = bill.total().signum() < 0 ? -1 : 1;
        while (low <= high) {
            int middle = (low + high) / 2;
            Hypothesis scale = NamedMistakes.SCALES.get(middle);
            Trial.Result result = attempt(first.andThen(scale.ways().get(0)));
            if (result != null) seen.accept(result.amount());
            if (result != null && isReproducedBy(result)) return Optional.of(scale);
            boolean tooLow = result == null
                    ? middle < NamedMistakes.SCALES.size() / 2
                    : result.amount().compareTo(statement.charged()) * rises < 0;
            if (tooLow) low = middle + 1;
            else high = middle - 1;
        }
        return Optional.empty();
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public List<Exact> amounts() {
        return List.of(computed, statement.charged());
    }

    @Override
    public int evidence() {
        return evidence;
    }

    @Override
    public int evidenceInARun() {
        return evidenceInARun;
    }

    @Override
    public Map<String, Hypothesis> fits() {
        return fits;
    }

    @Override
    public boolean hasBase() {
        return base != null;
    }

    @Override
    public boolean lacksFactor() {
        return missingFactor != null;
    }

    @Override
    public boolean isOpen() {
        return missingFactor == null && fits.values().stream().noneMatch(Hypothesis::isNamed);
    }

    @Override
    public List<Solution> solutions() {
        if (solutions != null) return solutions;
        Map<String, Solution> found = new LinkedHashMap<>();
        List<Unknown> all = Unknowns.of(ledger, index);
        unknowns = all.size();
        Exact blur = bill.currency().unit().times(Exact.of(1 + bill.lines().size() / 2));
        for (Unknown unknown : all) {
            Function<Exact, @Nullable Exact> amount = value -> {
                Trial.Result result = attempt(trial -> unknown.change(trial, value));
                return result == null ? null : result.amount();
            };
            Exact start =
                    unknown instanceof WrongQuantity quantity && quantity.text().isEmpty()
                            ? amount.apply(unknown.truth())
                            : computed;
            Range range = start == null ? null : Range.solve(unknown, amount, start, statement.charged(), blur);
            if (range != null)
                found.merge(
                        unknown.key(),
                        new Solution(unknown.key(), unknown, range),
                        (one, other) -> new Solution(
                                one.key(), one.unknown(), one.range().spanning(other.range())));
        }
        solutions = List.copyOf(found.values());
        return solutions;
    }

    Request request() {
        return ledger.periods.get(index).outcome().request();
    }

    @Override
    public int unknowns() {
        return unknowns;
    }
}
