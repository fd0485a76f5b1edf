/**
 * Says why a billed amount differs from the computed one. The way in is {@link
 * org.rebill.engine.internal.audit.Auditor}. A {@code Discrepancy} solves one bill for each {@code Unknown},
 * {@code Weighing} keeps the values that the bills bear out, and {@code Stories} tells them as findings. Each thing
 * that is tried is a changed copy of the tariff or the facts, billed in the ordinary way. {@code FleetAudit}
 * takes the accounts in turn, and keeps only a summary of each bill.
 */
package org.rebill.engine.internal.audit;
