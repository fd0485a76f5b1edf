package org.rebill.meter.internal.series;

import java.util.List;
import org.rebill.engine.internal.measure.Reads;

/**
 * A meter's reads, and what was learnt in laying them out.
 *
 * @param zoneless whether times are a wall clock's in no known zone, and held as if it kept UTC
 * @param exportsOnly whether the files give no delivered energy, which is then zero
 * @param longReads the billing periods whose own reads gave way to shorter ones, where other such reads remain
 */
public record Assembly(
        Reads reads,
        List<String> notes,
        boolean zoneless,
        boolean exportsOnly,
        List<EnergyBalance> energy,
        StatedPeaks peaks,
        List<MeterLog.StatedPeriod> longReads) {
    static Assembly of(Reads regular) {
        return new Assembly(regular, List.of(), false, false, List.of(), StatedPeaks.NONE, List.of());
    }
}
