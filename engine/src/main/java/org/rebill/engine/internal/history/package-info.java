/**
 * What an account's earlier bills hand on, and which of them a year, a season or a look-back covers. {@link
 * org.rebill.engine.internal.history.History} is immutable, and {@link org.rebill.engine.internal.history.BillingMonths}
 * turns month names into days, so that all else here goes by days. It prices nothing, and never cuts a period.
 */
package org.rebill.engine.internal.history;
