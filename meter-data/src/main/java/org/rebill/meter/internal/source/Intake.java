package org.rebill.meter.internal.source;

import java.util.Collection;

/** What the readers of one run share: the user's overrides, the notes for the user, the ledger, and a report of progress. */
public record Intake(Overrides overrides, Collection<String> notes, Ledger ledger, Progress progress) {
    public Intake(Overrides overrides, Collection<String> notes, Progress progress) {
        this(overrides, notes, new Ledger(), progress);
    }

    public void note(InputFile file, String text) {
        notes.add(file.name() + ": " + text);
    }

    /** Records that a whole file or sheet is not read. The reason is a clause, such as "it is hidden". */
    public void skip(InputFile file, String reason) {
        ledger.of(file).outcome = "skipped, since " + reason;
        note(file, "this is skipped, since " + reason + ".");
    }
}
