package org.rebill.engine.internal.base;

import org.rebill.engine.RefusalException;

/** The kinds of refusal. */
public enum Reason {
    UNKNOWN_TARIFF,
    UNKNOWN_INPUT,
    MISSING_INPUT,
    BAD_INPUT,
    BAD_PERIOD,
    NO_VERSION,
    INFERRED,
    READS,
    HISTORY,
    TARIFF_RULE,
    BAD_TARIFF,
    BAD_FILE;

    /** Cause and remedy are each a sentence with no full stop. */
    public Fault problem(String cause, String remedy) {
        return new Fault(Spelling.of(this), "", 0, cause, remedy);
    }

    public RefusalException refusal(String cause, String remedy) {
        return refusalAt("", 0, cause, remedy);
    }

    public RefusalException refusalAt(String file, long line, String cause, String remedy) {
        return problem(cause, remedy).at(file, line).refusal();
    }
}
