/**
 * Turns bills, dial readings and meters into the periods to bill. {@link org.rebill.meter.internal.period.Workloads} is
 * the way in for billing, and {@link org.rebill.meter.internal.period.Meters} for looking at files. It knows no price.
 */
package org.rebill.meter.internal.period;
