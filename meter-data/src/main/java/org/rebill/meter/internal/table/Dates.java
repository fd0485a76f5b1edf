package org.rebill.meter.internal.table;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.source.Workbook;

/** Reads dates and times as people and spreadsheets write them, under one order of day and month. */
public final class Dates {
    public static final Dates MONTH_FIRST = new Dates(Overrides.DateOrder.MDY, Workbook.EPOCH);
    public static final Dates DAY_FIRST = new Dates(Overrides.DateOrder.DMY, Workbook.EPOCH);

    /** Two-digit years from this one up are in the 1900s. It is fixed, so that no result depends on today's date. */
    private static final int PIVOT = 50;

    private static final String MONTHS = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\.?";
    private static final Pattern TIME = Pattern.compile(
            "(?:^|[ t,]+)(\\d{1,2})(?::(\\d\\d)(?::(\\d\\d)(?:[.,]\\d{1,9})?)?|(?= ?[ap]\\.?m))(?: ?([ap])\\.?m\\.?)? ?"
                    + "(z|utc|gmt|[ecmp][sd]t|(?:utc|gmt)?[-+]\\d\\d(?::?\\d\\d)?)?(?:\\[[\\w/+-]+]| \\([a-z ]+\\))?$");
    private static final Pattern WEEKDAY = Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? *");
    private static final Pattern NUMERIC = Pattern.compile("(\\d{1,4})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d{1,2})");
    private static final Pattern AMBIGUOUS =
            Pattern.compile("(?i)(?:[a-z]+\\.?,? *)?(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d\\d)(?!\\d).*");
    private static final Pattern NAMED_FIRST =
            Pattern.compile(MONTHS + "[ /-]+(\\d{1,2})(?:st|nd|rd|th)?[, /-]+(\\d{4}|\\d\\d)");
    private static final Pattern NAMED_SECOND =
            Pattern.compile("(\\d{1,2})(?:st|nd|rd|th|\\.)?[ /-]*" + MONTHS + "[, /-]*(\\d{4}|\\d\\d)");
    private static final Pattern NAMED_MONTH = Pattern.compile(MONTHS + "[ ,/-]*(\\d{4}|\\d\\d)");
    private static final Pattern COMPACT =
            Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)(?:[ t]?(\\d\\d)(\\d\\d)(\\d\\d)?(z)?)?");
    private static final Pattern EPOCH = Pattern.compile("(\\d{9,10})(\\.0*)?|(\\d{9,10})000");
    private static final Pattern SERIAL = Pattern.compile("[1-7]\\d{4}([.,]\\d{1,15})?");

    private static final Pattern ORACLE_TIME =
            Pattern.compile("(?<=\\d )(\\d\\d)\\.(\\d\\d)\\.(\\d\\d)(?=(\\.\\d+)?( [ap]m)?( [-+]\\d\\d:\\d\\d)?$)");
    private static final Pattern ODD_JOINT =
            Pattern.compile("(?<=[a-z]{3}\\d\\d|[a-z]{3}\\d{4}):(?=\\d\\d?:)|(?<=\\d):(?=[ap]m$)");

    /** The second pass of the autumn hour, which the order of the rows places. */
    private static final Pattern REPEAT_MARK = Pattern.compile("(?<=:\\d\\d|[ap]m) ?(\\(?dst\\)?|[*x])$");

    private static final List<String> FRENCH_MONTHS =
            List.of("janv", "fev", "mars", "avr", "mai", "juin", "juil", "aou", "sept", "oct", "nov", "dec");

    private final Overrides.DateOrder order;
    private final LocalDate serialEpoch;
    private final boolean hasOrder;

    private Dates(Overrides.@Nullable DateOrder order, LocalDate serialEpoch) {
        this.order = requireNonNullElse(order, Overrides.DateOrder.MDY);
        hasOrder = order != null;
        this.serialEpoch = serialEpoch;
    }

    /** A null order is that of a file which has no need of one. */
    public static Dates of(Overrides.@Nullable DateOrder order, InputFile file) {
        return new Dates(order, file.form() == InputFile.Form.GRID_1904 ? Workbook.EPOCH_1904 : Workbook.EPOCH);
    }

    /** Whether the order of day and month was settled, rather than not needed. */
    public boolean hasOrder() {
        return hasOrder;
    }

    /** Under whichever order makes sense of it. */
    public static @Nullable Stamp either(String cell) {
        Stamp stamp = MONTH_FIRST.stamp(cell);
        return stamp != null ? stamp : DAY_FIRST.stamp(cell);
    }

    /** Whether a cell is a date under either order. Bare numbers do not count. */
    public static boolean looksLikeOne(String text) {
        if (text.length() < 6 || Numbers.looksLikeOne(text)) return false;
        return MONTH_FIRST.date(text) != null || DAY_FIRST.date(text) != null;
    }

    /** Whether the cell's day and month could be swapped, as far as its shape goes. */
    public static boolean needsOrder(String text) {
        return AMBIGUOUS.matcher(text).matches();
    }

    /** Whether only one order makes a date of the cell. */
    public static boolean provesOrder(String text) {
        return needsOrder(text) && (MONTH_FIRST.date(text) == null) != (DAY_FIRST.date(text) == null);
    }

    /**
     * The order that a file's dates are in: that which a day past the 12th proves, or else that which fits better. Null if it makes no difference.
     *
     * @param cells the dates, by line
     * @param fit how well the file hangs together under an order; 0 for not at all
     */
    public static Overrides.@Nullable DateOrder orderOf(
            List<Map.Entry<Long, String>> cells, ToIntFunction<Dates> fit, InputFile file, Intake intake) {
        Overrides.DateOrder given = intake.overrides().dateOrder;
        if (given != null) return given;
        Map<Dates, Map.Entry<Long, String>> proofs = new LinkedHashMap<>();
        Map.Entry<Long, String> doubt = null;
        for (var cell : cells) {
            if (!needsOrder(cell.getValue())) continue;
            LocalDate monthFirst = MONTH_FIRST.date(cell.getValue());
            LocalDate dayFirst = DAY_FIRST.date(cell.getValue());
            if (Objects.equals(monthFirst, dayFirst)) continue;
            if (monthFirst == null || dayFirst == null)
                proofs.putIfAbsent(monthFirst == null ? DAY_FIRST : MONTH_FIRST, cell);
            else if (doubt == null) doubt = cell;
        }
        String remedy = "Say which with --date-order mdy or --date-order dmy";
        if (proofs.size() > 1) {
            var clash = List.copyOf(proofs.values());
            throw file.fault(
                    clash.get(1).getKey(),
                    clash.get(1).getValue() + " and " + clash.get(0).getValue() + " on line "
                            + clash.get(0).getKey() + " have day and month in different orders",
                    remedy);
        }
        if (!proofs.isEmpty()) return proofs.keySet().iterator().next().order;
        if (doubt == null) return null;
        int lead = Integer.compare(fit.applyAsInt(MONTH_FIRST), fit.applyAsInt(DAY_FIRST));
        if (lead == 0)
            throw file.fault(doubt.getKey(), doubt.getValue() + " could have the day or the month first", remedy);
        intake.note(
                file,
                "dates are read with the " + (lead > 0 ? "month" : "day")
                        + " first, since that makes them follow one another. To choose, use --date-order.");
        return lead > 0 ? Overrides.DateOrder.MDY : Overrides.DateOrder.DMY;
    }

    /** The day that a cell names, whatever its time; null if there is none. */
    public @Nullable LocalDate date(String text) {
        Stamp stamp = stamp(text);
        return stamp == null ? null : stamp.date();
    }

    /** A month by itself, or that of a date. */
    public @Nullable YearMonth month(String text) {
        String lower = inEnglish(text.toLowerCase(Locale.ROOT));
        // A spreadsheet shows 2022-12 as 22-Dec.
        if (lower.matches("(\\d\\d){1,2}[- ][a-z]+")) lower = lower.replaceFirst("(\\d+).(.*)", "$2 $1");
        Matcher named = NAMED_MONTH.matcher(lower);
        LocalDate day = named.matches()
                ? date("1 " + lower)
                : lower.matches("\\d{4}[-/.]\\d{1,2}")
                        ? date(lower.replaceAll("\\D", "-") + "-01")
                        : lower.matches("\\d{1,2}[-/.]\\d{4}")
                                ? DAY_FIRST.date("1/" + lower.replaceAll("\\D", "/"))
                                : lower.matches("(19|20)\\d{4}") ? date(lower + "01") : date(lower);
        return day == null ? null : YearMonth.from(day);
    }

    /** A date, a time of day, or both; null for anything else. Bare numbers are epoch times or spreadsheet serials. */
    public @Nullable Stamp stamp(String text) {
        if (text.isEmpty() || text.length() > 90) return null;
        String lower = text.toLowerCase(Locale.ROOT);
        try {
            if (lower.length() == "yyyy-mm-dd".length() && lower.charAt(4) == '-' && lower.charAt(7) == '-')
                return new Stamp(
                        LocalDate.of(
                                Integer.parseInt(lower, 0, 4, 10),
                                Integer.parseInt(lower, 5, 7, 10),
                                Integer.parseInt(lower, 8, 10, 10)),
                        -1,
                        null);
            lower = usual(lower);
            Matcher time = TIME.matcher(lower);
            if (!time.find()) return withoutColon(lower);
            LocalDate date = time.start() == 0 ? null : day(lower.substring(0, time.start()));
            int second = second(time);
            return second < 0 || (date == null && time.start() > 0)
                    ? null
                    : new Stamp(date, second, offset(time.group(5)));
        } catch (DateTimeException | NumberFormatException noSuchDay) {
            return null;
        }
    }

    /** Rewrites the forms of Oracle, SAS and French. */
    private static String usual(String lower) {
        String text = ORACLE_TIME.matcher(lower).replaceFirst("$1:$2:$3");
        text = ODD_JOINT.matcher(text).replaceFirst(" ");
        text = REPEAT_MARK.matcher(text).replaceFirst("");
        return inEnglish(text.indexOf('h') > 0 ? text.replaceFirst("\\b(\\d\\d?) ?h ?(\\d\\d)$", "$1:$2") : text);
    }

    private static String inEnglish(String lower) {
        String name = Heading.find(lower, "\\b(janv|fev|mars|avr|mai|juin|juil|aou)[a-z]*");
        for (int month = 0; !name.isEmpty() && month < FRENCH_MONTHS.size(); month++) {
            if (name.startsWith(FRENCH_MONTHS.get(month)))
                return Heading.words(lower)
                        .replace(name, MONTHS.substring(1 + month * 4, 4 + month * 4))
                        .replaceFirst("^1er", "1");
        }
        return lower.replace("d\u00e9c", "dec");
    }

    private @Nullable Stamp withoutColon(String text) {
        if (text.length() == 6 && text.matches("(?!(19|20)\\d\\d(0[1-9]|1[0-2]))\\d+"))
            return stamp(text.replaceFirst("(..)(..)(..)", "$1/$2/$3"));
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches()) {
            LocalDate date = LocalDate.of(number(compact, 1), number(compact, 2), number(compact, 3));
            int second = compact.group(4) == null
                    ? -1
                    : number(compact, 4) * 3600 + number(compact, 5) * 60 + number(compact, 6);
            return second > Stamp.DAY ? null : new Stamp(date, second, offset(compact.group(7)));
        }
        Matcher epoch = EPOCH.matcher(text);
        if (epoch.matches()) {
            long seconds = Long.parseLong(requireNonNullElse(epoch.group(1), epoch.group(3)));
            return new Stamp(LocalDate.ofEpochDay(seconds / Stamp.DAY), (int) (seconds % Stamp.DAY), ZoneOffset.UTC);
        }
        if (SERIAL.matcher(text).matches()) {
            long minutes = new BigDecimal(text.replace(',', '.'))
                    .multiply(BigDecimal.valueOf(1440))
                    .setScale(0, RoundingMode.HALF_UP)
                    .longValue();
            return new Stamp(
                    serialEpoch.plusDays(minutes / 1440), text.length() == 5 ? -1 : (int) (minutes % 1440) * 60, null);
        }
        LocalDate date = day(text);
        return date == null ? null : new Stamp(date, -1, null);
    }

    private @Nullable LocalDate day(String written) {
        String text = Character.isDigit(written.charAt(0))
                ? written
                : WEEKDAY.matcher(written).replaceFirst("");
        Matcher parts = NUMERIC.matcher(text);
        if (parts.matches()) {
            if (parts.group(1).length() == 4
                    || (order == Overrides.DateOrder.YMD && parts.group(1).length() == 2))
                return LocalDate.of(year(parts.group(1)), number(parts, 3), number(parts, 4));
            if (parts.group(4).length() == 1 || order == Overrides.DateOrder.YMD) return null;
            boolean dayFirst = order == Overrides.DateOrder.DMY;
            return LocalDate.of(year(parts.group(4)), number(parts, dayFirst ? 3 : 1), number(parts, dayFirst ? 1 : 3));
        }
        parts = NAMED_FIRST.matcher(text);
        if (parts.matches()) return LocalDate.of(year(parts.group(3)), monthNamed(parts.group(1)), number(parts, 2));
        parts = NAMED_SECOND.matcher(text);
        if (parts.matches()) return LocalDate.of(year(parts.group(3)), monthNamed(parts.group(2)), number(parts, 1));
        parts = COMPACT.matcher(text);
        return parts.matches() && text.length() == 8
                ? LocalDate.of(number(parts, 1), number(parts, 2), number(parts, 3))
                : null;
    }

    private static int monthNamed(String name) {
        return MONTHS.indexOf(name) / 4 + 1;
    }

    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() == 4 ? year : year + (year >= PIVOT ? 1900 : 2000);
    }

    private static int number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }

    private static int second(Matcher time) {
        int hour = number(time, 1);
        if (number(time, 2) > 59 || number(time, 3) > 59 || (time.group(4) != null && hour > 12)) return -1;
        if (time.group(4) != null) hour = hour % 12 + (time.group(4).equals("p") ? 12 : 0);
        int second = hour * 3600 + number(time, 2) * 60 + number(time, 3);
        return second > Stamp.DAY ? -1 : second;
    }

    private static @Nullable ZoneOffset offset(@Nullable String text) {
        if (text == null) return null;
        if (text.length() == 3 && text.endsWith("t") && !text.equals("gmt"))
            return ZoneOffset.ofHours(-5 - "ecmp".indexOf(text.charAt(0)) + (text.charAt(1) == 'd' ? 1 : 0));
        String digits = text.startsWith("utc") || text.startsWith("gmt") ? text.substring(3) : text;
        return digits.length() < 2 ? ZoneOffset.UTC : ZoneOffset.of(digits);
    }
}
