package org.rebill.cli.internal.command;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.golden.internal.Snapshot;

/** Saves a run as snapshot cases. It never overwrites one. */
final class SavedCases {
    private SavedCases() {}

    static void save(
            Terminal terminal, Path path, List<Outcome> outcomes, BillingOptions options, @Nullable LocalDate knownOn) {
        if (outcomes.stream().anyMatch(outcome -> outcome.problem() != null))
            throw Reason.BAD_INPUT.refusal("No case is saved from a run with refusals", "Correct them first");
        Map<String, List<Outcome>> stories = outcomes.stream()
                .collect(Collectors.groupingBy(
                        outcome -> (outcome.request().account() + " "
                                        + requireNonNull(outcome.request().schedule())
                                                .id())
                                .strip(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        boolean oneFile = path.toString().matches(".*\\.ya?ml");
        if (oneFile && stories.size() > 1)
            throw Reason.BAD_INPUT.refusal(
                    "A case holds one account under one schedule, and this run has " + stories.size(),
                    "Give --save-case a folder");
        Map<Path, String> files = new LinkedHashMap<>();
        stories.forEach((name, story) -> {
            String stem =
                    name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-", "");
            Path file = oneFile ? path : path.resolve(stem + ".yaml");
            for (int n = 2; files.containsKey(file); n++) file = path.resolve(stem + "-" + n + ".yaml");
            if (Files.exists(file))
                throw Reason.BAD_FILE.refusalAt(
                        file.toString(),
                        0,
                        "This case exists already",
                        "Choose another path, or update it with `rebill test --accept`");
            files.put(file, Snapshot.of(name, story, options, knownOn));
        });
        files.forEach((file, text) -> {
            terminal.writeWithFolder(file, text);
            terminal.warn("saved " + file);
        });
    }
}
