package org.rebill.engine.internal.history;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Step;
import org.rebill.engine.internal.tariff.AccountInputs;
import org.rebill.engine.internal.tariff.Carry;
import org.rebill.engine.internal.tariff.Schedule;

/**
 * What the user says of the time before an account's first bill.
 *
 * @param balances by the names that history holds them under
 * @param bills stand-ins for earlier bills, by the name of the one value that each recorded
 * @param refused the period on which these could not be read; null if they could
 */
public record Opening(
        Map<String, Step> balances,
        Map<String, List<PastBill>> bills,
        @Nullable PastBill refused) {
    public static final Opening NONE = new Opening(Map.of(), Map.of(), null);

    public static Opening unknown(PastBill refused) {
        return new Opening(Map.of(), Map.of(), refused);
    }

    /** {@code given} holds only inputs that open this schedule. */
    public static Opening of(Schedule schedule, Map<String, String> given, BillingMonths months) {
        AccountInputs inputs = schedule.accountInputs();
        Map<String, Step> balances = new LinkedHashMap<>();
        Map<String, List<PastBill>> bills = new HashMap<>();
        given.forEach((input, text) -> {
            Carry carry = inputs.balances().get(input);
            if (carry == null) {
                String name = requireNonNull(inputs.recalled().get(input));
                bills.put(
                        name,
                        inputs.earlierBills(input, text).stream()
                                .map(bill -> standIn(input, name, bill, months))
                                .toList());
            } else if (balances.put(
                            schedule.balances().first(carry.name()), Step.given(input, inputs.balance(input, text)))
                    != null)
                throw Reason.BAD_INPUT.refusal(
                        input + " opens a balance that is also given under its other name", "Give only one of them");
        });
        balances.values().removeIf(balance -> balance.signum() == 0);
        return new Opening(balances, bills, null);
    }

    private static PastBill standIn(String input, String name, AccountInputs.EarlierBill bill, BillingMonths months) {
        if (!bill.last().isBefore(months.first()))
            throw Reason.BAD_INPUT.refusal(
                    input + " gives " + bill.last() + ", and the account's own bills begin with the billing month "
                            + months.first(),
                    "Give only months before " + months.first());
        return new PastBill(
                months.daysBeforeFirst(bill.first(), bill.last()),
                input,
                PastBill.State.BILLED,
                Map.of(name, Recorded.of(Step.given(input, bill.value()))),
                Map.of(),
                null);
    }

    /** Those that recorded a value, and end on or after a day. */
    List<PastBill> since(LocalDate day, String name) {
        if (refused != null && day.isBefore(refused.span().from())) throw refused.needed(name);
        List<PastBill> all = bills.get(name);
        return all == null
                ? List.of()
                : all.stream().filter(bill -> !bill.span().to().isBefore(day)).toList();
    }
}
