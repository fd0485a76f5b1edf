package org.rebill.engine.internal.laws.model;

import java.util.Map;
import java.util.TreeMap;

/** One period, and the figures and inputs that are given for it. */
public record Usage(Days days, Map<String, String> given) {
    public Usage without(String name) {
        Map<String, String> rest = new TreeMap<>(given);
        rest.remove(name);
        return new Usage(days, rest);
    }

    @Override
    public String toString() {
        return days + " " + given;
    }
}
