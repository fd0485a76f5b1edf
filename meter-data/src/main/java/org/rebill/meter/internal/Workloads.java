package org.rebill.meter.internal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.rebill.engine.Problem;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.bill.Factors;
import org.rebill.engine.internal.bill.Request;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.tariff.Schedule;

/** Turns a run's files into the periods to bill. */
public final class Workloads {
    private Workloads() {}

    /** A fault in one row or account becomes a request that is refused; a fault in a whole file is thrown. */
    public static Workload read(RunInputs run, Tariffs tariffs) {
        if (run.from() != null && run.to() != null && run.to().isBefore(run.from()))
            throw Reason.BAD_PERIOD.refusal("The dates are reversed: --to is before --from", "Swap them");
        Set<String> notes = new LinkedHashSet<>();
        Accounts accounts = new Accounts(run, tariffs, notes);
        List<Request> usage = new ArrayList<>();
        Map<String, Map<String, String>> stated = new HashMap<>();
        List<Table> meterFiles = new ArrayList<>();
        for (InputFile file : run.files()) {
            Table table = new Table(file);
            table.noteEncoding(notes);
            if (ReadsFiles.holdsReads(table)) meterFiles.add(table);
            else usage.addAll(UsageFile.read(table, accounts, run.dates(), tariffs, notes, stated));
        }
        if (run.reads() != null) meterFiles.add(new Table(run.reads()));

        Map<String, Schedule> billed = new LinkedHashMap<>();
        for (Request row : usage) {
            if (row.schedule() != null) billed.putIfAbsent(row.account(), row.schedule());
        }
        ReadsFiles meters = new ReadsFiles(
                account -> {
                    if (run.zone() != null) return run.zone();
                    Schedule schedule = account.isEmpty() && billed.size() == 1
                            ? billed.values().iterator().next()
                            : billed.get(account);
                    return (schedule != null ? schedule : accounts.schedule(account, accounts.firstDay(account), ""))
                            .zone();
                },
                notes);
        meterFiles.forEach(meters::read);

        List<Request> requests = usage.isEmpty()
                ? fromReads(meters, meterFiles.get(0).name, run, accounts, notes)
                : withReads(within(usage, run, notes), meters, billed.keySet(), notes);
        return new Workload(requests, List.copyOf(notes), stated);
    }

    private static List<Request> fromReads(
            ReadsFiles meters, String file, RunInputs run, Accounts accounts, Set<String> notes) {
        List<Request> requests = new ArrayList<>();
        for (String account : meters.accounts()) {
            try {
                requests.addAll(ReadPeriods.of(account, meters.of(account), file, run, accounts, notes));
            } catch (RefusalException e) {
                requests.add(new Request(
                        account,
                        null,
                        null,
                        null,
                        Map.of(),
                        null,
                        file,
                        0,
                        e.problems().get(0)));
            }
        }
        return requests;
    }

    private static List<Request> within(List<Request> usage, RunInputs run, Set<String> notes) {
        Predicate<Request> early =
                row -> run.from() != null && row.from() != null && row.from().isBefore(run.from());
        Predicate<Request> late =
                row -> run.to() != null && row.to() != null && row.to().isAfter(run.to());
        if (usage.stream().anyMatch(early))
            notes.add("Periods that begin before --from are left out, and so is their history.");
        List<Request> kept = usage.stream().filter(early.or(late).negate()).toList();
        if (kept.isEmpty()) throw Reason.BAD_PERIOD.refusal("No period lies within --from and --to", "Widen the dates");
        return kept;
    }

    private static List<Request> withReads(
            List<Request> usage, ReadsFiles meters, Set<String> billed, Set<String> notes) {
        boolean unnamed = meters.accounts().equals(Set.of(""));
        if (unnamed && billed.size() > 1)
            throw Reason.READS.refusal(
                    "The reads name no account, and the usage has several", "Add an account column to the reads");
        if (!unnamed && !billed.containsAll(meters.accounts()))
            notes.add("Reads of accounts that have no usage rows are not billed.");
        List<Request> requests = new ArrayList<>();
        for (Request row : usage) {
            Reads reads = null;
            Problem problem = row.problem();
            try {
                if (problem == null && (unnamed || meters.accounts().contains(row.account())))
                    reads = meters.of(unnamed ? "" : row.account());
            } catch (RefusalException e) {
                problem = e.problems().get(0);
            }
            requests.add(new Request(
                    row.account(),
                    row.schedule(),
                    row.from(),
                    row.to(),
                    row.inputs(),
                    reads,
                    row.file(),
                    row.line(),
                    problem));
        }
        return requests;
    }

    /** The reads of a file that holds one meter. */
    public static Reads singleMeter(InputFile file, ZoneId zone, Collection<String> notes) {
        ReadsFiles meters = new ReadsFiles(account -> zone, notes);
        meters.read(new Table(file));
        if (meters.accounts().size() > 1)
            throw Reason.READS.refusalAt(
                    file.name(), 0, "The file holds several accounts", "Use replay, which bills each");
        return meters.of(meters.accounts().iterator().next());
    }

    public static Factors factors(InputFile file, Tariffs tariffs, Collection<String> notes) {
        Table table = new Table(file);
        int monthColumn = table.require("month");
        InputColumns inputs = new InputColumns(table, List.of("month"), tariffs, notes);
        if (inputs.names().isEmpty())
            throw table.fault(
                    table.header().line(),
                    "The file has no column that names an input",
                    "Name each as `rebill show` lists it");
        Map<String, Map<YearMonth, String>> byInput = new LinkedHashMap<>();
        inputs.names().forEach(name -> byInput.put(name, new HashMap<>()));
        Set<YearMonth> seen = new HashSet<>();
        table.forEach(row -> {
            Problem misfit = table.misfit(row);
            if (misfit != null) throw new RefusalException(List.of(misfit));
            String text = row.cell(monthColumn);
            LocalDate day = Table.date(text.length() == "yyyy-mm".length() ? text + "-01" : text);
            if (day == null) throw table.fault(row.line(), "\"" + text + "\" is not a month", "Write it as YYYY-MM");
            YearMonth month = YearMonth.from(day);
            if (!seen.add(month)) throw table.fault(row.line(), month + " is listed twice", "Keep one row");
            inputs.of(row)
                    .forEach((name, value) -> requireNonNull(byInput.get(name)).put(month, value));
        });
        return new Factors(file.name(), byInput);
    }
}
