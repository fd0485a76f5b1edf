package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.Factors;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.replay.Rebilling;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Inputs;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Version;

/** One attempt to reproduce a billed amount: a copy of the true bill's tariff and facts, changed by hypotheses. */
final class Trial {
    private final Rebilling period;
    private final Map<String, String> inputs;
    private final Map<String, Exact> quantities = new HashMap<>(0);
    private final Map<String, Map<YearMonth, String>> factors = new HashMap<>(0);
    /** Made to whichever schedule is tried, in whatever order the hypotheses come. */
    private final List<UnaryOperator<Version>> edits = new ArrayList<>(0);

    private Schedule schedule;
    private @Nullable Reads reads;
    private @Nullable LocalDate asOf;
    private boolean forgets;
    private Exact perKwh = Exact.ZERO;
    private boolean late;
    private Exact share = Exact.ZERO;
    private boolean sparesFees;
    private Exact added = Exact.ZERO;

    /** Until something is changed that the tariff reads, the true bill will do. */
    private boolean needsPricing;

    /** {@code amount} is the bill's total, with whatever was put on top of it. */
    record Result(PricedBill bill, Exact amount, boolean inferred) {
        boolean reproduces(Statement statement) {
            return amount.equals(statement.charged())
                    && statement.differencesFrom(bill, Exact.ZERO).isEmpty();
        }
    }

    Trial(Rebilling period) {
        this.period = period;
        PricedBill bill = requireNonNull(period.outcome().bill());
        schedule = bill.schedule();
        inputs = new LinkedHashMap<>(bill.inputs());
        reads = period.outcome().request().reads();
        // A bill shows one value of a factor, though its versions may each have taken another month's.
        period.factors().byInput().forEach((name, months) -> {
            // Another version or schedule may read a factor that this bill does not.
            if (period.outcome().request().inputs().containsKey(name)
                    || (inputs.containsKey(name) && !takesSeveralMonths(bill, name))) return;
            inputs.remove(name);
            factors.put(name, months);
        });
    }

    private static boolean takesSeveralMonths(PricedBill bill, String factor) {
        return bill.versions().size() > 1
                && bill.versions().stream()
                                .flatMap(version ->
                                        Stream.ofNullable(version.inputs().get(factor)))
                                .map(input -> requireNonNullElse(input.monthsBack(), 0))
                                .distinct()
                                .count()
                        > 1;
    }

    void under(Schedule other) {
        needsPricing = true;
        schedule = other;
    }

    void edit(UnaryOperator<Version> edit) {
        needsPricing = true;
        edits.add(edit);
    }

    void set(String name, String value) {
        needsPricing = true;
        inputs.put(name, value);
        quantities.remove(name);
    }

    void leaveOut(Predicate<String> names) {
        needsPricing = true;
        inputs.keySet().removeIf(names);
        factors.keySet().removeIf(names);
    }

    /** Editing a version costs more than billing under it, so those that this bill does not reach are spared. */
    boolean mayUse(Version version) {
        PricedBill bill = requireNonNull(period.outcome().bill());
        return asOf != null
                || !schedule.equals(bill.schedule())
                || bill.versions().stream().anyMatch(own -> own.id().equals(version.id()));
    }

    void pricesOf(LocalDate day) {
        needsPricing = true;
        asOf = day;
    }

    /** Multiplies the stated quantities of these names, and any reads. */
    void multiply(Predicate<String> names, Exact multiplier) {
        multiply(names, multiplier, null);
    }

    /** {@code shown} rounds each to the digits that it is stated with. */
    void multiply(Predicate<String> names, Exact multiplier, @Nullable RoundingMode shown) {
        needsPricing = true;
        inputs.forEach((name, text) -> {
            Exact stated = schedule.isMeasure(name) && names.test(name) ? Exact.parse(text.strip()) : null;
            if (stated == null) return;
            Exact scaled = quantities.getOrDefault(name, stated).times(multiplier);
            quantities.put(name, shown == null ? scaled : scaled.round(Slips.lastDigit(text), shown));
        });
        if (reads != null && names.test(InputNames.KWH)) reads = reads.times(multiplier);
        // Rounded apart, the periods might no longer add up to the whole.
        if (shown != null && !periods().isEmpty()) inputs.remove(InputNames.KWH);
    }

    /** Gives a quantity another value. The whole follows a period that changes, and the periods follow the whole. */
    void misread(String name, Exact value) {
        Exact stated = Exact.parse(inputs.getOrDefault(name, "").strip());
        if (name.equals(InputNames.KWH)
                && stated != null
                && stated.signum() > 0
                && !periods().isEmpty()) {
            multiply(periods()::contains, value.over(stated));
        } else if (periods().contains(name)) inputs.remove(InputNames.KWH);
        set(name, value.toPlain());
    }

    private List<String> periods() {
        return inputs.keySet().stream()
                .filter(name -> name.startsWith("kwh_")
                        && !name.startsWith(InputNames.KWH_EXPORTED)
                        && !name.equals(InputNames.KWH_BEFORE_CHANGE))
                .toList();
    }

    void forgetHistory() {
        needsPricing = true;
        forgets = true;
    }

    void addPerKwh(Exact price) {
        perKwh = perKwh.plus(price);
    }

    void payLate() {
        late = true;
    }

    void addShare(Exact fraction, boolean withoutFees) {
        share = share.plus(fraction);
        sparesFees = withoutFees;
    }

    void add(Exact amount) {
        added = added.plus(amount);
    }

    /** Its row, with the quantities as they have been changed. */
    Request request() {
        Request row = period.outcome().request();
        Map<String, String> texts = new LinkedHashMap<>(inputs);
        quantities.forEach((name, amount) -> texts.computeIfPresent(name, (same, stated) -> amount.toPlain()));
        Reads metered = reads;
        return new Request(
                row.account(),
                row.schedule(),
                row.from(),
                row.to(),
                texts,
                metered == null ? null : () -> metered,
                row.notes(),
                row.file(),
                row.line(),
                row.problem());
    }

    /** Null if the changed bill is refused. */
    @Nullable
    PricedBill run() {
        Schedule changed = schedule;
        for (UnaryOperator<Version> edit : edits) changed = changed.changed(edit);
        return (forgets ? period.afresh() : period)
                .again(
                        changed,
                        new Inputs(inputs, quantities),
                        new Factors(period.factors().file(), factors),
                        reads,
                        asOf);
    }

    @Nullable
    Result result() {
        PricedBill bill = needsPricing ? run() : period.outcome().bill();
        if (bill == null) return null;
        PricedBill.Late gross = late ? bill.late() : null;
        Exact amount = Exact.of(gross == null ? bill.total() : gross.amount());
        if (perKwh.signum() != 0 && bill.kwh() != null)
            amount = amount.plus(bill.currency().round(perKwh.times(bill.kwh())));
        if (share.signum() != 0)
            amount = amount.plus(bill.currency().round((sparesFees ? amount.minus(fees(bill)) : amount).times(share)));
        return new Result(bill, amount.plus(added), bill.inferred() || (gross != null && gross.inferred()));
    }

    static Exact fees(PricedBill bill) {
        if (!bill.inputs().containsKey(InputNames.FEES)) return Exact.ZERO;

        return bill.lines().stream()
                .filter(line -> bill.lastVersion().fees().stream()
                        .anyMatch(fee -> fee.id().equals(line.id())))
                .map(Line::rounded)
                .reduce(Exact.ZERO, Exact::plus);
    }
}
