package org.rebill.engine.internal.tariff;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells the basis of a version's values from what they read. */
final class Bases {
    private static final Pattern ENERGY = Pattern.compile("(.*_)?([km]?(wh|vah|varh)|therms?)(_.*)?");
    private static final Pattern STANDING = Pattern.compile(
            "(.*_)?([km]?(w|va|var)|hp|horsepower|amps?|watts?|price|rate|factor|per|monthly|month|mills|%)(_.*)?"
                    + "|(meter|lamp|pole|fixture|unit|dwelling)s?");

    private final Map<String, Value> recalled;
    private final boolean givenIsMonthly;
    private final IdentityHashMap<Value, Basis> known = new IdentityHashMap<>();
    private final Set<String> recalling = new HashSet<>();

    /** {@code givenIsMonthly} holds within a minimum, where dollars that the user gives are a contract's. */
    Bases(Map<String, Value> recalled, boolean givenIsMonthly) {
        this.recalled = recalled;
        this.givenIsMonthly = givenIsMonthly;
    }

    /** Whether a standing quantity has a price that goes by the days. */
    static boolean isDailyRate(Value per, Value price) {
        if (price instanceof Value.Constant) return false;
        Bases bases = new Bases(Map.of(), true);
        return bases.of(price) == Basis.BY_THE_DAY && bases.of(per) == Basis.STANDING;
    }

    Basis of(Value value) {
        Basis basis = known.get(value);
        if (basis == null) {
            basis = find(value);
            known.put(value, basis);
        }
        return basis;
    }

    Basis of(List<Value> values) {
        Basis basis = Basis.STANDING;
        for (Value value : values) basis = basis.with(of(value));
        return basis;
    }

    /** The values among which a condition or a table chooses; empty for any other kind of value. */
    static List<Value> branches(Value value) {
        if (value instanceof Value.If choice)
            return choice.otherwise() == null ? List.of(choice.then()) : List.of(choice.then(), choice.otherwise());
        if (value instanceof Value.ByOption table) return table.parts();
        if (value instanceof Value.ByNumber table)
            return List.copyOf(table.table().values());
        if (value instanceof Value.ByBand table)
            return table.bands().stream().map(Value.Band::then).toList();
        return value instanceof Value.Each each ? each.parts() : List.of();
    }

    private Basis find(Value value) {
        if (value instanceof Value.Given given) return of(given.input());
        if (value instanceof Value.Measured measured)
            return measured.measure().kind().isPeak() ? Basis.STANDING : Basis.USE;
        if (value instanceof Value.Days) return Basis.DAYS;
        if (value instanceof Value.Lines || value instanceof Value.Priced) return Basis.USE;
        if (value instanceof Value.Balance) return Basis.BALANCE;
        if (value instanceof Value.Net net)
            return net.quantity() == NetMetering.Quantity.BILLABLE ? Basis.USE : Basis.BALANCE;
        if (value instanceof Value.Named named) return of(named.definition());
        if (value instanceof Value.Declared declared) return declared.prorated() ? Basis.BY_THE_DAY : Basis.GIVEN;
        if (value instanceof Value.Wrapper wrapper) return of(wrapper.value());
        if (value instanceof Value.LookBack back) return lookBack(back);
        if (!(value instanceof Value.Operation operation)) return of(branches(value));
        List<Value> parts = operation.parts();
        return switch (operation.operator()) {
            case REDUCED -> of(parts.get(0));
            case PRODUCT -> scaled(of(parts));
            case QUOTIENT -> power(parts.get(0)) > power(parts.get(1)) ? scaled(of(parts.get(0))) : Basis.STANDING;
            default -> of(parts);
        };
    }

    private static Basis scaled(Basis basis) {
        return basis == Basis.DAYS ? Basis.BY_THE_DAY : basis;
    }

    /** How many factors grow with the period, so that kWh over days is a rate and kWh times dollars over kWh is not. */
    private int power(Value value) {
        if (value instanceof Value.Named named) return power(named.definition());
        if (value instanceof Value.Operation product && product.operator() == Value.Operator.PRODUCT)
            return (int) product.parts().stream().filter(this::grows).count() + (of(value) == Basis.GIVEN ? 1 : 0);
        return of(value) == Basis.STANDING ? 0 : 1;
    }

    boolean grows(Value value) {
        return of(value) != Basis.STANDING && of(value) != Basis.GIVEN;
    }

    /** The highest of earlier demands is a demand. A quantity that looks back on itself is told by the rest of it. */
    private Basis lookBack(Value.LookBack back) {
        if (back.take() == Window.Take.TOTAL) return Basis.EARLIER_BILLS;
        Value each = recalled.get(back.name());
        if (each == null || recalling.size() > 1 || !recalling.add(back.name())) return Basis.STANDING;
        Basis basis = of(each);
        recalling.remove(back.name());
        return basis == Basis.STANDING ? basis : Basis.EARLIER_BILLS;
    }

    /** By its unit, or its name if it has none. */
    private Basis of(Input input) {
        if (input.type() != Input.Type.NUMBER) return Basis.STANDING;
        String words = (input.unit().isEmpty() ? input.name() : input.unit())
                .toLowerCase(Locale.ROOT)
                .replace("/", " per ")
                .replaceAll("[ -]+", "_");
        if (ENERGY.matcher(words).matches() && !words.matches(".*(_per_|_price|_rate).*")) return Basis.USE;
        if (words.matches("(.*_)?days") && !words.contains("_per_")) return Basis.DAYS;
        boolean standing = STANDING.matcher(words).matches() || input.whole() || input.monthsBack() != null;
        return standing || givenIsMonthly ? Basis.STANDING : Basis.GIVEN;
    }
}
