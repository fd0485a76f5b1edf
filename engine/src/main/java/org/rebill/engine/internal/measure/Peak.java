package org.rebill.engine.internal.measure;

import org.rebill.engine.internal.base.Exact;

/**
 * The highest average rate over a demand window.
 *
 * @param start in epoch seconds
 * @param seconds the longest time that was averaged over; more than the window if the reads are too coarse
 * @param merged whether its reads may hold both passes of the repeated autumn hour
 */
public record Peak(Exact rate, long start, int seconds, boolean merged) {}
