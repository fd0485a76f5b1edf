package org.rebill.cli.internal.command;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.catalog.Search;
import org.rebill.cli.internal.view.Comparison;
import org.rebill.cli.internal.view.Offer;
import org.rebill.cli.internal.view.Ranking;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.replay.Fleet;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.CustomerClass;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.meter.internal.period.Workload;
import org.rebill.meter.internal.source.Intake;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(name = "compare", description = "Price usage under other schedules or dates, and say what each would save.")
final class CompareCommand implements Callable<Integer> {
    private static final String KNOWN = "known=";

    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Usage or reads.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--utility",
            paramLabel = "NAME",
            description =
                    "Rank all its schedules: give its id, or words of its name. With neither this nor --tariff, those of each account's own utility.")
    @Nullable
    String utility;

    @Option(
            names = "--class",
            paramLabel = "CLASS",
            split = ",",
            converter = ClassName.class,
            description = "The load's class, such as residential or commercial. Default: that of its own schedule.")
    List<CustomerClass> classes = new ArrayList<>();

    @Mixin
    ReplayFlags flags = new ReplayFlags();

    @Mixin
    ViewOptions view = new ViewOptions();

    /** {@code named} is whether --tariff asks for it, so that its refusal fails the run. */
    private record Candidate(
            String name, Schedule schedule, @Nullable LocalDate asOf, boolean named) {}

    static final class ClassName implements ITypeConverter<CustomerClass> {
        @Override
        public CustomerClass convert(String typed) {
            for (CustomerClass each : CustomerClass.values()) {
                if (Spelling.fold(each.name()).equals(Spelling.fold(typed))) return each;
            }
            throw new TypeConversionException("give one of "
                    + Stream.of(CustomerClass.values()).map(Spelling::of).collect(Collectors.joining(", ")));
        }
    }

    CompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        view.reads(flags.inputFiles(files));
        Catalog catalog = view.catalog();
        String utilityId = utility == null ? null : Search.utility(catalog, utility);
        List<Candidate> common = candidates(catalog, utilityId);
        requireOneCurrency(common);
        Intake intake = flags.intake(terminal);
        intake.overrides().everySchedule = flags.tariffs.isEmpty() || utility != null;
        // The periods are cut once, so that every candidate prices the same days.
        Workload workload = flags.read(
                files, common.stream().map(each -> each.schedule().id()).toList(), catalog, intake);
        Map<String, List<Request>> accounts = byAccount(workload.requests());
        Map<String, List<Offer>> offers = new HashMap<>();
        List<Outcome> failing = new ArrayList<>();
        Map<Candidate, List<Request>> work =
                common.isEmpty() ? ofOwnUtilities(accounts, catalog) : forAll(common, workload);
        BillingOptions usual = flags.billing.options(catalog, intake);
        UnsharedFees fees = new UnsharedFees();
        workload.requests().forEach(request -> fees.willPrice(request, request.schedule(), usual.asOf()));
        work.forEach((candidate, requests) ->
                requests.forEach(request -> fees.willPrice(request, candidate.schedule(), candidate.asOf())));
        work.forEach((candidate, requests) -> {
            List<Outcome> outcomes = Fleet.all(
                    Workload.under(candidate.schedule(), fees.takenFrom(requests)),
                    new BillingOptions(
                            usual.allowInferred(), candidate.asOf(), usual.gaps(), usual.factors(), usual.prices()));
            if (candidate.named()) failing.addAll(outcomes);
            outcomes.stream()
                    .collect(Collectors.groupingBy(outcome -> outcome.request().account()))
                    .forEach((account, own) -> offers.computeIfAbsent(account, unused -> new ArrayList<>())
                            .add(new Offer(candidate.name(), own, candidate.asOf())));
        });
        Map<String, Map<String, Fault>> broken = new HashMap<>();
        List<Ranking> rankings = new ArrayList<>();
        accounts.forEach((account, requests) -> {
            List<Offer> all = offers.getOrDefault(account, List.of());
            Offer own = workload.withOwnTariff().contains(account) || all.isEmpty()
                    ? own(fees.takenFrom(requests), usual)
                    : flags.tariffs.isEmpty() ? null : all.get(0);
            // With nothing named, the run is done if the account's own schedule bills, or failing one, any.
            if (flags.tariffs.isEmpty() && own != null) failing.addAll(own.outcomes());
            else if (flags.tariffs.isEmpty() && all.stream().noneMatch(Offer::isPriced))
                failing.addAll(all.get(0).outcomes());
            if (all.isEmpty()) return;
            List<Offer> withBroken = new ArrayList<>(all);
            Stream<String> utilities = common.isEmpty()
                    ? schedulesOf(requests).map(CompareCommand::utilityOf).distinct()
                    : Stream.ofNullable(utilityId);
            utilities.forEach(id -> broken.computeIfAbsent(id, unused -> brokenOf(id, catalog))
                    .forEach((name, fault) -> withBroken.add(Offer.unreadable(name, fault, requests))));
            rankings.add(new Ranking(account, withBroken, own, classes));
        });
        terminal.listNotes(intake);
        view.fileNotes = intake.notes();
        if (rankings.isEmpty()
                && workload.withOwnTariff().isEmpty()
                && failing.stream()
                        .flatMap(outcome -> Stream.ofNullable(outcome.problem()))
                        .anyMatch(fault -> fault.code().equals(Spelling.of(Reason.UNKNOWN_TARIFF))))
            throw Reason.MISSING_INPUT.refusal(
                    "There is nothing to compare",
                    "Give --utility, a tariff column, or --tariff for each schedule, as TARIFF, TARIFF@DATE or TARIFF@known=DATE");
        view.print(terminal, new Comparison(rankings));
        return terminal.listRefusals(failing) ? Rebill.NOT_DONE : Rebill.DONE;
    }

    /** Those that --tariff names, and then the rest of --utility's. */
    private List<Candidate> candidates(Catalog catalog, @Nullable String utilityId) {
        Map<String, Candidate> candidates = new LinkedHashMap<>();
        for (String typed : flags.tariffs) {
            String[] idAndDate = typed.split("@", 2);
            String date = idAndDate.length == 1 ? null : idAndDate[1];
            LocalDate knownOn =
                    date != null && date.startsWith(KNOWN) ? Rebill.date(date.substring(KNOWN.length())) : null;
            Schedule schedule = catalog.knownOn(knownOn).find(idAndDate[0]);
            LocalDate asOf = date == null || knownOn != null ? flags.billing.asOf : Rebill.date(date);
            String name = dated(schedule.id(), asOf) + (knownOn == null ? "" : "@" + KNOWN + knownOn);
            candidates.put(name, new Candidate(name, schedule, asOf, true));
        }
        if (utilityId != null)
            schedulesOf(utilityId, catalog).stream()
                    .map(this::unnamed)
                    .forEach(candidate -> candidates.putIfAbsent(candidate.name(), candidate));
        return List.copyOf(candidates.values());
    }

    private static List<Schedule> schedulesOf(String utility, Catalog catalog) {
        List<Schedule> sound = catalog.soundOf(utility);
        if (!sound.isEmpty()) return sound;
        catalog.requireSound(List.of(utility));
        throw Reason.UNKNOWN_TARIFF.refusal(
                "No schedule of " + utility + " had been issued by that day", "Give a later day with --known-on");
    }

    /** The first problem of each of a utility's schedules that cannot be read. */
    private Map<String, Fault> brokenOf(String utility, Catalog catalog) {
        Map<String, Fault> broken = new LinkedHashMap<>();
        for (String id : catalog.idsOf(utility)) {
            try {
                catalog.standing(id);
            } catch (RefusalException e) {
                broken.put(dated(id, flags.billing.asOf), Fault.first(e));
                terminal.warn("note: " + id + " is not ranked. " + Fault.first(e));
            }
        }
        return broken;
    }

    private static String utilityOf(Schedule schedule) {
        return schedule.latest().utility().id();
    }

    private Candidate unnamed(Schedule schedule) {
        return new Candidate(dated(schedule.id(), flags.billing.asOf), schedule, flags.billing.asOf, false);
    }

    private static String dated(String id, @Nullable LocalDate asOf) {
        return asOf == null ? id : id + "@" + asOf;
    }

    private static Map<String, List<Request>> byAccount(List<Request> requests) {
        return requests.stream()
                .collect(Collectors.groupingBy(Request::account, LinkedHashMap::new, Collectors.toList()));
    }

    private static Map<Candidate, List<Request>> forAll(List<Candidate> candidates, Workload workload) {
        Map<Candidate, List<Request>> work = new LinkedHashMap<>();
        candidates.forEach(candidate -> work.put(candidate, workload.requests()));
        return work;
    }

    private Map<Candidate, List<Request>> ofOwnUtilities(Map<String, List<Request>> accounts, Catalog catalog) {
        Map<String, List<Schedule>> byUtility = new HashMap<>();
        Map<Candidate, List<Request>> work = new LinkedHashMap<>();
        accounts.forEach((account, requests) -> {
            Set<Schedule> schedules = new LinkedHashSet<>();
            schedulesOf(requests)
                    .forEach(own -> schedules.addAll(
                            byUtility.computeIfAbsent(utilityOf(own), unused -> catalog.siblings(own))));
            List<Candidate> candidates = schedules.stream().map(this::unnamed).toList();
            requireOneCurrency(candidates);
            candidates.forEach(candidate ->
                    work.computeIfAbsent(candidate, unused -> new ArrayList<>()).addAll(requests));
        });
        return work;
    }

    private static Stream<Schedule> schedulesOf(List<Request> requests) {
        return requests.stream()
                .flatMap(request -> Stream.ofNullable(request.schedule()))
                .distinct();
    }

    /** Each period under the schedule that its file gives, which may change from one to the next. */
    private static Offer own(List<Request> requests, BillingOptions options) {
        String name = schedulesOf(requests)
                .map(schedule -> dated(schedule.id(), options.asOf()))
                .collect(Collectors.joining(" and "));
        return new Offer(name.isEmpty() ? "its own schedule" : name, Fleet.all(requests, options), options.asOf());
    }

    private static void requireOneCurrency(List<Candidate> candidates) {
        for (Candidate candidate : candidates) {
            Schedule first = candidates.get(0).schedule();
            Schedule other = candidate.schedule();
            if (!other.currency().code().equals(first.currency().code()))
                throw Reason.BAD_INPUT.refusal(
                        Labels.quoted(first.title()) + " bills in "
                                + first.currency().code() + " and " + Labels.quoted(other.title()) + " in "
                                + other.currency().code() + ", so their totals cannot be ranked",
                        "Compare schedules of one currency, or replay under each");
        }
    }
}
