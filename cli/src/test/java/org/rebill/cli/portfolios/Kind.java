package org.rebill.cli.portfolios;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What was done to a bill, and the causes that name it rightly. Errors are planted in this order, so those that need a
 * certain date or a long run come first.
 */
enum Kind {
    CLEAN("clean", 0, 0, 0),
    SHARED_FIGURE("one figure, several accounts", 2, 1, 1, "wrong-figure"),
    EARLY("rate change early", 3, 1, 3, "wrong-version"),
    UNPRORATED("rate change unprorated", 3, 1, 1, "wrong-version"),
    WRONG_DAY("rate change on the wrong day", 3, 1, 1, "wrong-version"),
    OLD_RATES("old rates", 1, 2, 5, "wrong-version"),
    SALES_TAX("sales tax", 2, 6, 24, "added-percent"),
    PRICE_TYPO("price typo", 4, 5, 15, "wrong-figure"),
    // A wrong price per kVA and a wrong kVA give the same bills. The pair is a minimum added on top of the bill.
    MINIMUM_WRONG("minimum wrong", 2, 4, 10, "wrong-figure", "wrong-quantity", "added-amount+clause-omitted"),
    METER("meter fast or slow", 2, 4, 12, "multiplier"),
    METER_ROUNDED("meter fast or slow, rounded", 2, 4, 12, "multiplier"),
    STALE_FUEL("stale fuel", 2, 3, 8, "fuel-month"),
    EXEMPTION("exemption ignored", 1, 3, 9, "clause-omitted", "added-percent"),
    WRONG_SCHEDULE("wrong schedule", 1, 3, 8, "wrong-schedule"),
    DISCOUNT_OMITTED("discount omitted", 1, 2, 6, "clause-omitted"),
    MINIMUM_OMITTED("minimum omitted", 1, 2, 5, "clause-omitted"),
    ODD_MULTIPLIER("odd multiplier", 6, 3, 5, "multiplier"),
    ESTIMATES("estimates + catch-up, as printed", 3, 4, 6),
    MULTIPLIER("multiplier 2/10/40", 3, 1, 3, "multiplier"),
    MULTIPLIER_PRINTED("multiplier, as printed", 1, 1, 3),
    KW_PRINTED("kW only, as printed", 2, 1, 1),
    KW("kW only", 8, 1, 1, "wrong-quantity"),
    KWH_TRANSPOSED("kWh transposed", 8, 1, 1, "wrong-quantity"),
    PRIOR_BALANCE("prior balance", 5, 1, 1, "prior-balance"),
    LATE_FEE("last month's late fee", 5, 1, 1, "late-payment"),
    FEE_TWICE("fee twice", 5, 1, 1, "added-amount", "duplicate"),
    GROSS("gross", 3, 1, 1, "late-payment"),
    DUPLICATE("duplicate", 3, 1, 1, "duplicate"),
    REBILL("cancel and rebill", 3, 1, 1),
    RANDOM("random amount", 55, 1, 1);

    final String label;
    final int perPortfolio;
    final int shortest;
    final int longest;
    private final String causes;

    Kind(String label, int perPortfolio, int shortest, int longest, String... causes) {
        this.label = label;
        this.perPortfolio = perPortfolio;
        this.shortest = shortest;
        this.longest = longest;
        this.causes = String.join(" ", causes);
    }

    static Kind labelled(String label) {
        return Arrays.stream(values())
                .filter(kind -> kind.label.equals(label))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No kind of error is called " + label));
    }

    /** The arithmetic of such a bill is right, and only its quantities are not. */
    boolean asPrinted() {
        return label.endsWith("as printed");
    }

    boolean namedBy(String cause) {
        String sorted = Arrays.stream(cause.split("\\+", -1))
                .map(String::strip)
                .sorted()
                .collect(Collectors.joining("+"));
        return !sorted.isEmpty() && List.of(causes.split(" ", -1)).contains(sorted);
    }
}
