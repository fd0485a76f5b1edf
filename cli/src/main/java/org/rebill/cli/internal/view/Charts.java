package org.rebill.cli.internal.view;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.bill.Factors;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.measure.Calendar;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.measure.Measurement;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.measure.Timeline;
import org.rebill.engine.internal.replay.Replay;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Facts;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.TimeOfUse;
import org.rebill.engine.internal.tariff.Version;

/** Lays out charts in whole SVG units, for the page's template to draw. */
final class Charts {
    static final int MOST = 12;

    private static final int LEFT = 70;
    private static final int WIDTH = 800;
    private static final int BASE = 200;
    private static final int HEIGHT = 180;
    private static final int TICKS = 4;
    private static final int HOUR = 3600;

    private Charts() {}

    static Json byPeriod(String title, Map<String, Map<LocalDate, BigDecimal>> series, Currency currency) {
        Map<String, Map<Long, BigDecimal>> byDay = new LinkedHashMap<>();
        series.forEach((name, points) -> points.forEach((day, value) ->
                byDay.computeIfAbsent(name, unused -> new TreeMap<>()).put(day.toEpochDay(), value)));
        return chart(
                title + " (" + currency.name() + ")",
                byDay,
                day -> LocalDate.ofEpochDay(day).toString(),
                false);
    }

    /** One month under each version, at a steady demand. A schedule that needs more facts than that is left out. */
    static List<Json> billAgainstUsage(Schedule schedule) {
        long top = schedule.latest().demand() == null ? 4000 : 72_000;
        Map<String, Map<Long, BigDecimal>> series = new LinkedHashMap<>();
        for (Version version : schedule.versions()) {
            LocalDate asOf = requireNonNullElse(version.effective(), LocalDate.MIN);
            for (long kwh = 0; kwh <= top; kwh += top / 40) {
                Map<String, String> inputs =
                        new HashMap<>(Map.of(InputNames.KWH, Long.toString(kwh), InputNames.KW, "100"));
                List<TimeOfUse.Period> periods = version.timeOfUse() == null
                        ? List.of()
                        : version.timeOfUse().periods();
                for (int i = 0; i < periods.size(); i++)
                    inputs.put("kwh_" + periods.get(i).id(), Long.toString((kwh + i) / periods.size()));
                version.inputs().values().stream()
                        .filter(input -> !input.options().isEmpty())
                        .forEach(input ->
                                inputs.put(input.name(), input.options().get(0)));
                Request june =
                        Request.of("", schedule, LocalDate.of(2001, 6, 1), LocalDate.of(2001, 6, 30), inputs, null);
                PricedBill bill = Replay.account(
                                List.of(june), new BillingOptions(true, asOf, GapPolicy.REFUSE, Factors.NONE))
                        .get(0)
                        .bill();
                if (bill != null)
                    series.computeIfAbsent(
                                    version.id() + (bill.inferred() ? " (inferred)" : ""), unused -> new TreeMap<>())
                            .put(kwh, bill.total());
            }
        }
        String terms = schedule.latest().demand() == null
                ? ""
                : ", at 100 kW, with any time-of-use periods equal and the first class";
        return series.isEmpty()
                ? List.of()
                : List.of(chart(
                        "A June bill in " + schedule.currency().name() + " against kWh" + terms,
                        series,
                        kwh -> kwh + " kWh",
                        false));
    }

    /** Each hour's highest read by time-of-use period, with the peak marked. */
    static Optional<Json> load(PricedBill bill, Reads reads) {
        Version version = bill.lastVersion();
        ZoneId zone = version.utility().zone();
        // The event days are not at hand, and without them some hours would be shown in the wrong period.
        TimeOfUse hours =
                version.timeOfUse() != null && version.timeOfUse().eventLists().isEmpty() ? version.timeOfUse() : null;
        ZoneId clock = hours == null ? zone : hours.clock().under(new Facts(version, bill.inputs()));
        Measurement measured;
        try {
            measured = new Measurement(
                    reads, Calendar.of(bill.span(), zone, hours, clock), version.demandWindow(), GapPolicy.ZERO);
        } catch (RefusalException noUsableReads) {
            return Optional.empty();
        }
        Map<String, Map<Long, BigDecimal>> series = new TreeMap<>();
        Timeline times = reads.timeline();
        for (int slot = times.slotFrom(bill.span().start(zone));
                slot < times.slotFrom(bill.span().end(zone));
                slot++) {
            long start = times.start(slot);
            String name = hours == null
                    ? "Load"
                    : hours.periods().get(measured.calendar().periodAt(start)).label();
            Exact kw = reads.averageKw(slot);
            series.computeIfAbsent(name, unused -> new TreeMap<>())
                    .merge(Math.floorDiv(start, HOUR), new BigDecimal(kw.toPlain()), BigDecimal::max);
        }
        series.put(
                "Peak: " + measured.peakKw().rate() + " kW from "
                        + Instant.ofEpochSecond(measured.peakKw().start())
                                .atZone(zone)
                                .toLocalDateTime(),
                Map.of(
                        Math.floorDiv(measured.peakKw().start(), HOUR),
                        new BigDecimal(measured.peakKw().rate().toPlain())));
        return Optional.of(chart(
                "Load in kW, highest read of each hour",
                series,
                hour -> LocalDate.ofInstant(Instant.ofEpochSecond(hour * HOUR), zone)
                        .toString(),
                true));
    }

    private static Json chart(
            String title, Map<String, Map<Long, BigDecimal>> series, Function<Long, String> label, boolean bars) {
        List<Long> xs = series.values().stream()
                .flatMap(points -> points.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        List<BigDecimal> values = series.values().stream()
                .flatMap(points -> points.values().stream())
                .toList();
        BigDecimal lowest =
                values.stream().reduce(BigDecimal.ZERO, BigDecimal::min).setScale(0, RoundingMode.FLOOR);
        BigDecimal step = values.stream()
                .reduce(BigDecimal.ONE, BigDecimal::max)
                .subtract(lowest)
                .divide(BigDecimal.valueOf(TICKS), new MathContext(2, RoundingMode.UP));
        Function<BigDecimal, Integer> y = value -> BASE
                - value.subtract(lowest)
                        .multiply(BigDecimal.valueOf(HEIGHT / TICKS))
                        .divide(step, 0, RoundingMode.HALF_UP)
                        .intValue();
        Function<Long, Long> x = at -> xs.size() == 1
                ? LEFT + WIDTH / 2
                : LEFT + (at - xs.get(0)) * WIDTH / (xs.get(xs.size() - 1) - xs.get(0));
        List<Json> drawn = new ArrayList<>();
        series.forEach((name, points) -> {
            boolean asBars = bars && points.size() > 1;
            StringBuilder path = new StringBuilder();
            points.forEach((at, value) -> path.append(
                            asBars
                                    ? "M" + x.apply(at) + " " + BASE + "V"
                                    : (path.isEmpty() ? "M" : "L") + x.apply(at) + " ")
                    .append(y.apply(value)));
            List<Json> dots = points.size() > 30
                    ? List.of()
                    : points.entrySet().stream()
                            .map(point -> new Json()
                                    .with("x", x.apply(point.getKey()))
                                    .with("y", y.apply(point.getValue())))
                            .toList();
            drawn.add(new Json()
                    .with("name", name)
                    .with("style", "s" + drawn.size() % 4 + (asBars ? " bars" : ""))
                    .with("path", path.toString())
                    .with("dots", dots));
        });
        List<Json> levels = IntStream.rangeClosed(0, TICKS)
                .mapToObj(i -> lowest.add(step.multiply(BigDecimal.valueOf(i))))
                .map(value -> new Json()
                        .with("y", y.apply(value))
                        .with("text", value.stripTrailingZeros().toPlainString()))
                .toList();
        List<Json> marks = xs.isEmpty()
                ? List.of()
                : IntStream.rangeClosed(0, TICKS)
                        .mapToObj(i -> xs.get(i * (xs.size() - 1) / TICKS))
                        .distinct()
                        .map(at -> new Json().with("x", x.apply(at)).with("text", label.apply(at)))
                        .toList();
        return new Json()
                .with("caption", title)
                .with("series", drawn)
                .with("levels", levels)
                .with("marks", marks);
    }
}
