/**
 * Prices one stretch. {@link org.rebill.engine.internal.price.Evaluator} works values out as if the stretch's rules held
 * for the whole period, and {@link org.rebill.engine.internal.price.ChargePricer} takes the stretch's share to make a
 * line. Nothing here decides where a period is cut, records history, or knows that an audit is trying something.
 */
package org.rebill.engine.internal.price;
