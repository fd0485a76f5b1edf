package org.rebill.meter.internal.period;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.measure.Timeline;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Version;
import org.rebill.meter.internal.layout.Layouts;
import org.rebill.meter.internal.layout.TariffInputs;
import org.rebill.meter.internal.layout.Tariffs;
import org.rebill.meter.internal.series.Assembly;
import org.rebill.meter.internal.series.BulkReads;
import org.rebill.meter.internal.series.MeterId;
import org.rebill.meter.internal.series.MeterLog;
import org.rebill.meter.internal.series.StatedPeaks;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Overrides;

/** Turns a run's files into the periods to bill. */
public final class Workloads {
    static final Note ESTIMATED = new Note("estimated", "The read was estimated.");
    private static final List<Note> ONLY_ESTIMATED = List.of(ESTIMATED);

    /** A meter after its reads were laid out once: their outline and notes, or why they cannot be used. */
    private record Checked(
            MeterLog meter,
            ReadPeriods.@Nullable Outline outline,
            List<String> notes,
            StatedPeaks peaks,
            @Nullable Fault problem) {
        static Checked of(MeterLog meter) {
            Timeline regular = meter.regularTimeline();
            if (regular != null)
                return new Checked(meter, ReadPeriods.Outline.of(regular), List.of(), StatedPeaks.NONE, null);
            try {
                Assembly assembly = meter.assemble();
                return new Checked(meter, ReadPeriods.Outline.of(assembly), assembly.notes(), assembly.peaks(), null);
            } catch (RefusalException e) {
                return new Checked(meter, null, List.of(), StatedPeaks.NONE, Fault.first(e));
            }
        }
    }

    private final RunInputs run;
    private final Intake intake;
    private final Accounts accounts;
    private final IssuedBills issued = new IssuedBills();
    private final NamedTexts.Pool texts = new NamedTexts.Pool();
    private final Set<String> withOwnTariff = new HashSet<>();
    /** A fleet's meters often share a note, which is then given once. */
    private final Map<String, List<String>> metersByNote = new LinkedHashMap<>();

    private Workloads(RunInputs run, Tariffs tariffs, Intake intake) {
        this.run = run;
        this.intake = intake;
        accounts = new Accounts(run.accounts(), run.tariff(), run.set(), tariffs, intake);
    }

    /** A fault in one row or account becomes a request that is refused; a fault in a whole file is thrown. */
    public static Workload read(RunInputs run, Tariffs tariffs, Intake intake) {
        return read(run, List.of(), tariffs, intake);
    }

    /** With reads that come from no file. */
    public static Workload read(RunInputs run, List<BulkReads> bulk, Tariffs tariffs, Intake intake) {
        if (run.from() != null && run.to() != null && run.to().isBefore(run.from()))
            throw Reason.BAD_PERIOD.refusal("The dates are reversed: --to is before --from", "Swap them");
        return new Workloads(run, tariffs, intake).read(tariffs, bulk);
    }

    private Workload read(Tariffs tariffs, List<BulkReads> bulk) {
        DataFiles files = new DataFiles(
                new Layouts(
                        new TariffInputs(
                                tariffs,
                                Stream.concat(accounts.tariffIds().stream(), run.otherTariffs().stream())
                                        .toList(),
                                intake.overrides().everySchedule),
                        intake),
                intake);
        run.files().forEach(file -> files.add(file, false));
        run.reads().forEach(file -> files.add(file, true));
        bulk.forEach(files::add);
        List<Request> usage = new ArrayList<>();
        Set<String> owners = new LinkedHashSet<>();
        for (UsageFile.Bills bills : files.usage()) {
            if (bills.unmultiplied()) accounts.requireNoMultiplier();
            for (UsageRow row :
                    intake.overrides().totalize ? new TotalizedBills(accounts).of(bills.rows()) : bills.rows()) {
                Request request = request(row, bills.file().name());
                usage.add(bills.periodsMatched() ? withEveryPeriod(request) : request);
                if (owners.add(row.account()) || !row.name().equals(row.account())) {
                    if (accounts.givesTariff(row.account())) withOwnTariff.add(row.name());
                }
                if (!row.tariff().isEmpty()) withOwnTariff.add(row.name());
            }
        }
        Map<String, Schedule> schedules = new LinkedHashMap<>();
        for (Request row : files.hasReads() ? usage : List.<Request>of()) {
            if (row.schedule() != null) schedules.putIfAbsent(row.account(), row.schedule());
        }
        List<Checked> meters = files.meters(meter -> zone(meter, schedules)).parallelStream()
                .map(Checked::of)
                .toList();
        meters.forEach(checked -> owners.add(checked.meter().id.owner()));
        owners.addAll(accounts.names());
        AccountNames.check(owners, intake);
        meters.forEach(checked -> checked.notes().forEach(text -> note(checked.meter(), text)));
        List<Request> requests = usage.isEmpty() && intake.overrides().extent != Overrides.Extent.PART_OF_USAGE
                ? fromReads(meters)
                : withReads(within(usage), meters, schedules.keySet());
        boolean isPart = intake.overrides().extent != Overrides.Extent.WHOLE;
        metersByNote.forEach((text, names) -> intake.notes()
                .add(text
                        + ((meters.size() < 2 && (!isPart || names.get(0).isEmpty()))
                                ? ""
                                : " (" + names.get(0) + (names.size() > 1 ? " and " + (names.size() - 1) + " more" : "")
                                        + ")")));
        return new Workload(requests, issued, withOwnTariff);
    }

    private void note(MeterLog meter, String text) {
        metersByNote
                .computeIfAbsent(meter.file.name() + ": " + text, unused -> new ArrayList<>())
                .add(meter.name());
    }

    private ZoneId zone(MeterId meter, Map<String, Schedule> schedules) {
        Schedule schedule = schedules.size() == 1 && !meter.keyed()
                ? schedules.values().iterator().next()
                : schedules.get(meter.owner());
        return (schedule != null ? schedule : accounts.schedule(meter.owner(), accounts.firstDay(meter.owner()), ""))
                .zone();
    }

    private Request request(UsageRow row, String file) {

        LocalDate day = requireNonNullElse(row.to(), LocalDate.MAX);
        Fault problem = row.problem();
        Schedule schedule = null;
        try {
            if (problem == null) schedule = accounts.schedule(row.account(), day, row.tariff());
        } catch (RefusalException e) {
            problem = Fault.first(e);
        }
        Request request = new Request(
                row.name(),
                schedule,
                row.from(),
                row.to(),
                texts.copyOf(accounts.inputs(row.account(), day, row.inputs())),
                null,
                row.estimated() ? ONLY_ESTIMATED : List.of(),
                file,
                row.line(),
                problem);
        if (!row.billed().isEmpty()) issued.add(request, texts.copyOf(row.billed()));
        return checked(row.account(), request);
    }

    /** Energy in a period that the tariff lacks would go unpriced. */
    static Request withEveryPeriod(Request request) {
        // Only a whole and two of its periods can disagree.
        if (request.inputs().size() < 3) return request;
        Exact kwh = Exact.parse(request.inputs().getOrDefault(InputNames.KWH, ""));
        if (request.schedule() == null || request.problem() != null || kwh == null) return request;
        for (Version version : request.schedule().versions()) {
            List<String> periods = version.timeOfUse() == null
                    ? List.of()
                    : Measure.byPeriod(Measure.Kind.KWH, version.timeOfUse()).stream()
                            .map(Measure::name)
                            .toList();
            List<Exact> given = periods.stream()
                    .flatMap(name ->
                            Stream.ofNullable(Exact.parse(request.inputs().getOrDefault(name, ""))))
                    .toList();
            Exact sum = given.stream().reduce(Exact.ZERO, Exact::plus);
            if (given.size() > 1
                    && request.schedule().inputNames().stream()
                            .filter(name -> name.startsWith("kwh_")
                                    && !name.startsWith(InputNames.KWH_EXPORTED)
                                    && request.inputs().containsKey(name))
                            .allMatch(periods::contains)
                    && kwh.minus(sum).compareTo(Exact.of(given.size())) > 0)
                return request.refused(Reason.BAD_INPUT.problem(
                        kwh.minus(sum) + " of these kWh are in a period that "
                                + Labels.quoted(request.schedule().title()) + " does not have",
                        "Give that column the role of the period that it belongs to, one of "
                                + String.join(", ", periods) + ", with --column HEADING=ROLE"));
        }
        return request;
    }

    private Request checked(String account, Request request) {
        Fault fault = request.problem() == null ? accounts.faultIn(account, request) : null;
        return fault == null ? request : request.refused(fault);
    }

    private List<Request> fromReads(List<Checked> meters) {
        List<Request> requests = new ArrayList<>();
        for (Checked checked : meters) {
            MeterLog meter = checked.meter();
            if (accounts.givesTariff(meter.id.owner())) withOwnTariff.add(meter.name());
            Fault problem = checked.problem();
            try {
                if (checked.outline() != null)
                    new ReadPeriods(meter, checked.outline(), run, accounts, intake, text -> note(meter, text))
                            .cut((request, amount) ->
                                    issued.add(request, Map.of(Workload.BILLED, amount.toPlainString())))
                            .forEach(request -> requests.add(
                                    checked(meter.id.owner(), checked.peaks().applyTo(request))));
            } catch (RefusalException e) {
                problem = Fault.first(e);
            }
            if (problem != null)
                requests.add(Request.of(meter.name(), null, null, null, Map.of(), null)
                        .at(meter.file.name(), 0)
                        .refused(problem));
        }
        return requests;
    }

    private List<Request> within(List<Request> usage) {
        if (run.from() == null && run.to() == null) return usage;
        Predicate<Request> early =
                row -> run.from() != null && row.from() != null && row.from().isBefore(run.from());
        Predicate<Request> late =
                row -> run.to() != null && row.to() != null && row.to().isAfter(run.to());
        if (usage.stream().anyMatch(early))
            intake.notes().add("Periods that begin before --from are left out, and so is their history.");
        List<Request> kept = usage.stream().filter(early.or(late).negate()).toList();
        if (kept.isEmpty() && intake.overrides().extent == Overrides.Extent.WHOLE)
            throw Reason.BAD_PERIOD.refusal("No period lies within --from and --to", "Widen the dates");
        return kept;
    }

    private List<Request> withReads(List<Request> usage, List<Checked> meters, Set<String> billedAccounts) {
        if (meters.isEmpty()) return usage;
        Map<String, List<Checked>> byOwner = meters.stream()
                .collect(Collectors.groupingBy(checked -> checked.meter().id.owner()));
        boolean unmatched = intake.overrides().extent == Overrides.Extent.WHOLE
                && meters.stream()
                        .noneMatch(checked -> checked.meter().id.keyed()
                                || billedAccounts.contains(checked.meter().id.owner()));
        if (unmatched && billedAccounts.size() > 1)
            throw Reason.READS.refusal(
                    "The reads name no account of the usage, which has several", "Add an account column to the reads");
        if (!unmatched && !billedAccounts.containsAll(byOwner.keySet()))
            intake.notes().add("Reads of accounts that have no usage rows are not billed.");
        return usage.stream()
                .map(row -> withReads(row, unmatched ? meters : byOwner.getOrDefault(row.account(), List.of())))
                .toList();
    }

    private static Request withReads(Request row, List<Checked> own) {
        if (own.isEmpty() || row.problem() != null) return row;
        if (own.size() == 1)
            return own.get(0).problem() == null
                    ? own.get(0).peaks().applyTo(row.metered(own.get(0).meter()))
                    : row.refused(own.get(0).problem());
        return row.refused(Reason.READS.problem(
                "The reads hold several meters: "
                        + MeterLog.names(own.stream().map(Checked::meter).toList()),
                "Choose one with --meter, or add them with --totalize"));
    }
}
