package org.rebill.engine.internal.tariff;

import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Spelling;

/** One bill's inputs, checked against a version's declarations. */
public final class Facts {
    private static final Exact HUNDRED = Exact.of(100);
    private static final Exact LEAST_BARE_PERCENT = Exact.of(1, 1);
    private static final Exact LEAST_BARE_POWER_FACTOR_PERCENT = Exact.of(10);
    private static final String PLAIN_DECIMAL = "Write a plain decimal such as 1234.5";

    private final Version version;
    private final Map<String, String> texts;
    private final Map<String, Exact> numbers = new HashMap<>(4);
    // Most bills have none of these.
    private Map<String, List<Exact>> lists = Map.of();
    private Map<String, String> choices = Map.of();
    private Map<String, YearMonth> months = Map.of();
    private Map<String, LocalDate> dates = Map.of();
    private boolean hasPeriods;

    /** Refuses the first value that is malformed or out of range. Names that the version lacks are skipped. */
    public Facts(Version version, Map<String, String> texts) {
        this(version, Inputs.of(texts));
    }

    public Facts(Version version, Inputs given) {
        this.version = version;
        texts = given.texts();
        for (Map.Entry<String, String> entry : texts.entrySet()) {
            String name = entry.getKey();
            String text = entry.getValue();
            // No input may have a measure's name, and most of what is given is a measure.
            boolean isMeasure = version.isMeasure(name);
            Input input = isMeasure ? null : version.inputs().get(name);
            Reading reading = version.readings().get(name);
            if (input != null) {
                accept(input, text.strip());
            } else if (reading != null) {
                choices = with(choices, name, option(name, text.strip(), reading.options()));
            } else if (isMeasure) {
                Exact exact = given.quantities().get(name);
                Exact amount = exact != null ? exact : parsed(name, text.strip());
                if (amount.signum() < 0)
                    throw refused(
                            name,
                            text,
                            "negative",
                            "Give zero or more; check the meter readings for a swap or a rollover");
                numbers.put(name, amount);
                hasPeriods |= name.startsWith("kwh_") && !name.equals(InputNames.KWH_EXPORTED);
            }
        }
    }

    /** Why a version would refuse a value; null if it would not. It lets whoever read the value say where. */
    public static @Nullable Fault faultIn(Version version, String name, String text) {
        try {
            new Facts(version, Map.of(name, text));
            return null;
        } catch (RefusalException e) {
            return Fault.first(e);
        }
    }

    /** Whether anything may be given by time-of-use period. */
    public boolean hasPeriods() {
        return hasPeriods;
    }

    private static <T> Map<String, T> with(Map<String, T> map, String name, T value) {
        Map<String, T> more = map.isEmpty() ? new HashMap<>(4) : map;
        more.put(name, value);
        return more;
    }

    public Map<String, String> texts() {
        return texts;
    }

    public boolean has(String name) {
        return texts.containsKey(name);
    }

    public String text(String name) {
        return texts.getOrDefault(name, "");
    }

    public @Nullable Exact number(String name) {
        return numbers.get(name);
    }

    public List<Exact> list(String name) {
        return lists.getOrDefault(name, List.of());
    }

    public @Nullable YearMonth month(String name) {
        return months.get(name);
    }

    public @Nullable LocalDate date(String name) {
        return dates.get(name);
    }

    /** The option in force for a reading, a choice or a yes-no input. */
    public @Nullable String choice(String name) {
        String chosen = choices.get(name);
        Reading reading = chosen == null ? version.readings().get(name) : null;
        return reading == null ? chosen : reading.standard();
    }

    private void accept(Input input, String text) {
        String name = input.name();
        switch (input.type()) {
            case NUMBER -> numbers.put(name, inRange(input, text, parsed(name, text)));
            case PERCENT -> numbers.put(name, percent(input, text));
            case POWER_FACTOR -> numbers.put(name, powerFactor(name, text));
            case LIST ->
                lists = with(
                        lists,
                        name,
                        Arrays.stream(text.split("\\s+", -1))
                                .map(item -> inRange(input, item, parsed(name, item)))
                                .toList());
            case MONTH -> months = with(months, name, yearMonth(name, text));
            case DATE -> dates = with(dates, name, day(name, text));
            case YES_NO -> choices = with(choices, name, answer(name, text));
            case CHOICE -> {
                String option = option(name, text, input.options());
                choices = with(choices, name, option);
                Exact number = Exact.parse(option);
                if (number != null) numbers.put(name, number);
            }
        }
    }

    /** Refuses what is neither yes nor no. */
    public static boolean isYes(String name, String text) {
        String answer = yesOrNo(text);
        if (answer == null) throw bad(name, text, "neither yes nor no", "Write yes or no");
        return answer.equals("yes");
    }

    private String answer(String name, String text) {
        String answer = yesOrNo(text);
        if (answer == null) throw refused(name, text, "neither yes nor no", "Write yes or no");
        return answer;
    }

    private static @Nullable String yesOrNo(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "yes", "y", "true", "1" -> "yes";
            case "no", "n", "false", "0" -> "no";
            default -> null;
        };
    }

    private LocalDate day(String name, String text) {
        try {
            LocalDate day = LocalDate.parse(text);
            if (Span.isHeld(day)) return day;
        } catch (DateTimeException e) {
            throw refused(name, text, "not a date", "Write it as YYYY-MM-DD");
        }
        throw refused(name, text, "outside the years " + Span.YEARS, "Check for a mistyped year");
    }

    private String option(String name, String text, List<String> options) {
        if (options.contains(text)) return text;
        for (String option : options) {
            if (Spelling.fold(option).equals(Spelling.fold(text))) return option;
        }
        throw refused(name, text, "not one of its options", "Use one of: " + String.join(", ", options));
    }

    private YearMonth yearMonth(String name, String text) {
        try {
            return text.length() > "yyyy-mm".length() ? YearMonth.from(LocalDate.parse(text)) : YearMonth.parse(text);
        } catch (DateTimeException e) {
            throw refused(name, text, "not a month", "Write it as YYYY-MM");
        }
    }

    private Exact percent(Input input, String text) {
        Exact percent = parsed(input.name(), withoutPercentSign(text));
        Exact size = percent.abs();
        if (!text.endsWith("%") && size.signum() > 0 && size.compareTo(LEAST_BARE_PERCENT) < 0) {
            throw refused(
                    input.name(),
                    text,
                    "ambiguous",
                    "Write " + text + "% or " + percent.times(HUNDRED) + "%, whichever is meant");
        }
        return inRange(input, text, percent).over(HUNDRED);
    }

    private Exact powerFactor(String name, String text) {
        Exact number = parsed(name, withoutPercentSign(text));
        // A bare 1.2 is a slip, not 1.2%.
        Exact factor = text.endsWith("%") || number.compareTo(LEAST_BARE_POWER_FACTOR_PERCENT) >= 0
                ? number.over(HUNDRED)
                : number;
        if (text.endsWith("%") && factor.signum() > 0 && number.compareTo(Exact.ONE) <= 0)
            throw refused(
                    name,
                    text,
                    "an impossible power factor",
                    "Write " + number.times(HUNDRED) + "% or " + number + ", if that is meant");
        if (factor.signum() <= 0 || factor.compareTo(Exact.ONE) > 0) {
            throw refused(
                    name,
                    text,
                    "an impossible power factor",
                    "Give one above 0 and at most 1 (100%), as 0.85, 85 or 85%");
        }
        return factor;
    }

    private static String withoutPercentSign(String text) {
        return text.endsWith("%") ? text.substring(0, text.length() - 1).strip() : text;
    }

    private Exact inRange(Input input, String text, Exact number) {
        if (input.min() != null && number.compareTo(input.min()) < 0)
            throw refused(input.name(), text, "too low", "Give at least " + input.min());
        if (input.max() != null && number.compareTo(input.max()) > 0)
            throw refused(input.name(), text, "too high", "Give at most " + input.max());
        if (input.whole() && !number.round(Exact.ONE, RoundingMode.DOWN).equals(number))
            throw refused(input.name(), text, "not whole", "Give a whole number");
        return number;
    }

    private Exact parsed(String name, String text) {
        Exact number = Exact.parse(text);
        if (number == null) throw refused(name, text, "not a number", PLAIN_DECIMAL);
        return number;
    }

    /** The cause gives the label, and the remedy the name to look for, unless the two are spelled alike. */
    private RefusalException refused(String name, String text, String fault, String remedy) {
        String label = Spelling.capitalised(Labels.input(version, name));
        boolean alike = Spelling.fold(label.replace("\"", "")).equals(Spelling.fold(name));
        return bad(label, text, fault, alike ? remedy : "Correct " + name + ". " + remedy);
    }

    static Exact decimal(String name, String text) {
        Exact number = Exact.parse(text);
        if (number == null) throw bad(name, text, "not a number", PLAIN_DECIMAL);
        return number;
    }

    static RefusalException bad(String name, String text, String fault, String remedy) {
        return Reason.BAD_INPUT.refusal(name + " is \"" + text + "\", which is " + fault, remedy);
    }
}
