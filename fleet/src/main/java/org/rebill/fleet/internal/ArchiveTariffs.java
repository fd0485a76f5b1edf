package org.rebill.fleet.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.meter.internal.layout.Tariffs;

/** An archive, as the readers of files see it. */
public final class ArchiveTariffs implements Tariffs {
    private final Catalog catalog;
    private final Map<String, Schedule> found = new ConcurrentHashMap<>();
    private final Map<String, RefusalException> refused = new ConcurrentHashMap<>();

    public ArchiveTariffs(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public Schedule find(String id) {
        Schedule known = found.get(id);
        if (known != null) return known;
        // A mistyped id may be on every row, and each search for it lists the archive.
        RefusalException unknown = refused.get(id);
        if (unknown != null) throw unknown;
        try {
            return found.computeIfAbsent(id, catalog::find);
        } catch (RefusalException e) {
            refused.put(id, e);
            throw e;
        }
    }

    @Override
    public List<Schedule> siblings(Schedule schedule) {
        return catalog.siblings(schedule);
    }

    @Override
    public Set<String> inputNames() {
        return catalog.inputNames();
    }

    @Override
    public Set<Input.Type> typesOf(String input) {
        return catalog.atHand().stream()
                .flatMap(schedule -> schedule.versions().stream())
                .flatMap(version -> Stream.ofNullable(version.inputs().get(input)))
                .map(Input::type)
                .collect(Collectors.toSet());
    }

    /** Inputs by their declared names. {@code likely} is tried first, which spares loading the whole archive. */
    public static Map<String, String> declared(Map<String, String> set, Set<String> likely, Catalog catalog) {
        Map<String, String> inputs = new LinkedHashMap<>();
        set.forEach((typed, value) -> {
            String name = declared(typed, likely)
                    .or(() -> declared(typed, catalog.inputNames()))
                    .orElse(typed);
            if (!likely.contains(name) && !catalog.inputNames().contains(name))
                InputNames.requireKnown(name, likely.isEmpty() ? catalog.inputNames() : likely);
            if (!value.isBlank()) inputs.put(name, value);
        });
        return inputs;
    }

    public static Optional<String> declared(String typed, Set<String> names) {
        return names.stream()
                .filter(name -> Spelling.fold(name).equals(Spelling.fold(typed)))
                .findFirst();
    }
}
