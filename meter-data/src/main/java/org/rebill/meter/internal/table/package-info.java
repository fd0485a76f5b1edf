/**
 * Reads text as rows of cells, finds the header, and reads numbers, dates and the words of headings.
 * {@link org.rebill.meter.internal.table.Sheets} is the way in. It knows no tariff and no meter.
 */
package org.rebill.meter.internal.table;
