package org.rebill.meter.internal.table;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.meter.internal.source.Limits;
import org.rebill.meter.internal.source.Overrides;

/** Reads numbers as spreadsheets write them. The file's other cells settle whether 1,234 has a decimal mark. */
public final class Numbers {

    private static final Pattern SHAPE = Pattern.compile(
            "(\\(?)([-+\\u2212\\u2013]?) ?(?:US)?\\$? ?(-?)(\\d[\\d.,' \\u2019]{0,60}?|[.,]\\d{1,40})([eE][-+]?\\d{1,9})? ?\\$?(-?)(\\)?)");
    private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_POINT =
            Pattern.compile("([1-9]\\d{0,2}([,' \\u2019])\\d{3}(\\2\\d{3})*|\\d*)(\\.\\d*)?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("([1-9]\\d{0,2}([.' \\u2019])\\d{3}(\\2\\d{3})*|\\d*)(,\\d*)?");

    private static final int MOST_DIGITS_IN_A_LONG = 18;

    /** Of the euro, pound, yen (in both widths), rupee and won. */
    private static final String SIGNS = "\u20ac\u00a3\u00a5\uffe5\u20b9\u20a9";

    private final Sheet sheet;
    private Overrides.@Nullable DecimalMark mark;
    private boolean surveyed;
    private boolean contradictory;

    /** A file that commas separate, or that rebill wrote, comes from where 1,234 is a thousand and more. */
    private final boolean commasGroup;

    Numbers(Sheet sheet, Overrides.@Nullable DecimalMark given) {
        this.sheet = sheet;
        mark = given;
        commasGroup = sheet.delimiter == ',' && !sheet.file.form().isGrid();
        surveyed = given != null;
    }

    /** An accounting format puts the currency's sign outside the brackets, and spaces inside them. */
    private static Matcher shape(String text) {
        boolean accounting = false;
        for (int i = 0; i < text.length() && !accounting; i++)
            accounting = text.charAt(i) == '(' || (text.charAt(i) > '~' && SIGNS.indexOf(text.charAt(i)) >= 0);
        return SHAPE.matcher(
                accounting
                        ? text.replaceAll("[" + SIGNS + "]", "\\$")
                                .replaceFirst("^\\$? *\\( *(.*?) *\\) *\\$?$", "($1)")
                        : text);
    }

    /** Whether the text is a number under either decimal mark. */
    public static boolean looksLikeOne(String text) {
        Matcher parts = shape(text);
        return parts.matches()
                && (WITH_POINT.matcher(parts.group(4)).matches()
                        || WITH_COMMA.matcher(parts.group(4)).matches());
    }

    /** Whether 2.100 is sure to be two and a tenth. */
    public boolean hasDecimalPoints() {
        survey();
        return mark == Overrides.DecimalMark.POINT || (mark == null && !contradictory && sheet.delimiter != ';');
    }

    public boolean hasDecimalCommas() {
        survey();
        return mark == Overrides.DecimalMark.COMMA;
    }

    /** Null if it is no number. Refused if it could be either of two, or its exponent is past the limit. */
    public @Nullable BigDecimal parse(String text) {
        if (text.isEmpty()) return null;
        if (isPlain(text) && (text.indexOf('.') < 0 || hasDecimalPoints())) return new BigDecimal(text);
        BigDecimal usual = usual(text);
        if (usual != null) return usual;
        Matcher parts = shape(text);
        if (!parts.matches() || parts.group(1).length() != parts.group(7).length()) return null;
        String signs = parts.group(1) + parts.group(2).replace("+", "") + parts.group(3) + parts.group(6);
        String digits = plainDigits(parts.group(4), text);
        if (digits == null || signs.length() > 1) return null;
        int exponent =
                parts.group(5) == null ? 0 : Integer.parseInt(parts.group(5).substring(1));
        if (Math.abs(exponent) > Limits.EXPONENT)
            throw Reason.BAD_INPUT.refusal(
                    "The exponent of " + text + " is beyond " + Limits.EXPONENT, "Write a plain decimal");
        BigDecimal number = new BigDecimal(digits).scaleByPowerOfTen(exponent);
        return signs.isEmpty() ? number : number.negate();
    }

    /** The same, with any refusal placed at a line. */
    public @Nullable BigDecimal parse(String text, long line) {
        try {
            return parse(text);
        } catch (RefusalException e) {
            throw Fault.first(e).at(sheet.file.name(), line).refusal();
        }
    }

    private static boolean isPlain(String text) {
        int points = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.') points++;
            else if (c < '0' || c > '9') return false;
        }
        return points < 2 && text.length() > points && text.length() < 40;
    }

    /** One such as $1,234.50 in a file that leaves no doubt of its marks, without the cost of the patterns; else null. */
    private @Nullable BigDecimal usual(String text) {
        int first = text.charAt(0) == '$' ? 1 : 0;
        int point = text.indexOf('.');
        int wholeEnd = point < 0 ? text.length() : point;
        boolean grouped = text.indexOf(',') >= 0;
        if (text.length() > MOST_DIGITS_IN_A_LONG || wholeEnd == first || point == text.length() - 1) return null;
        if (grouped && (text.charAt(first) == '0' || (wholeEnd - first) % 4 == 0)) return null;
        long digits = 0;
        for (int i = first; i < text.length(); i++) {
            char c = text.charAt(i);
            if (i == point) continue;
            boolean endsGroup = grouped && i < wholeEnd && (wholeEnd - i) % 4 == 0;
            if (endsGroup ? c != ',' : c < '0' || c > '9') return null;
            if (!endsGroup) digits = digits * 10 + (c - '0');
        }
        return hasDecimalPoints() && (mark != null || commasGroup)
                ? BigDecimal.valueOf(digits, point < 0 ? 0 : text.length() - point - 1)
                : null;
    }

    private @Nullable String plainDigits(String digits, String text) {
        survey();
        boolean point = WITH_POINT.matcher(digits).matches();
        boolean comma = WITH_COMMA.matcher(digits).matches();
        if (EITHER.matcher(digits).matches()) {
            boolean usual = !contradictory && (commasGroup || (sheet.delimiter != ';' && digits.contains(".")));
            if (mark == null && !usual)
                throw Reason.BAD_INPUT.refusal(
                        "The mark in " + text + " could be for thousands or decimals",
                        "Say which with --decimal point or --decimal comma");
            point = mark != Overrides.DecimalMark.COMMA;
        }
        if (point && (comma || mark != Overrides.DecimalMark.COMMA)) return digits.replaceAll("[^\\d.]", "");
        return comma && mark == Overrides.DecimalMark.COMMA
                ? digits.replaceAll("[^\\d,]", "").replace(',', '.')
                : null;
    }

    private void survey() {
        if (surveyed) return;
        surveyed = true;
        // A grid's text was searched for a mark already, and its stored numbers say nothing of that.
        if (sheet.file.form().isGrid()) {
            contradictory = pointsMayGroup();
            return;
        }
        Set<Overrides.DecimalMark> seen = EnumSet.noneOf(Overrides.DecimalMark.class);
        sheet.sample.forEach(row -> observe(row, seen));
        if (seen.isEmpty() && sheet.delimiter != ',')
            sheet.scan(row -> observe(row, seen).isEmpty());
        contradictory = seen.isEmpty() ? pointsMayGroup() : seen.size() > 1 && sheet.delimiter != ',';
        if (seen.size() == 1) mark = seen.iterator().next();
    }

    /** Whether a column has 750 beside 1.220, which a file that pads its decimals would write 750.000. */
    private boolean pointsMayGroup() {
        int width = sheet.sample.stream().mapToInt(Row::width).max().orElse(0);
        return IntStream.range(0, width)
                .anyMatch(column ->
                        Row.column(sheet.sample, column).anyMatch(cell -> cell.matches("[1-9]\\d{0,2}\\.\\d\\d0"))
                                && Row.column(sheet.sample, column).anyMatch(cell -> cell.matches("[1-9]\\d\\d")));
    }

    static Set<Overrides.DecimalMark> observe(Row row, Set<Overrides.DecimalMark> seen) {
        for (String cell : row.cells()) {
            if (cell.indexOf(',') < 0 && (cell.indexOf('.') < 0 || seen.contains(Overrides.DecimalMark.POINT)))
                continue;
            Matcher parts = shape(cell.replace("%", "").replaceFirst("(?i) ?[km]?w[h]?$", ""));
            if (!parts.matches()) continue;
            boolean point = WITH_POINT.matcher(parts.group(4)).matches();
            if (point != WITH_COMMA.matcher(parts.group(4)).matches())
                seen.add(point ? Overrides.DecimalMark.POINT : Overrides.DecimalMark.COMMA);
        }
        return seen;
    }
}
