package org.rebill.engine.internal.audit;

import java.util.List;

/**
 * One mistake, and the bills that it reproduces.
 *
 * @param proposal by which it can be tried on other bills
 * @param rivals other mistakes that reproduce all the same bills
 */
record Explanation(Hypothesis mistake, List<Discrepancy> bills, Proposal proposal, List<Hypothesis> rivals) {}
