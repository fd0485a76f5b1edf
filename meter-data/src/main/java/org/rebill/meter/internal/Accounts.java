package org.rebill.meter.internal;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rebill.engine.Problem;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.tariff.Schedule;

/** Each account's schedule and facts over time, falling back on the run's own. */
final class Accounts {
    private record Entry(String tariff, Map<String, String> inputs) {}

    private final Map<String, TreeMap<LocalDate, Entry>> byAccount = new HashMap<>();
    private final RunInputs run;
    private final Tariffs tariffs;
    private final Collection<String> notes;

    Accounts(RunInputs run, Tariffs tariffs, Collection<String> notes) {
        this.run = run;
        this.tariffs = tariffs;
        this.notes = notes;
        if (run.accounts() == null) return;
        Table table = new Table(run.accounts());
        int account = table.require("account");
        InputColumns inputs = new InputColumns(table, List.of("account", "tariff", "from"), tariffs, notes);
        table.forEach(row -> {
            Problem misfit = table.misfit(row);
            if (misfit != null) throw new RefusalException(List.of(misfit));
            String text = row.cell(table.find("from"));
            LocalDate from = text.isEmpty() ? LocalDate.MIN : Table.date(text);
            if (from == null) throw table.fault(row.line(), "\"" + text + "\" is not a date", "Write it as YYYY-MM-DD");
            if (byAccount
                            .computeIfAbsent(row.cell(account), unused -> new TreeMap<>())
                            .put(from, new Entry(row.cell(table.find("tariff")), inputs.of(row)))
                    != null) {
                throw table.fault(
                        row.line(),
                        "The account " + row.cell(account) + " is listed twice for the same dates",
                        "Keep one row, or give the later one a from date");
            }
        });
    }

    private Collection<Entry> upTo(String account, LocalDate day) {
        TreeMap<LocalDate, Entry> entries = byAccount.get(account);
        return entries == null ? List.of() : entries.headMap(day, true).values();
    }

    /** {@code own} is the usage row's tariff, which outranks the rest unless it is empty. */
    Schedule schedule(String account, LocalDate day, String own) {
        String id = run.tariff();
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
    LocalDate firstDay(String account) {
        TreeMap<LocalDate, Entry> entries = byAccount.get(account);
        return entries == null ? LocalDate.MIN : entries.firstKey();
    }

    /** A later row of the accounts file changes only what it gives. */
    Map<String, String> inputs(String account, LocalDate day, Map<String, String> own) {
        Map<String, String> inputs = new LinkedHashMap<>(run.set());
        Collection<Entry> entries = upTo(account, day);
        if (entries.isEmpty() && run.accounts() != null)
            notes.add(run.accounts().name() + ": no row covers every period of the account \"" + account + "\".");
        entries.forEach(entry -> inputs.putAll(entry.inputs()));
        inputs.putAll(own);
        return inputs;
    }
}
