package org.rebill.golden.internal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.archive.internal.yaml.Yaml;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.tariff.Schedule;

/** Writes what the engine gave as a case, labelled as a snapshot. */
public final class Snapshot {
    private Snapshot() {}

    /** The outcomes are one account's, under one schedule, and all have their dates. */
    public static String of(String name, List<Outcome> outcomes, BillingOptions options, @Nullable LocalDate knownOn) {
        Schedule schedule = requireNonNull(outcomes.get(0).request().schedule());
        StringBuilder text = new StringBuilder("format: 1\nname: " + Yaml.quoted(name) + "\nbasis: snapshot\ntariff: "
                + Yaml.quoted(schedule.id()) + "\n");
        if (options.allowInferred()) text.append("allow_inferred: yes\n");
        if (options.asOf() != null)
            text.append("as_of: ").append(options.asOf()).append('\n');
        if (knownOn != null) text.append("known_on: ").append(knownOn).append('\n');
        if (options.gaps() != GapPolicy.REFUSE)
            text.append("gaps: ")
                    .append(options.gaps().name().toLowerCase(Locale.ROOT))
                    .append('\n');
        if (!options.factors().byInput().isEmpty()) text.append("factors:\n");
        options.factors()
                .byInput()
                .forEach((input, months) -> text.append("  ")
                        .append(Yaml.quoted(input))
                        .append(": ")
                        .append(mapping(new TreeMap<>(months)))
                        .append('\n'));
        ZoneId zone = schedule.zone();
        List<Span> spans = outcomes.stream().map(Snapshot::span).toList();
        long start = spans.stream().mapToLong(span -> span.start(zone)).min().orElseThrow();
        long end = spans.stream().mapToLong(span -> span.end(zone)).max().orElseThrow();
        text.append(CasePrices.write(options.prices(), start, end, zone));
        Reads reads = outcomes.get(0).request().reads();
        if (reads != null)
            text.append(CaseReads.write(
                    reads, CasePrices.firstPeak(options.prices(), reads.firstStart(), start, zone), end, zone));
        return text + bills(outcomes);
    }

    /** A snapshot's file with its bills replaced, and all above them kept as written. */
    public static String accepted(GoldenCase golden, Schedule schedule) {
        if (golden.basis() != GoldenCase.Basis.SNAPSHOT)
            throw new IllegalArgumentException("only a snapshot may be rewritten");
        Node root = Yaml.parse(golden.file(), new Problems());
        Node bills = root.get("bills");
        if (root.entries().stream().anyMatch(entry -> !entry.equals(bills) && entry.line() >= bills.line())) {
            throw bills.fault(
                    "This snapshot cannot be rewritten without losing what follows its bills",
                    "Make bills the last key, on a line of its own");
        }
        if (golden.checked())
            throw root.get("checked")
                    .fault(
                            "A person has checked this snapshot's figures",
                            "Remove `checked` before accepting new ones");
        String head =
                Yaml.text(golden.file()).lines().limit(bills.line() - 1L).collect(Collectors.joining("\n", "", "\n"));
        return head + bills(golden.replay(schedule));
    }

    private static String bills(List<Outcome> outcomes) {
        StringBuilder text = new StringBuilder("bills:\n");
        for (Outcome outcome : outcomes) {
            Span span = span(outcome);
            text.append("  - from: " + span.from() + "\n    to: " + span.to() + "\n    inputs: "
                    + mapping(outcome.request().inputs()) + "\n");
            PricedBill bill = outcome.bill();
            if (bill == null) {
                text.append("    refused: " + requireNonNull(outcome.problem()).code() + "\n");
                continue;
            }
            List<Line> lines = bill.lines().stream()
                    .filter(line -> line.step().signum() != 0)
                    .toList();
            text.append(lines.isEmpty() ? "    lines: []\n" : "    lines:\n");
            for (Line line : lines) {
                String work =
                        line.step().value().toFraction() + " = " + line.step().value();
                text.append("      - {id: " + Yaml.quoted(line.id()) + ", amount: " + line.amount() + ", work: " + work
                        + "}\n");
            }
            text.append("    total: " + bill.total() + "\n");
            PricedBill.Late late = bill.late();
            if (late != null)
                text.append("    gross: {amount: " + late.amount() + ", after_days: "
                        + late.terms().afterDays().value() + "}\n");
            text.append("    inferred: " + (bill.inferred() ? "yes" : "no") + "\n");
            // What a file said of its row, such as that the read was estimated, is no part of the case.
            text.append(bill.notes().stream()
                    .filter(note -> !outcome.request().notes().contains(note))
                    .map(note -> Yaml.quoted(note.code()))
                    .distinct()
                    .collect(Collectors.joining(", ", "    notes: [", "]\n")));
        }
        return text.toString();
    }

    private static Span span(Outcome outcome) {
        return new Span(
                requireNonNull(outcome.request().from()),
                requireNonNull(outcome.request().to()));
    }

    private static String mapping(Map<?, String> entries) {
        return entries.entrySet().stream()
                .map(entry -> Yaml.quoted(entry.getKey().toString()) + ": " + Yaml.quoted(entry.getValue()))
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
