/**
 * A slow, plain pricer, written from the manual. The way in is {@code Reference}. It knows only the model, so that it
 * shares no mistake with the engine. An absent value is null.
 */
package org.rebill.engine.internal.laws.reference;
