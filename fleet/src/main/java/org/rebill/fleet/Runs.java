package org.rebill.fleet;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalogs;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.audit.Auditor;
import org.rebill.engine.internal.audit.Statement;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.bill.Factors;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.measure.Prices;
import org.rebill.engine.internal.replay.AccountRequests;
import org.rebill.engine.internal.replay.Fleet;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.fleet.internal.ArchiveTariffs;
import org.rebill.fleet.internal.FileOptions;
import org.rebill.fleet.internal.UnsharedFees;
import org.rebill.meter.internal.layout.Layout;
import org.rebill.meter.internal.layout.Layouts;
import org.rebill.meter.internal.layout.Role;
import org.rebill.meter.internal.layout.TariffInputs;
import org.rebill.meter.internal.layout.Tariffs;
import org.rebill.meter.internal.period.FactorsFile;
import org.rebill.meter.internal.period.Meters;
import org.rebill.meter.internal.period.PricesFile;
import org.rebill.meter.internal.period.RunInputs;
import org.rebill.meter.internal.period.Workload;
import org.rebill.meter.internal.period.Workloads;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.source.Progress;

/** Does a biller's work. Its factors and prices are read once, for any number of runs on any thread. */
final class Runs {
    private static final List<String> OPTIONS_OF_VALUES = List.of("unit", "flow", "labels", "multiplier");

    private final Settings settings;
    private final Tariffs tariffs;
    private final BillingOptions options;
    private final List<String> standingNotes;

    Runs(Settings settings) {
        this.settings = settings;
        tariffs = new ArchiveTariffs(settings.catalog());
        Intake intake = intake();
        options = new BillingOptions(
                settings.allowInferred,
                settings.asOf,
                GapPolicy.valueOf(settings.gaps.name()),
                settings.factors == null
                        ? Factors.NONE
                        : settings.factors.read(file -> FactorsFile.read(file, tariffs, intake)),
                settings.prices == null ? Prices.NONE : settings.prices.read(file -> PricesFile.read(file, intake)));
        standingNotes = List.copyOf(intake.notes());
    }

    private Intake intake() {
        Overrides overrides = FileOptions.read(settings.fileOptions, settings.columns);
        overrides.extent = settings.extent;
        return new Intake(overrides, Collections.synchronizedSet(new LinkedHashSet<>()), Progress.NONE);
    }

    private Workload read(FleetInput input, List<String> candidates, Intake intake, Consumer<String> notes) {
        String tariff = settings.tariff != null || candidates.isEmpty() ? settings.tariff : candidates.get(0);
        Workload workload = Workloads.read(
                new RunInputs(
                        input.files,
                        tariff,
                        candidates,
                        input.accounts,
                        input.readsFiles,
                        settings.inputs,
                        settings.readDay,
                        settings.from,
                        settings.to),
                input.reads,
                tariffs,
                intake);
        standingNotes.forEach(notes);
        settings.settledNotes.forEach(notes);
        if (!input.reads.isEmpty())
            OPTIONS_OF_VALUES.stream()
                    .filter(settings.fileOptions::containsKey)
                    .forEach(name -> notes.accept("The option " + name + " is not applied to reads in bulk."));
        intake.notes().forEach(notes);
        return workload;
    }

    Stream<BilledPeriod> replay(FleetInput input, Consumer<String> notes) {
        Fleet fleet = new Fleet(read(input, List.of(), intake(), notes).requests(), options);
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(fleet, Spliterator.ORDERED), false)
                .map(BilledPeriod::new);
    }

    Stream<AuditedPeriod> audit(FleetInput input, BigDecimal tolerance, Consumer<String> notes) {
        Intake intake = intake();
        intake.overrides().auditing = true;
        Workload workload = read(input, List.of(), intake, notes);
        Auditor auditor = new Auditor(
                options,
                Exact.of(tolerance),
                tariffs::siblings,
                request -> Statement.of(workload.billed(request), request.currency()));
        return auditor.audit(workload.requests(), done -> {}).bills().stream().map(AuditedPeriod::new);
    }

    Stream<Comparison> compare(FleetInput input, List<Candidate> candidates, Consumer<String> notes) {
        // Only a schedule that the biller's archive has can name a column, or cut the periods.
        List<String> known = candidates.stream()
                .flatMap(candidate -> Stream.ofNullable(candidate.tariff))
                .filter(settings.archive.ids()::contains)
                .toList();
        Workload workload = read(input, known, intake(), notes);
        return AccountRequests.of(workload.requests()).stream()
                .map(account -> compare(
                        account.rows(),
                        settings.tariff != null || workload.withOwnTariff().contains(account.name()),
                        candidates));
    }

    private Comparison compare(List<Request> periods, boolean hasOwnTariff, List<Candidate> candidates) {
        UnsharedFees fees = new UnsharedFees();
        for (Request period : periods) {
            if (hasOwnTariff) fees.willPrice(period, period.schedule(), settings.asOf);
            for (Candidate candidate : candidates)
                fees.willPrice(period, under(candidate, period).schedule(), asOf(candidate));
        }
        List<Request> shared = fees.takenFrom(periods);
        List<List<BilledPeriod>> offers = new ArrayList<>();
        for (Candidate candidate : candidates)
            offers.add(
                    bill(shared.stream().map(period -> under(candidate, period)).toList(), asOf(candidate)));
        return new Comparison(hasOwnTariff || offers.isEmpty() ? bill(shared, settings.asOf) : offers.get(0), offers);
    }

    private @Nullable LocalDate asOf(Candidate candidate) {
        return candidate.asOf != null ? candidate.asOf : settings.asOf;
    }

    private static Request under(Candidate candidate, Request period) {
        Schedule own = period.schedule();
        if (own == null) return period;
        try {
            Schedule other =
                    Catalogs.of(candidate.archive).find(candidate.tariff != null ? candidate.tariff : own.id());
            Request moved = Workload.under(other, List.of(period)).get(0);
            return other.currency().code().equals(own.currency().code())
                    ? moved
                    : moved.refused(Reason.BAD_INPUT.problem(
                            own.id() + " bills in " + own.currency().code() + " and " + other.id() + " in "
                                    + other.currency().code() + ", so their totals cannot be compared",
                            "Compare schedules of one currency, or replay under each"));
        } catch (RefusalException e) {
            return period.refused(Fault.first(e));
        }
    }

    private List<BilledPeriod> bill(List<Request> periods, @Nullable LocalDate asOf) {
        return Fleet.all(periods, options.withAsOf(asOf)).stream()
                .map(BilledPeriod::new)
                .toList();
    }

    Optional<String> roleOf(String heading) {
        return Optional.ofNullable(new Layouts(TariffInputs.NONE, intake()).suggestedBy(heading))
                .map(Role::spelled)
                .or(() -> Optional.ofNullable(settings.columns.get(heading)));
    }

    /** Gives {@code parts} the options on which the sample's tables agree. */
    void settle(FleetInput sample, Settings parts) {
        Intake intake = intake();
        // So that a reversal or a repeated bill is no evidence of overlap.
        intake.overrides().auditing = true;
        TariffInputs inputs =
                new TariffInputs(tariffs, Stream.ofNullable(settings.tariff).toList());
        Meters.Inspection found = Meters.inspect(sample.files, inputs, ZoneOffset.UTC, intake);
        Set<String> orders = found.layouts().stream()
                .flatMap(layout -> Stream.ofNullable(layout.dateOrder()))
                .map(Spelling::of)
                .collect(Collectors.toSet());
        long ofBills = found.layouts().stream()
                .filter(layout -> layout.rows() == Layout.Rows.BILLS)
                .count();
        long withReadDates = sample.files.stream()
                .filter(file -> intake.ledger().of(file).readDates)
                .count();
        Map<String, String> settled = new HashMap<>();
        if (orders.size() == 1) settled.put("date-order", orders.iterator().next());
        if (ofBills > 0 && withReadDates == 0) settled.put("dates", "service");
        if (ofBills > 0 && withReadDates >= ofBills) settled.put("dates", "read");
        if ("auto".equalsIgnoreCase(parts.fileOptions.get("dates"))) parts.fileOptions.remove("dates");
        settled.forEach(parts.fileOptions::putIfAbsent);
        for (String note : intake.notes()) {
            if (settled.keySet().stream().noneMatch(option -> note.contains("use --" + option))) continue;
            sample.files.stream()
                    .map(file -> file.name() + ": ")
                    .filter(note::startsWith)
                    .forEach(file ->
                            parts.settledNotes.add("In a sample of the input, " + note.substring(file.length())));
        }
        parts.extent = ofBills > 0 ? Overrides.Extent.PART_OF_USAGE : Overrides.Extent.PART_OF_READS;
    }
}
