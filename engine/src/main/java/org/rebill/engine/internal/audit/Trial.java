package org.rebill.engine.internal.audit;

import java.math.RoundingMode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.bill.Rebilling;
import org.rebill.engine.internal.bill.Variation;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Version;

/** One attempt to reproduce a billed amount: the true bill's terms, changed by hypotheses. */
final class Trial {
    Schedule schedule;
    final Map<String, String> inputs;
    final Set<String> omitted = new HashSet<>();

    @Nullable
    Version version;

    Version.@Nullable RoundingPoint point;
    RoundingMode mode = RoundingMode.HALF_UP;
    Exact kwhScale = Exact.ONE;
    Exact kwScale = Exact.ONE;
    boolean late;

    Trial(PricedBill bill) {
        schedule = bill.schedule();
        inputs = new LinkedHashMap<>(bill.inputs());
    }

    @Nullable
    PricedBill run(Rebilling period) {
        return period.again(schedule, inputs, new Variation(version, omitted, point, mode, kwhScale, kwScale));
    }
}
