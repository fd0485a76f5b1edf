package org.rebill.engine.internal.tariff;

import java.util.List;

/** A choice between honest interpretations of a clause. */
public record Reading(String name, String standard, List<String> options, String why) {}
