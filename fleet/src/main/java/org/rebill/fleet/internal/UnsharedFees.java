package org.rebill.fleet.internal;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Version;

/**
 * Takes a one-off fee out of every side of a comparison if only some of its schedules have that fee, so that it is
 * neither a refusal nor a saving. A fee that none has stays, to be refused.
 */
public final class UnsharedFees {
    /** The code of the note on a period whose fee was taken out of every side. */
    public static final String NOTE = "fee-unshared";

    private final IdentityHashMap<Request, List<Version>> pricedBy = new IdentityHashMap<>();

    public void willPrice(Request request, @Nullable Schedule schedule, @Nullable LocalDate asOf) {
        if (schedule != null && request.to() != null && request.inputs().containsKey(InputNames.FEES))
            pricedBy.computeIfAbsent(request, unused -> new ArrayList<>())
                    .add(schedule.nearest(requireNonNullElse(asOf, request.to())));
    }

    public List<Request> takenFrom(List<Request> requests) {
        return pricedBy.isEmpty()
                ? requests
                : requests.stream().map(this::takenFrom).toList();
    }

    private Request takenFrom(Request request) {
        List<Version> versions = pricedBy.get(request);
        if (versions == null) return request;
        List<String> items = List.of(
                request.inputs().getOrDefault(InputNames.FEES, "").strip().split("\\s+", -1));
        List<String> kept = new ArrayList<>(items);
        Request rest = request;
        for (String item : items) {
            String id = item.split("=", 2)[0];
            long having = versions.stream().filter(version -> has(version, id)).count();
            if (having == 0 || having == versions.size()) continue;
            kept.remove(item);
            rest = rest.with(
                    InputNames.FEES,
                    String.join(" ", kept),
                    new Note(NOTE, "The fee " + id + " is in no total, since not every schedule has it."));
        }
        return rest;
    }

    private static boolean has(Version version, String id) {
        return version.fees().stream().anyMatch(fee -> Spelling.fold(fee.id()).equals(Spelling.fold(id)));
    }
}
