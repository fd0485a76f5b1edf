/**
 * Cuts a period into stretches, and says how much energy fell in each. {@link org.rebill.engine.internal.split.Versions}
 * gives each version its days, {@link org.rebill.engine.internal.split.Cuts} cuts those at the dates that a clause reads,
 * and {@link org.rebill.engine.internal.split.Determinants} places the energy. It knows no price and no history.
 */
package org.rebill.engine.internal.split;
