package org.rebill.engine.internal.base;

/** Where a clause stands in its tariff file. */
public record Place(String file, int line) {
    public static final Place NOWHERE = new Place("", 0);

    public Fault fault(String cause, String remedy) {
        return Reason.BAD_TARIFF.problem(cause, remedy).at(file, line);
    }
}
