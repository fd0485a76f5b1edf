/**
 * Turns differences into a claim: what is in time, and the interest on it. The way in is {@link
 * org.rebill.engine.internal.claim.Claim}. It knows no law and no clock, and nothing of how a difference was found.
 */
package org.rebill.engine.internal.claim;
