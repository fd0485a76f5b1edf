package org.rebill.meter.internal.series;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Reason;
import org.rebill.meter.internal.source.Flow;
import org.rebill.meter.internal.source.Unit;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Table;

/**
 * What a heading or a cell says of the values beside it.
 *
 * @param foreign whether they are of gas or water
 */
record Meaning(@Nullable Unit unit, @Nullable Flow flow, boolean foreign) {
    static final Meaning NONE = new Meaning(null, null, false);

    static Meaning of(String text) {
        return new Meaning(Heading.unit(text), Heading.flow(text), Heading.isForeign(text));
    }

    /** Under a heading that asks for a direction, a letter is enough. */
    static Meaning ofDirection(String cell) {
        Flow flow = switch (cell.toUpperCase(Locale.ROOT)) {
            case "D", "I", "F", "IN" -> Flow.DELIVERED;
            case "R", "E", "OUT" -> Flow.RECEIVED;
            case "N" -> Flow.NET;
            default -> Heading.flow(cell);
        };
        if (flow == null && !cell.isEmpty())
            throw Reason.READS.refusal(
                    "The direction \"" + Table.shortened(cell) + "\" is not known", "Write delivered, received or net");
        return new Meaning(Heading.unit(cell), flow, false);
    }

    /** Filled in from a weaker source. */
    Meaning or(Meaning other) {
        return new Meaning(
                unit != null ? unit : other.unit, flow != null ? flow : other.flow, foreign || other.foreign);
    }
}
