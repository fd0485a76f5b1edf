package org.rebill.meter.internal.series;

import java.util.List;
import org.rebill.engine.internal.measure.Reads;

/**
 * A meter's reads, and what was learnt in laying them out.
 *
 * @param zoneless whether times are a wall clock's in no known zone, and held as if it kept UTC
 */
public record Assembly(Reads reads, List<String> notes, boolean zoneless) {}
