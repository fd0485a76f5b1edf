package org.rebill.engine.internal.tariff;

import java.math.RoundingMode;
import org.rebill.engine.internal.base.Step;

/** A rounding that the tariff states. */
public record Rounding(Step unit, RoundingMode mode) {
    public Step of(Step step) {
        return step.rounded(unit, mode);
    }
}
