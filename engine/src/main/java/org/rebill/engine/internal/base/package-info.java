/**
 * Exact numbers, spans of days, refusals, and {@link org.rebill.engine.internal.base.Step}: a number with its
 * arithmetic. It knows nothing of tariffs or meters.
 */
package org.rebill.engine.internal.base;
