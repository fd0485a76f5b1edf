package org.rebill.meter.internal.layout;

import java.util.List;
import java.util.Set;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Schedule;

/** What the readers need of the archive. */
public interface Tariffs {
    /** Refused if there is no such tariff. */
    Schedule find(String id);

    /** Every schedule of the same utility. */
    List<Schedule> siblings(Schedule schedule);

    /** Those of every tariff; of a large archive, those of the built-in ones and of the ones found so far. */
    Set<String> inputNames();

    /** The types that the archive's tariffs give an input. */
    Set<Input.Type> typesOf(String input);
}
