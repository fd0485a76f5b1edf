package org.rebill.cli.internal.web;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.cli.internal.view.AuditView;
import org.rebill.engine.Problem;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.meter.internal.source.GivenFiles;
import org.rebill.meter.internal.source.Ledger;

/** The commands, as the page calls them. Calls share nothing, so any number may run at once. */
public interface Commands {
    /**
     * What a command found, as far as it got.
     *
     * @param audit null unless an audit was finished
     * @param problems those that stopped it; a single period's is in its outcome
     */
    record Result(
            @Nullable AuditView audit,
            List<Outcome> outcomes,
            Ledger ledger,
            List<String> notes,
            List<Problem> problems) {
        /** Those that stopped it, and then each refused period's. */
        List<Problem> refusals() {
            return Stream.concat(
                            problems.stream(),
                            outcomes.stream().flatMap(outcome -> Stream.ofNullable(outcome.problem())))
                    .toList();
        }

        boolean pricedAny() {
            return problems.isEmpty() && outcomes.stream().anyMatch(outcome -> outcome.bill() != null);
        }
    }

    /** The archive as its files now stand. Nothing is read until it is asked for. */
    Catalog catalog();

    /** Refuses what an option would refuse. */
    LocalDate date(String typed);

    /** With {@code --output}, the result goes to that file and is not returned. */
    Result run(List<String> arguments, GivenFiles files);
}
