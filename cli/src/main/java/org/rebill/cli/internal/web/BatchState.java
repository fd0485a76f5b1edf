package org.rebill.cli.internal.web;

import java.util.List;
/**
 * A batch after a run. It never changes, so a page can be drawn from it while the next run goes on.
 *
 * @param arguments the command line that gave the result
 */
public record BatchState(
        String address,
        List<Uploads.Upload> files,
        Form form,
        List<ColumnTable> tables,
        List<ColumnRoles.Group> roles,
        List<String> arguments,
        Commands.Result result) {

    /** Whether the files turned out to have no billed amounts. */
    public boolean isReplay() {
        return !arguments.isEmpty() && arguments.get(0).equals("replay");
    }

    public boolean hasResults() {
        return result.pricedAny();
    }

    public String title() {
        List<String> names = files.stream().filter(file -> file.purpose() == Uploads.Purpose.USAGE).map(Uploads.Upload::name).toList();
        return names.isEmpty() ? "Your files" : names.get(0) + (names.size() > 1 ? " and " + (names.size() - 1) + " more" : "");
    }

    public boolean offers(String role) {
        return roles.stream().flatMap(group -> group.choices().stream()).anyMatch(choice -> choice.value().equals(role));
    }
}
