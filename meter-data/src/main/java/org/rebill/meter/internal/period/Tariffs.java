package org.rebill.meter.internal.period;

import java.util.Set;
import org.rebill.engine.internal.tariff.Schedule;

/** What the readers need of the archive. */
public interface Tariffs {
    /** Refused if there is no such tariff. */
    Schedule find(String id);

    Set<String> inputNames();

    /** Whether an input is a list, whose items are parted by spaces. */
    boolean isList(String input);
}
