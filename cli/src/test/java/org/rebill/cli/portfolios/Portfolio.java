package org.rebill.cli.portfolios;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A utility's accounts with errors planted in their bills. The same seed gives the same files. */
record Portfolio(Utility utility, List<Account> accounts) {
    private static final List<String> NUMBERS =
            List.of("kwh", "kwh_peak", "kwh_off_peak", "kw", "power_factor", "contract_kva");
    private static final List<String> FACTS = List.of("primary", "exempt");

    static Portfolio clean(long seed) {
        Dice dice = new Dice(seed);
        Utility utility = Utility.invent(dice);
        List<Account> accounts = new ArrayList<>();
        int count = dice.between(22, 28);
        for (int number = 1; number <= count; number++) {
            // The first two schedules are the small ones, which most customers are on.
            Schedule schedule = dice.pick(dice.percent(25) ? utility.schedules().subList(0, 2) : utility.schedules());
            accounts.add(Account.invent(dice, "account-" + number, utility, schedule));
        }
        return new Portfolio(utility, accounts);
    }

    static Portfolio withErrors(long seed) {
        Portfolio portfolio = clean(seed);
        new Planter(new Dice(~seed), portfolio.utility, portfolio.accounts).plantAll();
        return portfolio;
    }

    /** Writes {@code tariffs}, {@code fuel.csv}, {@code bills.csv}, and {@code truth.csv} with a row for each of its rows. */
    void write(Path folder) throws IOException {
        TariffFiles.write(utility, folder.resolve("tariffs"));
        List<String> fuel = new ArrayList<>(List.of("month,fuel_cost"));
        utility.fuel().forEach((month, mills) -> fuel.add(month + "," + mills));
        Files.write(folder.resolve("fuel.csv"), fuel);

        List<String> bills = new ArrayList<>();
        List<String> truth = new ArrayList<>(List.of("account,from,to,billed,true,kind,planted"));
        bills.add("account,tariff,from,to," + String.join(",", NUMBERS) + "," + String.join(",", FACTS)
                + ",fees,estimated,billed");
        for (Account account : accounts)
            for (Bill bill : account.bills())
                for (Row row : rows(bill)) {
                    bills.add(usageRow(account, bill, row));
                    truth.add(String.join(
                            ",",
                            account.name(),
                            bill.usage.from().toString(),
                            bill.usage.to().toString(),
                            row.billed.toPlainString(),
                            row.owed.toPlainString(),
                            '"' + row.kind.label + '"',
                            bill.planted));
                }
        Files.write(folder.resolve("bills.csv"), bills);
        Files.write(folder.resolve("truth.csv"), truth);
    }

    private record Row(Usage printed, BigDecimal billed, BigDecimal owed, Kind kind) {}

    private static List<Row> rows(Bill bill) {
        Row issued = new Row(bill.printed, bill.billed, bill.right, bill.kind);
        return switch (bill.kind) {
            case DUPLICATE ->
                List.of(
                        new Row(bill.usage, bill.right, bill.right, Kind.CLEAN),
                        new Row(bill.usage, bill.right, BigDecimal.ZERO, bill.kind));
            case REBILL ->
                List.of(
                        issued,
                        new Row(
                                bill.printed.times(Usage.ENERGY, BigDecimal.ONE.negate()),
                                bill.billed.negate(),
                                BigDecimal.ZERO,
                                bill.kind),
                        new Row(bill.usage, bill.right, BigDecimal.ZERO, bill.kind));
            default -> List.of(issued);
        };
    }

    private static String usageRow(Account account, Bill bill, Row row) {
        Usage usage = row.printed;
        List<String> cells = new ArrayList<>(List.of(
                account.name(),
                TariffFiles.UTILITY + "/" + account.schedule().name(),
                usage.from().toString(),
                usage.to().toString()));
        for (String column : NUMBERS)
            cells.add(usage.has(column) ? usage.get(column).toPlainString() : "");
        for (String fact : FACTS) cells.add(usage.facts().contains(fact) ? "yes" : "");
        cells.addAll(List.of(usage.fee() ? "connect" : "", bill.estimated ? "yes" : "", row.billed.toPlainString()));
        return String.join(",", cells);
    }
}
