package org.rebill.cli.internal.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rebill.cli.internal.text.Style;
import org.rebill.cli.internal.text.Table;
import org.rebill.cli.internal.text.TextWriter;
import org.rebill.engine.internal.base.Spelling;

/** A ranking of many candidates as text: every open one, each remark once, and the rest counted by their reason. */
final class LongRanking {
    /** The most candidates that are each given a row and their own remarks. */
    static final int FEW = 25;

    private static final int MOST_CLOSED = 5;
    private static final int MOST_REMARKS = 10;
    private static final int MOST_NAMED = 3;
    private static final Map<String, String> OBSTACLES = Map.of(
            "size", "The load is outside their size limits",
            "class", "For another class of customer",
            "partial", "For only a part of the service, such as delivery",
            "unpriced", "None of their charges could be priced",
            "closed", "Closed to new customers",
            "withdrawn", "Withdrawn");

    private LongRanking() {}

    static void write(Ranking account, TextWriter out) {
        List<Ranking.Candidate> all = account.candidates();
        // With none open, the cheapest that were priced are still worth seeing.
        List<Ranking.Candidate> shown = all.stream()
                .filter(each -> each.rank() > 0
                        && (each.obstacles().isEmpty()
                                || (account.best() == null && each.rank() <= MOST_CLOSED)
                                || isOwn(each, account)))
                .toList();
        String shared = sharedUtility(shown);
        table(shown, shared, account).write(out);
        if (!shared.isEmpty()) out.item("  ", Style.QUIET, "Each id begins with " + shared, Style.QUIET);
        out.gap();
        writeRemarks(shown, out);
        Map<String, List<Offer>> others = all.stream()
                .filter(each -> !shown.contains(each))
                .collect(Collectors.groupingBy(
                        LongRanking::reason,
                        LinkedHashMap::new,
                        Collectors.mapping(Ranking.Candidate::offer, Collectors.toList())));
        if (!others.isEmpty()) out.heading("Not shown: " + (all.size() - shown.size()) + " of " + all.size());
        others.forEach((reason, offers) -> out.item(
                "  - ",
                reason + ": "
                        + (offers.size() > MOST_NAMED
                                ? Spelling.count(offers.size(), "schedule")
                                : offers.stream().map(offer -> offer.name).collect(Collectors.joining(", ")))
                        + "."));
        out.gap();
        out.paragraph("For every candidate, with all its remarks, use --format csv, html or xlsx.");
    }

    /** With its slash; empty unless they are all of one utility. */
    private static String sharedUtility(List<Ranking.Candidate> shown) {
        List<String> utilities = shown.stream()
                .map(each -> each.offer().name)
                .map(id -> id.substring(0, id.indexOf('/') + 1))
                .distinct()
                .toList();
        return utilities.size() == 1 ? utilities.get(0) : "";
    }

    private static boolean isOwn(Ranking.Candidate candidate, Ranking account) {
        return account.own != null && account.own.name.equals(candidate.offer().name);
    }

    private static Table table(List<Ranking.Candidate> shown, String shared, Ranking account) {
        boolean saves = account.ownTotal() != null;
        Table table = new Table().numbers("Rank", "Total");
        if (saves) table.numbers("Saving");
        table.text("Schedule");
        for (Ranking.Candidate each : shown) {
            Offer offer = each.offer();
            String marks = Stream.of(
                            isOwn(each, account) ? "own" : "",
                            each.obstacles().isEmpty() ? "" : "not open: " + each.obstacles(),
                            offer.isPartial(account.own) ? "may be too low" : "",
                            offer.isInferred() ? "inferred" : "",
                            offer.ended().isEmpty() ? "" : "ended")
                    .filter(mark -> !mark.isEmpty())
                    .collect(Collectors.joining(", "));
            List<String> cells = new ArrayList<>(List.of(
                    String.valueOf(each.rank()), Wording.money(requireNonNull(offer.total), account.currency())));
            if (saves) cells.add(Wording.money(requireNonNull(each.saving()), account.currency()));
            cells.add(requireNonNull(offer.schedule).title() + (marks.isEmpty() ? "" : " [" + marks + "]"));
            table.row(offer.equals(account.best()) ? Style.STRONG : Style.PLAIN, cells);
            List<String> below = new ArrayList<>(saves ? List.of("", "", "") : List.of("", ""));
            below.add(offer.name.substring(shared.length()));
            table.row(Style.QUIET, below);
        }
        return table;
    }

    private static void writeRemarks(List<Ranking.Candidate> shown, TextWriter out) {
        Map<String, List<Integer>> ranks = new LinkedHashMap<>();
        for (Ranking.Candidate each : shown) {
            for (String remark : List.of(each.alsoLeftOut(), each.notes())) {
                if (!remark.isEmpty())
                    ranks.computeIfAbsent(remark, unused -> new ArrayList<>()).add(each.rank());
            }
        }
        ranks.entrySet().stream()
                .limit(MOST_REMARKS)
                .forEach(remark -> out.item("  - ", ranks(remark.getValue()) + ": " + remark.getKey()));
        if (ranks.size() > MOST_REMARKS)
            out.item("  - ", Spelling.count(ranks.size() - MOST_REMARKS, "more remark") + " on lower ranks.");
    }

    /** As "Ranks 1-3, 7". */
    private static String ranks(List<Integer> ranks) {
        List<String> runs = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < ranks.size(); i++) {
            if (i + 1 < ranks.size() && ranks.get(i + 1) == ranks.get(i) + 1) continue;
            runs.add(ranks.get(first) + (first == i ? "" : "-" + ranks.get(i)));
            first = i + 1;
        }
        return (ranks.size() == 1 ? "Rank " : "Ranks ") + String.join(", ", runs);
    }

    private static String reason(Ranking.Candidate candidate) {
        Offer offer = candidate.offer();
        List<String> codes = List.of(candidate.obstacles().split(" ", -1));
        // Why it refuses does not matter if the account could not take it anyway.
        if (offer.isPriced() || codes.contains("class")) {
            String code = codes.contains("class") ? "class" : codes.get(0);
            return OBSTACLES.getOrDefault(code, code);
        }
        if (offer.schedule == null) return "Their files cannot be read";
        if (offer.isOutOfDate()) return "Not in force on every day (--as-of DATE prices the load at one day's rates)";
        return "Refused (" + offer.firstProblem().orElseThrow().code() + ")";
    }
}
