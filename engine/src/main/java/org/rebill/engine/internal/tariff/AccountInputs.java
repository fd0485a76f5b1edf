package org.rebill.engine.internal.tariff;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Spelling;

/**
 * The inputs that open and close an account's run of bills. A schedule has them without declaring them, unless it uses
 * the same name itself.
 */
public final class AccountInputs {
    public static final String FINAL_BILL = "final_bill";
    private static final Pattern EARLIER_BILL = Pattern.compile("(\\d{4}-\\d\\d)(?:\\.\\.(\\d{4}-\\d\\d))?=(.+)");

    /** What one bill before the run recorded, with its first and last billing months. */
    public record EarlierBill(YearMonth first, YearMonth last, Exact value) {}

    private final Map<String, Carry> balances = new LinkedHashMap<>();
    private final Map<String, String> recalled = new TreeMap<>();
    private final Map<String, Value> definitions = new HashMap<>();
    private final Set<String> names = new LinkedHashSet<>();
    private final boolean hasFinalBill;

    AccountInputs(List<Version> versions, Set<String> declared) {
        Set<String> taken = new HashSet<>();
        for (String name : declared) taken.add(Spelling.fold(name));
        for (Version version : versions) {
            for (Carry carry : version.clauses().carries()) balances.put("opening_" + carry.name(), carry);
            for (String name : version.clauses().recalled().keySet()) recalled.put("earlier_" + name, name);
            definitions.putAll(version.clauses().recalled());
        }
        balances.keySet().removeIf(name -> taken.contains(Spelling.fold(name)));
        recalled.keySet().removeIf(name -> taken.contains(Spelling.fold(name)));
        hasFinalBill = !taken.contains(Spelling.fold(FINAL_BILL));
        names.addAll(balances.keySet());
        names.addAll(recalled.keySet());
        if (hasFinalBill) names.add(FINAL_BILL);
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(names);
    }

    /** The balance that each input opens. */
    public Map<String, Carry> balances() {
        return Collections.unmodifiableMap(balances);
    }

    /** The name of the value whose earlier bills each input gives. */
    public Map<String, String> recalled() {
        return Collections.unmodifiableMap(recalled);
    }

    public boolean hasFinalBill() {
        return hasFinalBill;
    }

    /** Whether an input tells of the time before the first bill. */
    public boolean opens(String input) {
        return balances.containsKey(input) || recalled.containsKey(input);
    }

    public boolean opensWithAny() {
        return !balances.isEmpty() || !recalled.isEmpty();
    }

    public Exact balance(String input, String text) {
        Exact balance = Facts.decimal(input, text.strip());
        if (balance.signum() < 0 && requireNonNull(balances.get(input)).bank() != null)
            throw Facts.bad(input, text, "negative", "Give the kWh in the bank, as zero or more");
        return balance;
    }

    /** Oldest first. */
    public List<EarlierBill> earlierBills(String input, String text) {
        List<EarlierBill> bills = new ArrayList<>();
        for (String item : text.strip().replaceAll("\\s*=\\s*", "=").split("[\\s;,]+", -1)) {
            if (!item.isEmpty()) bills.add(earlierBill(input, item));
        }
        bills.sort(Comparator.comparing(EarlierBill::first));
        for (int i = 1; i < bills.size(); i++) {
            if (!bills.get(i).first().isAfter(bills.get(i - 1).last()))
                throw Reason.BAD_INPUT.refusal(
                        input + " gives " + bills.get(i).first() + " twice", "Give each month once");
        }
        return bills;
    }

    private EarlierBill earlierBill(String input, String item) {
        Matcher parts = EARLIER_BILL.matcher(item);
        Exact value = parts.matches() ? Exact.parse(parts.group(3)) : null;
        if (value == null) throw malformed(input, item);
        if (value.signum() < 0 && definitions.get(recalled.get(input)) instanceof Value.Measured)
            throw Reason.BAD_INPUT.refusal(input + " has \"" + item + "\", which is negative", "Give zero or more");
        try {
            YearMonth first = YearMonth.parse(parts.group(1));
            YearMonth last = parts.group(2) == null ? first : YearMonth.parse(parts.group(2));
            if (last.isBefore(first) || !Span.isHeld(first.atDay(1))) throw malformed(input, item);
            return new EarlierBill(first, last, value);
        } catch (DateTimeException noSuchMonth) {
            throw malformed(input, item);
        }
    }

    private static RefusalException malformed(String input, String item) {
        return Reason.BAD_INPUT.refusal(
                input + " has \"" + item + "\", which is not a month and its value",
                "Write each bill with a plain decimal, as 2023-07=1410.5, or 2023-07..2023-08=1410.5 for two months, separated by spaces");
    }

    /** Why one of these inputs would be refused; null if it would not, or is none of them. */
    public @Nullable Fault faultIn(String input, String text) {
        try {
            if (balances.containsKey(input)) balance(input, text);
            else if (recalled.containsKey(input)) earlierBills(input, text);
            else if (names.contains(input)) Facts.isYes(input, text);
            return null;
        } catch (RefusalException e) {
            return Fault.first(e);
        }
    }
}
