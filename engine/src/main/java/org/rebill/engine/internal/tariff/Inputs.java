package org.rebill.engine.internal.tariff;

import java.util.Map;
import org.rebill.engine.internal.base.Exact;

/**
 * What is given for one bill, by name.
 *
 * @param texts as the user wrote them
 * @param quantities measured quantities that stand in for their texts, where no decimal can write them
 */
public record Inputs(Map<String, String> texts, Map<String, Exact> quantities) {
    public static Inputs of(Map<String, String> texts) {
        return new Inputs(texts, Map.of());
    }
}
