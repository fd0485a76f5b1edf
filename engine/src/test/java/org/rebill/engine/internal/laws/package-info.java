/**
 * Holds the engine to the six laws of pricing across time, and to a reference pricer, on random tariffs.
 *
 * <p>A failure prints its seed, and its tariff and account cut down to what the failure needs. {@code -Drebill.seed=N}
 * runs that seed alone, {@code -Drebill.seeds=N} sets how many are run, and {@code -Drebill.counts=true} prints what
 * they met.
 */
package org.rebill.engine.internal.laws;
