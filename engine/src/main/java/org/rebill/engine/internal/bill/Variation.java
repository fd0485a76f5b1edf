package org.rebill.engine.internal.bill;

import java.math.RoundingMode;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.tariff.Version;

/**
 * A way in which a bill might have been worked out wrongly.
 *
 * @param version bills the whole period in place of those in force
 * @param omitted ids of charges that are left out
 */
public record Variation(
        @Nullable Version version,
        Set<String> omitted,
        Version.@Nullable RoundingPoint point,
        RoundingMode mode,
        Exact kwhScale,
        Exact kwScale) {
    public static final Variation NONE =
            new Variation(null, Set.of(), null, RoundingMode.HALF_UP, Exact.ONE, Exact.ONE);
}
