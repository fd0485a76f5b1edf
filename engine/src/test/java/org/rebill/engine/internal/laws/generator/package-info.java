/** Draws a tariff and an account from a seed. The way in is {@code Scenarios}. It knows the model, and not the engine. */
package org.rebill.engine.internal.laws.generator;
