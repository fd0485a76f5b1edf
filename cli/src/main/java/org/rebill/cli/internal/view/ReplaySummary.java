package org.rebill.cli.internal.view;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rebill.cli.internal.text.Style;
import org.rebill.cli.internal.text.Table;
import org.rebill.cli.internal.text.TextWriter;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.replay.Request;
import org.rebill.engine.internal.tariff.Currency;

/** The table that ends a replay: a row for each period, or in a long run for each account. It holds no bill. */
final class ReplaySummary {
    static final int MOST_ROWS = 1000;

    /** An account's name is null for all those that come after the table is full. */
    private record Key(@Nullable String account, Currency currency) {}

    private static final class Tally {
        long bills;
        long refused;
        Exact kwh = Exact.ZERO;
        BigDecimal total = BigDecimal.ZERO;
        boolean inferred;

        void add(@Nullable PricedBill bill) {
            if (bill == null) {
                refused++;
                return;
            }
            bills++;
            if (bill.kwh() != null) kwh = kwh.plus(bill.kwh());
            total = total.add(bill.total());
            inferred |= bill.inferred();
        }

        String energy() {
            return kwh.signum() == 0 ? "" : Wording.number(kwh);
        }
    }

    private final boolean byPeriod;
    private final boolean named;
    private final Table table = new Table();
    private final Map<Key, Tally> accounts = new LinkedHashMap<>();
    private final Map<Currency, Tally> totals = new LinkedHashMap<>();

    ReplaySummary(List<Request> requests) {
        byPeriod = requests.size() <= MOST_ROWS;
        named = requests.stream().anyMatch(request -> !request.account().isEmpty());
        if (byPeriod) table.text("Account", "From", "To").numbers("kWh", "Billing kW", "Total");
        else table.text("Account").numbers("Bills", "Refused", "kWh", "Total");
        table.text("");
    }

    void add(Outcome outcome) {
        Request request = outcome.request();
        PricedBill bill = outcome.bill();
        Currency currency = bill == null ? request.currency() : bill.currency();
        totals.computeIfAbsent(currency, unused -> new Tally()).add(bill);
        if (!byPeriod) {
            Key key = new Key(request.account(), currency);
            if (accounts.size() >= MOST_ROWS && !accounts.containsKey(key)) key = new Key(null, currency);
            accounts.computeIfAbsent(key, unused -> new Tally()).add(bill);
        } else if (bill == null) {
            table.row(
                    Style.BAD,
                    List.of(request.account(), day(request.from()), day(request.to()), "", "", "refused", ""));
        } else {
            table.row(
                    request.account(),
                    day(bill.from()),
                    day(bill.to()),
                    bill.kwh() == null ? "" : Wording.number(bill.kwh()),
                    bill.billingKw() == null ? "" : Wording.number(bill.billingKw()),
                    Wording.money(bill.total(), currency),
                    mark(bill.inferred()));
        }
    }

    void write(TextWriter out) {
        long bills = totals.values().stream().mapToLong(tally -> tally.bills).sum();
        long refused =
                totals.values().stream().mapToLong(tally -> tally.refused).sum();
        out.heading(Wording.count(bills, "bill")
                + (refused == 0 ? "" : ", and " + Wording.count(refused, "period") + " refused"));
        if (!byPeriod) out.paragraph(2, "Summed by account. For every period, use --format csv.", Style.QUIET);
        accounts.forEach((key, tally) -> table.row(
                Style.PLAIN, row(Objects.requireNonNullElse(key.account(), "Other accounts"), tally, key.currency())));
        table.rule();
        totals.forEach((currency, tally) -> {
            // A row that names no tariff has no currency to total.
            if (tally.bills > 0 || bills == 0)
                table.row(
                        Style.STRONG,
                        row(totals.size() > 1 ? "Total (" + currency.code() + ")" : "Total", tally, currency));
        });
        table.write(out);
    }

    private List<String> row(String name, Tally tally, Currency currency) {
        String total = Wording.money(currency.decimal(Exact.ZERO).add(tally.total), currency);
        if (byPeriod)
            return List.of(named ? name : "", named ? "" : name, "", tally.energy(), "", total, mark(tally.inferred));
        return List.of(
                name,
                Wording.number(tally.bills),
                tally.refused == 0 ? "" : Wording.number(tally.refused),
                tally.energy(),
                total,
                mark(tally.inferred));
    }

    private static String mark(boolean inferred) {
        return inferred ? "INFERRED" : "";
    }

    private static String day(@Nullable LocalDate day) {
        return Objects.toString(day, "");
    }
}
