package org.rebill.engine.internal.tariff;

import java.time.LocalDate;
import java.util.function.Predicate;
import org.rebill.engine.internal.base.Inference;

/**
 * A date, an hour or a count that the sheet has lost. It is in no amount's arithmetic, yet it decides which days, and
 * so which prices, a bill has.
 *
 * @param firstDay tests for the first day of a new stretch, where this is a date that can cut a period
 * @param isEffectiveDate whether it is the version's own start, which bears only on a bill that it falls inside
 */
public record InferredTerm(Inference inference, Predicate<LocalDate> firstDay, boolean isEffectiveDate) {}
