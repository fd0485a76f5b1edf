package org.rebill.meter.internal.series;

import java.util.Map;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.meter.internal.source.InputFile;

/**
 * One series' energy, from the file's cells to what bills are made from.
 *
 * @param skipped by the reason, which follows an amount, as in "3 kWh in duplicate reads"
 */
public record EnergyBalance(String series, Exact in, Map<String, Exact> skipped, Exact billed) {
    /** A fault in rebill, and not in the file, could alone make this refuse. No bill is better than one that lost energy. */
    public EnergyBalance checked(InputFile file) {
        Exact accounted = skipped.values().stream().reduce(billed, Exact::plus);
        if (!accounted.equals(in))
            throw Reason.READS.refusalAt(
                    file.name(),
                    0,
                    "The file holds " + in + " kWh of " + series + " energy, and " + accounted + " are accounted for",
                    "Please report this, with the file");
        return this;
    }
}
