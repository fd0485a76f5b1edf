package org.rebill.engine.internal.split;

import java.time.LocalDate;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Tenure;
import org.rebill.engine.internal.tariff.Version;

/** Says on a bill what is doubtful or provisional about a version's holding on its days. */
final class TenureNotes {
    /** The notes of the versions last billed, since writing them out costs more than pricing a plain bill. */
    private static final AtomicReferenceArray<@Nullable TenureNotes> WRITTEN = new AtomicReferenceArray<>(64);

    private final Version version;
    private final @Nullable Note startUnknown;
    private final @Nullable Note interim;
    private @Nullable Note replaced;
    private @Nullable Note beyondArchive;

    private TenureNotes(Version version) {
        this.version = version;
        startUnknown = version.effective() == null
                ? new Note("start-unknown", subject() + " has no known start, so earlier sheets may have applied.")
                : null;
        interim = version.tenure().interim()
                ? new Note("interim", subject() + " has interim rates, which a later order may replace.")
                : null;
    }

    @SuppressWarnings("ReferenceEquality")
    static void add(InForce rules, boolean isLast, Consumer<Note> notes) {
        int slot = System.identityHashCode(rules.version()) & (WRITTEN.length() - 1);
        TenureNotes own = WRITTEN.get(slot);
        if (own == null || own.version != rules.version()) {
            own = new TenureNotes(rules.version());
            WRITTEN.set(slot, own);
        }
        own.addTo(notes, rules, isLast);
    }

    private void addTo(Consumer<Note> notes, InForce rules, boolean isLast) {
        if (startUnknown != null) notes.accept(startUnknown);
        if (interim != null) notes.accept(interim);
        Tenure.Replaced evidence = version.tenure().replaced();
        if (evidence != null && !rules.days().to().isBefore(evidence.by())) notes.accept(replaced(evidence));
        LocalDate known = version.tenure().knownThrough();
        LocalDate archive = version.utility().knownThrough();
        if (known != null
                ? rules.days().from().isAfter(known)
                : isLast && archive != null && rules.period().from().isAfter(archive))
            notes.accept(beyondArchive(known, archive));
    }

    /** Threads that race write the same note. */
    private Note replaced(Tenure.Replaced evidence) {
        Note note = replaced;
        if (note == null) {
            note = new Note("replaced", subject() + " had been replaced by " + evidence.by() + ": " + evidence.text());
            replaced = note;
        }
        return note;
    }

    private Note beyondArchive(@Nullable LocalDate known, @Nullable LocalDate archive) {
        Note note = beyondArchive;
        if (note == null) {
            String reach = known != null
                    ? subject() + " is known to hold through " + known
                    : "The archive is known to reach " + archive;
            note = new Note("beyond-archive", reach + "; newer sheets may exist.");
            beyondArchive = note;
        }
        return note;
    }

    private String subject() {
        return Spelling.capitalised(Labels.version(version));
    }
}
