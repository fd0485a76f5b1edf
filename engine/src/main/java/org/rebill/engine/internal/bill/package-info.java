/**
 * Makes one period's bill out of stretches, and says what it hands on. The way in is {@link
 * org.rebill.engine.internal.bill.Invoice}: a pure function of the period, the options and the account's history. It
 * knows of no other account, and of no later period but by its last day.
 */
package org.rebill.engine.internal.bill;
