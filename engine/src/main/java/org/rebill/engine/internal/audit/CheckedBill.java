package org.rebill.engine.internal.audit;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.replay.Rebilling;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Measure;

/** One period's quantities as its bill states them, and the flags raised on it so far. */
final class CheckedBill {
    private static final Exact THOUSANDTH = Exact.of(1, 3);

    private final Rebilling period;
    private final @Nullable Span span;
    private final Map<String, Exact> stated = new TreeMap<>();
    private final List<Flag> flags = new ArrayList<>(0);

    private CheckedBill(Rebilling period, @Nullable Span span) {
        this.period = period;
        this.span = span;
    }

    static CheckedBill of(Rebilling period) {
        Request row = period.outcome().request();
        boolean dated = row.from() != null
                && row.to() != null
                && !row.to().isBefore(row.from())
                && Span.isHeld(row.from())
                && Span.isHeld(row.to());
        CheckedBill bill =
                new CheckedBill(period, dated ? new Span(requireNonNull(row.from()), requireNonNull(row.to())) : null);
        row.inputs().forEach((name, text) -> {
            Exact amount = Measure.isName(name) ? Exact.parse(text.strip()) : null;
            if (amount != null && amount.signum() >= 0) bill.stated.put(name, amount);
        });
        return bill;
    }

    static Exact apart(Exact one, Exact other) {
        return one.compareTo(other) < 0 ? other.minus(one) : one.minus(other);
    }

    Rebilling period() {
        return period;
    }

    Request request() {
        return period.outcome().request();
    }

    /** Null if the period was refused. */
    @Nullable
    PricedBill priced() {
        return period.outcome().bill();
    }

    boolean isDated() {
        return span != null;
    }

    Span span() {
        return requireNonNull(span);
    }

    Map<String, Exact> stated() {
        return stated;
    }

    @Nullable
    Exact stated(String measure) {
        return stated.get(measure);
    }

    @Nullable
    Exact kwh() {
        PricedBill bill = priced();
        return bill == null || bill.kwh() == null ? stated.get(InputNames.KWH) : bill.kwh();
    }

    boolean pricesDemand() {
        PricedBill bill = priced();
        return bill != null && bill.billingKw() != null;
    }

    /** Whether the row says so. Interval reads that were filled in make no estimate for a later bill to put right. */
    boolean isEstimated() {
        return request().notes().stream().anyMatch(note -> note.code().equals("estimated"));
    }

    List<String> notes(String code) {
        PricedBill bill = priced();
        List<String> texts = new ArrayList<>(0);
        for (Note note : bill == null ? request().notes() : bill.notes()) {
            if (note.code().equals(code)) texts.add(note.text());
        }
        return texts;
    }

    void add(Flag flag) {
        flags.add(flag);
    }

    void add(String code, String text, String premise, @Nullable BigDecimal stake) {
        add(Flag.priced(code, text, premise, stake, request().currency()));
    }

    List<Flag> flags() {
        return List.copyOf(flags);
    }

    boolean has(String code) {
        for (Flag flag : flags) {
            if (flag.code().equals(code)) return true;
        }
        return false;
    }

    boolean doubtsKwh() {
        return has("kwh-vs-reads") || has("kwh-vs-dials") || has("kwh-jump");
    }

    boolean doubtsKw() {
        return has("kw-vs-reads") || has("kw-jump");
    }

    /** The computed bill less the same bill changed, from the same history; null if either is refused. */
    @Nullable
    BigDecimal stake(Consumer<Trial> change) {
        PricedBill bill = priced();
        if (bill == null) return null;
        Trial trial = new Trial(period);
        change.accept(trial);
        PricedBill changed = trial.run();
        return changed == null ? null : bill.total().subtract(changed.total());
    }

    @Nullable
    BigDecimal stakeAtKwh(Exact kwh) {
        return canTake(kwh) ? stake(trial -> setKwh(trial, kwh)) : null;
    }

    /** Time-of-use periods that are all empty give no shares to divide other kWh by. */
    boolean canTake(Exact other) {
        Exact kwh = kwh();
        return kwh != null && other.signum() >= 0 && (kwh.signum() > 0 || statesOnlyTheTotal());
    }

    private boolean statesOnlyTheTotal() {
        return stated.containsKey(InputNames.KWH) && parts().isEmpty();
    }

    /** Each time-of-use period keeps its share. */
    void setKwh(Trial trial, Exact other) {
        if (statesOnlyTheTotal()) {
            trial.set(InputNames.KWH, other.toPlain());
            return;
        }
        Exact ratio = other.over(requireNonNull(kwh()));
        List<String> parts = parts();
        if (parts.isEmpty() || stated.containsKey(InputNames.KWH)) {
            // An exact ratio keeps the parts adding up to their total, and reaches kWh that only the reads give.
            trial.multiply(name -> name.equals(InputNames.KWH) || parts.contains(name), ratio);
            return;
        }
        for (String name : parts) scale(trial, name, ratio);
    }

    /** A time-of-use period's demand that would then be above the whole comes down in step. */
    void setKw(Trial trial, String measure, Exact other) {
        Exact kw = requireNonNull(stated.get(measure));
        trial.set(measure, other.toPlain());
        if (kw.signum() == 0 || !measure.equals(InputNames.KW)) return;
        for (String name : stated.keySet()) {
            if (name.startsWith("kw_") && requireNonNull(stated.get(name)).compareTo(other) > 0)
                scale(trial, name, other.over(kw));
        }
    }

    private void scale(Trial trial, String name, Exact ratio) {
        trial.set(
                name,
                requireNonNull(stated.get(name))
                        .times(ratio)
                        .round(THOUSANDTH, RoundingMode.HALF_UP)
                        .toPlain());
    }

    private List<String> parts() {
        return stated.keySet().stream()
                .filter(name -> name.startsWith("kwh_") && !name.startsWith(InputNames.KWH_EXPORTED))
                .toList();
    }
}
