package org.rebill.meter.internal.period;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.table.Dates;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Table;

/** Each account's schedule and facts over time, falling back on the run's own. A bad row refuses only its account. */
public final class Accounts {
    private record Entry(String tariff, Map<String, String> inputs) {}

    private final Map<String, TreeMap<LocalDate, Entry>> byAccount = new HashMap<>();
    private final Map<String, Fault> faults = new HashMap<>();
    private final @Nullable InputFile file;
    private final @Nullable String tariff;
    private final Map<String, String> set;
    private final Tariffs tariffs;
    private final Intake intake;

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
        Columns columns = new Columns(
                SideFiles.open(file, Field.ACCOUNT, intake),
                Set.of(Field.ACCOUNT, Field.TARIFF, Field.FROM),
                tariffs,
                intake);
        columns.require(Field.ACCOUNT);
        List<Row> rows = new ArrayList<>();
        columns.forEach(rows::add);
        Dates dates = Dates.settle(
                rows.stream()
                        .map(row -> Map.entry(row.line(), columns.cell(row, Field.FROM)))
                        .toList(),
                order -> 0,
                columns.table.file(),
                intake);
        for (Row row : rows) {
            try {
                add(row, columns, dates);
            } catch (RefusalException e) {
                Fault problem = Fault.first(e).at(columns.table.file().name(), row.line());
                // With its cells out of place, the row could be any account's.
                if (problem.code().equals("bad-file")
                        && columns.table.header().cells().indexOf(columns.heading(Field.ACCOUNT)) > 0)
                    throw problem.refusal();
                faults.putIfAbsent(columns.cell(row, Field.ACCOUNT), problem);
            }
        }
    }

    private void add(Row row, Columns columns, Dates dates) {
        columns.requireFit(row);
        String account = columns.cell(row, Field.ACCOUNT);
        String text = columns.cell(row, Field.FROM);
        LocalDate from = text.isEmpty() ? LocalDate.MIN : dates.date(text);
        if (from == null)
            throw Reason.BAD_INPUT.refusal("\"" + Table.shortened(text) + "\" is not a date", "Write it as YYYY-MM-DD");
        Entry entry = new Entry(columns.cell(row, Field.TARIFF), columns.inputs(row, dates));
        Entry other =
                byAccount.computeIfAbsent(account, unused -> new TreeMap<>()).put(from, entry);
        if (other != null && !other.equals(entry))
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
        for (Entry entry : upTo(account, day)) {
            if (!entry.tariff().isEmpty()) id = entry.tariff();
        }
        if (!own.isEmpty()) id = own;
        if (id == null)
            throw Reason.UNKNOWN_TARIFF.refusal(
                    "No tariff is given" + (account.isEmpty() ? "" : " for the account " + account),
                    "Give --tariff, a tariff column, or an accounts file");
        return tariffs.find(id);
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
