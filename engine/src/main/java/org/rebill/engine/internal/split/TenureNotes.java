package org.rebill.engine.internal.split;

import java.time.LocalDate;
import java.util.function.Consumer;
import org.rebill.engine.Note;
import org.rebill.engine.internal.tariff.Tenure;
import org.rebill.engine.internal.tariff.Version;

/** Says on a bill what is doubtful or provisional about a version's holding on its days. */
final class TenureNotes {
    private TenureNotes() {}

    static void add(InForce rules, boolean isLast, Consumer<Note> notes) {
        Version version = rules.version();
        Tenure tenure = version.tenure();
        if (version.effective() == null)
            notes.accept(new Note(
                    "start-unknown",
                    "Version " + version.id() + " has no known start, so earlier sheets may have applied."));
        if (tenure.interim())
            notes.accept(new Note(
                    "interim", "Version " + version.id() + " has interim rates, which a later order may replace."));
        Tenure.Replaced replaced = tenure.replaced();
        if (replaced != null && !rules.days().to().isBefore(replaced.by()))
            notes.accept(new Note(
                    "replaced",
                    "Version " + version.id() + " had been replaced by " + replaced.by() + ": " + replaced.text()));
        LocalDate known = tenure.knownThrough();
        LocalDate archive = version.utility().knownThrough();
        if (known != null && rules.days().from().isAfter(known))
            notes.accept(new Note(
                    "beyond-archive",
                    "Version " + version.id() + " is known to hold through " + known + "; newer sheets may exist."));
        else if (known == null
                && isLast
                && archive != null
                && rules.period().from().isAfter(archive))
            notes.accept(new Note(
                    "beyond-archive", "The archive is known to reach " + archive + "; newer sheets may exist."));
    }
}
