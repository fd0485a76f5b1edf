package org.rebill.cli.portfolios;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Plants errors in clean bills, at most one in each. */
record Planter(Dice dice, Utility utility, List<Account> accounts) {
    private static final int ATTEMPTS = 300;

    void plantAll() {
        for (Kind kind : Kind.values())
            for (int error = 0; error < kind.perPortfolio; error++)
                for (int attempt = 0; attempt < ATTEMPTS; attempt++) if (plant(kind, dice.pick(accounts))) break;
    }

    /** False if the error does not suit the account or the months that were drawn for it. */
    private boolean plant(Kind kind, Account account) {
        if (kind == Kind.SHARED_FIGURE) return sharedFigure(account);
        if (Set.of(Kind.EARLY, Kind.UNPRORATED, Kind.WRONG_DAY, Kind.OLD_RATES).contains(kind))
            return rateChange(kind, account);
        List<Bill> bills = account.bills();
        int length = dice.between(kind.shortest, Math.min(kind.longest, bills.size() - 1));
        boolean stillRunning = length > 3 && dice.percent(20);
        int first = stillRunning ? bills.size() - length : dice.between(1, bills.size() - length);
        List<Bill> run = bills.subList(first, first + length);
        if (run.stream().anyMatch(bill -> bill.taken)) return false;
        Bill before = bills.get(first - 1);
        if (kind.asPrinted()) return misread(kind, account.schedule(), run);
        return kind.longest == 1
                ? single(kind, account.schedule(), before, run.get(0))
                : lasting(kind, account.schedule(), before, run);
    }

    private boolean lasting(Kind kind, Schedule schedule, Bill before, List<Bill> run) {
        Usage first = run.get(0).usage;
        Schedule.Sheet sheet = schedule.on(first.from());
        return switch (kind) {
            case PRICE_TYPO -> {
                String figure = dice.pick(schedule.prices());
                yield wrongFigure(kind, schedule, run, figure, dice.slip(sheet.get(figure)));
            }
            case SALES_TAX -> {
                BigDecimal rate = dice.oneOf("4.225 5.5 6 6.35 6.875 7 8.25 9.5");
                yield bill(kind, run, rate + "%", bill -> bill.right.add(Calculator.percent(bill.right, rate)));
            }
            case MINIMUM_WRONG ->
                run.stream().allMatch(bill -> atMinimum(schedule, bill)) && wrongMinimum(schedule, run);
            case MINIMUM_OMITTED -> priced(kind, run, "", withoutMinimum(schedule), usage -> usage);
            case METER, METER_ROUNDED -> {
                BigDecimal error = dice.percent(50) ? dice.figure("0.02", "0.12") : dice.figure("0.015", "0.095");
                BigDecimal factor = BigDecimal.ONE.add(dice.percent(60) ? error : error.negate());
                yield priced(kind, run, "x " + factor, schedule, usage -> {
                    Usage metered = usage.times(Usage.METERED, factor);
                    return kind == Kind.METER ? metered : metered.rounded();
                });
            }
            case MULTIPLIER, ODD_MULTIPLIER -> {
                BigDecimal by =
                        dice.oneOf(kind == Kind.MULTIPLIER ? "2 10 40" : "1.2 1.25 1.5 3 4 8 12 15 30 75 240 300");
                boolean under = dice.percent(50);
                BigDecimal factor = under ? BigDecimal.ONE.divide(by, new MathContext(50)) : by;
                yield priced(
                        kind, run, (under ? "/ " : "x ") + by, schedule, usage -> usage.times(Usage.METERED, factor));
            }
            case STALE_FUEL ->
                priced(
                        kind,
                        run,
                        before.usage.fuel() + " mills",
                        schedule,
                        usage -> usage.withFuel(before.usage.fuel()));
            case WRONG_SCHEDULE -> {
                Schedule sibling = utility.sibling(schedule);
                // The sibling must need no measure that the bill lacks.
                yield (first.has("kw") || !sibling.has("demand"))
                        && priced(kind, run, sibling.name(), sibling, usage -> usage);
            }
            case DISCOUNT_OMITTED -> priced(kind, run, "", schedule, usage -> usage.without("primary"));
            case EXEMPTION -> priced(kind, run, "", schedule, usage -> usage.without("exempt"));
            default -> throw new IllegalArgumentException(kind.label);
        };
    }

    private boolean single(Kind kind, Schedule schedule, Bill before, Bill bill) {
        List<Bill> run = List.of(bill);
        Schedule.Sheet sheet = schedule.on(bill.usage.to());
        return switch (kind) {
            case KW, KWH_TRANSPOSED -> {
                String column = kind == Kind.KW ? "kw" : dice.pick(Usage.ENERGY);
                if (!bill.usage.has(column)) yield false;
                BigDecimal right = bill.usage.get(column);
                BigDecimal wrong = kind == Kind.KW ? dice.slip(right) : dice.swapped(right);
                yield priced(
                        kind, run, column + " " + wrong.toPlainString(), schedule, usage -> usage.with(column, wrong));
            }
            case PRIOR_BALANCE, LATE_FEE -> {
                if (before.kind != Kind.CLEAN || (kind == Kind.LATE_FEE && before.usage.fee())) yield false;
                before.taken = true;
                yield added(
                        kind,
                        bill,
                        kind == Kind.PRIOR_BALANCE
                                ? before.billed
                                : Calculator.percent(before.billed, sheet.get("gross")));
            }
            case FEE_TWICE ->
                bill.usage.fee()
                        ? added(kind, bill, sheet.get("fee"))
                        : dice.percent(3) && underOneSheet(schedule, run) && added(kind, bill, sheet.get("customer"));
            // A one-off fee bears no late charge.
            case GROSS -> !bill.usage.fee() && added(kind, bill, Calculator.percent(bill.right, sheet.get("gross")));
            case RANDOM -> {
                BigDecimal factor = dice.figure("0.700000", "1.300000");
                yield bill(kind, run, "", clean -> Calculator.cents(clean.right.multiply(factor)));
            }
            case DUPLICATE -> {
                print(kind, schedule, bill, bill.usage, "");
                yield true;
            }
            case REBILL -> {
                print(
                        kind,
                        schedule,
                        bill,
                        bill.usage
                                .times(Usage.ENERGY, dice.figure("1.10", "1.45"))
                                .rounded(),
                        "");
                yield true;
            }
            default -> throw new IllegalArgumentException(kind.label);
        };
    }

    private boolean misread(Kind kind, Schedule schedule, List<Bill> run) {
        if (kind == Kind.ESTIMATES) return estimates(schedule, run);
        boolean demandOnly = kind == Kind.KW_PRINTED;
        if (demandOnly && !schedule.has("demand")) return false;
        BigDecimal factor = dice.oneOf(demandOnly ? "10 0.1" : "0.1 4 10 20");
        for (Bill bill : run)
            print(
                    kind,
                    schedule,
                    bill,
                    bill.usage
                            .times(demandOnly ? List.of("kw") : Usage.METERED, factor)
                            .rounded(),
                    "x " + factor);
        return true;
    }

    /** One guess is billed each month, and the last bill makes up the true sum. */
    private boolean estimates(Schedule schedule, List<Bill> run) {
        Usage guess = run.get(0)
                .usage
                .times(Usage.ENERGY, dice.figure("0.35", "1.25"))
                .rounded();
        List<String> columns = Usage.ENERGY.stream().filter(guess::has).toList();
        List<Bill> guessed = run.subList(0, run.size() - 1);
        Bill last = run.get(run.size() - 1);
        Usage catchUp = last.usage;
        for (String column : columns) {
            for (Bill bill : guessed)
                catchUp = catchUp.with(
                        column, catchUp.get(column).add(bill.usage.get(column)).subtract(guess.get(column)));
            if (catchUp.get(column).signum() <= 0) return false;
        }
        for (Bill bill : guessed) {
            Usage printed = bill.usage;
            for (String column : columns) printed = printed.with(column, guess.get(column));
            print(Kind.ESTIMATES, schedule, bill, printed, "estimate");
            bill.estimated = true;
        }
        print(Kind.ESTIMATES, schedule, last, catchUp, "catch-up");
        return true;
    }

    private boolean rateChange(Kind kind, Account account) {
        Schedule schedule = account.schedule();
        int version = dice.between(1, schedule.sheets().size() - 1);
        LocalDate due = schedule.sheets().get(version).effective();
        LocalDate opening = account.bills().stream()
                .map(bill -> bill.usage.from())
                .filter(from -> !from.isAfter(due))
                .reduce(due, (earlier, later) -> later);
        int months = dice.between(kind.shortest, kind.longest);
        LocalDate applied = switch (kind) {
            case EARLY -> opening.minusMonths(months);
            case OLD_RATES -> opening.plusMonths(months);
            case UNPRORATED -> opening;
            default -> due.plusDays(dice.between(-14, 14));
        };
        Schedule wrong = schedule.takingEffect(version, applied);
        return priced(kind, changed(account.bills(), wrong), applied + " for " + due, wrong, usage -> usage);
    }

    /** The value is no slip of the keys, so only the agreement between accounts bears it out. */
    private boolean sharedFigure(Account account) {
        Schedule schedule = account.schedule();
        YearMonth month = YearMonth.from(dice.pick(account.bills()).usage.to());
        String figure = dice.pick(schedule.prices());
        BigDecimal right = schedule.on(month.atDay(1)).get(figure);
        BigDecimal wrong = right.multiply(dice.figure("0.700", "1.400")).setScale(right.scale(), RoundingMode.HALF_UP);
        List<Bill> bills = accounts.stream()
                .filter(other -> other.schedule().equals(schedule))
                .flatMap(other -> other.bills().stream())
                .filter(bill -> YearMonth.from(bill.usage.to()).equals(month))
                .toList();
        List<Bill> changed = changed(bills, schedule.with(figure, wrong));
        return changed.size() >= 3 && wrongFigure(Kind.SHARED_FIGURE, schedule, changed, figure, wrong);
    }

    private boolean wrongMinimum(Schedule schedule, List<Bill> run) {
        Usage first = run.get(0).usage;
        if (!first.has("contract_kva")) return false;
        Schedule.Sheet sheet = schedule.on(first.from());
        if (dice.percent(25) && !schedule.has("tax") && underOneSheet(schedule, run)) {
            BigDecimal minimum = Calculator.cents(Calculator.minimum(sheet, first));
            return bill(
                    Kind.MINIMUM_WRONG,
                    run,
                    minimum + " on top",
                    bill -> Calculator.total(withoutMinimum(schedule), bill.usage)
                            .add(minimum));
        }
        BigDecimal kva = first.get("contract_kva").multiply(dice.oneOf("1.2 1.5 2 3"));
        return dice.percent(50)
                ? priced(Kind.MINIMUM_WRONG, run, kva + " kVA", schedule, usage -> usage.with("contract_kva", kva))
                : wrongFigure(
                        Kind.MINIMUM_WRONG,
                        schedule,
                        run,
                        "per_kva",
                        sheet.get("per_kva").add(dice.figure("0.10", "0.90")));
    }

    /** A figure is keyed in once for each version, so the error does not outlast one. */
    private static boolean wrongFigure(Kind kind, Schedule schedule, List<Bill> run, String figure, BigDecimal wrong) {
        String planted = figure + " " + wrong.toPlainString() + " for "
                + schedule.on(run.get(0).usage.from()).get(figure);
        return underOneSheet(schedule, run) && priced(kind, run, planted, schedule.with(figure, wrong), usage -> usage);
    }

    private static boolean underOneSheet(Schedule schedule, List<Bill> run) {
        Schedule.Sheet sheet = schedule.on(run.get(0).usage.from());
        return run.stream()
                .allMatch(bill -> schedule.on(bill.usage.from()).equals(sheet)
                        && schedule.on(bill.usage.to()).equals(sheet));
    }

    private static Schedule withoutMinimum(Schedule schedule) {
        return schedule.with("minimum", BigDecimal.ZERO).with("per_kva", BigDecimal.ZERO);
    }

    private static boolean atMinimum(Schedule schedule, Bill bill) {
        return Calculator.total(withoutMinimum(schedule), bill.usage).compareTo(bill.right) != 0;
    }

    private static List<Bill> changed(List<Bill> bills, Schedule wrong) {
        return bills.stream()
                .filter(bill -> Calculator.total(wrong, bill.usage).compareTo(bill.right) != 0)
                .toList();
    }

    private static boolean added(Kind kind, Bill bill, BigDecimal amount) {
        return bill(kind, List.of(bill), "+ " + amount, clean -> clean.right.add(amount));
    }

    private static boolean priced(
            Kind kind, List<Bill> run, String planted, Schedule schedule, UnaryOperator<Usage> change) {
        return bill(kind, run, planted, bill -> Calculator.total(schedule, change.apply(bill.usage)));
    }

    /** Plants nothing unless every amount changes, since a bill that comes out right holds no error to find. */
    private static boolean bill(Kind kind, List<Bill> run, String planted, Function<Bill, BigDecimal> amount) {
        if (run.isEmpty()
                || run.stream()
                        .anyMatch(bill -> bill.taken || amount.apply(bill).compareTo(bill.right) == 0)) return false;
        for (Bill bill : run) mark(kind, bill, amount.apply(bill), planted);
        return true;
    }

    private static void print(Kind kind, Schedule schedule, Bill bill, Usage printed, String planted) {
        bill.printed = printed;
        mark(kind, bill, Calculator.total(schedule, printed), planted);
    }

    private static void mark(Kind kind, Bill bill, BigDecimal billed, String planted) {
        bill.billed = billed;
        bill.kind = kind;
        bill.planted = planted;
        bill.taken = true;
    }
}
