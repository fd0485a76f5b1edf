package org.rebill.archive.internal.urdb;

import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Fault;

/**
 * What became of one record.
 *
 * @param tariff empty if the record made no version
 * @param cause null unless it was refused
 */
public record ImportRow(
        String label,
        String tariff,
        String version,
        Change change,
        @Nullable Fault cause) {
    public enum Change {
        ADDED,
        UPDATED,
        UNCHANGED,
        /** The record is as it was, and the user's changes to its file stand. */
        KEPT_AS_EDITED,
        /** Its file was made from a later revision of the record, and stands. */
        KEPT_AS_NEWER,
        REFUSED
    }

    static ImportRow refused(String label, Fault cause) {
        return new ImportRow(label, "", "", Change.REFUSED, cause);
    }
}
