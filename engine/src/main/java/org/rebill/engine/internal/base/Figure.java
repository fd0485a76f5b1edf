package org.rebill.engine.internal.base;

import org.rebill.engine.Citation;

/** A number from a tariff file, with its filed digits and its citation. A percentage's value is the fraction. */
public record Figure(String name, String text, Exact value, Citation citation) {}
