package org.rebill.cli.internal.workbook;

import java.io.IOException;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.rebill.cli.internal.view.BillsView;
import org.rebill.cli.internal.view.Presentation;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Version;

/** The workbook of {@code bill} and {@code replay}. Each bill is let go once its rows are made. */
final class ReplayBook {
    private ReplayBook() {}

    static void fill(Book book, BillsView view, String title, Presentation presentation, Collection<String> fileNotes)
            throws IOException {
        BillSheets sheets = new BillSheets(
                book,
                fileNotes,
                Column.BILL,
                Column.ACCOUNT,
                Column.SCHEDULE,
                BillSheets.VERSION,
                Column.FROM,
                Column.TO,
                BillSheets.KWH,
                BillSheets.KW,
                BillSheets.TOTAL,
                BillSheets.GROSS,
                Column.CURRENCY,
                BillSheets.STATUS,
                BillSheets.NOTE_NUMBERS,
                BillSheets.MOVED);
        Totals totals = new Totals();
        Span days = null;
        while (view.outcomes().hasNext()) {
            Outcome outcome = view.outcomes().next();
            sheets.add(outcome);
            PricedBill bill = outcome.bill();
            if (bill == null) continue;
            totals.add(bill.currency(), bill.total());
            days = days == null
                    ? bill.span()
                    : new Span(
                            Collections.min(List.of(days.from(), bill.from())),
                            Collections.max(List.of(days.to(), bill.to())));
        }
        Summary summary = new Summary(book, title, presentation, sheets.currencies());
        List<Schedule> schedules = view.schedules().distinct().limit(2).toList();
        if (schedules.size() == 1) {
            Version version =
                    schedules.get(0).versions().get(schedules.get(0).versions().size() - 1);
            summary.prose(version.utility().name() + ", " + version.title());
        }
        if (days != null) {
            summary.date("First day", days.from());
            summary.date("Last day", days.to());
        }
        summary.amountsOnlyWhere(totals::has, "no bill");
        summary.moneySection("Amount");
        summary.money(
                sheets.hasRefusals() ? "Total, without the periods refused" : "Total",
                Style.Look.STRONG,
                currency -> sheets.sum(BillSheets.TOTAL, currency, "", totals.in(currency)));
        sheets.finish(summary);
        summary.explainUse();
    }
}
