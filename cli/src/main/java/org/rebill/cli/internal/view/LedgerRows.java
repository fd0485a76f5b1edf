package org.rebill.cli.internal.view;

import java.util.ArrayList;
import java.util.List;
import org.rebill.meter.internal.period.MeterSummary;
import org.rebill.meter.internal.series.EnergyBalance;
import org.rebill.meter.internal.source.Ledger;

/** The ledger of files and of energy, as tables and as JSON. */
public final class LedgerRows {
    /** So many like columns in a row are shown as one. */
    private static final int FEWEST_FOLDED = 8;

    private LedgerRows() {}

    public static Grid columns(Ledger.Entry file) {
        List<List<String>> rows = new ArrayList<>();
        List<Ledger.Item> items = file.items;
        for (int from = 0, to; from < items.size(); from = to) {
            Ledger.Item first = items.get(from);
            to = from + 1;
            while (to < items.size()
                    && items.get(to).role().equals(first.role())
                    && items.get(to).why().equals(first.why())) to++;
            if (to - from < FEWEST_FOLDED || first.role().equals("ignore")) to = from + 1;
            rows.add(List.of(
                    to - from == 1
                            ? first.name()
                            : first.name() + " to " + items.get(to - 1).name() + " (" + (to - from) + " columns)",
                    first.role(),
                    first.why()));
        }
        return new Grid(List.of("column", "role", "why"), rows);
    }

    public static String rows(Ledger.Entry file) {
        List<String> parts = new ArrayList<>(List.of(Wording.number(file.used()) + " used"));
        if (file.refused() > 0) parts.add(Wording.number(file.refused()) + " refused");
        file.skipped.forEach((reason, rows) -> parts.add(Wording.number(rows.count()) + " skipped (" + reason
                + (rows.count() == 1 ? ", line " : ", from line ") + rows.firstLine() + ")"));
        return Wording.number(file.rows()) + " read: " + String.join("; ", parts);
    }

    static String energy(EnergyBalance balance) {
        List<String> parts = new ArrayList<>(List.of(Wording.number(balance.billed()) + " to bill"));
        balance.skipped().forEach((reason, kwh) -> parts.add(Wording.number(kwh) + " " + reason));
        return Wording.number(balance.in()) + " kWh " + balance.series() + " in = " + String.join(" + ", parts);
    }

    /** A meter's own files, and those that were skipped whole. */
    static Json json(MeterSummary meter, Ledger ledger) {
        return new Json()
                .with(
                        "files",
                        ledger.entries().stream()
                                .filter(file -> meter.files().contains(file.file) || file.outcome.startsWith("skipped"))
                                .map(LedgerRows::json)
                                .toList())
                .with(
                        "energy",
                        meter.energy().stream()
                                .map(balance -> new Json()
                                        .with("series", balance.series())
                                        .with("kwh_in", balance.in())
                                        .with(
                                                "skipped",
                                                balance.skipped().entrySet().stream()
                                                        .map(own -> new Json()
                                                                .with("why", own.getKey())
                                                                .with("kwh", own.getValue()))
                                                        .toList())
                                        .with("kwh_billed", balance.billed()))
                                .toList());
    }

    private static Json json(Ledger.Entry file) {
        return new Json()
                .with("file", file.file)
                .with("read_as", file.outcome)
                .with(
                        "columns",
                        file.items.stream()
                                .map(item -> new Json()
                                        .with("heading", item.name())
                                        .with("role", item.role())
                                        .with("why", item.why()))
                                .toList())
                .with("rows_read", file.rows())
                .with("rows_used", file.used())
                .with("rows_refused", file.refused())
                .with(
                        "rows_skipped",
                        file.skipped.entrySet().stream()
                                .map(own -> new Json()
                                        .with("why", own.getKey())
                                        .with("rows", own.getValue().count())
                                        .with("first_line", own.getValue().firstLine()))
                                .toList());
    }
}
