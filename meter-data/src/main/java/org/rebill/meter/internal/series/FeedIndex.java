package org.rebill.meter.internal.series;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a Green Button feed says besides its reads, and how its entries link to one another. They may come in any order. */
final class FeedIndex implements Feed.Links {
    private static final Pattern NUMBER = Pattern.compile("(-?\\d{1,15})(\\.\\d*)?");

    private static final Map<Integer, String> US_ZONES = Map.of(
            -5,
            "America/New_York",
            -6,
            "America/Chicago",
            -7,
            "America/Denver",
            -8,
            "America/Los_Angeles",
            -9,
            "America/Anchorage");

    /** The reads of one entry: when the first and the last begin, how long the first lasts, and their values' sum. */
    static final class Extent {
        long start = Long.MAX_VALUE;
        long lastStart = Long.MIN_VALUE;
        long seconds;
        BigDecimal sum = BigDecimal.ZERO;
    }

    final List<Feed.Resource> summaries = new ArrayList<>();
    final Map<Integer, Extent> blocks = new LinkedHashMap<>();
    private final Map<String, List<String>> links = new HashMap<>();
    private final Map<String, Map<String, Feed.Resource>> bySelf = new HashMap<>();
    private final List<Feed.Resource> resources = new ArrayList<>();
    private final Map<String, Feed.Resource> meterReadingByBlocks = new HashMap<>();

    @Override
    public void found(int entry, String relation, String href) {
        links.computeIfAbsent(entry + " " + relation, unused -> new ArrayList<>(1))
                .add(href.strip().replaceAll("/+$", ""));
    }

    void add(Feed.Resource resource) {
        if (resource.type().equals("IntervalReading")) {
            Extent extent = blocks.computeIfAbsent(resource.entry(), unused -> new Extent());
            long start = whole(resource.text("timePeriod/start"), Long.MIN_VALUE);
            if (extent.seconds == 0) extent.seconds = whole(resource.text("timePeriod/duration"), 0);
            if (start != Long.MIN_VALUE) extent.start = Math.min(extent.start, start);
            extent.lastStart = Math.max(extent.lastStart, start);
            extent.sum = extent.sum.add(BigDecimal.valueOf(whole(resource.text("value"), 0)));
        } else if (resource.type().endsWith("UsageSummary")) {
            summaries.add(resource);
        } else if (!resource.type().equals("interval")) {
            resources.add(resource);
        }
    }

    /** Any fraction is dropped. */
    static long whole(String text, long otherwise) {
        int digits = 0;
        while (digits < text.length() && text.charAt(digits) >= '0' && text.charAt(digits) <= '9') digits++;
        if (digits == text.length() && digits <= 15) return digits == 0 ? otherwise : Long.parseLong(text);
        Matcher number = NUMBER.matcher(text);
        return number.matches() ? Long.parseLong(number.group(1)) : otherwise;
    }

    /** To be called once the whole feed is read. */
    void link() {
        for (Feed.Resource resource : resources) {
            String self = links(resource.entry(), "self").stream().findFirst().orElse("entry " + resource.entry());
            bySelf.computeIfAbsent(resource.type(), unused -> new LinkedHashMap<>())
                    .putIfAbsent(self, resource);
            if (resource.type().equals("MeterReading"))
                links(resource.entry(), "related").forEach(href -> meterReadingByBlocks.putIfAbsent(href, resource));
        }
    }

    private List<String> links(int entry, String relation) {
        return links.getOrDefault(entry + " " + relation, List.of());
    }

    private Map<String, Feed.Resource> all(String type) {
        return bySelf.getOrDefault(type, Map.of());
    }

    /** The resource under whose path an entry lies, or the only one of its type. */
    private Optional<Map.Entry<String, Feed.Resource>> above(int entry, String type) {
        Map<String, Feed.Resource> all = all(type);
        for (String href : Stream.concat(links(entry, "self").stream(), links(entry, "up").stream())
                .toList()) {
            for (String path = href; !path.isEmpty(); path = path.substring(0, Math.max(0, path.lastIndexOf('/')))) {
                Feed.Resource found = all.get(path);
                if (found != null) return Optional.of(Map.entry(path, found));
            }
        }
        return all.size() == 1 ? all.entrySet().stream().findFirst() : Optional.empty();
    }

    private Optional<Feed.Resource> meterReading(int block) {
        return links(block, "up").stream()
                .flatMap(href -> Stream.ofNullable(meterReadingByBlocks.get(href)))
                .findFirst()
                .or(() -> above(block, "MeterReading").map(Map.Entry::getValue));
    }

    /** Unused types occur, so the first is never taken on trust. */
    Optional<Feed.Resource> readingType(int block) {
        Map<String, Feed.Resource> types = all("ReadingType");
        return meterReading(block).stream()
                .flatMap(reading -> links(reading.entry(), "related").stream())
                .flatMap(href -> types.containsKey(href)
                        ? Stream.of(href)
                        : types.keySet().stream()
                                .filter(self -> self.startsWith(href + "/")
                                        && types.keySet().stream()
                                                        .filter(other -> other.startsWith(href + "/"))
                                                        .count()
                                                == 1))
                .map(self -> requireNonNull(types.get(self)))
                .findFirst()
                .or(() -> types.size() == 1 ? types.values().stream().findFirst() : Optional.empty());
    }

    Optional<Map.Entry<String, Feed.Resource>> usagePoint(int entry) {
        return above(
                blocks.containsKey(entry)
                        ? meterReading(entry).map(Feed.Resource::entry).orElse(entry)
                        : entry,
                "UsagePoint");
    }

    int usagePoints() {
        return all("UsagePoint").size();
    }

    /** The end of a usage point's path, or the whole of it if another ends alike. */
    String nameOf(String path) {
        String end = path.substring(path.lastIndexOf('/') + 1);
        return path.startsWith("entry ") && usagePoints() == 1
                ? ""
                : all("UsagePoint").keySet().stream()
                                        .filter(other -> other.endsWith("/" + end))
                                        .count()
                                > 1
                        ? path
                        : end;
    }

    /** The standard offset that the feed states. */
    Optional<ZoneOffset> offset() {
        return all("LocalTimeParameters").values().stream()
                .map(clock -> whole(clock.text("tzOffset"), Long.MAX_VALUE))
                .filter(seconds -> Math.abs(seconds) <= 14 * 3600)
                .map(seconds -> ZoneOffset.ofTotalSeconds(seconds.intValue()))
                .findFirst();
    }

    /** The feed names no zone, so this only shows its instants in familiar terms. */
    ZoneId shownZone() {
        ZoneOffset offset = offset().orElse(ZoneOffset.UTC);
        boolean usRules = all("LocalTimeParameters").values().stream()
                .anyMatch(clock -> clock.text("dstStartRule").equalsIgnoreCase("360E2000"));
        String name = US_ZONES.get(offset.getTotalSeconds() / 3600);
        return usRules && name != null && offset.getTotalSeconds() % 3600 == 0 ? ZoneId.of(name) : offset;
    }
}
