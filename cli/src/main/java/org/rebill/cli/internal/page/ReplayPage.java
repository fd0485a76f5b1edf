package org.rebill.cli.internal.page;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.cli.internal.view.BillsView;
import org.rebill.cli.internal.view.Grid;
import org.rebill.cli.internal.view.Sums;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.measure.Prices;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Currency;

/**
 * The bills of a run. Only what the page shows is kept, so a fleet's take no more memory than an account's.
 *
 * @param notes each once, with the number of bills that carry it
 */
public record ReplayPage(
        String scope,
        List<Tile> tiles,
        List<Chart> charts,
        Table refusals,
        Shown<Period> periods,
        Shown<Noted> notes,
        Shown<Invoice> invoices) {
    private static final int MOST_INVOICES = 300;
    private static final int MOST_HEAT_MAPS = 24;
    private static final int MOST_NOTES = 50;

    /** {@code anchor} is empty if its invoice is not on the page. */
    public record Period(
            String anchor,
            String account,
            String schedule,
            String days,
            String kwh,
            String kw,
            String total,
            boolean inferred) {}

    public record Noted(String text, long bills) {}

    public boolean namesAccounts() {
        return periods.rows().stream().anyMatch(period -> !period.account().isEmpty());
    }

    public boolean billsDemand() {
        return periods.rows().stream().anyMatch(period -> !period.kw().isEmpty());
    }

    static ReplayPage of(BillsView view, Transcripts transcripts) {
        Tally tally = new Tally(view.prices(), transcripts);
        view.outcomes().forEachRemaining(tally::add);
        return tally.page(
                view.requests().stream().map(Request::account).distinct().count());
    }

    private static final class Tally {
        final Prices prices;
        final Transcripts transcripts;
        final List<Period> periods = new ArrayList<>();
        final List<Invoice> invoices = new ArrayList<>();
        final List<List<String>> refusals = new ArrayList<>();
        final Map<String, Long> notes = new LinkedHashMap<>();
        final Map<Currency, NavigableMap<YearMonth, BigDecimal>> byMonth = new LinkedHashMap<>();
        final Sums total = new Sums();
        Exact kwh = Exact.ZERO;
        long bills;
        long inferred;
        long notesUnlisted;
        int heatMaps;

        @Nullable
        Span days;

        Tally(Prices prices, Transcripts transcripts) {
            this.prices = prices;
            this.transcripts = transcripts;
        }

        void add(Outcome outcome) {
            Request request = outcome.request();
            PricedBill bill = outcome.bill();
            if (bill == null) {
                refusals.add(List.of(request.account(), Pages.period(request), String.valueOf(outcome.problem())));
                return;
            }
            bills++;
            if (bill.inferred()) inferred++;
            if (bill.kwh() != null) kwh = kwh.plus(bill.kwh());
            total.add(bill.currency(), bill.total());
            days = days == null ? bill.span() : days.through(bill.span());
            byMonth.computeIfAbsent(bill.currency(), unused -> new TreeMap<>())
                    .merge(bill.span().cycle(), bill.total(), BigDecimal::add);
            for (Note note : bill.notes()) {
                if (notes.size() < MOST_NOTES || notes.containsKey(note.text()))
                    notes.merge(note.text(), 1L, Long::sum);
                else notesUnlisted++;
            }
            String anchor = bills <= MOST_INVOICES ? "bill-" + bills : "";
            if (!anchor.isEmpty()) {
                HeatMap load = request.meter() != null && heatMaps++ < MOST_HEAT_MAPS
                        ? HeatMap.of(bill, request.reads(), prices)
                        : null;
                invoices.add(Invoice.of(anchor, request.account(), bill, load, transcripts));
            }
            if (bills <= Shown.MOST_ROWS)
                periods.add(new Period(
                        anchor,
                        request.account(),
                        bill.lastVersion().title(),
                        Wording.days(bill.span()),
                        bill.kwh() == null ? "" : Wording.number(bill.kwh()),
                        bill.billingKw() == null ? "" : Wording.number(bill.billingKw()),
                        Wording.money(bill.total(), bill.currency()),
                        bill.inferred()));
        }

        ReplayPage page(long accounts) {
            List<Tile> tiles = new ArrayList<>();
            if (bills > 0) {
                tiles.add(new Tile(
                        "Billed in all",
                        total.text(Wording::money),
                        "",
                        refusals.isEmpty() ? "" : "without the refused periods"));
                tiles.add(new Tile("Energy", Wording.number(kwh) + " kWh", "", ""));
            }
            tiles.add(new Tile(
                    "Bills",
                    Wording.number(bills),
                    "",
                    inferred == 0 ? "" : Wording.number(inferred) + " with inferred figures"));
            if (!refusals.isEmpty()) tiles.add(new Tile("Refused", Wording.number(refusals.size()), "over", ""));
            List<Chart> charts = new ArrayList<>();
            byMonth.forEach((currency, amounts) -> {
                if (amounts.size() > 1)
                    charts.add(Chart.byMonth("Billed by month, in " + currency.name(), amounts, currency, false));
            });
            return new ReplayPage(
                    Wording.count(accounts, "account") + (days == null ? "" : ", " + Wording.days(days)),
                    tiles,
                    charts,
                    Table.of("Refused", new Grid(List.of("Account", "Period", "Why"), refusals)),
                    new Shown<>(periods, bills),
                    new Shown<>(
                            notes.entrySet().stream()
                                    .map(note -> new Noted(note.getKey(), note.getValue()))
                                    .toList(),
                            notes.size() + notesUnlisted),
                    new Shown<>(invoices, bills));
        }
    }
}
