/**
 * What a tariff says, as immutable data: {@link org.rebill.engine.internal.tariff.Schedule}, its versions, and their
 * clauses as trees of values and conditions. All that can be settled without a bill is settled when they are made: what
 * each clause reads, circles, depth, and what proration applies to. Nothing here prices anything.
 */
package org.rebill.engine.internal.tariff;
