package org.rebill.engine.internal.measure;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.tariff.PriceSeries;

/**
 * One column of a prices file, as spans of time in order, each with a scaled integer. Neighbours with the same value are
 * joined. In a list of events the value is one for an event, and zero for a span that had none.
 */
public final class PriceColumn {
    public static final int SCALE = 12;
    public static final long YES = 1_000_000_000_000L;

    private static final BigDecimal LARGEST = BigDecimal.valueOf(9_000_000);
    private static final Pattern PRICE = Pattern.compile(
            "price|prix|\\brates?\\b|tariff|\\b(lb?mp|spp|rrp|hoep|spot)\\b|(/|\\bper) ?[km]wh|\\b(cents|pence)\\b|value (inc|exc)");
    /** "Peak" alone is not one, since price files use it for their ordinary peak hours. */
    private static final Pattern ANY_EVENT = Pattern.compile("(is|peak)?events?(days?|dates?|flag|called)?");

    private static final Pattern CENTS = Pattern.compile("\\b(cents?|pence)\\b|\\u00a2|\\b(c|ct|p) ?(/|per)? ?kwh");
    private static final Pattern WHOLE_MONEY = Pattern.compile("[$\\u00a3\\u20ac]|\\b(usd|cad|aud|eur|gbp|dollars)\\b");
    private static final Pattern UNIT = Pattern.compile(
            "\\(.*?\\)|\\[.*?]|(\\b(usd|cad|aud|eur|gbp|dollars|cents?|pence|c|ct|p)\\b)? ?(/|\\bper\\b)? ?\\b[km]wh\\b|\\b(cents|pence)\\b");

    /** From {@code start} up to {@code end}, in epoch seconds. */
    public record Entry(long start, long end, long value, long line) {}

    private final String heading;
    private final String words;
    private final String name;
    private final PriceSeries.@Nullable Unit unit;
    private final boolean isList;
    private final boolean saysPrice;
    private final boolean saysEvent;
    final long[] starts;
    final long[] ends;
    final long[] values;

    /** Where entries overlap, the shorter outranks the longer. Whoever reads them refuses those that contradict. */
    public PriceColumn(String heading, List<Entry> entries) {
        this.heading = heading;
        words = words(heading);
        name = letters(UNIT.matcher(words).replaceAll(""));
        if (words.contains("mwh") || words.matches(".*\\bmills\\b.*")) unit = PriceSeries.Unit.PER_MWH;
        else if (CENTS.matcher(words).find()) unit = PriceSeries.Unit.CENTS_PER_KWH;
        else
            unit = words.matches(".*([$\\u00a3\\u20ac]|usd|cad|aud|eur|gbp|dollars) ?(/|per)? ?kwh.*")
                    ? PriceSeries.Unit.PER_KWH
                    : null;
        List<Entry> laid = laidOut(entries);
        starts = laid.stream().mapToLong(Entry::start).toArray();
        ends = laid.stream().mapToLong(Entry::end).toArray();
        values = laid.stream().mapToLong(Entry::value).toArray();
        saysPrice = speaksOfPrice(heading);
        saysEvent = ANY_EVENT.matcher(name).matches();
        isList = Arrays.stream(values).allMatch(value -> value == 0 || value == YES);
    }

    private static List<Entry> laidOut(List<Entry> entries) {
        List<Entry> longestFirst = new ArrayList<>(entries);
        longestFirst.sort(Comparator.comparingLong((Entry entry) -> entry.start() - entry.end())
                .thenComparingLong(Entry::value));
        // From each instant, the entry that holds until the next; empty in a gap.
        NavigableMap<Long, Optional<Entry>> from = new TreeMap<>(Map.of(Long.MIN_VALUE, Optional.empty()));
        for (Entry entry : longestFirst) {
            from.put(entry.end(), requireNonNull(from.floorEntry(entry.end())).getValue());
            from.subMap(entry.start(), entry.end()).clear();
            from.put(entry.start(), Optional.of(entry));
        }
        List<Entry> laid = new ArrayList<>();
        from.forEach((start, held) -> held.ifPresent(entry -> {
            Entry last = laid.isEmpty() ? null : laid.get(laid.size() - 1);
            long begins = last != null && last.end() == start && last.value() == entry.value()
                    ? laid.remove(laid.size() - 1).start()
                    : start;
            laid.add(new Entry(begins, requireNonNull(from.higherKey(start)), entry.value(), 0));
        }));
        return laid;
    }

    /** Refuses a price that is too large. Decimals past the scale are a spreadsheet's noise, and are rounded. */
    public static long scaled(BigDecimal price) {
        if (price.abs().compareTo(LARGEST) > 0)
            throw Reason.BAD_INPUT.refusal("The price " + price + " is beyond " + LARGEST, "Correct it");
        return price.setScale(SCALE, RoundingMode.HALF_UP).unscaledValue().longValueExact();
    }

    private static String words(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[_\\s]+", " ");
    }

    private static String letters(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    }

    public static boolean speaksOfPrice(String heading) {
        return PRICE.matcher(words(heading)).find();
    }

    public String heading() {
        return heading;
    }

    /** Whether the heading is a name, with or without a unit after it. */
    boolean isNamed(String wanted) {
        return name.equals(letters(wanted)) || letters(words).equals(letters(wanted));
    }

    /** Whether the heading says no more than that these are prices. */
    boolean isPlain() {
        return name.matches("(unit|energy)?(prices?|rates?)?");
    }

    /** The unit that the heading states, if it does. */
    PriceSeries.@Nullable Unit unit() {
        return unit;
    }

    /** Whether a heading that gives only half of a unit rules this one out. */
    boolean contradicts(PriceSeries.Unit declared) {
        return unit == null
                && (declared == PriceSeries.Unit.PER_MWH
                        ? words.contains("kwh")
                        : (declared == PriceSeries.Unit.CENTS_PER_KWH
                                && WHOLE_MONEY.matcher(words).find()));
    }

    boolean looksLikePrices() {
        return saysPrice;
    }

    boolean looksLikeEvents() {
        return isList() && saysEvent;
    }

    /** Whether it says only yes and no. */
    public boolean isList() {
        return isList && !saysPrice;
    }

    /** The index of the first entry that ends after an instant; the count if there is none. */
    int after(long instant) {
        int found = Arrays.binarySearch(ends, instant);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The entries that have any time from {@code start} up to {@code end}. */
    public List<Entry> within(long start, long end) {
        List<Entry> found = new ArrayList<>();
        for (int i = after(start); i < starts.length && starts[i] < end; i++)
            found.add(new Entry(starts[i], ends[i], values[i], 0));
        return found;
    }
}
