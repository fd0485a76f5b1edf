package org.rebill.golden.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.bill.Factors;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.replay.Replay;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Version;

/** A schedule's rates on one day, to price invented months with. {@code rider} is an optional one that is taken. */
record Rates(Schedule schedule, LocalDate day, String rider) {
    /** Which inputs are made up: as few as give a bill. */
    static final List<Predicate<Input>> ATTEMPTS = List.of(Input::required, input -> true);

    Version version() {
        return schedule.on(day);
    }

    Outcome bill(TypicalUse use, Span month, Predicate<Input> madeUp, Map<String, String> assumed) {
        Map<String, String> inputs = use.measures(version(), month);
        for (Input input : version().inputs().values()) {
            boolean takesRider =
                    input.type() == Input.Type.YES_NO && input.name().equals(rider.replaceAll("\\W", "_"));
            if (!takesRider && !madeUp.test(input)) continue;
            String value = takesRider ? "yes" : TypicalUse.plainest(input, version(), month);
            inputs.put(input.name(), value);
            assumed.putIfAbsent(input.name(), value);
        }
        return Replay.account(
                        List.of(Request.of("", schedule, month.from(), month.to(), inputs, null)),
                        new BillingOptions(true, day, GapPolicy.REFUSE, Factors.NONE))
                .get(0);
    }
}
