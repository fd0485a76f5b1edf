/**
 * Folds billing over an account's periods, and over many accounts. The ways in are {@link
 * org.rebill.engine.internal.replay.Replay} and {@link org.rebill.engine.internal.replay.Fleet}. It orders periods and
 * passes history from one to the next, and knows no clause of any tariff.
 */
package org.rebill.engine.internal.replay;
