package org.rebill.meter.internal.period;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.meter.internal.series.EnergyBalance;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.table.Stamp;

/** Sums up each account's bills as a meter's reads are, each bill standing for one long read. */
final class BillsSummary {
    static final String UNSTARTED = "an account's earliest, with no start";
    private static final int MOST_FAULTS = 20;

    private final List<UsageRow> rows = new ArrayList<>();
    private final List<UsageRow> unstarted = new ArrayList<>();
    private final List<UsageRow> refused = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private final Set<String> files = new LinkedHashSet<>();
    private final Intake intake;

    private BillsSummary(Intake intake) {
        this.intake = intake;
    }

    /** Refused if no row at all can be read. */
    static List<MeterSummary> of(List<UsageFile.Bills> files, Intake intake) {
        Map<String, BillsSummary> accounts = new LinkedHashMap<>();
        for (UsageFile.Bills bills : files) {
            Function<UsageRow, BillsSummary> of =
                    row -> accounts.computeIfAbsent(row.name(), unused -> new BillsSummary(intake));
            bills.rows().forEach(row -> of.apply(row).add(row, bills.file()));
            bills.unstarted().forEach(row -> of.apply(row).unstarted.add(row));
        }
        List<Fault> lost = accounts.values().stream()
                .filter(own -> own.rows.isEmpty())
                .flatMap(own -> own.faults.stream())
                .limit(MOST_FAULTS)
                .toList();
        if (!lost.isEmpty()) throw new RefusalException(List.copyOf(lost));
        return accounts.entrySet().stream()
                .filter(own -> !own.getValue().rows.isEmpty())
                .map(own -> own.getValue().summary(own.getKey()))
                .toList();
    }

    private void add(UsageRow row, InputFile file) {
        files.add(file.name());
        Fault problem = row.problem();
        if (problem == null && requireNonNull(row.to()).isBefore(requireNonNull(row.from())))
            problem = Reason.BAD_PERIOD.problem("The period ends before it begins", "Correct the dates");
        (problem == null ? rows : refused).add(row);
        if (problem != null && faults.size() < MOST_FAULTS) faults.add(problem.at(file.name(), row.line()));
    }

    private static Span span(UsageRow row) {
        return new Span(requireNonNull(row.from()), requireNonNull(row.to()));
    }

    private static Exact sum(List<UsageRow> rows, String measure) {
        return rows.stream().map(row -> row.energy(measure)).reduce(Exact.ZERO, Exact::plus);
    }

    private EnergyBalance balance(String series, String measure) {
        Map<String, Exact> skipped = new LinkedHashMap<>();
        skipped.put("in the earliest row, which has no start", sum(unstarted, measure));
        skipped.put("in refused rows", sum(refused, measure));
        Exact in = skipped.values().stream().reduce(sum(rows, measure), Exact::plus);
        skipped.values().removeIf(energy -> energy.signum() == 0);
        return new EnergyBalance(series, in, skipped, sum(rows, measure));
    }

    private MeterSummary summary(String name) {
        rows.sort(Comparator.comparing(row -> span(row).from()));
        ZoneId zone = requireNonNullElse(intake.overrides().zone, ZoneOffset.UTC);
        ToLongFunction<UsageRow> seconds =
                row -> span(row).end(zone) - span(row).start(zone);
        Function<UsageRow, Exact> averageKw =
                row -> row.energy(InputNames.KWH).times(Exact.of(Stamp.HOUR)).over(Exact.of(seconds.applyAsLong(row)));
        UsageRow peak = Collections.max(rows, Comparator.comparing(averageKw));
        List<MeterSummary.Gap> gaps = new ArrayList<>();
        List<String> notes = new ArrayList<>(intake.notes());
        for (int i = 1; i < rows.size(); i++) {
            long lastEnded = span(rows.get(i - 1)).end(zone);
            long nextBegins = span(rows.get(i)).start(zone);
            if (nextBegins > lastEnded) gaps.add(new MeterSummary.Gap(lastEnded, nextBegins));
            if (nextBegins < lastEnded)
                notes.add("The periods on lines " + rows.get(i - 1).line() + " and "
                        + rows.get(i).line() + " overlap, so neither can be billed.");
        }
        List<EnergyBalance> energy = new ArrayList<>(List.of(balance("delivered", InputNames.KWH)));
        Map<Reads.Channel, Exact> totals = new EnumMap<>(Map.of(Reads.Channel.DELIVERED, sum(rows, InputNames.KWH)));
        EnergyBalance exports = balance("received", InputNames.KWH_EXPORTED);
        if (exports.in().signum() != 0) {
            energy.add(exports);
            totals.put(Reads.Channel.RECEIVED, exports.billed());
        }
        return new MeterSummary(
                name,
                files.stream()
                        .map(file -> intake.ledger().of(file).outcome)
                        .distinct()
                        .collect(Collectors.joining(" | ")),
                files,
                null,
                rows,
                energy,
                intake.overrides().zone,
                rows.size(),
                rows.stream().map(seconds::applyAsLong).distinct().sorted().toList(),
                span(rows.get(0)).start(zone),
                rows.stream().mapToLong(row -> span(row).end(zone)).max().orElseThrow(),
                totals,
                peak.energy(InputNames.KWH),
                averageKw.apply(peak),
                span(peak).start(zone),
                null,
                (int) rows.stream().filter(UsageRow::estimated).count(),
                gaps,
                faults,
                notes);
    }
}
