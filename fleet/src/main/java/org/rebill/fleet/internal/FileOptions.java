package org.rebill.fleet.internal;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.meter.internal.source.Flow;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.source.Unit;

/** Reads the options that override what is guessed of a file, by their names on the command line. */
public final class FileOptions {
    private static final List<String> NAMES = List.of(
            "zone",
            "unit",
            "flow",
            "labels",
            "date-order",
            "dates",
            "decimal",
            "multiplier",
            "dials",
            "wraps-at",
            "meter",
            "sheet",
            "totalize",
            "ignore-totals");
    private static final int MOST_DIALS = 12;

    private enum Answer {
        YES,
        NO
    }

    private FileOptions() {}

    /** Refuses an unknown name or value. {@code columns} are roles by heading. */
    public static Overrides read(Map<String, String> options, Map<String, String> columns) {
        Overrides given = new Overrides();
        given.columns = columns.entrySet().stream()
                .map(column -> new Overrides.NamedColumn(column.getKey(), column.getValue()))
                .toList();
        options.forEach((name, text) -> {
            switch (name) {
                case "zone" -> given.zone = zone(text);
                case "unit" -> given.unit = ofEnergy(choice(name, text, List.of(Unit.values())));
                case "flow" -> given.flow = choice(name, text, List.of(Flow.values()));
                case "labels" -> given.labels = choice(name, text, List.of(Overrides.Labels.values()));
                case "date-order" -> given.dateOrder = choice(name, text, List.of(Overrides.DateOrder.values()));
                case "dates" -> given.dates = choice(name, text, List.of(Overrides.DateMeaning.values()));
                case "decimal" -> given.decimal = choice(name, text, List.of(Overrides.DecimalMark.values()));
                case "multiplier" -> given.multiplier = positive(name, text);
                case "dials" -> given.dials = dials(text);
                case "wraps-at" -> given.wrapsAt = positive(name, text);
                case "meter" -> given.meter = text;
                case "sheet" -> given.sheet = text;
                case "totalize" -> given.totalize = isYes(name, text);
                case "ignore-totals" -> given.ignoreTotals = isYes(name, text);
                default ->
                    throw Reason.BAD_INPUT.refusal(
                            "There is no file option " + name, "Give one of " + String.join(", ", NAMES));
            }
        });
        return given;
    }

    private static boolean isYes(String name, String text) {
        return choice(name, text, List.of(Answer.values())) == Answer.YES;
    }

    private static <T extends Enum<T>> T choice(String name, String text, List<T> choices) {
        return choices.stream()
                .filter(choice -> Spelling.of(choice).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> bad(
                        name,
                        text,
                        "one of "
                                + String.join(
                                        ", ", choices.stream().map(Spelling::of).toList())));
    }

    private static ZoneId zone(String text) {
        try {
            return ZoneId.of(text);
        } catch (DateTimeException e) {
            throw bad("zone", text, "one such as America/Chicago or -06:00");
        }
    }

    public static BigDecimal positive(String name, String text) {
        Exact number = Exact.parse(text);
        if (number == null || number.signum() <= 0)
            throw Reason.BAD_INPUT.refusal(
                    "--" + name + " " + text + " is not a number above zero", "Give one such as 40");
        return number.toDecimal();
    }

    public static int dials(String text) {
        if (!text.matches("[1-9]\\d?") || Integer.parseInt(text) > MOST_DIALS)
            throw Reason.BAD_INPUT.refusal("No meter has " + text + " dials", "Give 1 to " + MOST_DIALS);
        return Integer.parseInt(text);
    }

    public static Unit ofEnergy(Unit unit) {
        if (unit.isReactive())
            throw Reason.BAD_INPUT.refusal(
                    "--unit " + unit.symbol + " is not one of energy used", "Give wh, kwh, mwh, w, kw or mw");
        return unit;
    }

    private static RefusalException bad(String name, String text, String wanted) {
        return Reason.BAD_INPUT.refusal("The option " + name + " cannot be \"" + text + "\"", "Give " + wanted);
    }
}
