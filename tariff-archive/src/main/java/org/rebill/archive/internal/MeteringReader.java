package org.rebill.archive.internal;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.tariff.Arithmetic;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Setting;
import org.rebill.engine.internal.tariff.TimeOfUse;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Version;

/** Reads how a version measures: its time-of-use periods and its billing demand. */
final class MeteringReader {

    private static final Pattern TIME = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)|24:00");

    private final Declarations declared;
    private final Figures figures;
    private final Problems problems;

    MeteringReader(Declarations declared, Figures figures, Problems problems) {
        this.declared = declared;
        this.figures = figures;
        this.problems = problems;
    }

    TimeOfUse timeOfUse(Node node, ZoneId local) {
        problems.allowOnly(node, "clock periods cite");
        Setting<ZoneId> clock = node.has("clock")
                ? declared.setting(node.get("clock"), zone -> zone.text().equals("local") ? local : zone.zone())
                : Setting.fixed(local);
        List<TimeOfUse.Period> periods = problems.each(node.get("periods").items(), period -> {
            problems.allowOnly(period, "id label windows cite");
            String id = period.get("id").text();
            return new TimeOfUse.Period(
                    id, period.text("label", id), problems.each(period.items("windows"), this::window));
        });
        if (periods.stream().filter(period -> period.windows().isEmpty()).count() > 1
                || periods.stream().map(TimeOfUse.Period::id).distinct().count() < periods.size()) {
            throw node.fault(
                    "Two periods share an id, or both take the remaining hours",
                    "Give each its own id, and windows to all but one");
        }
        try {
            return new TimeOfUse(clock, periods, List.of());
        } catch (RefusalException e) {
            throw node.fault(e.problems().get(0).cause(), e.problems().get(0).remedy());
        }
    }

    private TimeOfUse.Window window(Node node) {
        problems.allowOnly(node, "days from to cite");
        Set<TimeOfUse.Day> days = EnumSet.allOf(TimeOfUse.Day.class);
        if (node.has("days"))
            days.retainAll(problems.each(node.items("days"), day -> day.constant(TimeOfUse.Day.class)));
        return new TimeOfUse.Window(
                days,
                List.of(),
                node.has("from") ? minute(node.get("from")) : 0,
                node.has("to") ? minute(node.get("to")) : TimeOfUse.MINUTES_A_DAY);
    }

    private int minute(Node node) {
        Node time = figures.other(node);
        Matcher parts = TIME.matcher(time.text());
        if (!parts.matches()) throw time.fault("\"" + time.text() + "\" is not a time of day", "Write it as 23:00");
        return parts.group(1) == null
                ? TimeOfUse.MINUTES_A_DAY
                : Integer.parseInt(parts.group(1)) * 60 + Integer.parseInt(parts.group(2));
    }

    Version.Demand demand(Node node) {
        problems.allowOnly(node, "window power_factor round cite");
        Node window = figures.other(node.get("window"));
        if (!window.text().matches("[1-9]\\d{0,2}m"))
            throw window.fault("\"" + window.text() + "\" is not a demand window", "Write it in minutes, as 15m");
        Value kw = Value.measured(InputNames.KW);
        Node powerFactor = node.find("power_factor");
        if (powerFactor != null) {
            problems.allowOnly(powerFactor, "input below base cite");
            Input input = declared.input(
                    requireNonNullElse(powerFactor.find("input"), powerFactor.withText("power_factor")),
                    Input.Type.POWER_FACTOR);
            Figure below = figures.percent(powerFactor.get("below"));
            kw = Arithmetic.adjustForPowerFactor(
                    kw, input, below, requireNonNullElse(powerFactor.optional("base", figures::percent), below));
        }
        if (node.has("round")) kw = Arithmetic.round(kw, declared.setting(node.get("round"), MeteringReader::step));
        return new Version.Demand(
                Integer.parseInt(window.text().replace("m", "")) * 60,
                new Value.Named("billing_kw", "Billing demand, kW", kw));
    }

    private static Optional<Exact> step(Node node) {
        if (node.text().equals("none")) return Optional.empty();
        if (node.number().signum() <= 0)
            throw node.fault("The rounding step is not above zero", "Give a step such as 0.01, or none");
        return Optional.of(node.number());
    }
}
