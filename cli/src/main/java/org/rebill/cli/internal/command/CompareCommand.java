package org.rebill.cli.internal.command;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.archive.internal.catalog.Search;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.replay.AccountRequests;
import org.rebill.engine.internal.replay.Outcome;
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

    /** A run of this size prices nothing twice. */
    long billsKept = MemoryWatch.roomForBills();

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
        List<AccountRequests> accounts = AccountRequests.of(workload.requests());
        Ranker ranker = new Ranker(
                flags.billing.options(catalog, intake), classes, !flags.tariffs.isEmpty(), workload.withOwnTariff());
        Ranker.Result result = ranker.rank(
                common.isEmpty() ? amongOwnUtilities(accounts, catalog) : among(common, accounts, utilityId, catalog),
                billsKept);
        List<Outcome> failing = result.failing();
        terminal.listNotes(intake);
        view.fileNotes = intake.notes();
        if (result.comparison().bySaving().isEmpty()
                && workload.withOwnTariff().isEmpty()
                && failing.stream()
                        .flatMap(outcome -> Stream.ofNullable(outcome.problem()))
                        .anyMatch(fault -> fault.code().equals(Spelling.of(Reason.UNKNOWN_TARIFF))))
            throw Reason.MISSING_INPUT.refusal(
                    "There is nothing to compare",
                    "Give --utility, a tariff column, or --tariff for each schedule, as TARIFF, TARIFF@DATE or TARIFF@known=DATE");
        view.print(terminal, result.comparison());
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
            String name = Candidate.dated(schedule.id(), asOf) + (knownOn == null ? "" : "@" + KNOWN + knownOn);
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
                broken.put(Candidate.dated(id, flags.billing.asOf), Fault.first(e));
                terminal.warn("note: " + id + " is not ranked. " + Fault.first(e));
            }
        }
        return broken;
    }

    private static String utilityOf(Schedule schedule) {
        return schedule.latest().utility().id();
    }

    private Candidate unnamed(Schedule schedule) {
        return new Candidate(Candidate.dated(schedule.id(), flags.billing.asOf), schedule, flags.billing.asOf, false);
    }

    private List<Ranker.Entry> among(
            List<Candidate> candidates, List<AccountRequests> accounts, @Nullable String utilityId, Catalog catalog) {
        Map<String, Fault> broken = utilityId == null || accounts.isEmpty() ? Map.of() : brokenOf(utilityId, catalog);
        return accounts.stream()
                .map(account -> new Ranker.Entry(account, candidates, broken))
                .toList();
    }

    /** Each account's candidates are in the order in which the run first meets them. */
    private List<Ranker.Entry> amongOwnUtilities(List<AccountRequests> accounts, Catalog catalog) {
        Map<Schedule, Integer> order = new HashMap<>();
        Map<List<String>, List<Candidate>> candidates = new HashMap<>();
        List<List<String>> utilities = new ArrayList<>();
        for (AccountRequests account : accounts) {
            Map<String, Schedule> own = new LinkedHashMap<>();
            account.schedules().forEach(schedule -> own.putIfAbsent(utilityOf(schedule), schedule));
            utilities.add(List.copyOf(own.keySet()));
            candidates.computeIfAbsent(List.copyOf(own.keySet()), unused -> {
                List<Candidate> all = own.values().stream()
                        .flatMap(schedule -> catalog.siblings(schedule).stream())
                        .distinct()
                        .map(this::unnamed)
                        .toList();
                requireOneCurrency(all);
                all.forEach(candidate -> order.putIfAbsent(candidate.schedule(), order.size()));
                return all.stream()
                        .sorted(Comparator.comparing(candidate -> requireNonNull(order.get(candidate.schedule()))))
                        .toList();
            });
        }
        Map<String, Map<String, Fault>> ofUtility = new HashMap<>();
        Map<List<String>, Map<String, Fault>> broken = new HashMap<>();
        List<Ranker.Entry> entries = new ArrayList<>();
        for (List<String> ids : utilities) {
            List<Candidate> own = requireNonNull(candidates.get(ids));
            entries.add(new Ranker.Entry(
                    accounts.get(entries.size()),
                    own,
                    own.isEmpty()
                            ? Map.of()
                            : broken.computeIfAbsent(ids, unused -> {
                                Map<String, Fault> all = new LinkedHashMap<>();
                                ids.forEach(
                                        id -> all.putAll(ofUtility.computeIfAbsent(id, same -> brokenOf(id, catalog))));
                                return all;
                            })));
        }
        return entries;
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
