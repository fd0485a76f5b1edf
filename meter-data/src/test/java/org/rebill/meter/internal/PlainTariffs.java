package org.rebill.meter.internal;

import java.math.RoundingMode;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.tariff.Clauses;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Provisions;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Setting;
import org.rebill.engine.internal.tariff.Tenure;
import org.rebill.engine.internal.tariff.TimeOfUse;
import org.rebill.engine.internal.tariff.Utility;
import org.rebill.engine.internal.tariff.Version;
import org.rebill.meter.internal.layout.Tariffs;

/** An archive with no charges: {@code monthly} follows the calendar, and {@code mid-month} is read on the 15th. {@code by-period} has the inputs of a time-of-use tariff, and one named {@code cost}. */
final class PlainTariffs implements Tariffs {
    static final ZoneId ZONE = ZoneId.of("America/Denver");

    @Override
    public Schedule find(String id) {
        Integer readDay = switch (id) {
            case "monthly", "by-period" -> null;
            case "mid-month" -> 15;
            default -> throw Reason.UNKNOWN_TARIFF.refusal("There is no tariff " + id, "Use another");
        };
        Version version = new Version(
                "v1",
                id,
                "",
                new Utility("u", "Utility", ZONE, null, Map.of()),
                null,
                Tenure.OPEN,
                false,
                null,
                readDay,
                Stream.of((id.equals("by-period") ? "kwh_peak kwh_off kw_peak kw_off cost" : "power_factor fuel lamps")
                                .split(" ", -1))
                        .collect(Collectors.toMap(
                                name -> name,
                                name -> new Input(
                                        name,
                                        typesOf(name).iterator().next(),
                                        name,
                                        "",
                                        null,
                                        null,
                                        false,
                                        List.of(),
                                        false,
                                        "",
                                        null))),
                Map.of(),
                Setting.fixed(Version.RoundingPoint.PER_LINE),
                RoundingMode.HALF_UP,
                Setting.fixed(Version.RateChange.SPLIT),
                Version.Splitting.EXACT,
                null,
                id.equals("by-period")
                        ? new TimeOfUse(
                                Setting.fixed(ZONE),
                                List.of(
                                        new TimeOfUse.Period("peak", "", List.of()),
                                        new TimeOfUse.Period("off", "", List.of())),
                                List.of())
                        : null,
                Map.of(),
                null,
                Clauses.NONE,
                List.of(),
                Provisions.NONE);
        return new Schedule(id, List.of(version));
    }

    @Override
    public List<Schedule> siblings(Schedule schedule) {
        return List.of(schedule);
    }

    @Override
    public Set<String> inputNames() {
        return Set.of("kwh", "kw", "power_factor", "fuel", "lamps");
    }

    @Override
    public Set<Input.Type> typesOf(String input) {
        return Set.of(input.equals("lamps") ? Input.Type.LIST : Input.Type.NUMBER);
    }
}
