package org.rebill.engine.internal.tariff;

/**
 * Event days or system peaks that a tariff takes from the prices file.
 *
 * @param isOnly whether its version declares no other, so that a file's one list of events must be this
 */
public record EventList(String name, String label, boolean isOnly) {}
