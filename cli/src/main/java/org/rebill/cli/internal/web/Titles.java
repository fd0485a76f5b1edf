package org.rebill.cli.internal.web;

import java.util.Locale;
import org.rebill.engine.internal.tariff.Measure;

/** Words for the things that a tariff names only by an id. */
public final class Titles {
    private Titles() {}

    /** A phrase keeps its hyphens, as does an id that is a number or a date. */
    public static String of(String id) {
        String words = id.matches("[a-z][a-z0-9_-]*") ? id.replaceAll("[_-]", " ") : id;
        words = words.replaceAll("\\bkwh\\b", "kWh")
                .replaceAll("\\bkw\\b", "kW")
                .replaceAll("\\bkva\\b", "kVA");
        return words.isEmpty() || words.matches("k[WV].*")
                ? words
                : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    static String of(Measure measure) {
        String kind = switch (measure.kind()) {
            case KWH -> "Energy used";
            case KWH_EXPORTED -> "Energy exported";
            case KVARH -> "Reactive energy";
            case KW -> "Metered demand";
            case KVA -> "Apparent demand";
            case KVAR -> "Reactive demand";
        };
        return measure.hours() == null
                ? kind
                : kind + ": " + measure.hours().periods().get(measure.period()).label();
    }
}
