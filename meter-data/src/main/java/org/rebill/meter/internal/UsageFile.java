package org.rebill.meter.internal;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rebill.engine.Problem;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.bill.Request;
import org.rebill.engine.internal.tariff.Schedule;

/** Reads a file with a row for each bill. */
final class UsageFile {
    private UsageFile() {}

    static List<Request> read(
            Table table,
            Accounts accounts,
            DateMeaning meaning,
            Tariffs tariffs,
            Collection<String> notes,
            Map<String, Map<String, String>> stated) {
        int fromColumn = table.require("from");
        int toColumn = table.require("to");
        int accountColumn = table.find("account");
        int tariffColumn = table.find("tariff");
        List<String> statements = table.header().cells().stream()
                .filter(name -> Spelling.fold(name).matches("billed.*|estimated"))
                .toList();
        InputColumns inputs = new InputColumns(
                table,
                Stream.concat(Stream.of("account", "tariff", "from", "to", "billed"), statements.stream())
                        .toList(),
                tariffs,
                notes);
        List<Table.Row> rows = new ArrayList<>();
        table.forEach(rows::add);
        boolean readDates = meaning == DateMeaning.READ
                || (meaning == DateMeaning.AUTO
                        && eachFromRepeatsATo(table, rows, accountColumn, fromColumn, toColumn));
        if (readDates && meaning == DateMeaning.AUTO) {
            notes.add(
                    table.name
                            + ": each from repeats the previous to, so these are read dates and service starts the next day. --dates service or --dates read settles it.");
        }
        List<Request> requests = new ArrayList<>();
        for (Table.Row row : rows) {
            String account = row.cell(accountColumn);
            for (String name : statements) {
                String cell = row.cell(table.find(name));
                if (!cell.isEmpty())
                    stated.computeIfAbsent(Workload.key(table.name, row.line()), unused -> new LinkedHashMap<>())
                            .put(Spelling.fold(name), cell);
            }
            LocalDate from = Table.date(row.cell(fromColumn));
            LocalDate to = Table.date(row.cell(toColumn));
            if (from != null && readDates) from = from.plusDays(1);
            Problem problem = table.misfit(row);
            if (problem == null && (from == null || to == null))
                problem = Reason.BAD_PERIOD.problem(
                        "\"" + row.cell(from == null ? fromColumn : toColumn) + "\" is not a date",
                        "Write it as YYYY-MM-DD");
            LocalDate day = requireNonNullElse(to, LocalDate.MAX);
            Schedule schedule = null;
            try {
                if (problem == null) schedule = accounts.schedule(account, day, row.cell(tariffColumn));
            } catch (RefusalException e) {
                problem = e.problems().get(0);
            }
            requests.add(new Request(
                    account,
                    schedule,
                    from,
                    to,
                    accounts.inputs(account, day, inputs.of(row)),
                    null,
                    table.name,
                    row.line(),
                    problem));
        }
        return requests;
    }

    /** An unreadable row is no evidence, and excuses the one break that it leaves in its account's dates. */
    private static boolean eachFromRepeatsATo(Table table, List<Table.Row> rows, int account, int from, int to) {
        Map<String, Integer> excused = new HashMap<>();
        List<Table.Row> readable = new ArrayList<>();
        for (Table.Row row : rows) {
            if (table.misfit(row) == null && Table.date(row.cell(from)) != null && Table.date(row.cell(to)) != null)
                readable.add(row);
            else excused.merge(row.cell(account), 1, Integer::sum);
        }
        readable.sort(Comparator.comparing(row -> row.cell(from)));
        Map<String, String> lastTo = new HashMap<>();
        boolean any = false;
        for (Table.Row row : readable) {
            String previous = lastTo.put(row.cell(account), row.cell(to));
            if (previous == null) continue;
            if (previous.equals(row.cell(from))) any = true;
            else if (excused.merge(row.cell(account), -1, Integer::sum) < 0) return false;
        }
        return any;
    }
}
