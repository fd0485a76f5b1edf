package org.rebill.meter.internal;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.bill.Request;
import org.rebill.engine.internal.measure.Cycles;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.engine.internal.tariff.Schedule;

/** Cuts one account's reads into the periods to bill. */
final class ReadPeriods {
    private ReadPeriods() {}

    static List<Request> of(
            String account, Reads reads, String file, RunInputs run, Accounts accounts, Collection<String> notes) {
        LocalDate known = accounts.firstDay(account);
        ZoneId zone = accounts.schedule(account, known, "").zone();
        LocalDate day =
                requireNonNullElse(run.from(), LocalDate.ofInstant(Instant.ofEpochSecond(reads.firstStart()), zone));
        LocalDate lastDay =
                requireNonNullElse(run.to(), LocalDate.ofInstant(Instant.ofEpochSecond(reads.lastEnd() - 1), zone));
        List<Request> requests = new ArrayList<>();
        for (boolean first = true; !day.isAfter(lastDay); first = false) {
            Schedule opening = accounts.schedule(account, day.isBefore(known) ? known : day, "");
            Span cycle = Cycles.holding(day, run.readDay() != null ? run.readDay() : Cycles.readDay(opening, day));
            // Dates that the user gives are days of service, so they cut a cycle short, and a gap inside them is
            // refused.
            boolean fixedStart = run.from() != null;
            boolean fixedEnd = run.to() != null;
            Span span = new Span(
                    first && !fixedStart ? cycle.from() : day,
                    fixedEnd && cycle.to().isAfter(lastDay) ? lastDay : cycle.to());
            day = span.to().plusDays(1);
            if ((!fixedStart && span.start(zone) < reads.firstStart())
                    || (!fixedEnd && span.end(zone) > reads.lastEnd())) {
                notes.add(file + ": " + (account.isEmpty() ? "" : account + ": ") + span
                        + " is only partly covered by the reads, and is left out.");
                continue;
            }
            requests.add(new Request(
                    account,
                    accounts.schedule(account, span.to(), ""),
                    span.from(),
                    span.to(),
                    accounts.inputs(account, span.to(), Map.of()),
                    reads,
                    file,
                    0,
                    null));
        }
        if (requests.isEmpty())
            throw Reason.READS.refusal(
                    "The reads cover no whole billing period", "Name the days to bill with --from and --to");
        return requests;
    }
}
