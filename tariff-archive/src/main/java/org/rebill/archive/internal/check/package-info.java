/**
 * Finds what is wrong with a tariff that loads: its citations, its consistency, and the figures that no case would
 * notice. Nothing here stops a bill.
 */
package org.rebill.archive.internal.check;
