package org.rebill.golden.internal;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Needs;
import org.rebill.engine.internal.tariff.Term;
import org.rebill.engine.internal.tariff.TimeOfUse;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Version;

/**
 * A month's use, sized from a tariff's own blocks.
 *
 * @param kw null where the tariff bills no demand
 */
record TypicalUse(Exact kwh, @Nullable Exact kw) {
    /** Of use at the peak, in a month: a load factor of about 40%. */
    private static final Exact HOURS = Exact.of(300);

    private static final Exact TWO = Exact.of(2);
    private static final int MOST = 6;

    /** One inside each block of energy and of demand, or a small and a large one if there are no blocks. */
    static List<TypicalUse> under(List<Version> versions) {
        boolean demand = versions.stream()
                .flatMap(version -> version.charges().stream())
                .flatMap(charge -> charge.needs().measures().stream())
                .anyMatch(measure -> measure.kind().isPeak());
        NavigableSet<Exact> sizes = new TreeSet<>(inside(edges(versions, kind -> kind == Measure.Kind.KWH)));
        inside(edges(versions, Measure.Kind::isPeak)).forEach(kw -> sizes.add(kw.times(HOURS)));
        if (sizes.isEmpty())
            sizes.addAll(
                    demand ? List.of(Exact.of(15_000), Exact.of(150_000)) : List.of(Exact.of(500), Exact.of(2000)));
        List<Exact> all = List.copyOf(sizes);
        int count = Math.min(MOST, all.size());
        List<TypicalUse> uses = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Exact kwh = all.get(i * (all.size() - 1) / Math.max(1, count - 1));
            uses.add(new TypicalUse(kwh, demand ? peak(kwh) : null));
        }
        return uses;
    }

    private static Exact peak(Exact kwh) {
        return kwh.over(HOURS).round(Exact.ONE, RoundingMode.UP);
    }

    TypicalUse with(Exact otherKwh) {
        return new TypicalUse(otherKwh, kw == null ? null : peak(otherKwh));
    }

    private static NavigableSet<Exact> edges(List<Version> versions, Predicate<Measure.Kind> of) {
        NavigableSet<Exact> edges = new TreeSet<>();
        for (Version version : versions) {
            for (Charge charge : version.charges()) {
                if (!(charge.rule() instanceof Charge.Blocks rule)) continue;
                List<Measure> read = Needs.of(rule.per()).measures();
                if (read.isEmpty() || !read.stream().map(Measure::kind).allMatch(of)) continue;
                Exact edge = Exact.ZERO;
                for (Charge.Block block : rule.blocks()) {
                    Value limit = block.limit();
                    while (limit instanceof Value.Named named) limit = named.definition();
                    if (!(limit instanceof Value.Constant figure)) break;
                    edge = figure.step().value().plus(block.cumulative() ? Exact.ZERO : edge);
                    if (edge.signum() > 0) edges.add(edge);
                }
            }
        }
        return edges;
    }

    /** The middle of each block, and twice the last limit. */
    private static List<Exact> inside(NavigableSet<Exact> edges) {
        List<Exact> sizes = new ArrayList<>();
        Exact below = Exact.ZERO;
        for (Exact edge : edges) {
            sizes.add(below.plus(edge).over(TWO).round(Exact.ONE, RoundingMode.UP));
            below = edge;
        }
        if (!edges.isEmpty()) sizes.add(below.times(TWO));
        return sizes;
    }

    /** Use is even over the hours, and every period has the same peak. Nothing is exported or reactive. */
    Map<String, String> measures(Version version, Span month) {
        Map<String, String> given = new LinkedHashMap<>(Map.of(Measure.KWH.name(), kwh.toPlain()));
        for (Measure measure : version.measures().values()) {
            TimeOfUse hours = measure.hours();
            Exact amount = switch (measure.kind()) {
                case KWH -> hours == null ? kwh : share(hours, measure.period(), month);
                case KW, KVA -> hours == null || hours.daysWith(measure.period(), month) > 0 ? kw : null;
                case KVAR, KVARH -> Exact.ZERO;
                case KWH_EXPORTED -> null;
            };
            if (amount != null) given.put(measure.name(), amount.toPlain());
        }
        return given;
    }

    /** The running total is what is rounded, so that the periods add up. */
    private Exact share(TimeOfUse hours, int period, Span month) {
        long earlier = 0;
        long own = 0;
        for (LocalDate day = month.from(); month.holds(day); day = day.plusDays(1)) {
            for (int minute = 0; minute < TimeOfUse.MINUTES_A_DAY; minute += 15) {
                int at = hours.periodAt(day, minute, Set.of());
                if (at < period) earlier += 15;
                if (at == period) own += 15;
            }
        }
        Exact perMinute = kwh.over(Exact.of((long) month.days() * TimeOfUse.MINUTES_A_DAY));
        return perMinute
                .times(Exact.of(earlier + own))
                .round(Exact.CENT, RoundingMode.HALF_UP)
                .minus(perMinute.times(Exact.of(earlier)).round(Exact.CENT, RoundingMode.HALF_UP));
    }

    /** The plainest value that an input allows: one of a count, and nothing of a price, which would swamp the bill. */
    static String plainest(Input input, Version version, Span month) {
        Exact value = input.type() == Input.Type.PERCENT || isPrice(input, version) ? Exact.ZERO : Exact.ONE;
        for (Charge charge : version.charges()) {
            for (Value term : charge.rule().values()) {
                Exact edge = firstBand(input, term, Collections.newSetFromMap(new IdentityHashMap<>()));
                if (edge != null && edge.compareTo(value) > 0) value = edge;
            }
        }
        if (input.min() != null && value.compareTo(input.min()) < 0) value = input.min();
        if (input.max() != null && value.compareTo(input.max()) > 0) value = input.max();
        return switch (input.type()) {
            case CHOICE -> input.options().get(0);
            case YES_NO -> "no";
            case POWER_FACTOR -> "100%";
            case PERCENT -> value.toPlain() + "%";
            case MONTH -> month.cycle().toString();
            case DATE -> month.from().toString();
            case NUMBER, LIST -> value.toPlain();
        };
    }

    private static boolean isPrice(Input input, Version version) {
        return input.monthsBack() != null
                || version.charges().stream()
                        .anyMatch(charge -> charge.rule() instanceof Charge.PerUnit rule
                                && rule.price() instanceof Value.Given given
                                && given.input().name().equals(input.name()));
    }

    /** Where the bands that an input is looked up in begin; null if there are none. */
    private static @Nullable Exact firstBand(Input input, Term term, Set<Term> seen) {
        if (!seen.add(term)) return null;
        List<Value.Band> bands = List.of();
        if (term instanceof Value.Each each && each.list().equals(input)) bands = each.bands();
        if (term instanceof Value.ByBand by && by.key().equals(new Value.Given(input))) bands = by.bands();
        Figure from = bands.isEmpty() ? null : bands.get(0).from();
        if (from != null) return from.value();
        for (Term part : term.parts()) {
            Exact edge = firstBand(input, part, seen);
            if (edge != null) return edge;
        }
        return null;
    }

    String label(UnaryOperator<String> number) {
        return number.apply(kwh.toPlain()) + " kWh" + (kw == null ? "" : ", " + number.apply(kw.toPlain()) + " kW");
    }

    @Override
    public String toString() {
        return label(UnaryOperator.identity());
    }
}
