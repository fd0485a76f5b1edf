package org.rebill.engine.internal.tariff;

import java.util.List;
import java.util.Set;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;

/** The few inputs that the engine knows by name. */
public final class InputNames {
    public static final String KWH = "kwh";
    public static final String KW = "kw";
    public static final String KWH_BEFORE_CHANGE = "kwh_before_change";
    public static final String KWH_EXPORTED = "kwh_exported";
    public static final String BILLING_KW = "billing_kw";
    public static final String FEES = "fees";
    public static final String BILL_DATE = "bill_date";
    public static final List<String> BUILT_IN = List.of(KWH, KW, KWH_BEFORE_CHANGE, FEES);

    private InputNames() {}

    public static void requireKnown(String name, Set<String> known) {
        if (!known.contains(name))
            throw Reason.UNKNOWN_INPUT.refusal(
                    "There is no input or interpretation named " + name, Spelling.suggest(name, known));
    }
}
