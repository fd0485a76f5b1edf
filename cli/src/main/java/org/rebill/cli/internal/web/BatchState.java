package org.rebill.cli.internal.web;

import java.util.List;
import org.rebill.engine.internal.tariff.Schedule;

/**
 * A batch after a run. It never changes, so a page can be drawn from it while the next run goes on.
 *
 * @param clashes what became of the files just added whose names were taken
 * @param schedules those that the files use, as far as is known
 * @param arguments the command line that gave the result
 */
public record BatchState(
        String address,
        List<Uploads.Upload> files,
        List<String> clashes,
        Form form,
        List<ColumnTable> tables,
        List<Schedule> schedules,
        List<String> arguments,
        Commands.Result result) {

    /** Whether the user set any billed amounts aside. */
    public boolean pricesOnly() {
        return AuditForm.pricesOnly(form);
    }

    /** Whether the periods are only priced: by choice, or since no billed amount has been found. */
    public boolean isReplay() {
        return !arguments.isEmpty() && arguments.get(0).equals("replay");
    }

    public boolean hasResults() {
        return result.pricedAny();
    }

    public String title() {
        List<String> names = files.stream()
                .filter(file -> file.purpose() == Uploads.Purpose.USAGE)
                .map(Uploads.Upload::name)
                .toList();
        return names.isEmpty()
                ? "Your files"
                : names.get(0) + (names.size() > 1 ? " and " + (names.size() - 1) + " more" : "");
    }

    public List<ColumnRoles.Group> roles() {
        return ColumnRoles.of(schedules);
    }

    public List<Field.Group> groups() {
        return AuditForm.groups(!isReplay(), AuditForm.facts(schedules));
    }
}
