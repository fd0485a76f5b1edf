package org.rebill.meter.internal.series;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.meter.internal.source.Decoder;
import org.rebill.meter.internal.source.Flow;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Ledger;
import org.rebill.meter.internal.source.Limits;
import org.rebill.meter.internal.source.Unit;
import org.rebill.meter.internal.table.Cells;
import org.rebill.meter.internal.table.Heading;

/** Reads a Green Button (ESPI) feed into the store: once for its links, and once for its reads. */
public final class GreenButton {
    /** What a file of XML turned out to hold. */
    public enum Content {
        ELECTRICITY,
        OTHER_COMMODITIES,
        NO_USAGE
    }

    private static final int BILL_DECIMALS = 5;

    private final InputFile file;
    private final int fileNumber;
    private final ReadStore store;
    private final Intake intake;
    private final Ledger.Entry ledger;
    private final FeedIndex index;
    private final FeedSeries series;
    private final Map<String, MeterLog> meters = new HashMap<>();
    private Feed.@Nullable Resource interval;
    private long nextStart = Long.MIN_VALUE;
    private boolean anyForeign;

    private GreenButton(InputFile file, FeedIndex index, ReadStore store, Intake intake) {
        this.file = file;
        this.index = index;
        this.store = store;
        this.intake = intake;
        fileNumber = store.register(file);
        ledger = intake.ledger().of(file);
        ledger.outcome = "Green Button XML";
        series = new FeedSeries(index, file, intake);
    }

    public static Content read(InputFile file, Decoder decoder, ReadStore store, Intake intake) {
        FeedIndex index = new FeedIndex();
        Feed.read(file, decoder, intake.progress(), index, index::add);
        index.link();
        GreenButton reader = new GreenButton(file, index, store, intake);
        Feed.read(file, decoder, intake.progress(), (entry, relation, href) -> {}, reader::take);
        Set<String> metered = Set.copyOf(reader.meters.keySet());
        index.summaries.forEach(summary -> reader.summary(summary, metered));
        return !reader.meters.isEmpty()
                ? Content.ELECTRICITY
                : reader.anyForeign ? Content.OTHER_COMMODITIES : Content.NO_USAGE;
    }

    private MeterLog meter(String name) {
        return meters.computeIfAbsent(name, unused -> {
            MeterLog meter = store.meter(new MeterId("", name, false), file, null, null);
            meter.layouts.add(ledger.outcome);
            meter.shownZone = index.shownZone();
            ZoneId zone = meter.zone();
            long when = index.blocks.values().stream()
                    .mapToLong(extent -> extent.start)
                    .filter(start -> Math.abs(start) < 1L << 34)
                    .findFirst()
                    .orElse(0);
            index.offset()
                    .filter(offset -> zone != null
                            && !offset.equals(zone.getRules().getStandardOffset(Instant.ofEpochSecond(when))))
                    .ifPresent(offset -> intake.note(
                            file,
                            "it says that its standard time is " + offset + ", which is not that of " + zone + "."));
            return meter;
        });
    }

    private void take(Feed.Resource resource) {
        if (resource.type().equals("interval")) {
            interval = resource;
            nextStart = FeedIndex.whole(resource.text("start"), Long.MIN_VALUE);
        }
        if (!resource.type().equals("IntervalReading")) return;
        FeedSeries.Channel channel = series.of(resource.entry());
        if (channel == null) channel = series.unlinked(resource.entry(), unlinkedType(resource));
        ReadingType type = channel.type;
        anyForeign |= type.foreign();
        if (!channel.skipped.isEmpty()) {
            ledger.skip(resource.line(), "in the " + channel.label);
            return;
        }
        MeterLog meter = meter(channel.meter);
        long start = resource.text("timePeriod/start").isEmpty()
                ? nextStart
                : FeedIndex.whole(resource.text("timePeriod/start"), Long.MIN_VALUE);
        long seconds = FeedIndex.whole(resource.text("timePeriod/duration"), type.seconds());
        // Some feeds count a read's seconds from its first to its last. With no length at all, the spacing gives it.
        if (seconds % 60 == 59) seconds++;
        if (start % 60 == 1) start--;
        boolean spaced = seconds == 0 && resource.text("timePeriod/duration").isEmpty();
        if (start == Long.MIN_VALUE
                || Math.abs(start) > 1L << 40
                || (seconds <= 0 && !spaced)
                || seconds > Integer.MAX_VALUE) {
            meter.refuse(Reason.READS
                    .problem("This read has no usable start or duration", "Download the file again")
                    .at(file.name(), resource.line()));
            ledger.refuse(1);
            return;
        }
        nextStart = spaced ? Long.MIN_VALUE : start + seconds;
        String text = resource.text("value");
        if (text.isEmpty()) {
            ledger.skip(resource.line(), "no read in it");
            return;
        }
        Exact number = Exact.parse(text);
        ledger.use(1);
        meter.series(new StoredSeries.Key(
                        SeriesKind.of(requireNonNull(type.unit()), type.flow()),
                        type.form(),
                        MixedLengths.classOf(seconds),
                        part(type, resource)))
                .add(
                        start,
                        PackedReads.tag(
                                fileNumber, (int) seconds, isEstimated(resource, type) ? PackedReads.ESTIMATED : 0),
                        resource.line(),
                        number == null
                                ? PackedReads.UNUSABLE
                                : Scaling.stored(
                                        Scaling.kilo(number.toDecimal(), type.exponent(), intake), file, intake));
    }

    /** A read may repeat the tier or period that its type names. */
    private static String part(ReadingType type, Feed.Resource read) {
        String own = ReadingType.partOf(read);
        return ReadingType.asPartName(type.part().contains(own) ? type.part() : type.part() + own);
    }

    private boolean isEstimated(Feed.Resource read, ReadingType type) {
        String qualities = read.fields().getOrDefault("ReadingQuality/quality", type.quality());
        return Cells.speaksOfEstimate(read.text("readingQuality"))
                || (ReadingType.isModelled(type.quality()) && ReadingType.isEstimate(type.quality(), file, intake))
                || Stream.of(qualities.split(" ", -1))
                        .anyMatch(quality -> ReadingType.isEstimate(quality, file, intake));
    }

    private ReadingType unlinkedType(Feed.Resource reading) {
        Feed.Resource block = interval;
        Unit unit = intake.overrides().unit != null
                ? intake.overrides().unit
                : block == null ? null : Heading.unit(block.text("unitOfMeasure"));
        if (unit == null)
            throw file.fault(
                    reading.line(),
                    "These reads are linked to no ReadingType, so their unit is not known",
                    "Give it with --unit");
        return ReadingType.of(
                unit, block == null ? 0 : FeedIndex.whole(block.text("secondsPerInterval"), 0), reading.line());
    }

    /** A meter with summaries and no intervals has them as its reads. */
    private void summary(Feed.Resource summary, Set<String> metered) {
        String total = "overallConsumptionLastPeriod/";
        long start = FeedIndex.whole(summary.text("billingPeriod/start"), 0);
        long seconds = FeedIndex.whole(summary.text("billingPeriod/duration"), 0);
        if (seconds % 60 == 59) seconds++;
        long exponent = FeedIndex.whole(summary.text(total + "powerOfTenMultiplier"), 0);
        Exact value = Exact.parse(summary.text(total + "value"));
        if (series.isOfForeignService(summary.entry())
                || !summary.text(total + "uom").matches("|0|72")
                || !summary.text("commodity").matches("|0|1|2|26")) {
            anyForeign = true;
            ledger.skip(summary.line(), "a summary of another commodity");
            return;
        }
        // Its trailing zeros are taken for rounding, as when the bill's whole kWh are given in Wh. A zero stands for no
        // figure.
        BigDecimal kwh = value == null
                        || value.signum() == 0
                        || !summary.text(total + "uom").equals("72")
                        || Math.abs(exponent) > Limits.EXPONENT
                ? null
                : Scaling.kilo(value.toDecimal(), (int) exponent + Unit.WH.exponent, intake)
                        .stripTrailingZeros();
        long amount = FeedIndex.whole(summary.text("billLastPeriod"), 0);
        String name = index.usagePoint(summary.entry())
                .map(point -> index.nameOf(point.getKey()))
                .orElse("");
        boolean linked = !name.isEmpty() || index.usagePoints() < 2;
        if (start <= 0
                || start > 1L << 34
                || seconds <= 0
                || seconds > Integer.MAX_VALUE
                || !linked
                || (kwh == null && (amount == 0 || !metered.contains(name)))) {
            ledger.skip(summary.line(), "a summary with no period, meter or figures");
            return;
        }
        boolean estimated = ReadingType.isEstimate(summary.text("qualityOfReading"), file, intake);
        MeterLog meter = meter(name);
        meter.periods.add(new MeterLog.StatedPeriod(
                start,
                start + seconds,
                kwh,
                amount == 0 ? null : BigDecimal.valueOf(amount, BILL_DECIMALS).setScale(2, RoundingMode.HALF_UP),
                estimated,
                file,
                summary.line()));
        ledger.use(1);
        if (kwh != null && !metered.contains(name))
            meter.series(new StoredSeries.Key(
                            SeriesKind.of(Unit.KWH, requireNonNullElse(intake.overrides().flow, Flow.DELIVERED)),
                            StoredSeries.Form.ENERGY,
                            MixedLengths.classOf(seconds),
                            ""))
                    .add(
                            start,
                            PackedReads.tag(fileNumber, (int) seconds, estimated ? PackedReads.ESTIMATED : 0),
                            summary.line(),
                            Scaling.stored(kwh, file, intake));
    }
}
