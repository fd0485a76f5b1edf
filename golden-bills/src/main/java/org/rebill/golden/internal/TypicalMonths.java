package org.rebill.golden.internal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.Schedule;

/** Invented months of one schedule, priced at the rates of any day, to show how its bills have moved. */
public final class TypicalMonths {
    /** The same days at every date, so that only the rates move a bill. */
    private static final int YEAR = 2001;

    private final Schedule schedule;
    private final List<TypicalUse> uses;
    private final Map<String, String> assumed = new LinkedHashMap<>();

    public TypicalMonths(Schedule schedule) {
        this.schedule = schedule;
        uses = TypicalUse.under(schedule.versions());
    }

    /** From the smallest to the largest, which reaches every block. */
    public List<String> sizes() {
        return uses.stream().map(use -> use.label(Spelling::grouped)).toList();
    }

    public Exact largestKwh() {
        return uses.get(uses.size() - 1).kwh();
    }

    /** Null if it cannot be priced. */
    public @Nullable PricedBill bill(int size, Month month, LocalDate ratesOf) {
        return bill(uses.get(size), month, ratesOf);
    }

    /** At the load factor of the other months. */
    public @Nullable PricedBill billFor(Exact kwh, Month month, LocalDate ratesOf) {
        return bill(uses.get(0).with(kwh), month, ratesOf);
    }

    private @Nullable PricedBill bill(TypicalUse use, Month month, LocalDate ratesOf) {
        if (!schedule.isInForce(schedule.nearest(ratesOf), ratesOf)) return null;
        YearMonth days = YearMonth.of(YEAR, month);
        for (Predicate<Input> madeUp : Rates.ATTEMPTS) {
            Map<String, String> inputs = new LinkedHashMap<>();
            PricedBill bill = new Rates(schedule, ratesOf, "")
                    .bill(use, new Span(days.atDay(1), days.atEndOfMonth()), madeUp, inputs)
                    .bill();
            if (bill == null) continue;
            inputs.forEach((name, value) -> assumed.putIfAbsent(
                    requireNonNull(bill.lastVersion().inputs().get(name)).label(), value));
            return bill;
        }
        return null;
    }

    /** What the bills so far have had to make up, by each input's label. */
    public Map<String, String> assumed() {
        return assumed;
    }
}
