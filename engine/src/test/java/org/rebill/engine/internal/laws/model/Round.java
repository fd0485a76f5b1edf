package org.rebill.engine.internal.laws.model;

import java.math.RoundingMode;

/** To a multiple of a step. */
public record Round(String step, RoundingMode mode) {}
