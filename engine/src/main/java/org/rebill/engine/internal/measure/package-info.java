/**
 * Interval reads, and what they come to over some days: energy by time-of-use period, and peaks. The way in is
 * {@link org.rebill.engine.internal.measure.Metering}. It knows a tariff's hours and demand window, and none of its
 * prices.
 */
package org.rebill.engine.internal.measure;
