package org.rebill.meter.internal.series;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.layout.Meaning;
import org.rebill.meter.internal.source.Flow;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Ledger;
import org.rebill.meter.internal.source.Limits;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Stamp;

/** Decides what becomes of each series of a Green Button feed, and enters it in the ledger. */
final class FeedSeries {
    private static final String FOREIGN = "it is " + Meaning.Other.COMMODITY.words;

    /** One ReadingType's reads at one usage point. */
    static final class Channel {
        final String label;
        String meter;
        ReadingType type;

        /** Why it is not used; empty if it is. */
        String skipped;

        String why = "its ReadingType says so";
        private BigDecimal kwh = BigDecimal.ZERO;
        private long firstStart = Long.MAX_VALUE;
        private long lastStart = Long.MIN_VALUE;

        private Channel(String label, String meter, ReadingType type) {
            this.label = label;
            this.meter = meter;
            this.type = type;
            skipped = type.foreign() ? FOREIGN : type.objection();
        }

        private boolean isEnergy() {
            return skipped.isEmpty() && type.form() == StoredSeries.Form.ENERGY && !type.isReactive();
        }

        private String role() {
            if (!skipped.isEmpty()) return "ignore";
            if (type.isReactive()) return "kvarh";
            return type.flow() == Flow.RECEIVED
                    ? "kwh_exported"
                    : type.flow() == Flow.NET ? "kwh_net" : type.form() == StoredSeries.Form.ENERGY ? "kwh" : "kw";
        }
    }

    private final FeedIndex index;
    private final InputFile file;
    private final Intake intake;
    private final Map<Integer, Channel> byEntry = new HashMap<>();
    private final Map<List<Object>, Channel> channels = new LinkedHashMap<>();
    private final Set<Channel> named = new HashSet<>();

    FeedSeries(FeedIndex index, InputFile file, Intake intake) {
        this.index = index;
        this.file = file;
        this.intake = intake;
        index.blocks.forEach((entry, extent) -> index.readingType(entry).ifPresent(type -> add(entry, extent, type)));
        followTheUser();
        all().forEach(this::joinDemandToItsMeter);
        for (Channel channel : all()) {
            if (channel.skipped.isEmpty()
                    && !named.contains(channel)
                    && ofItsMeter(channel)
                            .anyMatch(other ->
                                    other.role().equals(channel.role()) && other.type.rank() > channel.type.rank()))
                channel.skipped = channel.type.isReactive()
                        ? "another series gives the lagging kVARh"
                        : "it is forecast or normalised, and another series is metered";
        }
        all().forEach(this::requireNoLoss);
        all().forEach(this::enter);
    }

    List<Channel> all() {
        return List.copyOf(channels.values());
    }

    /** Null for an entry that is linked to no ReadingType. */
    @Nullable
    Channel of(int entry) {
        return byEntry.get(entry);
    }

    /** Some feeds have no ReadingType, and name the unit in each block. */
    Channel unlinked(int entry, ReadingType type) {
        String meter = meterOf(entry, type.line());
        Flow given = intake.overrides().flow;
        Channel channel = new Channel("the reads", meter, given == null || type.isReactive() ? type : type.as(given));
        channel.why = "they have no ReadingType";
        byEntry.put(entry, channel);
        enter(channel);
        return channel;
    }

    String meterOf(int entry, long line) {
        Optional<String> name = index.usagePoint(entry).map(point -> index.nameOf(point.getKey()));
        if (name.isEmpty() && index.usagePoints() > 1)
            throw file.fault(
                    line, "Some reads are linked to none of the file's meters", "Download each meter by itself");
        return name.orElse("");
    }

    boolean isOfForeignService(int entry) {
        return !index.usagePoint(entry)
                .map(point -> point.getValue().text("ServiceCategory/kind"))
                .orElse("")
                .matches("0?");
    }

    private void add(int entry, FeedIndex.Extent extent, Feed.Resource resource) {
        ReadingType type = ReadingType.of(resource, isOfForeignService(entry), file, intake.overrides());
        String meter = type.foreign() ? "" : meterOf(entry, type.line());
        Channel channel = channels.computeIfAbsent(
                List.of(meter, resource.entry(), type),
                unused -> new Channel("series " + (channels.size() + 1), meter, type));
        byEntry.put(entry, channel);
        channel.firstStart = Math.min(channel.firstStart, extent.start);
        channel.lastStart = Math.max(channel.lastStart, extent.lastStart);
        BigDecimal values = type.form() == StoredSeries.Form.ENERGY
                ? extent.sum
                : extent.sum
                        .multiply(BigDecimal.valueOf(extent.seconds))
                        .divide(BigDecimal.valueOf(Stamp.HOUR), MathContext.DECIMAL64);
        if (Math.abs(type.exponent()) <= 2 * Limits.EXPONENT)
            channel.kwh = channel.kwh.add(values.scaleByPowerOfTen(type.exponent()));
    }

    private Stream<Channel> ofItsMeter(Channel channel) {
        return channels.values().stream().filter(other -> other.meter.equals(channel.meter) && other.skipped.isEmpty());
    }

    private void followTheUser() {
        Flow given = intake.overrides().flow;
        for (Channel channel : all()) {
            boolean lone = channels.values().stream()
                            .filter(other -> other.meter.equals(channel.meter)
                                    && !other.type.foreign()
                                    && !other.type.isReactive()
                                    && other.type.unit() != null)
                            .map(other -> Optional.ofNullable(other.type.flow()))
                            .distinct()
                            .count()
                    == 1;
            if (given != null
                    && lone
                    && !channel.type.isReactive()
                    && (channel.skipped.isEmpty() || channel.skipped.startsWith("its flow direction")))
                take(channel, given, "--flow says so");
            for (Overrides.NamedColumn column : intake.overrides().columns) {
                if (!Heading.key(column.heading()).equals(Heading.key(channel.label))) continue;
                Flow flow = Map.of("kwh", Flow.DELIVERED, "kwh_exported", Flow.RECEIVED, "kwh_net", Flow.NET)
                        .get(column.role());
                if (flow == null
                        ? !column.role().equals("ignore")
                        : channel.type.unit() == null || channel.type.isReactive() || channel.type.foreign())
                    throw file.fault(
                            channel.type.line(),
                            "The " + channel.label + " cannot be read as " + column.role(),
                            "Give a series of energy the role kwh, kwh_exported or kwh_net, or any the role ignore");
                if (flow == null) channel.skipped = "--column says so";
                else take(channel, flow, "--column says so");
                named.add(channel);
            }
        }
    }

    private static void take(Channel channel, Flow flow, String why) {
        channel.type = channel.type.as(flow);
        channel.skipped = "";
        channel.why = why;
    }

    /** Some feeds list a meter's demand as a usage point of its own. It is the same load if its energy is that meter's. */
    private void joinDemandToItsMeter(Channel demand) {
        if (!demand.role().equals("kw") || ofItsMeter(demand).anyMatch(Channel::isEnergy)) return;
        List<Channel> loads = all().stream()
                .filter(other -> other.isEnergy() && other.type.flow() == Flow.DELIVERED)
                .toList();
        List<Channel> alike = loads.stream()
                .filter(load -> load.kwh
                                .subtract(demand.kwh)
                                .abs()
                                .multiply(BigDecimal.valueOf(50))
                                .compareTo(load.kwh)
                        <= 0)
                .toList();
        List<Channel> owners = alike.isEmpty() && (demand.type.demand() || demand.type.form() == StoredSeries.Form.PEAK)
                ? loads.stream()
                        .filter(load -> loads.size() == 1 && demand.kwh.compareTo(load.kwh) > 0)
                        .toList()
                : alike;
        if (owners.size() != 1) return;
        intake.note(
                file,
                "the usage point " + demand.meter + " has only watts, and is taken as the demand of "
                        + owners.get(0).meter + ".");
        demand.meter = owners.get(0).meter;
        demand.type = demand.type.asPeaks();
        demand.why = "it is the demand of another usage point's load";
    }

    /** A series that may be energy is skipped only if another gives its meter's energy in that direction. */
    private void requireNoLoss(Channel channel) {
        ReadingType type = channel.type;
        if (channel.skipped.isEmpty() || type.foreign() || named.contains(channel)) return;
        boolean mayBeEnergy = type.unit() == null
                ? !type.objection().endsWith(Meaning.Other.MEASURE.words)
                : !type.isReactive() && !type.unit().isRate();

        List<Channel> used = ofItsMeter(channel)
                .filter(other -> !other.type.isReactive()
                        && other.type.form() != StoredSeries.Form.PEAK
                        && other.firstStart <= channel.lastStart
                        && channel.firstStart <= other.lastStart)
                .toList();
        BigDecimal both = used.stream()
                .filter(other -> other.type.flow() != Flow.NET)
                .map(other -> other.kwh.abs())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        boolean given = channel.kwh.signum() == 0
                || (type.flow() == null
                        ? channel.skipped.contains("together")
                                && channel.kwh
                                                .subtract(both)
                                                .abs()
                                                .multiply(BigDecimal.valueOf(50))
                                                .compareTo(both)
                                        <= 0
                        : used.stream()
                                .anyMatch(other -> other.type.flow() == type.flow()
                                        || other.type.flow() == Flow.NET
                                        || type.flow() == Flow.NET));
        boolean nothingElse = channels.values().stream().allMatch(other -> !other.skipped.isEmpty());
        if (!nothingElse && (given || !mayBeEnergy)) return;
        throw file.fault(
                type.line(),
                "The " + channel.label + " cannot be billed, since " + channel.skipped
                        + ", and no other gives that energy",
                channel.skipped.contains("together") && nothingElse
                        ? "If the meter never exports, give --flow delivered; otherwise download delivered and received energy separately"
                        : "Download each interval's use"
                                + (nothingElse
                                        ? ""
                                        : "; or leave it out with --column \"" + channel.label + "=ignore\""));
    }

    private void enter(Channel channel) {
        Ledger.Item item = new Ledger.Item(
                channel.label,
                channel.role(),
                (channel.skipped.isEmpty() ? channel.why : channel.skipped)
                        + (channel.label.startsWith("series") ? " (line " + channel.type.line() + ")" : ""));
        if (!intake.ledger().of(file).items.contains(item))
            intake.ledger().of(file).items.add(item);
        if (channel.type.foreign())
            intake.note(file, "its reads of " + Meaning.Other.COMMODITY.words + " are left out.");
        else if (!channel.skipped.isEmpty() && !named.contains(channel))
            intake.note(file, "the " + channel.label + " is left out, since " + channel.skipped + ".");
    }
}
