/**
 * Gathers interval reads by meter, and lays them out in time. {@link org.rebill.meter.internal.series.TableReads} and
 * {@link org.rebill.meter.internal.series.GreenButton} fill a {@link org.rebill.meter.internal.series.ReadStore}, and
 * each meter's energy is balanced as it is laid out. It cuts no billing period.
 */
package org.rebill.meter.internal.series;
