package org.rebill.meter.internal.series;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.meter.internal.source.Decoder;
import org.rebill.meter.internal.source.Flow;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Limits;
import org.rebill.meter.internal.source.Unit;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Stamp;

/** Reads a Green Button (ESPI) feed into the store: once for its links, and once for its reads. */
public final class GreenButton {
    private static final Map<String, Unit> UNITS = Map.of("72", Unit.WH, "38", Unit.W, "73", Unit.VARH);
    private static final Set<String> ELECTRIC = Set.of("", "0", "1", "2", "26");
    private static final Set<String> ESTIMATES = Set.of("8", "9", "10", "12");
    /** Dial readings and running sums, which are not an interval's use. */
    private static final Set<String> RUNNING = Set.of("1", "2", "3", "9");

    private record Channel(MeterLog meter, SeriesKind role, Unit unit, int exponent, long seconds, boolean estimated) {}

    private final InputFile file;
    private final int fileNumber;
    private final ReadStore store;
    private final Intake intake;
    private final FeedIndex index = new FeedIndex();
    private final Map<Integer, Optional<Channel>> channels = new HashMap<>();
    private Feed.@Nullable Resource interval;
    private long nextStart = Long.MIN_VALUE;
    private boolean anyElectric;
    private boolean anyForeign;

    private GreenButton(InputFile file, ReadStore store, Intake intake) {
        this.file = file;
        this.store = store;
        this.intake = intake;
        fileNumber = store.register(file);
    }

    /** Returns false if the feed holds only gas or water. */
    public static boolean read(InputFile file, Decoder decoder, ReadStore store, Intake intake) {
        GreenButton reader = new GreenButton(file, store, intake);
        Feed.read(file, decoder, intake.progress(), reader.index, reader.index::add);
        reader.index.link();
        reader.chooseChannels();
        Feed.read(file, decoder, intake.progress(), (entry, relation, href) -> {}, reader::take);
        if (!reader.anyElectric && !reader.anyForeign)
            throw file.fault(
                    1,
                    "This XML holds no Green Button interval reads of energy",
                    "Download the usage again, with its intervals");
        if (reader.anyElectric) reader.index.summaries.forEach(reader::summary);
        return reader.anyElectric;
    }

    /** Where a meter's energy comes at two lengths of read for the same days, only the finer is kept. */
    private void chooseChannels() {
        Map<List<Object>, Map<Long, FeedIndex.Extent>> lengths = new HashMap<>();
        index.blocks.forEach((entry, extent) -> index.readingType(entry).ifPresent(type -> {
            Optional<Channel> channel = channel(entry, type);
            channels.put(entry, channel);
            channel.ifPresent(own -> {
                FeedIndex.Extent all = lengths.computeIfAbsent(
                                List.of(own.meter(), own.role(), own.unit()), unused -> new HashMap<>())
                        .computeIfAbsent(lengthClass(extent), unused -> new FeedIndex.Extent());
                all.start = Math.min(all.start, extent.start);
                all.end = Math.max(all.end, extent.end);
            });
        }));
        channels.replaceAll((entry, channel) -> channel.filter(own -> {
            FeedIndex.Extent extent = requireNonNull(index.blocks.get(entry));
            boolean repeated =
                    requireNonNull(lengths.get(List.of(own.meter(), own.role(), own.unit()))).entrySet().stream()
                            .anyMatch(finer -> finer.getKey() < lengthClass(extent)
                                    && finer.getValue().start < extent.end
                                    && finer.getValue().end > extent.start);
            if (repeated) intake.note(file, "longer reads that cover the same time as shorter ones are left out.");
            return !repeated;
        }));
    }

    /** Days and months vary in length. */
    private static long lengthClass(FeedIndex.Extent extent) {
        return extent.seconds > 2L * Stamp.DAY
                ? 30L * Stamp.DAY
                : extent.seconds > Stamp.DAY / 2 ? Stamp.DAY : extent.seconds;
    }

    private Optional<Channel> channel(int entry, Feed.Resource type) {
        String service = index.usagePoint(entry)
                .map(point -> point.getValue().text("ServiceCategory/kind"))
                .orElse("");
        if (!ELECTRIC.contains(type.text("commodity"))
                || !service.matches("0?")
                || type.text("uom").matches("169|119|42|128")) {
            intake.note(file, "its reads of gas or water are left out.");
            anyForeign = true;
            return Optional.empty();
        }
        Unit unit = UNITS.get(type.text("uom"));
        if (type.text("uom").isEmpty() || (unit != null && !unit.isReactive() && intake.overrides().unit != null))
            unit = intake.overrides().unit;
        if (unit == null && type.text("uom").isEmpty())
            throw file.fault(type.line(), "This ReadingType names no unit", "Give it with --unit");
        String direction = type.text("flowDirection");
        if (unit == null
                || !direction.matches("|0|1|4|19")
                || (unit.isRate()
                        ? type.text("dataQualifier").equals("8")
                        : RUNNING.contains(type.text("accumulationBehaviour")))
                || (unit.isReactive() && direction.equals("19"))) {
            intake.note(
                    file,
                    "the series of the ReadingType on line " + type.line()
                            + " is not each interval's delivered, received or net energy, and is left out.");
            return Optional.empty();
        }
        long exponent = FeedIndex.whole(
                type.text("powerOfTenMultiplier"),
                type.text("powerOfTenMultiplier").isEmpty() ? 0 : Long.MAX_VALUE);
        if (Math.abs(exponent) > Limits.EXPONENT)
            throw file.fault(
                    type.line(),
                    "The powerOfTenMultiplier is not a number within " + Limits.EXPONENT + " of zero",
                    "Download the file again");
        Flow flow = direction.equals("19")
                ? Flow.RECEIVED
                : direction.equals("4") ? Flow.NET : requireNonNullElse(intake.overrides().flow, Flow.DELIVERED);
        return Optional.of(new Channel(
                meter(entry, type.line()),
                SeriesKind.of(unit, flow),
                unit,
                (int) exponent + unit.exponent,
                FeedIndex.whole(type.text("intervalLength"), 0),
                ESTIMATES.contains(type.text("defaultQuality"))));
    }

    private MeterLog meter(int entry, long line) {
        Optional<String> name = index.usagePoint(entry).map(point -> index.nameOf(point.getKey()));
        if (name.isEmpty() && index.usagePoints() > 1)
            throw file.fault(
                    line, "Some reads are linked to none of the file's meters", "Download each meter by itself");
        MeterLog meter = store.meter(new MeterId("", name.orElse(""), false), file, null);
        if (!meter.layouts.add("Green Button XML")) return meter;
        meter.shownZone = index.shownZone();
        ZoneId zone = meter.zone();
        long when = index.blocks.values().stream()
                .mapToLong(extent -> extent.start)
                .filter(start -> Math.abs(start) < 1L << 34)
                .findFirst()
                .orElse(0);
        index.offset()
                .filter(offset ->
                        zone != null && !offset.equals(zone.getRules().getStandardOffset(Instant.ofEpochSecond(when))))
                .ifPresent(offset -> intake.note(
                        file, "it says that its standard time is " + offset + ", which is not that of " + zone + "."));
        return meter;
    }

    private void take(Feed.Resource resource) {
        if (resource.type().equals("interval")) {
            interval = resource;
            nextStart = FeedIndex.whole(resource.text("start"), Long.MIN_VALUE);
        }
        if (!resource.type().equals("IntervalReading")) return;
        Optional<Channel> known = channels.get(resource.entry());
        if (known == null) {
            known = unlinked(resource);
            channels.put(resource.entry(), known);
        }
        if (known.isEmpty()) return;
        anyElectric = true;
        Channel channel = known.get();
        long start = resource.text("timePeriod/start").isEmpty()
                ? nextStart
                : FeedIndex.whole(resource.text("timePeriod/start"), Long.MIN_VALUE);
        long seconds = FeedIndex.whole(resource.text("timePeriod/duration"), channel.seconds());
        if (start == Long.MIN_VALUE || Math.abs(start) > 1L << 40 || seconds <= 0 || seconds > Integer.MAX_VALUE) {
            channel.meter()
                    .refuse(Reason.READS
                            .problem("This read has no usable start or duration", "Download the file again")
                            .at(file.name(), resource.line()));
            return;
        }
        nextStart = start + seconds;
        String text = resource.text("value");
        if (text.isEmpty()) return;
        Exact number = Exact.parse(text);
        boolean estimated = resource.fields().containsKey("ReadingQuality/quality")
                ? Stream.of(resource.text("ReadingQuality/quality").split(" ", -1))
                        .anyMatch(ESTIMATES::contains)
                : channel.estimated();
        channel.meter()
                .track(new StoredSeries.Key(channel.role(), channel.unit().isRate(), 0))
                .add(
                        start,
                        PackedReads.tag(fileNumber, (int) seconds, estimated ? PackedReads.ESTIMATED : 0),
                        resource.line(),
                        number == null
                                ? PackedReads.UNUSABLE
                                : Scaling.stored(
                                        Scaling.kilo(number.toDecimal(), channel.exponent(), intake), file, intake));
    }

    /** Some feeds have no ReadingType, and name the unit in each block. */
    private Optional<Channel> unlinked(Feed.Resource reading) {
        Feed.Resource block = interval;
        Unit unit = intake.overrides().unit != null
                ? intake.overrides().unit
                : block == null ? null : Heading.unit(block.text("unitOfMeasure"));
        if (unit == null)
            throw file.fault(
                    reading.line(),
                    "These reads are linked to no ReadingType, so their unit is not known",
                    "Give it with --unit");
        return Optional.of(new Channel(
                meter(reading.entry(), reading.line()),
                SeriesKind.of(unit, intake.overrides().flow),
                unit,
                unit.exponent,
                block == null ? 0 : FeedIndex.whole(block.text("secondsPerInterval"), 0),
                false));
    }

    private void summary(Feed.Resource summary) {
        String total = "overallConsumptionLastPeriod/";
        long start = FeedIndex.whole(summary.text("billingPeriod/start"), 0);
        long exponent = FeedIndex.whole(summary.text(total + "powerOfTenMultiplier"), 0);
        Exact value = Exact.parse(summary.text(total + "value"));
        String name = index.usagePoint(summary.entry())
                .map(point -> index.nameOf(point.getKey()))
                .orElse("");
        if (value == null
                || value.signum() == 0
                || !summary.text(total + "uom").equals("72")
                || Math.abs(exponent) > Limits.EXPONENT) return;
        // Its trailing zeros are taken for rounding, as when the bill's whole kWh are given in Wh.
        BigDecimal kwh = Scaling.kilo(value.toDecimal(), (int) exponent + Unit.WH.exponent, intake)
                .stripTrailingZeros();
        channels.values().stream()
                .flatMap(Optional::stream)
                .map(Channel::meter)
                .filter(meter -> meter.id.meter().equals(name))
                .findFirst()
                .ifPresent(meter -> meter.totals.add(new MeterLog.StatedTotal(
                        start,
                        start + FeedIndex.whole(summary.text("billingPeriod/duration"), 0),
                        kwh,
                        file,
                        summary.line())));
    }
}
