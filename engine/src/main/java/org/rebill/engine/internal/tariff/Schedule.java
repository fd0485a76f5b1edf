package org.rebill.engine.internal.tariff;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rebill.engine.Tariff;
import org.rebill.engine.internal.base.Reason;

/** A schedule's versions, oldest first, each in force until the next begins. */
public final class Schedule implements Tariff {
    private final String id;
    private final List<Version> versions;
    private final Set<String> inputNames = new LinkedHashSet<>();

    private final Map<String, Value> recalled = new HashMap<>();

    public Schedule(String id, List<Version> versions) {
        this.id = id;
        this.versions =
                versions.stream().sorted(Comparator.comparing(Schedule::start)).toList();
        for (Version version : versions) {
            inputNames.addAll(version.inputNames());
            for (Measure measure : List.of(Measure.KW, Measure.KWH)) {
                if (version.recalled().containsKey(measure.name()))
                    recalled.put(measure.name(), Value.measured(measure));
            }
        }
    }

    private static LocalDate start(Version version) {
        return requireNonNullElse(version.effective(), LocalDate.MIN);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return latest().title();
    }

    @Override
    public List<String> versionIds() {
        return versions.stream().map(Version::id).toList();
    }

    @Override
    public String versionIdOn(LocalDate day) {
        return on(day).id();
    }

    public List<Version> versions() {
        return versions;
    }

    public Version latest() {
        return versions.get(versions.size() - 1);
    }

    public ZoneId zone() {
        return latest().utility().zone();
    }

    /** The peak and the energy, where any version looks back on them, so that bills under the others record them too. */
    public Map<String, Value> recalled() {
        return recalled;
    }

    public Set<String> inputNames() {
        return Collections.unmodifiableSet(inputNames);
    }

    public Version on(LocalDate day) {
        for (int i = versions.size() - 1; i >= 0; i--) {
            if (!day.isBefore(start(versions.get(i)))) return versions.get(i);
        }
        LocalDate first = start(versions.get(0));
        throw Reason.NO_VERSION.refusal(
                day + " is before the earliest version of " + id + " held, which begins on " + first,
                "Bill a later period, or use --as-of " + first + " to price it under that version");
    }
}
