package org.rebill.meter.internal.period;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Facts;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.meter.internal.layout.Layout;
import org.rebill.meter.internal.layout.Role;
import org.rebill.meter.internal.layout.Tariffs;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.table.Dates;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Table;

/** Each account's schedule and facts over time, falling back on the run's own. A bad row refuses only its account. */
public final class Accounts {
    private record Entry(String tariff, Map<String, String> inputs, InputFile file, long line) {}

    private final Map<String, TreeMap<LocalDate, Entry>> byAccount = new HashMap<>();
    private final Map<String, Fault> faults = new HashMap<>();
    private final @Nullable InputFile file;
    private final @Nullable String tariff;
    private final Map<String, String> set;
    private final Tariffs tariffs;
    private final Intake intake;
    private @Nullable RefusalException multiplier;

    /** {@code tariff} and {@code set} hold for whatever the file does not give. */
    public Accounts(
            @Nullable InputFile file,
            @Nullable String tariff,
            Map<String, String> set,
            Tariffs tariffs,
            Intake intake) {
        this.file = file;
        this.tariff = tariff;
        this.set = set;
        this.tariffs = tariffs;
        this.intake = intake;
        if (file == null) return;
        MonthlyTable columns = SideFiles.open(file, Layout.Rows.ACCOUNTS, tariffs, intake);
        columns.require(Role.ACCOUNT);
        columns.layout.all(Role.IGNORE).stream()
                .filter(column ->
                        !column.named() && Heading.says(column.heading(), "multiplier|\\bmult\\b|constant|ct ratio"))
                .findFirst()
                .ifPresent(column -> multiplier = columns.table.fault(
                        "The column " + column.label() + " is not applied to another file's dial readings",
                        "Give each reading its multiplier in that file, or give --multiplier; if the readings include it, give "
                                + column.option("ignore")));
        List<Row> rows = SideFiles.rows(columns, intake);
        Dates dates = Dates.of(
                Dates.orderOf(
                        rows.stream()
                                .map(row -> Map.entry(row.line(), columns.cell(row, Role.FROM)))
                                .toList(),
                        order -> 0,
                        columns.table.file(),
                        intake),
                columns.table.file());
        for (Row row : rows) {
            try {
                add(row, columns, dates);
            } catch (RefusalException e) {
                Fault problem = Fault.first(e).at(columns.table.file().name(), row.line());
                // With its cells out of place, the row could be any account's.
                if (problem.code().equals("bad-file") && columns.layout.index(Role.ACCOUNT) > 0)
                    throw problem.refusal();
                faults.putIfAbsent(columns.cell(row, Role.ACCOUNT), problem);
            }
        }
    }

    private void add(Row row, MonthlyTable columns, Dates dates) {
        columns.requireFit(row);
        String account = columns.cell(row, Role.ACCOUNT);
        String text = columns.cell(row, Role.FROM);
        LocalDate from = text.isEmpty() ? LocalDate.MIN : dates.date(text);
        if (from == null)
            throw Reason.BAD_INPUT.refusal("\"" + Table.shortened(text) + "\" is not a date", "Write it as YYYY-MM-DD");
        Entry entry =
                new Entry(columns.cell(row, Role.TARIFF), columns.inputs(row, dates), columns.table.file(), row.line());
        Entry other =
                byAccount.computeIfAbsent(account, unused -> new TreeMap<>()).put(from, entry);
        if (other != null
                && !(other.tariff().equals(entry.tariff()) && other.inputs().equals(entry.inputs())))
            throw Reason.BAD_INPUT.refusal(
                    "The account " + account + " is listed twice for the same dates",
                    "Keep one row, or give the later one a from date");
    }

    private Collection<Entry> upTo(String account, LocalDate day) {
        TreeMap<LocalDate, Entry> entries = byAccount.get(account);
        return entries == null ? List.of() : entries.headMap(day, true).values();
    }

    /** {@code own} is the usage row's tariff, which outranks the rest unless it is empty. */
    public Schedule schedule(String account, LocalDate day, String own) {
        Fault fault = faults.get(account);
        if (fault != null) throw fault.refusal();
        String id = tariff;
        Entry source = null;
        for (Entry entry : upTo(account, day)) {
            if (entry.tariff().isEmpty()) continue;
            id = entry.tariff();
            source = entry;
        }
        if (!own.isEmpty()) id = own;
        if (id == null)
            throw Reason.UNKNOWN_TARIFF.refusal(
                    "No tariff is given" + (account.isEmpty() ? "" : " for the account " + account),
                    "Give --tariff or an accounts file; a file of bills, but not one of reads, may have a tariff column");
        try {
            return tariffs.find(id);
        } catch (RefusalException e) {
            Fault unknown = Fault.first(e);
            if (own.isEmpty())
                throw source == null
                        ? e
                        : unknown.at(source.file().name(), source.line()).refusal();
            if (tariff == null || !unknown.file().isEmpty()) throw e;
            throw Reason.UNKNOWN_TARIFF.refusal(
                    unknown.cause(),
                    unknown.remedy()
                            + "; to bill every row under --tariff, give its column the role ignore with --column");
        }
    }

    boolean givesTariff(String account) {
        return file != null
                && upTo(account, LocalDate.MAX).stream()
                        .anyMatch(entry -> !entry.tariff().isEmpty());
    }

    /** The tariffs that the run and the file name. */
    List<String> tariffIds() {
        return Stream.concat(
                        Stream.ofNullable(tariff),
                        byAccount.values().stream()
                                .flatMap(entries -> entries.values().stream())
                                .map(Entry::tariff))
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
    }

    /** For a run with dial readings that have no multiplier of their own. */
    void requireNoMultiplier() {
        if (multiplier != null) throw multiplier;
    }

    Set<String> names() {
        return byAccount.keySet();
    }

    /** The first cell of the accounts file that a request takes and its tariff would refuse; else null. */
    @Nullable
    Fault faultIn(String account, Request request) {
        if (file == null || request.schedule() == null || request.to() == null) return null;
        for (Entry entry : upTo(account, request.to())) {
            for (var input : entry.inputs().entrySet()) {
                if (!input.getValue().equals(request.inputs().get(input.getKey()))) continue;
                Fault own = request.schedule().accountInputs().faultIn(input.getKey(), input.getValue());
                if (own != null) return own.at(entry.file().name(), entry.line());
                List<Fault> faults = request.schedule().versions().stream()
                        .filter(version -> version.inputNames().contains(input.getKey()))
                        .<@Nullable Fault>map(version -> Facts.faultIn(version, input.getKey(), input.getValue()))
                        .toList();
                // A value that some version takes is judged when the period is billed.
                if (!faults.isEmpty() && faults.stream().allMatch(Objects::nonNull))
                    return faults.get(0).at(entry.file().name(), entry.line());
            }
        }
        return null;
    }

    /** The first day that the accounts file speaks of, for finding the zone before any date is known. */
    public LocalDate firstDay(String account) {
        TreeMap<LocalDate, Entry> entries = byAccount.get(account);
        return entries == null ? LocalDate.MIN : entries.firstKey();
    }

    /** A later row of the accounts file changes only what it gives. */
    public Map<String, String> inputs(String account, LocalDate day, Map<String, String> own) {
        Collection<Entry> entries = upTo(account, day);
        if (entries.isEmpty() && file != null)
            intake.note(file, "no row covers every period of the account \"" + account + "\".");
        if (entries.isEmpty() && set.isEmpty()) return own;
        Map<String, String> inputs = new LinkedHashMap<>(set);
        entries.forEach(entry -> inputs.putAll(entry.inputs()));
        inputs.putAll(own);
        return inputs;
    }
}
