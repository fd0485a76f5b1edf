package org.rebill.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Times {@code audit} under {@code this.jar} and {@code earlier.jar} of a folder, each started by the launcher. This
 * tree prices the bills, so the race measures speed and proves nothing about amounts. It needs only the JDK.
 */
public final class AuditRace {
    private static final int BILLS = 10_000;
    private static final int MONTHS = 40;
    private static final int TURNS = 5;
    private static final YearMonth START = YearMonth.of(1978, 1);
    private static final int RATE_CHANGE = 4;
    private static final List<String> SCHEDULES = List.of("a-5", "b-2", "llp-1", "llp-2");
    private static final String COLUMNS = "account,tariff,from,to,kwh,kw,contract_kva,primary";

    /** Each error's share of the wrong bills, in parts of about 300, and the length of its run. */
    private enum Fault {
        NONE(0, 1),
        EARLY(13, 2),
        OLD_RATES(3, 3),
        SALES_TAX(42, 21),
        PRICE_TYPO(48, 12),
        METER(24, 8),
        MINIMUM(19, 6),
        STALE_FUEL(13, 6),
        SCHEDULE(6, 6),
        MULTIPLIER(30, 4),
        DISCOUNT(4, 4),
        KWH(8, 1),
        KW(8, 1),
        PRIOR_BALANCE(5, 1),
        LATE_FEE(5, 1),
        FEE(5, 1),
        GROSS(3, 1),
        DUPLICATE(3, 1),
        RANDOM(59, 1);

        final int parts;
        final int run;

        Fault(int parts, int run) {
            this.parts = parts;
            this.run = run;
        }
    }

    private static final class Bill {
        int account;
        int month;
        BigDecimal kwh = BigDecimal.ZERO;
        BigDecimal kw = BigDecimal.ZERO;
        Fault fault = Fault.NONE;
        int since;

        int schedule() {
            return account % SCHEDULES.size();
        }

        boolean demand() {
            return schedule() >= 2;
        }

        boolean atMinimum() {
            return account % 20 == 2;
        }

        boolean primary() {
            return account % 20 == 6;
        }
    }

    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Bill> bills = new ArrayList<>();
    private final Path folder;

    private AuditRace(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        AuditRace race = new AuditRace(Path.of(args[0]));
        race.invent();
        race.plant();
        race.write();
        race.time();
    }

    private void invent() {
        for (int account = 0; account < BILLS / MONTHS; account++) {
            int size = random.nextInt(70, 200);
            for (int month = 0; month < MONTHS; month++) {
                Bill bill = new Bill();
                bill.account = account;
                bill.month = month;
                long usual = (long) size * (bill.atMinimum() ? 30 : new int[] {10, 18, 300, 2000}[bill.schedule()]);
                bill.kwh = BigDecimal.valueOf(usual * (80 + 7 * Math.abs(month % 12 - 6) + random.nextInt(15)) / 100);
                bill.kw = BigDecimal.valueOf(usual * random.nextInt(95, 106) / 2500, 1);
                bills.add(bill);
            }
        }
    }

    private void plant() {
        int parts = Arrays.stream(Fault.values()).mapToInt(fault -> fault.parts).sum();
        for (Fault fault : Fault.values())
            for (int left = BILLS / 5 * fault.parts / parts; left > 0; ) {
                int length = Math.min(left, fault.run);
                int month = switch (fault) {
                    case EARLY -> RATE_CHANGE - 1;
                    case OLD_RATES -> RATE_CHANGE + 1;
                    default -> random.nextInt(RATE_CHANGE + 1, MONTHS - length + 1);
                };
                int first = random.nextInt(BILLS / MONTHS) * MONTHS + month;
                List<Bill> run = bills.subList(first, first + length);
                if (!suits(fault, run.get(0)) || run.stream().anyMatch(bill -> bill.fault != Fault.NONE)) continue;
                for (Bill bill : run) {
                    bill.fault = fault;
                    bill.since = month;
                }
                left -= length;
            }
    }

    private static boolean suits(Fault fault, Bill bill) {
        return switch (fault) {
            case MINIMUM -> bill.atMinimum();
            case DISCOUNT -> bill.primary();
            case KW -> bill.demand() && !bill.atMinimum();
            case PRICE_TYPO -> bill.schedule() < 3 && !bill.atMinimum();
            default -> !bill.atMinimum();
        };
    }

    private static BigDecimal fuel(int month) {
        return BigDecimal.valueOf(30 + month + (month + 1) * 7 % 11, 1);
    }

    private void write() throws IOException, InterruptedException {
        List<String> factors = new ArrayList<>(List.of("month,wholesale_fuel"));
        for (int month = -1; month < MONTHS; month++) factors.add(START.plusMonths(month) + "," + fuel(month));
        Files.write(folder.resolve("fuel.csv"), factors);

        Map<String, BigDecimal> totals = priceAsIssued();
        List<String> rows = new ArrayList<>(List.of(COLUMNS + ",billed"));
        BigDecimal last = BigDecimal.ZERO;
        for (int i = 0; i < bills.size(); i++) {
            Bill bill = bills.get(i);
            BigDecimal total = totals.get("bill-" + i);
            if (total == null)
                throw new IllegalStateException("A bill was refused. See " + folder.resolve("errors.txt"));
            BigDecimal billed = switch (bill.fault) {
                case SALES_TAX -> total.multiply(BigDecimal.valueOf(10_600 + bill.account % 7 * 25, 4));
                case PRIOR_BALANCE -> total.add(last);
                case LATE_FEE -> total.add(last.multiply(new BigDecimal("0.05")));
                case FEE -> total.add(BigDecimal.valueOf(25));
                case GROSS -> total.multiply(new BigDecimal("1.05"));
                case RANDOM -> total.multiply(BigDecimal.valueOf(random.nextInt(700_000, 1_300_000), 6));
                default -> total;
            };
            last = billed.setScale(2, RoundingMode.HALF_UP);
            String row = "account-" + bill.account + "," + usage(bill, Fault.NONE) + "," + last;
            rows.add(row);
            if (bill.fault == Fault.DUPLICATE) rows.add(row);
        }
        Files.write(folder.resolve("bills.csv"), rows);
    }

    /** Each bill is an account of its own here, so that it can take another's dates, schedule or fuel factor. */
    private Map<String, BigDecimal> priceAsIssued() throws IOException, InterruptedException {
        copyWithTypos(Path.of("tariff-archive/tariffs/salt-river"), folder.resolve("tariffs/mistyped"));
        List<String> rows = new ArrayList<>(List.of(COLUMNS + ",wholesale_fuel"));
        for (int i = 0; i < bills.size(); i++) {
            Bill bill = bills.get(i);
            int month = bill.fault == Fault.STALE_FUEL ? bill.since - 1 : bill.month;
            rows.add("bill-" + i + "," + usage(bill, bill.fault) + "," + fuel(month - 1));
        }
        Path issued = Files.write(folder.resolve("issued.csv"), rows);
        run("this", "replay", issued.toString(), "--archive=" + folder.resolve("tariffs"));
        List<String> priced = Files.readAllLines(folder.resolve("this.csv"));
        int column = List.of(priced.get(0).split(",", -1)).indexOf("total");
        Map<String, BigDecimal> totals = new HashMap<>();
        for (String row : priced.subList(1, priced.size())) {
            String[] cells = row.split(",", -1);
            if (!cells[column].isEmpty()) totals.put(cells[0], new BigDecimal(cells[column]));
        }
        return totals;
    }

    /** A utility of the same schedules, in which the last two digits of one price in each are swapped. */
    private static void copyWithTypos(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        Files.writeString(to.resolve("utility.yaml"), Files.readString(from.resolve("utility.yaml")));
        for (String schedule : SCHEDULES) {
            Files.createDirectories(to.resolve(schedule));
            try (Stream<Path> files = Files.list(from.resolve(schedule))) {
                for (Path file : files.toList())
                    Files.writeString(
                            to.resolve(from.relativize(file)),
                            Files.readString(file).replaceFirst("(price: \\{value: 0\\.0\\d)(\\d)(\\d)", "$1$3$2"));
            }
        }
    }

    private static String usage(Bill bill, Fault fault) {
        BigDecimal factor = switch (fault) {
            case METER -> BigDecimal.valueOf(102 + bill.account % 6, 2);
            case MULTIPLIER ->
                new BigDecimal(List.of("2", "6", "1.5", "0.25", "12").get(bill.account % 5));
            default -> BigDecimal.ONE;
        };
        BigDecimal kwh = fault == Fault.KWH ? swapped(bill.kwh) : bill.kwh.multiply(factor);
        BigDecimal kw = fault == Fault.KW ? swapped(bill.kw) : bill.kw.multiply(factor);
        int shift = fault == Fault.EARLY ? 12 : fault == Fault.OLD_RATES ? -12 : 0;
        YearMonth month = START.plusMonths(bill.month + shift);
        return String.join(
                ",",
                (fault == Fault.PRICE_TYPO ? "mistyped/" : "salt-river/")
                        + SCHEDULES.get(bill.schedule() ^ (fault == Fault.SCHEDULE ? 1 : 0)),
                month.atDay(1).toString(),
                month.atEndOfMonth().toString(),
                kwh.toPlainString(),
                bill.demand() ? kw.toPlainString() : "",
                !bill.atMinimum() ? "" : fault == Fault.MINIMUM ? "750" : "500",
                bill.primary() && fault != Fault.DISCOUNT ? "yes" : "");
    }

    private static BigDecimal swapped(BigDecimal number) {
        String digits = number.unscaledValue().toString().replaceFirst("(\\d)(\\d)(\\d)", "$1$3$2");
        return new BigDecimal(digits).movePointLeft(number.scale());
    }

    private void time() throws IOException, InterruptedException {
        List<String> jars = List.of("this", "earlier");
        String[] audit = {"audit", folder.resolve("bills.csv").toString(), "--factors=" + folder.resolve("fuel.csv")};
        long[][] millis = new long[jars.size()][TURNS];
        // The launcher makes its class archive on first use, which is not to be timed.
        for (String jar : jars) run(jar, "list");
        for (int turn = 0; turn < TURNS; turn++)
            for (int jar = 0; jar < jars.size(); jar++) millis[jar][turn] = run(jars.get(jar), audit);
        for (int jar = 0; jar < jars.size(); jar++) {
            Arrays.sort(millis[jar]);
            List<String> rows = Files.readAllLines(folder.resolve(jars.get(jar) + ".csv"));
            if (rows.size() <= BILLS) throw new IllegalStateException(jars.get(jar) + ".jar did not audit every bill");
            System.out.printf(
                    Locale.ROOT,
                    "%-8s %,7d ms (%,d to %,d): %,d rows, %,d explained, %,d unexplained%n",
                    jars.get(jar),
                    millis[jar][TURNS / 2],
                    millis[jar][0],
                    millis[jar][TURNS - 1],
                    rows.size() - 1,
                    rows.stream().filter(row -> row.contains(",explained,")).count(),
                    rows.stream().filter(row -> row.contains(",unexplained,")).count());
        }
        BigDecimal ratio = BigDecimal.valueOf(millis[0][TURNS / 2])
                .divide(BigDecimal.valueOf(millis[1][TURNS / 2]), 2, RoundingMode.HALF_UP);
        System.out.println(
                "This tree takes " + ratio + " of the earlier one's time, as medians of " + TURNS + " turns.");
    }

    /** Returns the milliseconds taken. The output goes to a CSV file named for the jar. */
    private long run(String jar, String... args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("sh", "cli/src/dist/bin/rebill"));
        command.addAll(List.of(args));
        if (args.length > 1) command.addAll(List.of("--allow-inferred", "--format=csv"));
        ProcessBuilder process = new ProcessBuilder(command)
                .redirectOutput(folder.resolve(jar + ".csv").toFile())
                .redirectError(folder.resolve("errors.txt").toFile());
        process.environment().put("REBILL_JAR", folder.resolve(jar + ".jar").toString());
        long start = System.nanoTime();
        process.start().waitFor();
        long millis = (System.nanoTime() - start) / 1_000_000;
        if (Files.size(folder.resolve(jar + ".csv")) == 0)
            throw new IllegalStateException(jar + ".jar failed: " + Files.readString(folder.resolve("errors.txt")));
        return millis;
    }
}
