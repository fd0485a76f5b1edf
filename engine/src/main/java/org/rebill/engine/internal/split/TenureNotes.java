package org.rebill.engine.internal.split;

import java.time.LocalDate;
import java.util.function.Consumer;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Tenure;
import org.rebill.engine.internal.tariff.Version;

/** Says on a bill what is doubtful or provisional about a version's holding on its days. */
final class TenureNotes {
    private TenureNotes() {}

    private static String subject(Version version) {
        return Spelling.capitalised(Labels.version(version));
    }

    static void add(InForce rules, boolean isLast, Consumer<Note> notes) {
        Version version = rules.version();
        Tenure tenure = version.tenure();
        if (version.effective() == null)
            notes.accept(new Note(
                    "start-unknown", subject(version) + " has no known start, so earlier sheets may have applied."));
        if (tenure.interim())
            notes.accept(
                    new Note("interim", subject(version) + " has interim rates, which a later order may replace."));
        Tenure.Replaced replaced = tenure.replaced();
        if (replaced != null && !rules.days().to().isBefore(replaced.by()))
            notes.accept(new Note(
                    "replaced", subject(version) + " had been replaced by " + replaced.by() + ": " + replaced.text()));
        LocalDate known = tenure.knownThrough();
        LocalDate archive = version.utility().knownThrough();
        if (known != null && rules.days().from().isAfter(known))
            notes.accept(new Note(
                    "beyond-archive",
                    subject(version) + " is known to hold through " + known + "; newer sheets may exist."));
        else if (known == null
                && isLast
                && archive != null
                && rules.period().from().isAfter(archive))
            notes.accept(new Note(
                    "beyond-archive", "The archive is known to reach " + archive + "; newer sheets may exist."));
    }
}
