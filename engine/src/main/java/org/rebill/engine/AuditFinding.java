package org.rebill.engine;

import java.math.BigDecimal;
import java.util.Optional;

/** What an audit says of one bill. */
public interface AuditFinding {
    /** How the billed amount stands to the computed one. */
    enum Verdict {
        MATCH,
        /** It differs, and a named mistake reproduces it to the cent. */
        EXPLAINED,
        UNEXPLAINED,
        /** The period cannot be billed, or has no billed amount. */
        UNCHECKED,
        /** A bill that was reversed, or its reversal. */
        CANCELLED
    }

    Verdict verdict();

    /** Absent if the period cannot be billed, or the row is cancelled or a duplicate. */
    Optional<Bill> computed();

    /** Billed less computed, or all of a duplicate. */
    Optional<BigDecimal> difference();

    /** One cause, such as {@code wrong-version}, or two joined with {@code +}; empty unless it is explained. */
    String cause();

    /** For people, and may be reworded. */
    String explanation();
}
