package org.rebill.meter.internal.file;

import java.util.Collection;

/** What the readers of one run share: the user's overrides, the notes for the user, and a report of progress. */
public record Intake(Overrides overrides, Collection<String> notes, Progress progress) {
    public void note(InputFile file, String text) {
        notes.add(file.name() + ": " + text);
    }
}
